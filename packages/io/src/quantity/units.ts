import type { Fraction } from '@ooebp/core';
import { parseFormatted } from '@ooebp/core/internal';

/** Units of one kind convert into each other. Each currency is a kind of its own. */
export interface Unit {
  readonly symbol: string;
  readonly kind: string;
  /** How many of its kind's base unit this is. */
  readonly factor: Fraction;
  /** Its other meaning: `m` is metres, and beside other times it is minutes. */
  readonly alternative?: Unit;
}

/** Each unit's symbol, factor and other spellings. A kind's base unit comes first. */
const DEFINITIONS: Record<string, readonly string[]> = {
  data: [
    'B 1 byte bytes',
    'kB 1e3 kilobyte kilobytes',
    'MB 1e6 megabyte megabytes',
    'GB 1e9 gigabyte gigabytes',
    'TB 1e12 terabyte terabytes',
    'PB 1e15',
    ...[...'KMGTP'].flatMap((letter, i) => [
      `${letter}iB ${1024 ** (i + 1)} ${letter}i`,
      `${letter} ${1024 ** (i + 1)}`,
    ]),
  ],
  time: [
    's 1 sec secs second seconds',
    'ns 1e-9 nanosecond nanoseconds nanos',
    'µs 1e-6 μs us microsecond microseconds micros',
    'ms 1e-3 msec millisecond milliseconds millis',
    'min 60 mins minute minutes minuten',
    'h 3600 hr hrs hour hours std stunden',
    'd 86400 day days',
  ],
  mass: [
    'g 1 gram grams',
    'µg 1e-6 μg mcg',
    'mg 1e-3 milligram milligrams',
    'kg 1e3 kgs kilo kilos kilogram kilograms',
    't 1e6 tonne tonnes',
    'oz 28.349523125 ounce ounces',
    'lb 453.59237 lbs pound pounds',
  ],
  length: [
    'mm 1 millimetre millimetres millimeter millimeters',
    'cm 10 centimetre centimetres centimeter centimeters',
    'metres 1e3 metre meter meters',
    'km 1e6 kilometre kilometres kilometer kilometers',
    'in 25.4 inch inches " ″ ”',
    "ft 304.8 foot feet ' ′ ’",
    'yd 914.4 yard yards',
    'mi 1609344 mile miles',
  ],
  volume: ['ml 1', 'cl 10', 'dl 100', 'l 1e3 L litre litres liter liters'],
  energy: ['Wh 1', 'kWh 1e3', 'MWh 1e6'],
  share: ['% 1 percent pct'],
};

const CODES =
  'USD|EUR|GBP|CHF|JPY|CAD|AUD|SEK|NOK|DKK|PLN|CZK|INR|CNY|BRL|kr\\.?|zł|Kč|Fr\\.?|Rs\\.?';
export const CURRENCY = `(?:[A-Z]{0,2}\\p{Sc}|${CODES})`;
const IS_CURRENCY = new RegExp(`^${CURRENCY}$`, 'u');
const SIGN_OF_CODE: Record<string, string> = { USD: '$', EUR: '€', GBP: '£', JPY: '¥', INR: '₹' };
/** In these, case tells bits from bytes, or milli from mega. */
const EASILY_MISTAKEN = /^([kKMGTP]i?b|mB|mWh|M[gsml])$/;

const BY_SPELLING = new Map<string, Unit>();
const BY_LOWER_CASE = new Map<string, Unit>();
const BASE_UNITS = new Map<string, Unit>();

for (const [kind, definitions] of Object.entries(DEFINITIONS)) {
  for (const definition of definitions) {
    const [symbol, factor, ...others] = definition.split(' ');
    const unit = { symbol, kind, factor: parseFormatted(factor) };
    if (!BASE_UNITS.has(kind)) {
      BASE_UNITS.set(kind, unit);
    }
    for (const spelling of [symbol, ...others]) {
      BY_SPELLING.set(spelling, unit);
      if (spelling.length > 1) {
        BY_LOWER_CASE.set(spelling.toLowerCase(), unit);
      }
    }
  }
}
BY_LOWER_CASE.delete('mi');

const known = (spelling: string): Unit => BY_SPELLING.get(spelling) as Unit;

export const [SECOND, MINUTE, HOUR, BYTE, PERCENT] = ['s', 'min', 'h', 'B', '%'].map(known);
/** What a workbook stores for a percentage: 0.6 where it shows 60%. */
export const WHOLE: Unit = { symbol: '', kind: 'share', factor: parseFormatted('100') };
BY_SPELLING.set('m', { ...known('metres'), symbol: 'm', alternative: MINUTE });
BY_SPELLING.set('kb', known('kB'));

/** The unit of this spelling. Case counts in single letters, and where it changes the meaning. */
export function unitNamed(spelling: string): Unit | undefined {
  const exact = BY_SPELLING.get(spelling);
  if (exact) {
    return exact;
  }
  if (IS_CURRENCY.test(spelling)) {
    const kind = `money ${SIGN_OF_CODE[spelling] ?? spelling.replace(/\.$/, '')}`;
    BY_SPELLING.set(spelling, { symbol: spelling, kind, factor: parseFormatted('1') });
    return BY_SPELLING.get(spelling);
  }
  if (EASILY_MISTAKEN.test(spelling)) {
    return undefined;
  }
  return BY_LOWER_CASE.get(spelling.toLowerCase().replace(/(?<=\w\w)\.$/, ''));
}

export function isCurrency(unit: Unit | undefined): boolean {
  return unit?.kind.startsWith('money') ?? false;
}

/** The `K`, `M` and `G` of `du -h` and `ls -lh`, which print small sizes as bare bytes. */
export function isSizeLetter(unit: Unit | undefined): boolean {
  return unit?.kind === 'data' && unit !== BYTE && unit.symbol.length === 1;
}

/** The meaning that a unit has among units of this kind, if any. */
export function asKind(unit: Unit, kind: string): Unit | undefined {
  return [unit, unit.alternative].find((meaning) => meaning?.kind === kind);
}

/** Both units in meanings of one kind, if they have such. */
export function inOneKind(a: Unit, b: Unit): [Unit, Unit] | undefined {
  const kind = [a.kind, a.alternative?.kind].find((each) => each && asKind(b, each));
  return kind === undefined ? undefined : [asKind(a, kind) as Unit, asKind(b, kind) as Unit];
}

export function baseOf(unit: Unit): Unit {
  return BASE_UNITS.get(unit.kind) ?? unit;
}
