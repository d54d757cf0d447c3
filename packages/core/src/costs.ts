// Costs change the sizes and the capacity here, and no algorithm knows of them.
import { OptionError, SizeError } from './errors.js';
import {
  hardLimitOf,
  type LimitOptions,
  type Limits,
  parseLimits,
  storedLimits,
  type StoredLimits,
} from './limits.js';
import {
  compareExact,
  type Exact,
  formatExact,
  type Fraction,
  parseFormatted,
  toFloat,
  toFraction,
} from './numbers/fraction.js';
import { parseOption, readExact, type Size } from './numbers/size.js';
import { checkChoice, checkObject } from './options.js';

/** What an item takes of a bin beyond its own size. By default, nothing. */
export interface CostOptions {
  /** Each size is first rounded up to a multiple of this, as for disc blocks or billed quarter hours. */
  readonly roundUp?: Size | undefined;
  /** This is then added to each item, as for a header on each message. */
  readonly overhead?: Size | undefined;
  /** This lies between neighbours, as a saw's kerf does. A bin of n items has n - 1 of them. */
  readonly spacing?: Size | undefined;
}

/** The choices for an item above the hard limit. */
export const OVERSIZE_CHOICES = ['error', 'skip', 'alone'] as const;

/** An item above the hard limit is an error, gets no bin, or gets a bin of its own. */
export type Oversize = (typeof OVERSIZE_CHOICES)[number];

/** All that there is to the rule of a bin, beside its capacity. */
export interface RuleOptions extends LimitOptions, CostOptions {
  /**
   * For an item that is above the hard limit with its costs. The default is `error`. With `skip` its bin
   * is -1, and with `alone` it gets one of its own.
   */
  readonly oversize?: Oversize | undefined;
}

/** Checked costs. One that is not set, or is 0, is absent. */
export interface Costs {
  readonly roundUp?: Fraction;
  readonly overhead?: Fraction;
  readonly spacing?: Fraction;
}

/** Checked `RuleOptions`. */
export interface Rule extends Limits, Costs {
  /** Absent for `error`, and without a hard limit. */
  readonly oversize?: 'skip' | 'alone';
}

/** Costs as results and snapshots hold them: exact, as a decimal or `p/q`. */
export interface StoredCosts {
  readonly roundUp?: string;
  readonly overhead?: string;
  readonly spacing?: string;
}

/** The same for all of a `Rule`. */
export type StoredRule = StoredLimits & StoredCosts & Pick<Rule, 'oversize'>;

export const COST_OPTIONS = ['roundUp', 'overhead', 'spacing'] as const;

/** The capacity, and all of `RuleOptions`. */
export const BIN_OPTIONS = [
  'capacity',
  'maxOverflow',
  'maxItems',
  'roundUp',
  'overhead',
  'spacing',
  'oversize',
] as const;

/** The bin of an item that is skipped. */
export const NO_BIN = -1;

export function parseCosts(options: CostOptions): Costs {
  const costs: { -readonly [Cost in keyof Costs]: Fraction } = {};
  for (const option of COST_OPTIONS.filter((name) => options[name] !== undefined)) {
    const cost = parseOption(option, options[option]);
    if (cost !== 0) {
      costs[option] = toFraction(cost);
    } else if (option === 'roundUp') {
      throw new OptionError(option, 'must be above 0');
    }
  }
  return costs;
}

export function parseRule(options: RuleOptions): Rule {
  const limits = parseLimits(options);
  const oversize = checkChoice('oversize', options.oversize ?? 'error', OVERSIZE_CHOICES);
  return {
    ...limits,
    ...parseCosts(options),
    ...(oversize !== 'error' && limits.maxOverflow && { oversize }),
  };
}

/**
 * The limits and the costs that are set, as JSON can hold them exactly. They also serve as options.
 * @throws `OptionError` for a bad one.
 */
export function storedRule(options: RuleOptions): StoredRule {
  const rule = parseRule(checkObject('rule', options));
  const costs = COST_OPTIONS.flatMap((name) =>
    rule[name] ? [[name, formatExact(rule[name])] as const] : [],
  );
  return {
    ...storedLimits(rule),
    ...Object.fromEntries(costs),
    ...(rule.oversize && { oversize: rule.oversize }),
  };
}

/** Reads what `storedRule` wrote, which may have more digits than an option can. */
export function restoredRule(stored: StoredRule): RuleOptions {
  const sizes = (['maxOverflow', ...COST_OPTIONS] as const).flatMap((name) =>
    typeof stored[name] === 'string' ? [[name, parseFormatted(stored[name])] as const] : [],
  );
  return { ...Object.fromEntries(sizes), maxItems: stored.maxItems, oversize: stored.oversize };
}

