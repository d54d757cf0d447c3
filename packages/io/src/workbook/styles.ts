// What a number's format makes of it: a date, a time, a percentage, or a quantity with a unit.
import { formatExact, fraction } from '@ooebp/core/internal';
import { SECOND, type Unit, unitNamed, WHOLE } from '../quantity/units.js';
import { type Cell, NumberCell, StyledCell } from '../table/cell.js';
import { elementsOf } from './xml.js';

export type Style =
  | { readonly kind: 'number' | 'date' | 'percent' }
  | { readonly kind: 'time'; readonly padsHours: boolean; readonly showsSeconds: boolean }
  /** A code such as `00000` or `"A-"000`, or a number of decimals such as `0.00`. */
  | { readonly kind: 'padded'; readonly mask: string }
  | { readonly kind: 'unit'; readonly unit: Unit };

/** Formats that the standard defines by number. The ranges are dates in East Asian locales. */
const BUILT_IN = new Map(
  Object.entries({
    ...Object.fromEntries(
      [
        [14, 17],
        [27, 31],
        [34, 36],
        [50, 58],
      ].flatMap(([from, to]) =>
        Array.from({ length: to - from + 1 }, (_, i) => [from + i, 'yyyy-mm-dd']),
      ),
    ),
    2: '0.00',
    9: '0%',
    10: '0.00%',
    18: 'h:mm',
    19: 'h:mm:ss',
    20: 'h:mm',
    21: 'h:mm:ss',
    22: 'yyyy-mm-dd h:mm',
    32: 'h:mm',
    33: 'h:mm:ss',
    45: 'mm:ss',
    46: '[h]:mm:ss',
    47: 'mm:ss.0',
  }),
);

const LITERALS = /"[^"]*"|\\.|[_*]./g;

function styleOf(format: string): Style {
  const [first] = format.split(/;(?=(?:[^"]*"[^"]*")*[^"]*$)/);
  const code = first
    .replace(LITERALS, '')
    .replace(/\[(?![hms]+\])[^\]]*\]|general|am\/pm|e[-+]/gi, '');
  if (/[yd]|mmm/i.test(code) || /^[^hs]*m[^hs]*$/i.test(code.replace(/\[m+\]/i, 's'))) {
    return { kind: 'date' };
  }
  if (/[hs]|\[m/i.test(code)) {
    return { kind: 'time', padsHours: /hh/i.test(code), showsSeconds: /s/i.test(code) };
  }
  if (code.includes('%')) {
    return { kind: 'percent' };
  }
  const literal = first
    .match(/"[^"]*"|\\./g)
    ?.join('')
    .replace(/["\\]/g, '')
    .trim();
  // A comma after the digits shows the number in thousands, so the unit is not that of the value.
  const unit = literal && !/[0#],(?![0#])/.test(code) ? unitNamed(literal) : undefined;
  if (unit) {
    return { kind: 'unit', unit };
  }
  return /^(0[-0 /]*0|0\.0+)$/.test(code) ? { kind: 'padded', mask: first } : { kind: 'number' };
}

/** By the index that cells give. */
export function readStyles(xml: string, part: string): Style[] {
  const own = new Map(
    elementsOf(xml, part, 'numFmt', 'numFmts').map(({ numFmtId, formatCode }) => [
      numFmtId,
      formatCode,
    ]),
  );
  return elementsOf(xml, part, 'xf', 'cellXfs').map(({ numFmtId = '0' }) =>
    styleOf(own.get(numFmtId) ?? BUILT_IN.get(numFmtId) ?? ''),
  );
}

/** Excel shows and compares this many digits. */
const SHOWN_DIGITS = 15;
/** Where those end in zeros past this many, the rest was float noise, and not a third's long tail. */
const MEANT_DIGITS = 13;

/** Excel stores 0.1 as 0.10000000000000001, and 0.7 + 0.1 as 0.7999999999999999. It shows 0.1 and 0.8. */
function withoutNoise(text: string): string {
  const digits = text.replace(/e.*|\D/gi, '').replace(/^0+/, '');
  // No double has this many digits, so a writer has put them there on purpose.
  if (digits.length > 17 || /^-?\d+$/.test(text) || !Number.isFinite(Number(text))) {
    return text;
  }
  const [shown, meant] = [SHOWN_DIGITS, MEANT_DIGITS].map((count) =>
    Number(Number(text).toPrecision(count)),
  );
  return String(shown === meant ? shown : Number(text));
}

const MS_A_DAY = 86_400_000;
/** Day 0 of each system, counted back from 1970. That of 1900 is right from March 1900 on. */
const EPOCH_DAYS = { 1900: 25_569, 1904: 24_107 };

function timeCell(ms: number, style: Style & { kind: 'time' }): Cell {
  const size = Math.abs(ms);
  const two = (value: number): string => String(Math.floor(value)).padStart(2, '0');
  const hours = Math.floor(size / 3_600_000);
  const decimals = String((size % 1000) / 1000).slice(1);
  const seconds =
    style.showsSeconds || size % 60_000 !== 0 ? `:${two((size / 1000) % 60)}${decimals}` : '';
  const text = `${ms < 0 ? '-' : ''}${style.padsHours ? two(hours) : hours}:${two((size / 60_000) % 60)}${seconds}`;
  const plain = formatExact(fraction(ms, 1000));
  return new StyledCell(text, { point: plain, comma: plain, unit: SECOND, form: 'clock' });
}

function dateText(date: Date): string {
  return date.toISOString().replace(/(T00:00:00)?\.000Z$/, '');
}

/** It adds zeros and literal text, and never drops a digit. */
function padded(text: string, mask: string): string {
  const decimals = /0\.(0+)/.exec(mask.replace(LITERALS, ''))?.[1].length;
  if (decimals !== undefined) {
    const [whole, own = ''] = text.split('.');
    return /e/i.test(text) ? text : `${whole}.${own.padEnd(decimals, '0')}`;
  }
  const tokens: string[] = mask.match(/"[^"]*"|\\.|[_*].|\[[^\]]*\]|./g) ?? [];
  const digits = [...text.padStart(tokens.filter((token) => token === '0').length, '0')];
  const first = tokens.indexOf('0');
  const shown = tokens.toReversed().map((token, k) => {
    if (token !== '0') {
      return /^[_*[]/.test(token) ? '' : token.replace(/^\\|"/g, '');
    }
    return k === tokens.length - 1 - first ? digits.join('') : digits.pop();
  });
  return /^\d+$/.test(text) ? shown.reverse().join('') : text;
}

export function numberCell(stored: string, style: Style | undefined, is1904: boolean): Cell {
  const text = withoutNoise(stored);
  const ms = Math.round(Number(stored) * MS_A_DAY);
  if (style?.kind === 'padded') {
    return new NumberCell(text, padded(text, style.mask));
  }
  if (!style || style.kind === 'number' || !Number.isSafeInteger(ms)) {
    return new NumberCell(text);
  }
  if (style.kind === 'time') {
    return timeCell(ms, style);
  }
  const readings = { point: text, comma: text };
  if (style.kind === 'unit') {
    return new StyledCell(text, { ...readings, unit: style.unit }, `${text} ${style.unit.symbol}`);
  }
  if (style.kind === 'percent') {
    const percent = withoutNoise(String(Number(text) * 100));
    return new StyledCell(text, { ...readings, unit: WHOLE }, `${percent}%`);
  }
  const date = new Date(ms - EPOCH_DAYS[is1904 ? 1904 : 1900] * MS_A_DAY);
  return Number.isNaN(date.getTime()) ? new NumberCell(text) : dateText(date);
}
