import { OptionError, type Size } from '@ooebp/core';
import { type Exact, parseOption, quote } from '@ooebp/core/internal';
import type { ReadOptions } from '../problem.js';
import { readWritten, type Written } from './grammar.js';
import { type Unit, unitNamed } from './units.js';

/** An option's value, with the unit that it was written in. */
export interface Quantity extends Pick<Written, 'unit' | 'form'> {
  readonly value: Exact;
}

const EXAMPLES = '20, 1/3, 1.5GiB, 8h or 7:30';

/** Reads the capacity or a limit by the grammar of a size. */
export function parseQuantity(
  option: string,
  given: Size,
  decimal?: ReadOptions['decimal'],
): Quantity {
  if (typeof given !== 'string' || /^\s*$|^\s*[-+]?[\d.]+(e[-+]?\d+)?\s*$/i.test(given)) {
    return { value: parseOption(option, given) };
  }
  const written = readWritten(given.trim());
  // With a decimal comma, `2400,3600` would be a number too.
  if (!written?.point && /^\d{2,}\p{L}*([,;] ?\d{3,}\p{L}*)+$/u.test(given.trim())) {
    throw new OptionError(
      option,
      `${quote(given)} looks like several values; for a stock of several sizes, give each on its own, as in -c 2400 -c 3600, and write decimals with a point`,
    );
  }
  if (!written) {
    const hint = /^[\d.]+ ?k$/.test(given) ? '; for bytes, write kB or KiB' : '';
    throw new OptionError(option, `${quote(given)} is not a quantity such as ${EXAMPLES}${hint}`);
  }
  const { point, comma, unit, form } = written;
  const isOpen = point && comma && point !== comma && given.includes(',');
  if (isOpen && decimal === undefined) {
    throw new OptionError(
      option,
      `${quote(given)} may mean ${point} or ${comma}; write one of those`,
    );
  }
  const plain = (isOpen ? written[decimal ?? 'point'] : (point ?? comma)) as string;
  if (/^-.*[1-9]/.test(plain)) {
    throw new OptionError(option, `${quote(given)} is negative`);
  }
  return { value: parseOption(option, plain), unit, form };
}

export function parseUnit(given: string | undefined): Unit | undefined {
  const unit = given === undefined ? undefined : unitNamed(given.trim());
  if (unit || given === undefined) {
    return unit;
  }
  throw new OptionError('unit', `${quote(given)} is not a unit such as B, KiB, min, h, kg or mm`);
}
