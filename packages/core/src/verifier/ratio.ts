// The verifier's own arithmetic. It shares none with the packers, so one fault cannot fool both.

/** Numerator and positive denominator. */
export type Ratio = readonly [bigint, bigint];

export const ZERO: Ratio = [0n, 1n];

export function plus([a, b]: Ratio, [c, d]: Ratio): Ratio {
  if (b === d) {
    return [a + c, b];
  }
  let [divisor, rest] = [d, b % d];
  while (rest > 0n) {
    [divisor, rest] = [rest, divisor % rest];
  }
  return [a * (d / divisor) + c * (b / divisor), (b / divisor) * d];
}

export function isBelow([a, b]: Ratio, [c, d]: Ratio): boolean {
  return b === d ? a < c : a * d < c * b;
}

export function floorDivide([a, b]: Ratio, [c, d]: Ratio): bigint {
  return (a * d) / (b * c);
}

export function ceilDivide([a, b]: Ratio, [c, d]: Ratio): bigint {
  return (a * d + b * c - 1n) / (b * c);
}
