export type { DrawingOptions, PackingToDraw } from '../write/svg.js';
