import { type CostOptions, FormatError, type Fraction, OptionError, type Size } from '@ooebp/core';
import {
  compareExact,
  COST_OPTIONS,
  type Exact,
  formatExact,
  parseCapacity,
  toFraction,
} from '@ooebp/core/internal';
import { either, offering } from '../doubt.js';
import type { ReadOptions } from '../problem.js';
import { type Convert, multiplyBy, simplest } from './convert.js';
import type { Written } from './grammar.js';
import { parseQuantity, parseUnit, type Quantity } from './option.js';
import {
  asKind,
  baseOf,
  BYTE,
  inOneKind,
  isCurrency,
  isSizeLetter,
  MINUTE,
  PERCENT,
  SECOND,
  type Unit,
  unitNamed,
  WHOLE,
} from './units.js';

type Spelling = Pick<Written, 'unit' | 'form'>;

/** The size being read, for messages. */
export interface Occurrence {
  /** Such as `the size "5 kg"`. */
  readonly subject: string;
  readonly place: string;
}

/** Read as minutes and seconds, a clock is 60 times shorter than as hours and minutes. */
const SIXTIETHS: Unit = { ...SECOND, factor: SECOND.factor.div(60) };
/** By kind, the units that bare numbers are mostly in. */
const LIKELY_UNITS: Partial<Record<string, readonly string[]>> = {
  data: ['B', 'KiB'],
  time: ['h', 'min', 's'],
  length: ['mm', 'cm'],
  mass: ['kg', 'g'],
};
const UNCHANGED = multiplyBy(SECOND.factor);

/** Whether, beside this unit, `1:30` is minutes and seconds. */
function meansMinutes(unit: Unit | undefined): boolean {
  const time = unit && asKind(unit, 'time');
  return time !== undefined && time.factor.lte(MINUTE.factor);
}

function fail(
  { subject, place }: Occurrence,
  reason: string,
  remedy?: FormatError['remedy'],
): FormatError {
  return new FormatError(`${subject} ${reason}`, { place, remedy });
}

/**
 * Brings the capacity, the limits and the sizes into one unit. If the capacity has a unit, that is its
 * kind's base unit. If it is bare, it is in the unit of the sizes, which must then have only one.
 * A split has no capacity, and its first size with a unit takes that part.
 */
export class Scale {
  readonly capacity: Exact | undefined;
  /** Whether the capacity has a unit. */
  converts: boolean;
  /** The unit that everything is in, as far as it is known yet. */
  unit: Unit | undefined;
  /** How the sizes were written, such as `KiB` or `h:mm`. */
  readonly spellings = new Set<string>();
  readonly notes: string[] = [];
  private readonly isForSplit: boolean;
  private readonly decimal: ReadOptions['decimal'];
  private readonly givenUnit: Unit | undefined;
  private readonly givenCapacity: Quantity | undefined;
  /** The unit of a bare size. */
  private implied: Unit | undefined;
  private first: { readonly unit: Unit | undefined; readonly place: string } | undefined;
  private readonly clocks = new Set<Written['form']>();

  constructor(options: Pick<ReadOptions, 'capacity' | 'unit' | 'decimal' | 'bins'>) {
    const { unit, decimal } = options;
    this.isForSplit = options.bins !== undefined;
    const capacity = this.isForSplit ? undefined : options.capacity;
    this.decimal = decimal;
    this.givenUnit = this.implied = parseUnit(unit);
    const given = capacity === undefined ? undefined : parseQuantity('capacity', capacity, decimal);
    const own = given && this.unitOf(given, this.givenUnit);
    this.givenCapacity = given;
    this.converts = own !== undefined;
    // `m` stays as it is, so that the sizes can still tell metres from minutes.
    if (own) {
      this.unit = own.alternative ? own : baseOf(own);
    }
    this.capacity = given && parseCapacity(this.convertOption('capacity', given));
  }

  /** Takes the unit that a header or a format gives to bare sizes, unless an option has given one. */
  imply(unit: Unit | undefined): void {
    this.implied ??= unit;
  }

  /** A limit such as the allowed overflow. Beside sizes that are no percentages, `10%` is of the capacity. */
  limit(option: string, given: Size | undefined): Exact | undefined {
    if (given === undefined || given === Infinity) {
      return given;
    }
    const quantity = parseQuantity(option, given, this.decimal);
    if (quantity.unit === PERCENT && this.unit !== PERCENT) {
      return simplest(
        toFraction(quantity.value)
          .mul(toFraction(this.capacity ?? 1))
          .div(100),
      );
    }
    return this.convertOption(option, quantity);
  }

