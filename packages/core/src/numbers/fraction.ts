import FractionJs from 'fraction.js';

/** A fraction.js fraction. Compare with its methods: `<` and `>` compare floats. */
export type Fraction = InstanceType<typeof FractionJs>;

/** A size in its working form. A number stands for its shortest decimal spelling. */
export type Exact = number | Fraction;

/** The only door to fraction.js, which rounds floats and guesses at strings. */
export function fraction(numerator: bigint | number, denominator: bigint | number = 1n): Fraction {
  return new FractionJs(BigInt(numerator), BigInt(denominator));
}

/** About 12,000 digits. Reducing a fraction takes quadratic time, which past this runs to seconds. */
const LONGEST_REDUCED = 1n << 40_000n;

/** Like `fraction`, but a very long one is not reduced. Compare it: arithmetic would reduce it after all. */
export function longFraction(numerator: bigint, denominator: bigint): Fraction {
  if (denominator < LONGEST_REDUCED || numerator <= 0n) {
    return fraction(numerator, denominator);
  }
  return Object.assign(fraction(1), { n: numerator, d: denominator });
}

const powersOfTen: bigint[] = [];

function powerOfTen(exponent: number): bigint {
  if (exponent > 400) {
    return 10n ** BigInt(exponent);
  }
  return (powersOfTen[exponent] ??= 10n ** BigInt(exponent));
}

/** Numerator and denominator, not reduced, of a well-formed decimal such as `1.25e-7`. */
export function decimalTerms(text: string): [bigint, bigint] {
  const exponentAt = text.search(/e/i);
  const mantissa = exponentAt < 0 ? text : text.slice(0, exponentAt);
  const point = mantissa.indexOf('.');
  const digits = BigInt(
    point < 0 ? mantissa : mantissa.slice(0, point) + mantissa.slice(point + 1),
  );
  const places = point < 0 ? 0 : mantissa.length - point - 1;
  const shift = (exponentAt < 0 ? 0 : Number(text.slice(exponentAt + 1))) - places;
  return shift >= 0 ? [digits * powerOfTen(shift), 1n] : [digits, powerOfTen(-shift)];
}

/** Numerator and denominator, not always reduced. */
export function termsOf(value: Exact): [bigint, bigint] {
  if (typeof value !== 'number') {
    return [value.s * value.n, value.d];
  }
  return Number.isSafeInteger(value) ? [BigInt(value), 1n] : decimalTerms(String(value));
}

export function toFraction(value: Exact): Fraction {
  return typeof value === 'number' ? fraction(...termsOf(value)) : value;
}

/** Within a relative 2^-51 of the value, also where `valueOf` would divide two infinities. */
export function toFloat(value: Exact): number {
  if (typeof value === 'number') {
    return value;
  }
  const sign = value.s < 0n ? -1 : 1;
  const [top, bottom] = [Number(value.n), Number(value.d)];
  if (top !== Infinity && bottom !== Infinity) {
    return (sign * top) / bottom;
  }
  const shift = 72 - 4 * (value.n.toString(16).length - value.d.toString(16).length);
  const quotient = Number((value.n << BigInt(shift)) / value.d);
  return sign * quotient * 2 ** -(shift >> 1) * 2 ** -(shift - (shift >> 1));
}

export function compareExact(a: Exact, b: Exact): number {
  if (typeof a === 'number' && typeof b === 'number') {
    return Math.sign(a - b);
  }
  const [[aTop, aBottom], [bTop, bBottom]] = [termsOf(a), termsOf(b)];
  const difference = aTop * bBottom - bTop * aBottom;
  return difference < 0n ? -1 : difference > 0n ? 1 : 0;
}

/** The sum of `values[0 … count)`, as a `longFraction`. */
export function sumExact(values: ArrayLike<Exact>, count: number = values.length): Fraction {
  let [top, bottom] = [0n, 1n];
  for (let i = 0; i < count; i++) {
    const [n, d] = termsOf(values[i]);
    if (bottom % d !== 0n) {
      const missing = fraction(bottom % d, d).d;
      top *= missing;
      bottom *= missing;
    }
    top += n * (bottom / d);
  }
  return longFraction(top, bottom);
}

/** Numerator and denominator of a sum, not reduced: on long fractions, that would take most of the time. */
export function sumTerms(values: readonly Exact[]): [bigint, bigint] {
  const byDenominator = new Map<bigint, bigint>();
  for (const [top, bottom] of values.map(termsOf)) {
    byDenominator.set(bottom, (byDenominator.get(bottom) ?? 0n) + top);
  }
  // A queue pairs terms of about one length, which multiply fastest.
  const queue = [...byDenominator].map(([bottom, top]): [bigint, bigint] => [top, bottom]);
  for (let next = 0; next + 1 < queue.length; next += 2) {
    const [[a, b], [c, d]] = [queue[next], queue[next + 1]];
    queue.push([a * d + c * b, b * d]);
  }
  return queue.at(-1) ?? [0n, 1n];
}

/** `p/q`, or `p` for a whole number. */
export function formatRatio(value: Fraction): string {
  return value.d === 1n ? `${value.s * value.n}` : `${value.s * value.n}/${value.d}`;
}

/** Reads what `formatExact` or `formatRatio` wrote, at any length. It checks nothing. */
export function parseFormatted(text: string): Fraction {
  const [top, bottom] = text.split('/');
  return bottom === undefined
    ? fraction(...decimalTerms(top))
    : longFraction(BigInt(top), BigInt(bottom));
}

/** A decimal where one is exact, otherwise `p/q`. It reads back as the same value. */
export function formatExact(value: Exact): string {
  if (typeof value === 'number') {
    return String(value);
  }
  let [rest, places] = [value.d, 0];
  for (const factor of [10n, 2n, 5n]) {
    for (; rest % factor === 0n; places++) {
      rest /= factor;
    }
  }
  if (rest !== 1n || places === 0) {
    return formatRatio(value);
  }
  const digits = ((value.n * powerOfTen(places)) / value.d).toString().padStart(places + 1, '0');
  return `${value.s < 0n ? '-' : ''}${digits.slice(0, -places)}.${digits.slice(-places)}`;
}
