// The layouts that may suit a text. The more a layout asks of its lines, the earlier it stands.
import { FormatError } from '@ooebp/core';
import { quote } from '@ooebp/core/internal';
import { offering } from '../doubt.js';
import {
  isBarredRule,
  isDashedRule,
  MARKDOWN,
  NAME_AND_SIZE,
  singleQuotedBy,
  underlinedBy,
} from '../formats/drawn-tables.js';
import { delimitedBy, type Layout, ONE_COLUMN } from '../formats/layout.js';
import { lsLike, playlistLike, s3Like } from '../formats/listing.js';
import { isCounted, phrasesLike } from '../formats/phrases.js';
import { splitPlainly, wordSplitter } from '../formats/words.js';
import type { LayoutName, ReadOptions } from '../problem.js';
import { isQuantity, isRunningNumber, writtenOf } from '../table/cell.js';
import { isCommentInAnyLayout } from '../table/comments.js';
import { phraseOf } from '../table/phrase.js';
import { isClose, rankDelimiters } from './delimiters.js';
import { isList, isRunningList } from './lists.js';

/** The first lines decide the layout. */
const SAMPLE = { lines: 2000, length: 1 << 20 };
/** The rule under a header stands within so many lines of the top. */
const TOP_LINES = 30;
/** Taking phrases apart is slow, and so many lines tell whether they have counts. */
const TELLING_PHRASES = 100;

export class Sample {
  /** As they are in the text. */
  readonly all: string[];
  /** Without empty lines and comments. */
  readonly filled: string[];
  /** The same, trimmed. */
  readonly lines: string[];

  constructor(text: string) {
    this.all = text.slice(0, SAMPLE.length).split('\n', SAMPLE.lines);
    if (text.length > SAMPLE.length && this.all.length > 1) {
      this.all.pop();
    }
    this.filled = this.all.filter(
      (line) => /[^\s,;|]/.test(line) && !isCommentInAnyLayout(line.trimStart()),
    );
    this.lines = this.filled.map((line) => line.trim());
  }

  readonly placeOf = (line: string): string =>
    `line ${this.all.findIndex((other) => other.trim() === line) + 1}`;
}

export interface Candidate {
  readonly name: LayoutName;
  /** A running list has no rows, and so none. */
  readonly layout: Layout | undefined;
  /** Whether it is as likely as the one before it, if both read every line. */
  readonly isClose?: boolean;
  /** Whether there is no other, so that it needs no trial. */
  readonly isOnly?: boolean;
}

const ruleIn = ({ filled }: Sample, isRule: (line: string) => boolean): string | undefined =>
  filled.slice(1, TOP_LINES).find(isRule);
const singleQuoteDelimiter = ({ filled }: Sample): string | undefined =>
  /^'[^']*'([,;]) *'/.exec(filled[0] ?? '')?.[1];

/** Nothing if the lines cannot be of that layout. */
const BUILDERS: Record<
  Exclude<LayoutName, 'running' | 'delimited'>,
  (sample: Sample, options: ReadOptions) => Layout | undefined
> = {
  playlist: ({ all, placeOf }) =>
    playlistLike(
      all.map((line) => line.trim()),
      placeOf,
    ),
  ls: ({ lines }) => lsLike(lines),
  s3: ({ lines }) => s3Like(lines),
  markdown: (sample, { layout }) => (layout || ruleIn(sample, isBarredRule) ? MARKDOWN : undefined),
  underlined: (sample) => [ruleIn(sample, isDashedRule) ?? []].flat().map(underlinedBy)[0],
  'single-quoted': (sample) => [singleQuoteDelimiter(sample) ?? []].flat().map(singleQuotedBy)[0],
  phrases: ({ lines, placeOf }, options) => phrasesLike(lines, options, placeOf),
  lines: () => ONE_COLUMN,
  colon: () => NAME_AND_SIZE,
  words: ({ lines }, options) => ({ format: 'tsv', split: wordSplitter(lines, options) }),
  spaces: () => ({ format: 'tsv', split: splitPlainly }),
};

