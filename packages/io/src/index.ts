export { FormatError } from '@ooebp/core';
export { LIMITS } from './limits.js';
export {
  type Format,
  FORMATS,
  type Problem,
  type Reading,
  type ReadOptions,
  type Row,
} from './problem.js';
export { readProblems } from './read/read-problems.js';
export { packingToCsv } from './write/csv.js';
export { readResults, resultToJson, type StoredResult } from './write/result.js';
export { packingToSvg } from './write/svg.js';
