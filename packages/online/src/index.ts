export { FormatError, OoebpError, OptionError, type Size, SizeError } from '@ooebp/core';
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
export { readParameters, type StoredParameters } from './read-parameters.js';
export { type FinishedBin, packStream } from './pack-stream.js';