/** Lines of these can be nothing else. */
const UNMISTAKABLE = ['playlist', 'ls', 's3', 'markdown', 'underlined', 'single-quoted'] as const;

export function candidateNamed(
  name: keyof typeof BUILDERS | 'running',
  sample: Sample,
  options: ReadOptions,
): Candidate {
  const layout = name === 'running' ? undefined : BUILDERS[name](sample, options);
  if (!layout && name !== 'running') {
    throw new FormatError(`the lines are not in the layout ${quote(name)}`);
  }
  return { name, layout };
}

/** A phrase has no delimiter but a comma with a space after it. */
const isDelimited = (line: string): boolean => /[;|\t]|\D,\S|,[^\d\s]/.test(line);

/** `2x4,96` is a name and a size. `2 x 4,96` may be that too, or two items of 4.96. */
function areCellsWithCommas({ lines, placeOf }: Sample, options: ReadOptions): boolean {
  const line = lines.find(
    (each) => /\d,\d+$|^[\d.]+,\d+ ?[x×*@]/i.test(each) && !each.includes('='),
  );
  if (line === undefined || options.decimal !== undefined) {
    return false;
  }
  if (/\d[x×*@]\d/i.test(line)) {
    return true;
  }
  throw new FormatError(`${quote(line)} may be a count and a size, or two cells`, {
    place: placeOf(line),
    remedy: offering('decimal', 'if it is a count and a size; if not, give the delimiter', [
      'comma',
      'point',
      { delimiter: ',' },
    ]),
  });
}

/** Every count has one of these, which is far quicker to look for. */
const MAY_COUNT = /[x×*@]|\d ?(p[ciz]|ea|off|no|s[tz]|ud)|qty|quantity|count/i;

function hasCounts(sample: Sample, options: ReadOptions): boolean {
  const lines = sample.lines.slice(0, TELLING_PHRASES);
  const isCountedLine = (line: string): boolean =>
    MAY_COUNT.test(line) && !isDelimited(line) && isCounted(phraseOf(line));
  if (lines.length === 1 && lines[0].split(/[,;] /).filter(isCountedLine).length > 1) {
    throw new FormatError(
      'this line has several counts; put each with its size on a line of its own',
      { place: sample.placeOf(lines[0]) },
    );
  }
  const title = /\d/.test(lines[0] ?? '') ? '' : (lines[0] ?? '');
  if (isDelimited(title)) {
    return false;
  }
  const others = lines.filter(
    (line) => /\d/.test(line) && !isQuantity(line.replace(/^[-*•] +/, '')),
  );
  return (
    2 * lines.filter(isCountedLine).length > others.length && !areCellsWithCommas(sample, options)
  );
}

const COMMA_NUMBERS = /(?<=^|\s)\d+,\d+(?![\d,.])/g;

/** `flour 1,5 kg` splits at its comma as `part 1,500` does. Returns such a number, if no comma is of another kind. */
function decimalAmongWords(lines: readonly string[]): string | undefined {
  const hasOnlySuch = (line: string): boolean =>
    /\s/.test(line) && !line.replace(COMMA_NUMBERS, '').includes(',');
  return lines.every(hasOnlySuch) ? lines.join('\n').match(COMMA_NUMBERS)?.[0] : undefined;
}

/** Nothing if the option says that the commas are decimal marks. */
function byCommas({ lines, placeOf }: Sample, { decimal }: ReadOptions): Layout | undefined {
  const layout = delimitedBy(',');
  const number = decimalAmongWords(lines);
  if (number === undefined || decimal === 'point' || decimal === 'comma') {
    return number !== undefined && decimal === 'comma' ? undefined : layout;
  }
  if (isRunningNumber(lines.map((line) => /\d+(?=,)/.exec(line)?.[0] ?? ''))) {
    return layout;
  }
  const line = lines.find((each) => each.includes(number)) as string;
  if (writtenOf(/^\S+ ?\p{L}*/u.exec(line.slice(line.indexOf(number)))?.[0])?.unit) {
    throw new FormatError(`${quote(number)} may be one number or two cells`, {
      place: placeOf(line),
      remedy: offering('decimal', 'to "comma" if it is one number; if not, give the delimiter', [
        'comma',
        { layout: 'words', decimal: 'point' },
        { delimiter: ',' },
      ]),
    });
  }
  return {
    ...layout,
    note: `${quote(number)} was read as two cells. If it is one number, set the option decimal to "comma".`,
  };
}

