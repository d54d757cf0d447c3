// A bound that is shown with a few decimals must still be a bound.
import { parseSize, type Size } from '@ooebp/core';
import { checkInteger } from '@ooebp/core/internal';

const MAX_DECIMALS = 100;

function rounded(value: Size, decimals: number, direction: 'ceil' | 'floor'): string {
  checkInteger('decimals', decimals, 1, MAX_DECIMALS);
  const scaled = parseSize(value).mul(10n ** BigInt(decimals));
  const digits = String(scaled[direction]().n).padStart(decimals + 1, '0');
  return `${digits.slice(0, -decimals)}.${digits.slice(-decimals)}`;
}

/**
 * Like `toFixed`, but never below the value, as a guarantee needs. It is exact, also for `p/q`.
 * @throws `OptionError` for a negative value, or fewer decimals than 1.
 */
export function roundedUp(value: Size, decimals: number): string {
  return rounded(value, decimals, 'ceil');
}

/**
 * Like `toFixed`, but never above the value, as a lower bound needs. It is exact, also for `p/q`.
 * @throws `OptionError` for a negative value, or fewer decimals than 1.
 */
export function roundedDown(value: Size, decimals: number): string {
  return rounded(value, decimals, 'floor');
}
