import type { DualFeasibleProof } from '../proof.js';
import { unitsOfLimit } from './hard-limit.js';
import { isWhole } from './priced-groups.js';
import type { RoundedRule } from './rounded-rule.js';
import { forEachRow, type Sequence } from './sequence.js';

/** The total weight, rounded up, or why the weights are not known to keep each bin within 1. */
export function recheckDualFeasible(
  sequence: Sequence,
  rounded: RoundedRule,
  proof: DualFeasibleProof,
): number | string {
  const limit = rounded.hardLimit;
  if (limit === undefined || limit === 0n) {
    return 'it needs a hard limit of at least its unit';
  }
  if (!isWhole(proof.threshold) || 2n * BigInt(proof.threshold) > limit) {
    return 'its threshold is not a whole number from 0 to half the hard limit';
  }
  if (!isWhole(proof.parts) || proof.parts === 1) {
    return 'its parts are not 0, or a whole number of at least 2';
  }
  const [threshold, parts] = [BigInt(proof.threshold), BigInt(proof.parts)];
  const wholeBin = parts === 0n ? limit : parts * (parts - 1n);
  const weightAt = sequence.memoised((size) => {
    const units = unitsOfLimit(rounded, size);
    if (units > limit - threshold) {
      return wholeBin;
    }
    if (units < threshold) {
      return 0n;
    }
    if (parts === 0n) {
      return units;
    }
    const filled = (units * parts) / limit;
    return filled * (filled * limit === units * parts ? parts - 1n : parts);
  });
  let total = 0n;
  forEachRow(
    sequence,
    0,
    sequence.length,
    (step, count) => (total += BigInt(count) * weightAt(step)),
  );
  return Number((total + wholeBin - 1n) / wholeBin);
}
