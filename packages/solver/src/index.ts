export {
  type AnySize,
  type BoundedPacking,
  type Claim,
  type Instance,
  type InstanceOptions,
  type Items,
  type LimitOptions,
  OoebpError,
  OptionError,
  type Packing,
  type Progress,
  type ProgressOptions,
  type Proof,
  type RunOptions,
  type Size,
  type SizedItems,
  SizeError,
  type SizeOf,
  type StopReason,
  type Variant,
  type Verdict,
  verify,
  type Violation,
  type WithSize,
} from '@ooebp/core';
export { configureHighs, type HighsSource } from '@ooebp/ilp';
export type { MethodStats } from './statistics.js';
export { solve, type SolveOptions, type SolveResult } from './solve.js';
