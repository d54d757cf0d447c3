import { type Cell, textOf } from './cell.js';

/** A number as people write it, in plain spelling under each decimal mark for which it makes sense. */
export interface Readings {
  readonly point?: string;
  readonly comma?: string;
  /** A currency or unit, or the empty string. */
  readonly unit: string;
}

const CODES =
  'USD|EUR|GBP|CHF|JPY|CAD|AUD|SEK|NOK|DKK|PLN|CZK|INR|CNY|BRL|kr\\.?|zł|Kč|Fr\\.?|Rs\\.?';
const CURRENCY = `(?:[A-Z]{0,2}\\p{Sc}|${CODES})`;
/** Common measures only: any other letters after a number are more likely a slip or a code. */
const MEASURES = '%|[kmµ]?g|t|lbs?|oz|[kcm]?m|m?l|[mµn]?s|sec|mins?|h|hrs?|[kKMGT]i?B|bytes?|k?Wh';
const WRITTEN = new RegExp(
  `^([-+−]?)\\s?(${CURRENCY})?\\s?([-+−]?)([.,]?\\d(?:[\\d.,'’_\\s]*[\\d.])?)([eE][-+]?\\d+)?\\s?(${CURRENCY}|${MEASURES})?$`,
  'u',
);
const IS_CURRENCY = new RegExp(`^${CURRENCY}$`, 'u');
const WHOLE_OR_FRACTION = /^[-+]?\d+( ?\/ ?\d+)?$/;
/** Groups of three, or of two before the last as in India, all with the same separator. */
const GROUPED = /^[1-9]\d{0,2}(\D)(?:(?:\d{3}\1)*|(?:\d\d\1)+)\d{3}$/;

function withMark(digits: string, mark: string): string | undefined {
  const [whole, decimals = '', ...more] = digits.split(mark);
  if (more.length > 0 || !/^\d*$/.test(decimals) || !(/^\d*$/.test(whole) || GROUPED.test(whole)))
    return undefined;
  return whole.replace(/\D/g, '') + (decimals && `.${decimals}`);
}

export function readingsOf(cell: Cell | undefined): Readings | undefined {
  const text = textOf(cell).trim();
  if (typeof cell === 'object' || WHOLE_OR_FRACTION.test(text))
    return { point: text, comma: text, unit: '' };
  const match = WRITTEN.exec(text);
  if (!match) return undefined;
  const [, outerSign, before, innerSign, digits, exponent = '', after] = match;
  if ((outerSign && innerSign) || (before && after)) return undefined;
  const sign = /[-−]/.test(outerSign + innerSign) ? '-' : '';
  const [point, comma] = ['.', ','].map((mark) => {
    // Nobody groups thousands in front of an exponent.
    const plain =
      exponent && /\D/.test(digits.replace(mark, '')) ? undefined : withMark(digits, mark);
    return plain && sign + plain + exponent;
  });
  return point || comma ? { point, comma, unit: before ?? after ?? '' } : undefined;
}

export function looksLikeNumber(cell: Cell | undefined): boolean {
  return readingsOf(cell) !== undefined;
}

export function isCurrency(unit: string): boolean {
  return IS_CURRENCY.test(unit);
}
