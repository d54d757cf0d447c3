// How people write amounts that are no plain decimals: feet and inches, hours and minutes, and cents.
import type { Fraction } from '@ooebp/core';
import { formatExact, rowsOf } from '@ooebp/core/internal';
import type { Problem } from '../problem.js';
import { unitNamed } from '../quantity/units.js';

type Habit = 'feet' | 'inches' | 'cents' | undefined;

/** So many rows show how a file writes its sizes. */
const SAMPLE = 100;
/** A tape measure goes no finer. */
const PARTS_OF_INCH = 64n;
/** In minutes. A shorter time reads better as it is. */
const LONG_TIME = 120n;

const FEET_AND_INCHES = /\d ?(['′’]|ft|feet|foot)[ ,-]*\d/;
const INCHES = /["″”]|\din\b|\bin(ch(es)?)?\b/;
const FRACTION = /\d\/\d|[¼-¾⅐-⅞]/;

const HABITS = new WeakMap<Problem['reading'], Habit>();

function habitOf({ instance, reading }: Problem, symbol: string): Habit {
  if (!HABITS.has(reading)) {
    const { rows } = rowsOf(instance);
    const sizes = Array.from(
      { length: Math.min(SAMPLE, rows.itemCount) },
      (_, row) => rows.itemAt(row).written ?? rows.itemAt(row).size,
    );
    const habits: [Habit, boolean][] = [
      ['feet', sizes.some((size) => FEET_AND_INCHES.test(size))],
      [
        'inches',
        sizes.some((size) => FRACTION.test(size) && (symbol === 'in' || INCHES.test(size))),
      ],
      [
        'cents',
        symbol === '' &&
          sizes.some((size) => /^\d+[.,]\d0$/.test(size)) &&
          sizes.every((size) => /^\d+[.,]\d\d$/.test(size)),
      ],
    ];
    HABITS.set(reading, habits.find(([, holds]) => holds)?.[0]);
  }
  return HABITS.get(reading);
}

/** With two decimals, if that is exact. */
export function withCents(amount: Fraction): string | undefined {
  const { n: cents, d } = amount.mul(100n);
  return d === 1n ? `${cents / 100n}.${String(cents % 100n).padStart(2, '0')}` : undefined;
}

function inInches(inches: Fraction, hasFeet: boolean): string | undefined {
  if (PARTS_OF_INCH % inches.d !== 0n) {
    return undefined;
  }
  const feet = hasFeet ? inches.n / inches.d / 12n : 0n;
  const { n, d } = inches.sub(12n * feet);
  const rest = [n >= d || n === 0n ? n / d : [], n % d > 0n ? `${n % d}/${d}` : []]
    .flat()
    .join(' ');
  if (feet === 0n) {
    return `${rest}"`;
  }
  // A fraction straight after the feet might be taken for a part of a foot.
  return n === 0n ? `${feet}'` : `${feet}' ${n < d ? '0 ' : ''}${rest}"`;
}

/** An amount in the unit of this symbol as the problem's author would write it, if that is no plain decimal. It is exact. */
export function byHabit(problem: Problem, amount: Fraction, symbol: string): string | undefined {
  const habit = habitOf(problem, symbol);
  const unit = symbol === '' ? undefined : unitNamed(symbol);
  const isUneven = formatExact(amount).includes('/');
  if (
    unit?.kind === 'length' &&
    (habit === 'feet' || habit === 'inches' || (symbol === 'ft' && isUneven))
  ) {
    return inInches(amount.mul(unit.factor).mul(10n).div(254n), habit !== 'inches');
  }
  if (symbol === 'min' || (symbol === 'h' && isUneven)) {
    const { n, d } = amount.mul(symbol === 'h' ? 60n : 1n);
    return d === 1n && (n >= LONG_TIME || symbol === 'h')
      ? `${n / 60n}:${String(n % 60n).padStart(2, '0')}`
      : undefined;
  }
  const cents = habit === 'cents' || /\p{Sc}/u.test(symbol) ? withCents(amount) : undefined;
  return cents && symbol + cents;
}
