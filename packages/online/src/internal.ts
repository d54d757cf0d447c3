// Shared by the @ooebp packages, which pin this package's exact version. Not a public API.
export * from './harmonic/parameters.js';
export * from './harmonic/presets.js';
export { settingsFrom } from './settings.js';
export * from './weights/harmonic-ratio.js';
export * from './weights/heaviest-bin.js';
export * from './weights/heaviest-body.js';
export * from './weights/weight-function.js';
export { PARAMETERS_FORMAT } from './read-parameters.js';
