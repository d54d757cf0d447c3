// The one grammar of a quantity, for cells, flags and fields.
import { formatExact, fraction, parseFormatted } from '@ooebp/core/internal';
import { NUMBER, type Readings, readNumber } from './number-text.js';
import { asKind, baseOf, CURRENCY, HOUR, MINUTE, SECOND, type Unit, unitNamed } from './units.js';

/** A quantity as people write it. */
export interface Written extends Readings {
  readonly unit?: Unit;
  /**
   * Set where it has several parts, which are summed in the base unit. A `short-clock` such as `1:30`
   * is summed as hours and minutes, though it may mean minutes and seconds.
   */
  readonly form?: 'parts' | 'clock' | 'short-clock';
}

const UNIT = String.raw`[\p{L}%"″”'′’]{1,12}\.?`;
const SIMPLE = new RegExp(
  String.raw`^(${CURRENCY})?\s?([-+−]?)(${NUMBER})\s?(?:(${CURRENCY})|(${UNIT}))?$`,
  'u',
);
const CLOCK = /^(?:(\d+) days?,? )?(\d+):([0-5]\d)(?::([0-5]\d))?(\.\d+)?(?: ?(\p{L}+))?$/u;
const PART = new RegExp(
  String.raw`(\d+(?:[ -]\d+\/[1-9]\d*|[.,]\d{1,2}(?!\d)|\.\d+)?) ?(${UNIT})(?:, | ?- ?| )?`,
  'guy',
);
const ISO_DURATION = /^P(?=T?\d)(\d+D)?(?:T(\d+H)?(\d+M)?(\d+(?:\.\d+)?S)?)?$/;
/** Text with several parts is never longer, and so its sums stay small. */
const LONGEST_IN_PARTS = 60;
/** Longer text is a plain number or none, which spares the patterns a long search. */
const LONGEST_WITH_UNIT = 200;
/** As in `CHF 45.-` and `12,– €`, where the dash is no minus. */
const NO_CENTS = /(?<=\d)[.,][-–—]{1,2}(?!\d)/;
/** An estimate such as `~ 1200 mm` counts as its number. */
const ABOUT = /^[~≈] ?(?=\d)/;
const PLAIN = /^[-+]?\d+( ?\/ ?\d+)?$/;

function sumOf(parts: readonly (readonly [string, Unit])[], form: Written['form']): Written {
  const sum = parts.reduce(
    (total, [plain, { factor }]) => total.add(parseFormatted(plain).mul(factor)),
    fraction(0),
  );
  const plain = formatExact(sum);
  return { point: plain, comma: plain, unit: baseOf(parts[0][1]), form };
}

function readSimple(text: string): Written | undefined {
  const match = SIMPLE.exec(text);
  if (!match) {
    return undefined;
  }
  const [, before, sign, number, currency, measure] = match;
  const spelling = before ?? currency ?? measure;
  const unit = spelling === undefined ? undefined : unitNamed(spelling);
  if ((before && (currency || measure)) || (spelling && !unit)) {
    return undefined;
  }
  const written = { ...readNumber(number), unit };
  if (!written.point && !written.comma) {
    return undefined;
  }
  return /[-−]/.test(sign) ? negated(written) : written;
}

function readClock(text: string): Written | undefined {
  const match = CLOCK.exec(text);
  if (!match) {
    return undefined;
  }
  const [, days, first, second, third, decimals = '', spelling] = match;
  const named = spelling === undefined ? undefined : unitNamed(spelling);
  const leading = named && asKind(named, 'time');
  if (spelling && leading !== HOUR && (leading !== MINUTE || third)) {
    return undefined;
  }
  const isMinutes = !third && (leading === MINUTE || (decimals !== '' && !leading));
  const units = isMinutes ? [MINUTE, SECOND] : [HOUR, MINUTE, SECOND];
  const numbers = `${first}:${second}${third ? `:${third}` : ''}${decimals}`;
  const parts = numbers.split(':').map((number, i) => [number, units[i]] as const);
  if (days) {
    parts.push([days, unitNamed('d') as Unit]);
  }
  return sumOf(parts, days || third || decimals || spelling ? 'clock' : 'short-clock');
}

/** `1h 30m`, `1h30`, `PT1H30M`, `5' 6"` or `2 lb 4 oz`: ever smaller units of one kind. */
function readParts(given: string): Written | undefined {
  const iso = ISO_DURATION.exec(given);
  const text = iso
    ? iso.slice(1).join('').toLowerCase().replace('m', 'min')
    : given.replace(/^(\d+ ?h ?[0-5]\d)$/, '$1min');
  const matches = [...text.matchAll(PART)];
  if (matches.map(([part]) => part).join('') !== text || matches.length < (iso ? 1 : 2)) {
    return undefined;
  }
  const named = matches.map(([, , spelling]) => unitNamed(spelling));
  const kind = named.find((unit) => !unit?.alternative)?.kind ?? '';
  const parts: [string, Unit][] = [];
  for (const [i, [, number]] of matches.entries()) {
    const unit = named[i] && asKind(named[i], kind);
    const { point, comma } = readNumber(number);
    const plain = point ?? comma;
    if (!unit || !plain || parts.at(-1)?.[1].factor.lte(unit.factor)) {
      return undefined;
    }
    parts.push([plain, unit]);
  }
  // Two letters such as those of `1G 2K` are more likely two cells.
  return ['time', 'length', 'mass'].includes(kind) ? sumOf(parts, 'parts') : undefined;
}

function readUnsigned(text: string): Written | undefined {
  const simple = readSimple(text);
  if (simple || text.length > LONGEST_IN_PARTS) {
    return simple;
  }
  return readClock(text) ?? readParts(text);
}

function negated(written: Written): Written {
  const { point, comma } = written;
  return { ...written, point: point && `-${point}`, comma: comma && `-${comma}` };
}

/** Reads trimmed text. A negative is `-5`, or as accountants write it, `(5)` or `5-`. */
export function readWritten(given: string): Written | undefined {
  if (PLAIN.test(given)) {
    return { point: given, comma: given };
  }
  const text = given.replace(NO_CENTS, '').replace(ABOUT, '');
  if (text.length > LONGEST_WITH_UNIT) {
    return /^[\d.]+(e[-+]?\d+)?$/i.test(text) ? { point: text } : undefined;
  }
  if (!/[\d¼-¾⅐-⅞]/.test(text) || text.includes('\t')) {
    return undefined;
  }
  const signed = /^[-+−]\s?(.*)$|^\((.*)\)$|^(.*)-$/.exec(text);
  if (!signed) {
    return readUnsigned(text);
  }
  const rest = signed[1] ?? signed[2] ?? signed[3];
  const written = /^\D*[-+−]/.test(rest) ? undefined : readUnsigned(rest);
  return written && !text.startsWith('+') ? negated(written) : written;
}
