export {
  type AnySize,
  type BinContents,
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
  type WithContents,
  type WithSize,
} from '@ooebp/core';
export { configureHighs, type HighsSource } from '@ooebp/ilp';
export { approximate, type AptasOptions, type AptasResult } from './approximate.js';
export type { ChosenConfiguration, ExplainedGroup, Explanation } from './explanation.js';
export type { ExportedIp } from './export-ip.js';
export { makeNice, type NiceOptions, type NiceSolution } from './make-nice.js';
export type { ResolutionOptions } from './resolution.js';
export type { Source, Stages } from './scheme.js';
