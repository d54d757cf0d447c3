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

/** Not reduced. Terms of about one length are added in pairs, so that thousands of denominators take little time. */
export function totalOf(terms: readonly Ratio[]): Ratio {
  const tops = new Map<bigint, bigint>();
  for (const [top, bottom] of terms) {
    tops.set(bottom, top + (tops.get(bottom) ?? 0n));
  }
  const distinct = Array.from(tops, ([bottom, top]): Ratio => [top, bottom]);
  const within = (from: number, to: number): Ratio => {
    if (to - from === 1) {
      return distinct[from];
    }
    const middle = (from + to) >> 1;
    const [[a, b], [c, d]] = [within(from, middle), within(middle, to)];
    return [a * d + c * b, b * d];
  };
  return distinct.length === 0 ? ZERO : within(0, distinct.length);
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

export function times([a, b]: Ratio, [c, d]: Ratio): Ratio {
  return [a * c, b * d];
}

function divisorOf(a: bigint, b: bigint): bigint {
  while (b !== 0n) {
    [a, b] = [b, a % b];
  }
  return a < 0n ? -a : a;
}

/** The largest ratio of which both are whole multiples. */
export function commonUnit([a, b]: Ratio, [c, d]: Ratio): Ratio {
  const top = divisorOf(a * d, c * b);
  const shared = divisorOf(top, b * d);
  return [top / shared, (b * d) / shared];
}
