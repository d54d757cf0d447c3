import { OptionError } from './errors.js';
import { type Exact, formatExact, type Fraction, toFraction } from './numbers/fraction.js';
import { parseOption, type Size } from './numbers/size.js';
import { checkInteger, checkObject } from './options.js';

/** Further rules that every bin must keep. */
export interface LimitOptions {
  /**
   * A bin's load never exceeds the capacity plus this. With 0 and positive sizes, that is classical
   * bin packing. By default, the last item may overflow by any amount.
   */
  readonly maxOverflow?: Size | undefined;
  /** A bin holds at most this many items. By default, any number. */
  readonly maxItems?: number | undefined;
}

/** Checked limits. One that is not set is absent. */
export interface Limits {
  readonly maxOverflow?: Fraction;
  readonly maxItems?: number;
}

/** Limits as results and snapshots hold them. */
export interface StoredLimits {
  /** Exact, as a decimal or `p/q`. */
  readonly maxOverflow?: string;
  readonly maxItems?: number;
}

export const LIMIT_OPTIONS = ['maxOverflow', 'maxItems'] as const;

/** `Infinity` is no limit. */
export function parseLimits({ maxOverflow = Infinity, maxItems = Infinity }: LimitOptions): Limits {
  return {
    ...(maxOverflow !== Infinity && {
      maxOverflow: toFraction(parseOption('maxOverflow', maxOverflow)),
    }),
    ...(maxItems !== Infinity && { maxItems: checkInteger('maxItems', maxItems, 1) }),
  };
}

/**
 * The limits that are set, as JSON can hold them exactly.
 * @throws `OptionError` for a bad limit.
 */
export function storedLimits(limits: LimitOptions): StoredLimits {
  const { maxOverflow, maxItems } = parseLimits(checkObject('limits', limits));
  return {
    ...(maxOverflow && { maxOverflow: formatExact(maxOverflow) }),
    ...(maxItems !== undefined && { maxItems }),
  };
}

/**
 * Whether an instance or some options set `maxOverflow` or `maxItems`.
 * @throws `OptionError` if it is given no object.
 */
export function hasLimits(limits: LimitOptions): boolean {
  checkObject('limits', limits);
  return LIMIT_OPTIONS.some((option) => limits[option] !== undefined);
}

/** For the algorithms whose analysis knows only the paper's rule. */
export function refuseLimits(limits: Limits, algorithm: string, alternative: string): void {
  const option = LIMIT_OPTIONS.find((name) => limits[name] !== undefined);
  if (option) {
    throw new OptionError(option, `does not apply to ${algorithm}. Use ${alternative}`);
  }
}

/** The hard limit: the most that a bin holds, if there is one. */
export function hardLimitOf(capacity: Exact, { maxOverflow }: Limits): Fraction | undefined {
  return maxOverflow?.add(toFraction(capacity));
}