export function* delimitedCandidates(sample: Sample, options: ReadOptions): Generator<Candidate> {
  const fits = rankDelimiters(sample.filled);
  for (const [rank, fit] of fits.entries()) {
    const layout =
      fit.delimiter === ',' && rank === 0 ? byCommas(sample, options) : delimitedBy(fit.delimiter);
    if (layout) {
      yield { name: 'delimited', layout, isClose: rank === 1 && isClose(fits[0], fit) };
    }
  }
}

/** Records such as `- id: 7` and `weight: 4`, whose lines would pass for names with sizes. */
function isYaml(lines: readonly string[]): boolean {
  const keys = lines.map((line) => /^(- )?\w+:(?= |$)/.exec(line)?.[0]);
  const repeated = new Set(keys.filter((key, k) => key && keys.indexOf(key) < k));
  return (
    !keys.includes(undefined) &&
    repeated.size > 1 &&
    [...repeated].filter((key) => key?.startsWith('-')).length === 1
  );
}

/** It throws where the lines raise a doubt that no trial could settle. */
export function* candidatesFor(
  sample: Sample,
  options: ReadOptions,
): Generator<Candidate, void, void> {
  const { lines, filled, placeOf } = sample;
  const named = (name: keyof typeof BUILDERS | 'running'): Candidate =>
    candidateNamed(name, sample, options);
  for (const name of UNMISTAKABLE) {
    const layout = BUILDERS[name](sample, options);
    if (layout) {
      return yield { name, layout, isOnly: true };
    }
  }
  const counted = hasCounts(sample, options) ? [named('phrases')] : [];
  yield* counted;
  if (counted.length === 0 && isRunningList(lines, options)) {
    return yield { ...named('running'), isOnly: true };
  }
  if (counted.length === 0 && isList(filled, options, placeOf)) {
    return yield { ...named('lines'), isOnly: true };
  }
  const delimited = [...delimitedCandidates(sample, options)];
  // Under a header of delimited cells, no row is read in any other way. Nor do counts ever pass for words.
  const hasHeader =
    delimited.length > 0 && filled.some((line) => !/\d/.test(line) && isDelimited(line));
  if (hasHeader || counted.length > 0) {
    return yield* delimited.map((each) => ({
      ...each,
      isOnly: delimited.length + counted.length === 1,
    }));
  }
  if (isYaml(lines)) {
    throw new FormatError(
      'this looks like YAML, which cannot be read; convert it with: yq -o json in.yaml',
    );
  }
  const isWorded = (line: string): boolean =>
    /^[^"].*\s|"\s/.test(line) && line.split(/\s+/).some(isQuantity);
  const hasColons =
    lines.length > 0 && lines.every((line) => isQuantity(NAME_AND_SIZE.split(line, 0)[1]));
  const hasWords = lines.length > 0 && 2 * lines.filter(isWorded).length >= lines.length;
  const isFree = (delimited.length === 0 || !lines.some(isDelimited)) && lines.length > 0;
  const all = [
    ...delimited,
    ...(isFree && hasColons && !(Number(options.column) > 2) ? [named('colon')] : []),
    ...(isFree && hasWords ? [named(Number(options.column) > 1 ? 'spaces' : 'words')] : []),
  ];
  yield* all.length > 0 ? all : [named('lines')];
  // A column that is given by its number is one of the words.
  if (isFree && !/^\d+$/.test(options.column ?? '') && !lines.some((line) => phraseOf(line).pair)) {
    yield named('phrases');
  }
}
