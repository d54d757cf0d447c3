import { type Instance, rowsOf } from '../instance.js';
import { ownPatternsOf } from '../patterns.js';
import type { Variant } from '../variant.js';
import { checkPacking } from './check-packing.js';
import { checkPatterns } from './check-patterns.js';
import type { Claim, CompactClaim } from './claim.js';
import { type Sequence, sequenceOf } from './sequence.js';
import type { Violation } from './violation.js';

/** The check of the packing alone, which spares a bundle the code for all bounds. `sequence` goes by rows for patterns. */
export function countValidBins(
  instance: Instance,
  claim: Claim | CompactClaim,
  variant: Variant,
): [sequence: Sequence, binCount: number | Violation] {
  const patterns = ownPatternsOf(claim);
  const sequence = sequenceOf(patterns === undefined ? instance : rowsOf(instance).rows, variant);
  return [
    sequence,
    patterns === undefined
      ? checkPacking(instance, sequence, (claim as Claim).assignment)
      : checkPatterns(instance, sequence, patterns),
  ];
}
