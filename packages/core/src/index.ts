export { FormatError, OoebpError, OptionError, SizeError } from './errors.js';
export { createInstance, type Instance, type InstanceOptions, type Items } from './instance.js';
export type { LimitOptions, Limits, StoredLimits } from './limits.js';
export type { Fraction } from './numbers/fraction.js';
export type { Size } from './numbers/size.js';
export type { BoundedPacking, Packing } from './packing.js';
export type { Progress, ProgressOptions } from './progress.js';
export type {
  CurveProof,
  DirectProof,
  GroupProof,
  Leaf,
  PriceBlock,
  PricedLeaf,
  PriceProof,
  Proof,
  Question,
  SearchProof,
  SearchTree,
  SuffixProof,
} from './proof.js';
export { type SuffixBound, suffixBound } from './suffix-bound.js';
export type { RunOptions, StopReason } from './task.js';
export type { Variant } from './variant.js';
export { type Claim, type Verdict, verify } from './verifier/verify.js';
export type { Violation } from './verifier/violation.js';
