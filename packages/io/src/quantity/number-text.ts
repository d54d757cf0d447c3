/** A number in plain spelling, such as `-1250.5` or `47/2`, under each decimal mark for which it makes sense. */
export interface Readings {
  readonly point?: string;
  readonly comma?: string;
}

export type Mark = keyof Readings;

/** Digits with any marks and separators, a fraction, or a mixed fraction such as `23 1/2` or `23½`. */
export const NUMBER = String.raw`(?:\d+[ -]+)?\d+ ?[/⁄] ?\d+|\d* ?[¼-¾⅐-⅞]|[.,]?\d(?:[\d.,'’_\s]*[\d.])?(?:[eE][-+]?\d+)?`;

const FRACTION = /^(?:(\d+)[ -]+)?(\d+) ?[/⁄] ?(\d+)$/;
/** Groups of three, or of two before the last as in India, all with the same separator. */
const GROUPED = /^[1-9]\d{0,2}(\D)(?:(?:\d{3}\1)*|(?:\d\d\1)+)\d{3}$/;
/** Far more than anyone types. It keeps bigint arithmetic on a hostile cell short. */
const LONGEST_MIXED = 100;

function withMark(digits: string, mark: string): string | undefined {
  const [whole, decimals = '', ...more] = digits.split(mark);
  if (more.length > 0 || !/^\d*$/.test(decimals) || !(/^\d*$/.test(whole) || GROUPED.test(whole))) {
    return undefined;
  }
  return whole.replace(/\D/g, '') + (decimals && `.${decimals}`);
}

function plainFraction([text, whole, top, bottom]: RegExpExecArray): string | undefined {
  if (whole === undefined) {
    return `${top}/${bottom}`;
  }
  if (text.length > LONGEST_MIXED || BigInt(top) >= BigInt(bottom)) {
    return undefined;
  }
  return `${BigInt(whole) * BigInt(bottom) + BigInt(top)}/${bottom}`;
}

/** Reads text that matches `NUMBER`. */
export function readNumber(text: string): Readings {
  const fraction = FRACTION.exec(
    text.replace(/[¼-¾⅐-⅞]/, (sign) => ` ${sign.normalize('NFKC')}`).trim(),
  );
  if (fraction) {
    const plain = plainFraction(fraction);
    return { point: plain, comma: plain };
  }
  const [digits, exponent = ''] = text.split(/(?=e)/i);
  const [point, comma] = ['.', ','].map((mark) => {
    // Nobody groups thousands in front of an exponent.
    const isGrouped = /\D/.test(digits.replace(mark, ''));
    const plain = exponent && isGrouped ? undefined : withMark(digits, mark);
    return plain && plain + exponent;
  });
  return { point, comma };
}

const [ZERO, NINE] = [48, 57];
/** A decimal this short is the shortest spelling of its double. */
const MOST_DIGITS = 15;
export const POWERS_OF_TEN = Array.from({ length: 23 }, (_, exponent) => Number(`1e${exponent}`));

/** The fast way for `1250` and `12.5`, given the code of the decimal mark. It gives -1 for any other text. */
export function shortDecimal(text: string, markCode: number): number {
  let digits = 0;
  let markAt = -1;
  if (text.length === 0 || text.length > MOST_DIGITS) {
    return -1;
  }
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code >= ZERO && code <= NINE) {
      digits = digits * 10 + (code - ZERO);
    } else if (code === markCode && markAt < 0 && at < text.length - 1) {
      markAt = at;
    } else {
      return -1;
    }
  }
  // Both are exact, so their quotient is the double nearest to the decimal.
  return markAt < 0 ? digits : digits / POWERS_OF_TEN[text.length - markAt - 1];
}