export function hasCosts(costs: CostOptions): boolean {
  return COST_OPTIONS.some((option) => costs[option] !== undefined);
}

/** Whether the algorithms must be given other sizes than the user's own, or fewer. */
export function needsCharging(rule: RuleOptions): boolean {
  return hasCosts(rule) || rule.oversize !== undefined;
}

/** A decimal of up to 15 digits is the shortest spelling of its double. */
const SHORT = 1e15;

/**
 * Each item is charged one spacing, and the capacity gets one for free. A bin's charged load is then
 * its true load plus one spacing, so both reach their capacity, and their hard limit, with the same item.
 */
export class Charge {
  readonly capacity: Exact;
  private readonly rule: Rule;
  private readonly isFree: boolean;
  private readonly extra: Fraction;
  private readonly hardLimit: Fraction | undefined;
  /** Floats below this need no exact look at the hard limit. */
  private readonly surelyFits: number;
  /** A power of ten that makes the step and the extra whole numbers, or `SHORT`. */
  private readonly scale: number = 1;
  private readonly scaled: { readonly step: number; readonly extra: number };

  constructor(capacity: Exact, rule: Rule) {
    const none = toFraction(0);
    const { roundUp = none, overhead = none, spacing = none } = rule;
    this.rule = rule;
    this.isFree = !hasCosts(rule);
    this.capacity = rule.spacing ? spacing.add(toFraction(capacity)) : capacity;
    this.extra = overhead.add(spacing);
    this.hardLimit = hardLimitOf(this.capacity, rule);
    this.surelyFits = this.hardLimit ? toFloat(this.hardLimit) * (1 - 2 ** -40) : Infinity;
    while (this.scale < SHORT && BigInt(this.scale) % (roundUp.d * this.extra.d) !== 0n) {
      this.scale *= 10;
    }
    const scaled = (cost: Fraction): number => toFloat(cost.mul(BigInt(this.scale)));
    this.scaled = { step: scaled(roundUp), extra: scaled(this.extra) };
  }

  /** A size with its costs. */
  of(size: Exact): Exact {
    if (this.isFree) {
      return size;
    }
    const short = typeof size === 'number' ? this.ofShort(size) : undefined;
    if (short !== undefined) {
      return short;
    }
    const { roundUp } = this.rule;
    const rounded = roundUp ? toFraction(size).div(roundUp).ceil().mul(roundUp) : toFraction(size);
    return readExact(rounded.add(this.extra)) as Exact;
  }

  /** The same, or nothing for an item above the hard limit that the rule sets aside. Otherwise such an item throws. */
  admit(size: Exact, index: number): Exact | undefined {
    const charged = this.of(size);
    const { hardLimit } = this;
    if (!hardLimit || toFloat(charged) < this.surelyFits || compareExact(charged, hardLimit) <= 0) {
      return charged;
    }
    if (this.rule.oversize) {
      return undefined;
    }
    const [total, most] = [charged, hardLimit].map((value) =>
      toFraction(value).sub(this.rule.spacing ?? 0n),
    );
    throw oversizeError(index, size, most, total);
  }

  /** In whole numbers that a double holds, if the size is a short decimal. Fractions are far slower. */
  private ofShort(size: number): number | undefined {
    for (let finer = 1; finer * this.scale < SHORT; finer *= 10) {
      const scale = finer * this.scale;
      const units = Math.round(size * scale);
      if (units / scale !== size) {
        continue;
      }
      const step = finer * this.scaled.step;
      const rounding = step === 0 ? 0 : (step - (units % step)) % step;
      const total = units + rounding + finer * this.scaled.extra;
      return total < SHORT && step < SHORT ? total / scale : undefined;
    }
    return undefined;
  }
}

/** For an item above the hard limit. `total` is its size with its costs. */
export function oversizeError(
  index: number,
  size: Exact,
  hardLimit: Exact,
  total: Exact = size,
): SizeError {
  const [shown, most, all] = [size, hardLimit, total].map((each) => formatExact(each).slice(0, 40));
  const costs = compareExact(size, total) === 0 ? '' : `, which is ${all} with its costs,`;
  return new SizeError(
    index,
    `the size ${shown}${costs} fits no bin, since the capacity plus the allowed overflow is ${most}`,
    {
      option: 'oversize',
      advice: 'to "skip" to leave such items out, or to "alone" to give each a bin of its own',
    },
  );
}
