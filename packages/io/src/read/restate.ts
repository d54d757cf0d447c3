import { createInstance, type Fraction, type Instance, parseSize, type Size } from '@ooebp/core';
import {
  checkText,
  COST_OPTIONS,
  formatExact,
  longFraction,
  rowsOf,
  toFloat,
} from '@ooebp/core/internal';
import { checkProblem } from '../arguments.js';
import type { Problem } from '../problem.js';
import { byHabit } from './habits.js';
import { originOf } from './origin.js';
import { Scale } from '../quantity/scale.js';
import { inOneKind, unitNamed } from '../quantity/units.js';

/**
 * A size that an option gives, such as `"2KiB"`, in the problem's unit.
 * @throws `OptionError`, which names `option`, if it cannot be read or converted.
 */
export function inUnitOf(
  problem: Problem,
  option: string,
  given: Size | undefined,
): Size | undefined {
  return (originOf(checkProblem(problem).instance).scale ?? new Scale({})).limit(option, given);
}

/**
 * What to write after a number in the problem's unit, so that an option reads it back as it is. It
 * may be empty.
 * @throws `OptionError` if it is not given a problem.
 */
export function unitSuffixOf(problem: Problem): string {
  const { instance, reading } = checkProblem(problem);
  return originOf(instance).scale?.converts ? (reading.unit ?? '') : '';
}

/** The unit that the user wrote, and its size in the problem's own. */
export function shownUnitOf(problem: Problem): Scale['shown'] {
  return (originOf(checkProblem(problem).instance).scale ?? new Scale({})).shown;
}

/** Only if the clock spells so many seconds exactly. */
function asClock(seconds: Fraction, clock: string): string | undefined {
  const ticks = clock === 'h:mm' ? seconds.div(60) : seconds;
  if (ticks.d !== 1n) {
    return undefined;
  }
  const parts =
    clock === 'h:mm:ss'
      ? [ticks.n / 3600n, (ticks.n / 60n) % 60n, ticks.n % 60n]
      : [ticks.n / 60n, ticks.n % 60n];
  return parts.map((part, k) => String(part).padStart(k === 0 ? 1 : 2, '0')).join(':');
}

/** No habit of writing has finer parts of a unit. */
const MOST_PARTS = 10n ** 9n;

/** An amount that takes more characters than this is rounded to so many digits. */
const SHOWN = { characters: 15, digits: 6 };

/**
 * An amount in the problem's unit, such as a load, as text in the unit and the manner that the user wrote, such as
 * `5' 2 3/8"`, `9:15` or `$12.50`. A long one is rounded, and then starts with `≈`.
 * @throws `OptionError` if it is not given a problem and a size.
 */
export function showSize(problem: Problem, amount: Size): string {
  const { symbol, size, clock } = shownUnitOf(problem);
  const time = clock && asClock(parseSize(amount), clock);
  if (time) {
    return time;
  }
  // Dividing would reduce the fraction, which takes seconds for a sum of thousands.
  const { n, d } = parseSize(amount);
  const value = longFraction(n * size.d, d * size.n);
  const familiar = value.d <= MOST_PARTS ? byHabit(problem, value, symbol) : undefined;
  if (familiar) {
    return familiar;
  }
  const exact = formatExact(value);
  // Whoever wrote thirds knows them, but nobody wants a conversion's.
  const isPlain = exact.length <= SHOWN.characters && (size.equals(1) || !exact.includes('/'));
  const float = toFloat(value);
  const rounded = float >= 10 ** SHOWN.digits ? Math.round(float) : float.toPrecision(SHOWN.digits);
  const number = isPlain ? exact : `≈${Number(rounded)}`;
  if (/\p{Sc}/u.test(symbol)) {
    return number.replace(/^≈?/, (sign) => sign + symbol);
  }
  return ['', '%'].includes(symbol) ? number + symbol : `${number} ${symbol}`;
}

/**
 * The problem's instance in another unit, such as `kg`, or as it is if the two units do not
 * convert.
 * @throws `OptionError` if it is not given a problem.
 */
export function restated(problem: Problem, symbol: string | undefined): Instance {
  const { instance, reading } = checkProblem(problem);
  checkText('symbol', symbol ?? '');
  const [from, to] = [reading.unit, symbol].map((each) => (each ? unitNamed(each) : undefined));
  const pair = from && to && inOneKind(from, to);
  const factor = pair?.[0].factor.div(pair[1].factor);
  if (!factor || factor.equals(1)) {
    return instance;
  }
  const { rows, counts } = rowsOf(instance);
  const sizes = Array.from({ length: rows.itemCount }, (_, row) => rows.sizeAt(row).mul(factor));
  const count = counts && ((_: unknown, row: number): number => counts.byRow[row]);
  const scaled = (['capacity', 'maxOverflow', ...COST_OPTIONS] as const).map(
    (option) => [option, instance[option]?.mul(factor)] as const,
  );
  const { maxItems, oversize } = instance;
  return createInstance(sizes, { ...Object.fromEntries(scaled), maxItems, oversize, count });
}
