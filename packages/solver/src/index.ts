export { OoebpError, OptionError, type Progress, type Size, SizeError, verify } from '@ooebp/core';
export { configureHighs } from '@ooebp/ilp';
export { solve, type SolveOptions, type SolveResult } from './solve.js';
