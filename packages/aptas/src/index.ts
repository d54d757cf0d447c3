export { OoebpError, OptionError, type Progress, type Size, SizeError, verify } from '@ooebp/core';
export { configureHighs } from '@ooebp/ilp';
export { approximate, type AptasOptions, type AptasResult } from './approximate.js';
export { makeNice, type NiceSolution } from './make-nice.js';
export type { Source, Stages } from './scheme.js';
