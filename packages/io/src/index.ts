export { FormatError } from '@ooebp/core';
export { LIMITS } from './limits.js';
export {
  type Format,
  FORMATS,
  type Group,
  type GroupedTable,
  type Problem,
  type Reading,
  type ReadOptions,
  type Row,
} from './problem.js';
export { readGroups, readProblems } from './read/read-problems.js';
export { groupsToCsv, packingToCsv, packingToCsvChunks } from './write/csv.js';
export { readResults, resultToJson, type StoredResult } from './write/result.js';
export { packingToSvg } from './write/svg.js';
