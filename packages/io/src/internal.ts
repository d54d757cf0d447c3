// Shared by the command line and the web demo. Not a public API.
export * from './describe.js';
export { decode, normalise } from './read/decode.js';
export { fieldsOfLine } from './read/json.js';
export { LineReader } from './read/line-reader.js';
export { CHOICES } from './read/read-problems.js';
export * from './write/drawing.js';
export { jsonLine, type Outcome, withoutBins } from './write/result.js';
export { type Describe, drawBins, HATCH, type Marks, THEME_RULES } from './write/svg-bins.js';