  /** The costs that are given. A percentage is refused, since it might be of the item or of the capacity. */
  costs(given: CostOptions): CostOptions {
    const costs = COST_OPTIONS.filter((option) => given[option] !== undefined).map((option) => {
      const quantity = parseQuantity(option, given[option] as Size, this.decimal);
      if (quantity.unit === PERCENT && this.unit !== PERCENT) {
        throw new OptionError(option, 'must be a size, and not a percentage');
      }
      return [option, this.convertOption(option, quantity)] as const;
    });
    return Object.fromEntries(costs);
  }

  /** The unit to show amounts in: the sizes' if they have but one, and else the capacity's. `size` is in this scale's own, and `clock` is how times were written, such as `h:mm`. */
  get shown(): { symbol: string; size: Fraction; clock?: string } {
    const { unit, spellings, givenCapacity } = this;
    const ofSizes = spellings.size === 1 ? unitNamed([...spellings][0]) : undefined;
    const ofCapacity = givenCapacity?.form ? undefined : (givenCapacity?.unit ?? this.givenUnit);
    const wanted = ofSizes ?? ofCapacity ?? (this.clocks.has('short-clock') ? MINUTE : undefined);
    const pair = this.converts && wanted && unit && inOneKind(wanted, unit);
    const clock =
      this.converts && unit?.factor.equals(1)
        ? [...spellings].find((each) => each.includes(':'))
        : undefined;
    return pair
      ? { symbol: wanted.symbol, size: pair[0].factor.div(pair[1].factor), clock }
      : { symbol: unit?.symbol ?? '', size: toFraction(1), clock };
  }

  /** How to convert every size that is spelled like this one. It throws if there is no way. */
  converterFor(spelling: Spelling, at: Occurrence): Convert {
    if (isSizeLetter(spelling.unit)) {
      this.imply(BYTE);
    }
    this.checkClock(spelling.form, at);
    const unit = this.unitOf(spelling, this.implied);
    if (
      this.isForSplit &&
      !this.converts &&
      !this.first &&
      unit &&
      unit.kind !== 'share' &&
      !isCurrency(unit)
    ) {
      this.converts = true;
      this.unit = spelling.form ? baseOf(unit) : unit;
    }
    const convert = this.converts
      ? this.toCapacityUnit(unit, at)
      : this.toColumnUnit(unit, spelling, at);
    const clock = unit === SIXTIETHS ? 'm:ss' : 'h:mm';
    const name = { 'short-clock': clock, clock: 'h:mm:ss', parts: 'several units' };
    const shown = spelling.form ? name[spelling.form] : (unit === WHOLE ? PERCENT : unit)?.symbol;
    if (shown) {
      this.spellings.add(shown);
    }
    return convert;
  }

  private unitOf({ unit, form }: Spelling, implied: Unit | undefined): Unit | undefined {
    return form === 'short-clock' && meansMinutes(implied) ? SIXTIETHS : (unit ?? implied);
  }

  private convertOption(option: string, quantity: Quantity): Exact {
    const own = this.unitOf(quantity, this.givenUnit);
    const hasOneUnit =
      this.isForSplit && this.spellings.size === 1 && this.spellings.has(this.unit?.symbol ?? '');
    const isBareAsWell = !own && (!this.converts || isCurrency(this.unit) || hasOneUnit);
    if (isBareAsWell || quantity.value === 0) {
      return quantity.value;
    }
    if (!own) {
      throw new OptionError(
        option,
        `needs a unit, since ${this.isForSplit ? 'the sizes have' : 'the capacity has'} one`,
      );
    }
    const target = this.unit ?? this.givenUnit;
    if (!target && isCurrency(own)) {
      return quantity.value;
    }
    if (!target) {
      throw new OptionError(
        option,
        `has a unit, so ${this.isForSplit ? 'the sizes need' : 'the capacity needs'} one too`,
      );
    }
    const pair = inOneKind(own, target);
    if (!pair) {
      throw new OptionError(
        option,
        `is in ${own.symbol}, which does not convert to ${target.symbol}`,
      );
    }
    return this.between(own, pair)(quantity.value);
  }

  /** `pair` is a unit and this scale's own, in one kind. Once `m` has met another unit, it keeps that meaning. */
  private between(unit: Unit, [from, to]: [Unit, Unit]): Convert {
    if (this.unit?.alternative && !unit.alternative) {
      this.unit = { ...to, symbol: this.unit.symbol, alternative: undefined };
    }
    return multiplyBy(from.factor.div(to.factor));
  }

