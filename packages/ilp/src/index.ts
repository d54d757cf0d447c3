export { type Generated, generateColumns, type Pricer } from './column-generation.js';
export { configureHighs, type HighsSource } from './engine.js';
export { exportModel, toleranceWarning, type ExportOptions } from './export-model.js';
export type { Bounds, Model, Solution, SolveOptions } from './model.js';
export { type AssignmentResult, solveAssignmentModel } from './solve-assignment.js';
export type { Column, Row } from './sparse.js';
export type { Status } from './status.js';
export { withModel } from './with-model.js';
