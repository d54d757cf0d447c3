export {
  type AnySize,
  type BinContents,
  type BinType,
  type BoundedPacking,
  type Instance,
  type InstanceOptions,
  type Items,
  type LimitOptions,
  OoebpError,
  OptionError,
  type Packing,
  type Proof,
  type RunOptions,
  type Size,
  type SizedItems,
  SizeError,
  type SizeOf,
  type StockOptions,
  type StopReason,
  type Variant,
  type WithContents,
  type WithSize,
} from '@ooebp/core';
export { type Generated, generateColumns, type Pricer } from './column-generation.js';
export { configureHighs, type HighsSource } from './engine.js';
export {
  exportModel,
  toleranceWarning,
  type ExportOptions,
  type StockExportOptions,
} from './export-model.js';
export type { Bounds, Model, Solution, SolveOptions } from './model.js';
export {
  type AssignmentOptions,
  type AssignmentResult,
  solveAssignmentModel,
} from './solve-assignment.js';
export type { Column, Line, Row } from './sparse.js';
export type { Status } from './status.js';
export { withModel } from './with-model.js';
