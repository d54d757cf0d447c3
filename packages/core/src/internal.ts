// Shared by the @ooebp packages, which pin this package's exact version. Not a public API.
export { BinRule, MOST_COUNTED_ITEMS } from './bin-rule.js';
export { builtinModule } from './builtin-module.js';
export { withContents } from './contents.js';
export * from './costs.js';
export * from './counts.js';
export { quote } from './errors.js';
export * from './grid.js';
export {
  chargedOf,
  checkInstance,
  countSetAside,
  instanceFromRows,
  instanceFromSizes,
  isClassical,
  isInstance,
  loneBinsOf,
  ownSizesOf,
  rowsOf,
  selectItems,
  sizeReader,
  sizesOf,
} from './instance.js';
export { withRepeats } from './limited-grid.js';
export * from './limits.js';
export * from './max-heap.js';
export * from './grid-sequence.js';
export * from './numbers/fraction.js';
export * from './numbers/size-list.js';
export * from './numbers/size.js';
export * from './numbers/threshold.js';
export { optionNameCheck } from './option-names.js';
export * from './options.js';
export * from './packing.js';
export * from './patterns.js';
export * from './random.js';
export { checkBins, instanceToSplit, MOST_SPLIT_BINS } from './split.js';
export { findSuffixClosers, SuffixClosers, suffixClosers, suffixProofOf } from './suffix-bound.js';
export * from './task.js';
export { buildMessage } from './transfer.js';
export * from './variant.js';
export * from './level-set.js';
export * from './stock.js';
export { countValidBins } from './verifier/count-valid-bins.js';
