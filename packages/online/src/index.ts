export { FormatError, OoebpError, OptionError, type Size, SizeError } from '@ooebp/core';
export type { Batch, BatchOptions, BatchReason, FinishedBin } from './batch/batch.js';
export { type BatchStream, createBatchStream } from './batch/batch-stream.js';
export { type Batcher, type BatcherOptions, createBatcher } from './batch/batcher.js';
export { type BatchIterator, packStream } from './batch/pack-stream.js';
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
