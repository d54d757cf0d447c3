export type { BinContents, WithContents } from './contents.js';
export {
  type CostOptions,
  type Costs,
  type Oversize,
  OVERSIZE_CHOICES,
  type Rule,
  type RuleOptions,
  type StoredCosts,
  type StoredRule,
  storedRule,
} from './costs.js';
export {
  FormatError,
  OoebpError,
  type FormatErrorDetails,
  type Rival,
  OptionError,
  quote,
  SizeError,
} from './errors.js';
export {
  createInstance,
  forEachSize,
  type Instance,
  type InstanceOptions,
  type Items,
  type SizedItems,
} from './instance.js';
export {
  hasLimits,
  type LimitOptions,
  type Limits,
  type StoredLimits,
  storedLimits,
} from './limits.js';
export { binLoads, costTotals } from './loads.js';
export type { Fraction } from './numbers/fraction.js';
export { compareSizes, formatSize, parseSize, sizeToNumber } from './numbers/public.js';
export type { Size } from './numbers/size.js';
export { type BoundedPacking, type Packing, renumberBins } from './packing.js';
export {
  assignmentOf,
  type BinPattern,
  type CompactPacking,
  expandPatterns,
  patternsOf,
  rowAt,
} from './patterns.js';
export type { Progress, ProgressOptions } from './progress.js';
export type {
  CurveProof,
  DirectProof,
  DualFeasibleProof,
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
export { Random } from './random.js';
export type { AnySize, MissingSize, SizeOf, WithSize } from './sized.js';
export type { Split, SplitProof, SplitRule } from './split.js';
export { prefixBounds, type SuffixBound, suffixBound } from './suffix-bound.js';
export type { RunOptions, StopReason } from './task.js';
export { fromMessage, type InstanceMessage, toMessage } from './transfer.js';
export { sortedForVariant, type Variant, VARIANTS } from './variant.js';
export { proofWeights } from './verifier/proof-weights.js';
export { type Claim, type CompactClaim, type Verdict, verify } from './verifier/verify.js';
export { type SplitClaim, type SplitVerdict, verifySplit } from './verifier/verify-split.js';
export type { Violation } from './verifier/violation.js';
export type { BinType, StockOptions } from './stock.js';
export type * from './stock-packing.js';
export type { StockClaim, StockVerdict } from './verifier/stock/verify-stock.js';
