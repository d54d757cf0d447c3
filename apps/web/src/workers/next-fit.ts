import { binLoads, type Fraction, type Instance } from '@ooebp/core';

/** The bins of the plain rule. `@ooebp/online` has it too, but would take a tenth of the first view's budget for script. */
export function nextFitCount(instance: Instance): number {
  const { capacity, maxOverflow, maxItems = Infinity, spacing = 0, oversize } = instance;
  const hardLimit = maxOverflow?.add(capacity);
  const eachAlone = new Int32Array(instance.itemCount).map((_, item) => item);
  let [bins, count] = [0, 0];
  let load: Fraction = capacity;
  for (const size of binLoads(instance, eachAlone)) {
    if (hardLimit?.lt(size)) {
      bins += oversize === 'alone' ? 1 : 0;
      continue;
    }
    const joined = load.add(spacing).add(size);
    const fits = load.lt(capacity) && count < maxItems && !hardLimit?.lt(joined);
    [bins, count, load] = fits ? [bins, count + 1, joined] : [bins + 1, 1, size];
  }
  return bins;
}
