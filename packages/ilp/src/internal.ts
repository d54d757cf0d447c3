// Shared by the @ooebp packages, which pin this package's exact version. Not a public API.
export { columnGeneration, solveInSlices } from './column-generation.js';
export { adoptHighs, compiledHighs, type Engine, loadEngine } from './engine.js';
export { Model } from './model.js';
export { MODEL_FORMATS, writeModelFile } from './model-file.js';
