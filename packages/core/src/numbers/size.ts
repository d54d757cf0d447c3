import { OptionError, quote, SizeError } from '../errors.js';
import {
  compareExact,
  decimalTerms,
  type Exact,
  formatExact,
  fraction,
  parseFormatted,
} from './fraction.js';

/**
 * A number (meaning its shortest decimal spelling), a bigint, a string such as `"0.25"`, `"1/3"` or
 * `"1e-8"`, or a fraction.js fraction.
 */
export type Size =
  number | bigint | string | { readonly s: bigint; readonly n: bigint; readonly d: bigint };

export const MAX_DIGITS = 10_000;
export const MAX_EXPONENT = 10_000;

const DECIMAL = /^([+-]?)((?:\d+(?:\.\d*)?|\.\d+)(?:e([+-]?\d+))?)$/i;
const RATIO = /^([+-]?\d+) *\/ *(\d+)$/;

/** Any decimal this short is the shortest spelling of its double. */
const ROUND_TRIP_DIGITS = 15;

function readTerms(numerator: bigint, denominator: bigint): Exact | string {
  if (denominator === 0n) {
    return 'divides by zero';
  }
  const value = fraction(numerator, denominator);
  if (value.n === 0n) {
    return 0;
  }
  if (value.s < 0n) {
    return 'is negative';
  }
  return value.d === 1n && value.n <= Number.MAX_SAFE_INTEGER ? Number(value.n) : value;
}

function readText(text: string): Exact | string {
  if (text === '') {
    return 'is empty';
  }
  const tooLong = `has more than ${MAX_DIGITS} digits`;
  if (text.length > 2 * MAX_DIGITS + 16) {
    return tooLong;
  }
  const decimal = DECIMAL.exec(text);
  if (!decimal) {
    const ratio = RATIO.exec(text);
    if (!ratio) {
      return 'is not a decimal or a fraction such as 1/3';
    }
    if (ratio[1].length > MAX_DIGITS || ratio[2].length > MAX_DIGITS) {
      return tooLong;
    }
    return readTerms(BigInt(ratio[1]), BigInt(ratio[2]));
  }
  const [, sign, unsigned, exponent] = decimal;
  if (sign !== '-') {
    const number = Number(unsigned);
    const short = exponent === undefined && unsigned.length <= ROUND_TRIP_DIGITS;
    if (short || String(number) === unsigned) {
      return number;
    }
  }
  if (Math.abs(Number(exponent ?? 0)) > MAX_EXPONENT) {
    return `has an exponent beyond ±${MAX_EXPONENT}`;
  }
  if (unsigned.replace(/\.|e.*/gi, '').length > MAX_DIGITS) {
    return tooLong;
  }
  const [top, bottom] = decimalTerms(unsigned);
  const number = Number(unsigned);
  if (sign !== '-' && number < Infinity) {
    const [numberTop, numberBottom] = decimalTerms(String(number));
    if (numberTop * bottom === top * numberBottom) {
      return number;
    }
  }
  return readTerms(sign === '-' ? -top : top, bottom);
}

/** The exact value, or the end of a sentence that says what is wrong with it. */
export function readExact(value: unknown): Exact | string {
  if (typeof value === 'number') {
    if (Number.isNaN(value)) {
      return 'is not a number';
    }
    if (value < 0) {
      return 'is negative';
    }
    return value === Infinity ? 'is not finite' : Math.abs(value);
  }
  if (typeof value === 'string') {
    return readText(value.trim());
  }
  if (typeof value === 'bigint') {
    return readTerms(value, 1n);
  }
  if (value === undefined || value === null) {
    return 'is missing';
  }
  const { s, n, d } = value as Record<string, unknown>;
  if ((s === 1n || s === -1n) && typeof n === 'bigint' && typeof d === 'bigint') {
    return readTerms(s * n, d);
  }
  return 'is not a number, bigint, string or fraction';
}

/** Like `readExact`, for a load or a bound. A sum of many fractions has more digits than any size may. */
export function readLoad(value: unknown): Exact | string {
  const isLong =
    typeof value === 'string' && value.length > MAX_DIGITS && /^[1-9]\d*\/[1-9]\d*$/.test(value);
  return isLong ? parseFormatted(value) : readExact(value);
}

function describe(value: unknown): string {
  return typeof value === 'object' && value !== null ? 'the value given' : quote(value);
}

export function parseSize(value: unknown, index: number): Exact {
  const size = readExact(value);
  if (typeof size !== 'string') {
    return size;
  }
  if (value === undefined || value === null) {
    throw new SizeError(index, `the size ${size}`);
  }
  const shown = typeof value === 'object' ? '' : `${quote(value)} `;
  throw new SizeError(index, `the size ${shown}${size}`);
}

export function parseOption(
  option: string,
  value: unknown,
  read: typeof readExact = readExact,
): Exact {
  const exact = read(value);
  if (typeof exact === 'string') {
    throw new OptionError(option, `${describe(value)} ${exact}`);
  }
  return exact;
}

export function parseCapacity(value: unknown): Exact {
  if (value === undefined) {
    return 1;
  }
  const capacity = parseOption('capacity', value);
  if (capacity === 0) {
    throw new OptionError('capacity', 'must be above 0');
  }
  return capacity;
}

/** A size above 1 with no capacity given is far more often a slip than a 1-item. */
export function checkDefaultCapacity(size: Exact, index: number): void {
  if (compareExact(size, 1) <= 0) {
    return;
  }
  const reason = `none is given, and the item at index ${index} has size ${formatExact(size).slice(0, 40)}`;
  throw new OptionError('capacity', `${reason}, above the default of 1. Please give the capacity`);
}
