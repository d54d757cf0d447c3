export { OoebpError, OptionError, type Size, SizeError, verify } from '@ooebp/core';
export { configureHighs } from '@ooebp/ilp';
export { approximate, type AptasOptions, type AptasResult, type Progress } from './approximate.js';
export { makeNice, type NiceSolution } from './make-nice.js';
export type { Stages } from './scheme.js';
