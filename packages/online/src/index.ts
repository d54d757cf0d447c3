export {
  type AnySize,
  type BinContents,
  type BoundedPacking,
  type CostOptions,
  FormatError,
  type Instance,
  type InstanceOptions,
  type Items,
  type LimitOptions,
  OoebpError,
  OptionError,
  type Oversize,
  type Packing,
  type Proof,
  type RuleOptions,
  type Size,
  type SizedItems,
  SizeError,
  type MissingSize,
  type SizeOf,
  type WithContents,
  type WithSize,
} from '@ooebp/core';
export {
  type BacklogOptions,
  BatcherFullError,
  type DropReason,
  type WhenFull,
} from './batch/backlog.js';
export type {
  Batch,
  BatchOptions,
  BatchReason,
  BatchStats,
  ByCount,
  FinishedBin,
  Monitored,
  StreamOptions,
} from './batch/batch.js';
export { type BatchStream, createBatchStream } from './batch/batch-stream.js';
export { createBatcher } from './batch/batcher.js';
export type {
  AsyncDisposeKey,
  Batcher,
  BatcherOptions,
  BatcherStats,
} from './batch/batcher-type.js';
export type { Retry, SendOptions } from './batch/delivery.js';
export { type BatchIterator, packStream, type Source } from './batch/pack-stream.js';
export { createPacker, restorePacker } from './create-packer.js';
export { type OnlineOptions, type OnlineResult, packOnline } from './pack-online.js';
export {
  type Algorithm,
  ALGORITHMS,
  ALGORITHMS_WITH_LIMITS,
  type Guarantee,
  type Packer,
  type PackerOptions,
  type Placement,
  type Snapshot,
} from './packer.js';
export { presetParameters, readParameters, type StoredParameters } from './read-parameters.js';
