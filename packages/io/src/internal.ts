// Shared by the command line and the web demo. Not a public API.
export * from './describe.js';
export { parseQuantity } from './quantity/option.js';
export { inUnitOf, restated, unitSuffixOf } from './quantity/restate.js';
export { Scale } from './quantity/scale.js';
export { decode, normalise } from './read/decode.js';
export { fieldSizes } from './read/field-sizes.js';
export { fieldsOfLine } from './read/json-value.js';
export { LineReader } from './read/line-reader.js';
export { CHOICES } from './read/options.js';
export * from './write/drawing.js';
export { jsonLine, type PackingResult, withoutBins } from './write/result.js';
export { type Describe, drawBins, HATCH, type Marks, THEME_RULES } from './write/svg-bins.js';
