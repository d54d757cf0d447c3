import type { Fraction } from '@ooebp/core';
import { fraction, sumExact } from '@ooebp/core/internal';

export type Beta = ReadonlyMap<number, Fraction>;

/** Section 5: t_1 = 22 and t_(i+1) = t_i (t_i - 1) + 1. */
export function sequenceT(terms: number): bigint[] {
  const sequence = [22n];
  for (let t = 22n; sequence.length < terms; sequence.push(t)) {
    t = t * (t - 1n) + 1n;
  }
  return sequence.slice(0, terms);
}

/** Section 5: R = 5/3 + C/2, where C sums 1 / (t_i - 1). Five terms give over 40 digits. */
export function seriesR(terms: number = 5): Fraction {
  const c = sumExact(sequenceT(terms).map((t) => fraction(1, t - 1n)));
  return fraction(5, 3).add(c.div(2n));
}

/** Section 5, "The best possible algorithms of this class". */
export function section5Beta(): Beta {
  const first = fraction(58, 529);
  const span = fraction(2).sub(first);
  const second = fraction(3).sub(span.mul(2n).div(fraction(3).sub(seriesR()).mul(span).sub(1n)));
  const values = [first, second, fraction(148, 287), fraction(15, 23), fraction(13, 23)];
  return new Map(values.map((beta, i) => [i + 1, beta]));
}

/** Section 6, from its two parameters theta and Delta. */
export function section6Beta(): Beta {
  const theta = fraction(38_526_551_295_994, 1e15);
  const delta = fraction(319_418_991_002_646, 1e15);
  const beta = new Map([
    [
      2,
      fraction(2)
        .sub(delta.mul(6n))
        .div(fraction(1).sub(delta.mul(2n))),
    ],
  ]);
  for (let i = 3; ; i++) {
    const value = theta.mul(fraction(2 * (i + 1)));
    if (value.gt(1n)) {
      return beta;
    }
    beta.set(i, value);
  }
}

/** Section 5's, with w of class 2 rounded up to millionths, so that the guard can sum weights exactly. */
export function guardBeta(): Beta {
  const weight = seriesR().sub(fraction(1471, 1000)).ceil(6);
  return new Map(section5Beta()).set(
    2,
    fraction(1).sub(weight.mul(3n)).div(fraction(1).sub(weight)),
  );
}

/** From `ooebp analyze tune --no-ones`, in units of 10^-8. The tests of the weight analysis certify them. */
export function tunedBeta(): Beta {
  const values = {
    2: 23_137_439,
    3: 28_271_366,
    4: 36_533_376,
    5: 44_254_125,
    6: 55_906_743,
    7: 45_535_878,
    8: 52_358_964,
    9: 58_043_421,
    10: 54_695_929,
    11: 59_918_632,
    12: 65_820_028,
    13: 72_989_215,
    14: 82_511_971,
    15: 89_892_750,
    16: 94_716_287,
    17: 99_474_176,
    21: 80_291_971,
    22: 86_634_265,
    23: 93_203_883,
    31: 98_182_760,
    56: 98_957_912,
  };
  return new Map(
    Object.entries(values).map(([sizeClass, value]) => [Number(sizeClass), fraction(value, 1e8)]),
  );
}