  /** `1:30` is hours and minutes, unless a header or an option says otherwise. */
  private checkClock(form: Written['form'], at: Occurrence): void {
    const isNew = !this.clocks.has(form);
    this.clocks.add(form);
    const isTold = this.implied !== undefined && asKind(this.implied, 'time') !== undefined;
    if (!isTold && this.clocks.has('clock') && this.clocks.has('short-clock')) {
      const remedy = either('unit', ['h', 'min'], ', whichever the first of two parts is');
      throw fail(at, 'is among times of both two and three parts', remedy);
    }
    if (form !== 'short-clock' || !isNew || !this.converts) {
      return;
    }
    const isLikeCapacity = this.givenCapacity?.form === 'short-clock';
    if (isLikeCapacity && meansMinutes(this.implied) && !meansMinutes(this.givenUnit)) {
      const remedy = { option: 'capacity', advice: 'with a unit, such as 74min' };
      throw fail(at, 'is minutes and seconds by its header, unlike the capacity', remedy);
    }
    if (!isTold && !isLikeCapacity) {
      this.notes.push(
        `Times of two parts, the first in ${at.place}, were read as hours and minutes. If they are minutes and seconds, set the option unit to "min".`,
      );
    }
  }

  private toCapacityUnit(unit: Unit | undefined, at: Occurrence): Convert {
    const target = this.unit as Unit;
    if (!unit && isCurrency(target)) {
      return UNCHANGED;
    }
    if (!unit) {
      const example = target.kind === 'data' ? '"B", or "KiB" for du' : `"${target.symbol}"`;
      const own = this.givenCapacity?.unit?.symbol ?? target.symbol;
      const likely = new Set([own, ...(LIKELY_UNITS[target.kind] ?? [])]);
      const remedy = offering('unit', `to that of the sizes, such as ${example}`, [...likely]);
      throw fail(
        at,
        `has no unit, but ${this.isForSplit ? 'an earlier size' : 'the capacity'} has one`,
        remedy,
      );
    }
    const pair = inOneKind(unit, target);
    if (!pair && this.isForSplit) {
      throw fail(at, `is in ${unit.symbol || '%'}, which does not convert to ${target.symbol}`);
    }
    if (!pair) {
      const remedy = { option: 'capacity', advice: 'in a unit of the same kind' };
      throw fail(
        at,
        `is in ${unit.symbol || '%'}, which does not convert to the capacity’s unit`,
        remedy,
      );
    }
    return this.between(unit, pair);
  }

  private toColumnUnit(given: Unit | undefined, spelling: Spelling, at: Occurrence): Convert {
    const remedy = (unit: Unit | undefined): FormatError['remedy'] => ({
      option: 'capacity',
      advice: `with a unit, such as ${{ time: '8h', data: '1GiB' }[unit?.kind ?? ''] ?? `50${unit?.symbol}`}`,
    });
    let unit = given;
    let convert = UNCHANGED;
    if (given && spelling.form) {
      const pair = this.implied && inOneKind(given, this.implied);
      if (!pair) {
        const what = given.kind === 'time' ? 'is a time' : 'has several units';
        throw fail(at, `${what}, but the capacity has no unit`, remedy(given));
      }
      unit = this.implied;
      convert = multiplyBy(pair[0].factor.div(pair[1].factor));
    }
    if (unit === WHOLE || unit === PERCENT) {
      this.notePercent(unit);
    }
    // A currency sign may be left out here and there, and a workbook's percent sign is only a style.
    if (unit === WHOLE || (isCurrency(unit) && !spelling.unit)) {
      unit = undefined;
    }
    if (!this.first || (!this.first.unit && isCurrency(unit))) {
      this.first = { unit, place: at.place };
    }
    const first = this.first.unit;
    this.unit = first ?? (given === WHOLE ? undefined : given);
    if (unit === first || (!unit && isCurrency(first))) {
      return convert;
    }
    const pair = unit && first && inOneKind(unit, first);
    if (pair && compareExact(pair[0].factor, pair[1].factor) === 0) {
      return convert;
    }
    const other = `has another unit than the one in ${this.first.place}`;
    if (unit && first && !pair) {
      throw fail(at, `${other}, and the two do not convert`);
    }
    if (this.isForSplit) {
      throw fail(at, other, { option: 'unit', advice: 'to that of the sizes that have none' });
    }
    throw fail(at, `${other}, but the capacity has no unit`, remedy(unit ?? first));
  }

  private notePercent(unit: Unit): void {
    if (this.capacity === undefined || this.spellings.has('%')) {
      return;
    }
    const percent = formatExact(multiplyBy(unit.factor)(this.capacity));
    const why = unit === WHOLE ? 'A workbook stores 60% as 0.6' : 'The sizes are percentages';
    this.notes.push(
      `${why}, so the capacity ${formatExact(this.capacity)} means ${percent}%. A capacity such as 100% means the same in every file.`,
    );
  }
}
