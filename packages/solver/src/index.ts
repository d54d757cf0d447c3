export { OoebpError, OptionError, type Size, SizeError, verify } from '@ooebp/core';
export { configureHighs } from '@ooebp/ilp';
export { type Progress, solve, type SolveOptions, type SolveResult } from './solve.js';
