import { fraction } from '@ooebp/core/internal';
import { betaOf, classWeight, type HarmonicParameters } from '@ooebp/online/internal';

/**
 * What Claims 19 and 20 need of the weights, checked exactly for each class: a share beta of small
 * bins makes the average bin weigh 1, and the slack of Claim 16 costs at most 3 and 9. Claim 22 also
 * needs w <= v for the items that do not go on top.
 */
export function algorithmSideHolds(
  parameters: HarmonicParameters,
  weightOf: typeof classWeight = classWeight,
): boolean {
  const { classes, oneItems } = parameters;
  for (let i = oneItems ? 1 : 2; i <= classes; i++) {
    const beta = betaOf(parameters, i);
    const [inSmall, inLarge] =
      i === classes
        ? [fraction(classes - 1, classes), fraction(1)]
        : [fraction(i), fraction(i + 1)];
    const [w, v] = [weightOf(parameters, 'w', i), weightOf(parameters, 'v', i)];
    const cases = [
      {
        small: w.mul(inSmall).add(fraction(1, oneItems ? 1 : 2)),
        large: w.mul(inLarge),
        off: 1n,
        allowed: 3n,
      },
      { small: v.mul(inSmall), large: v.mul(inLarge), off: 3n, allowed: 9n },
    ];
    for (const { small, large, off, allowed } of cases) {
      const average = small.mul(beta).add(large.mul(fraction(1).sub(beta)));
      if (average.lt(1n) || small.add(large).mul(off).gt(allowed)) {
        return false;
      }
    }
    if (w.gt(v)) {
      return false;
    }
  }
  return true;
}
