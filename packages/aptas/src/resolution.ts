import { type Fraction, OptionError, type Size } from '@ooebp/core';
import { checkInteger, formatRatio, fraction, parseOption, toFraction } from '@ooebp/core/internal';
import type { Certificate } from './certificate.js';

/** How finely the scheme works. */
export interface ResolutionOptions {
  /**
   * 1/K for a whole K from 3 to 100. It sets everything as the paper does, and excludes the next
   * three, which apply by default.
   */
  readonly epsilon?: Size | undefined;
  /** The parts that the sequence is cut into. The default is 20. */
  readonly intervals?: number | undefined;
  /** The sizes that each interval's large items are rounded to. The default is 30. */
  readonly groups?: number | undefined;
  /** Items below this share of the capacity are small. The default is 1/100. */
  readonly smallBelow?: Size | undefined;
}

export interface Resolution {
  readonly intervals: number;
  readonly groups: number;
  readonly smallBelow: Fraction;
  /** Configurations count small items by their total size, in this unit. */
  readonly smallUnit: Fraction;
  /** Only the paper's setting has this, and dummy items, and a theorem. */
  readonly epsilon: Fraction | undefined;
}

const MAX_K = 100;

export function parseEpsilon(given: unknown): Fraction {
  const epsilon = toFraction(parseOption('epsilon', given));
  if (epsilon.n === 1n && epsilon.d >= 3n && epsilon.d <= MAX_K) {
    return epsilon;
  }
  throw new OptionError(
    'epsilon',
    `must be 1/K for a whole K from 3 to ${MAX_K}, such as "1/3", not ${formatRatio(epsilon).slice(0, 40)}`,
  );
}

/** A certificate sets the number of intervals, and any other setting of it must agree. */
export function resolutionFor(options: ResolutionOptions, certificate?: Certificate): Resolution {
  if (!certificate) {
    return resolutionOf(options);
  }
  const own = certificate.length - 1;
  const resolution = resolutionOf(options);
  const setter = (['epsilon', 'intervals'] as const).find(
    (option) => options[option] !== undefined,
  );
  if (setter && resolution.intervals !== own) {
    const reason = `has ${own} intervals, but ${setter} asks for ${resolution.intervals}`;
    throw new OptionError('certificate', reason);
  }
  return { ...resolution, intervals: own };
}

export function resolutionOf(options: ResolutionOptions): Resolution {
  if (options.epsilon !== undefined) {
    const clash = (['intervals', 'groups', 'smallBelow'] as const).find(
      (option) => options[option] !== undefined,
    );
    if (clash) {
      throw new OptionError(clash, 'is set by epsilon; give one or the other');
    }
    const epsilon = parseEpsilon(options.epsilon);
    const k = Number(epsilon.d);
    return {
      intervals: k,
      groups: k ** 3,
      smallBelow: epsilon.pow(2n),
      smallUnit: epsilon.pow(3n),
      epsilon,
    };
  }
  const smallBelow = toFraction(parseOption('smallBelow', options.smallBelow ?? '1/100'));
  if (smallBelow.lt(fraction(1, 10_000)) || smallBelow.gt(fraction(1, 2))) {
    throw new OptionError('smallBelow', 'must be from 1/10000 to 1/2');
  }
  return {
    intervals: checkInteger('intervals', options.intervals ?? 20, 1, 1000),
    groups: checkInteger('groups', options.groups ?? 30, 1, 10_000),
    smallBelow,
    smallUnit: smallBelow.div(4n),
    epsilon: undefined,
  };
}

/** Theorem 11, with Lemmas 2, 5, 6, 7 and 9 and Corollary 10 chained: the cost is at most a * OPT + b. */
export function theoremOf(epsilon: Fraction): { a: Fraction; b: Fraction } {
  const [grown, k] = [epsilon.add(1n), epsilon.inverse()];
  const afterNice = grown.pow(2n).mul(epsilon.mul(3n).add(1n));
  return {
    a: epsilon.pow(2n).add(1n).mul(grown).mul(afterNice),
    b: afterNice
      .mul(grown.add(k).add(k.pow(4n)))
      .add(k)
      .add(grown.mul(k)),
  };
}
