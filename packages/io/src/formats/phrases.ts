// Lists as people jot them down: `4 x 600`, `rail 1200mm 4 pcs`, `1. Ember (4:05)`. Each line is one phrase.
import { FormatError } from '@ooebp/core';
import { quote } from '@ooebp/core/internal';
import { offering } from '../doubt.js';
import type { ReadOptions } from '../problem.js';
import { isRunningNumber, writtenOf } from '../table/cell.js';
import { isCommentLine } from '../table/comments.js';
import { type Phrase, phraseOf } from '../table/phrase.js';
import type { Layout } from './layout.js';

/** Of two bare numbers, a larger count needs an option: `600 x 400` is more likely a panel. */
const MOST_GUESSED = 99;

/** The heading of a column of measures, by their kind of unit. */
const TITLES: Partial<Record<string, string>> = {
  length: 'length',
  time: 'duration',
  data: 'volume',
  mass: 'weight',
  volume: 'volume',
};

type Pair = NonNullable<Phrase['pair']>;

/** Where no spelling tells, the count is the side that is smaller on every line, or as an option says. */
function usualCountSide(phrases: readonly Phrase[], options: ReadOptions, place: string): number {
  if (/^[12]$/.test(options.column ?? '')) {
    return 2 - Number(options.column);
  }
  const told = new Set(
    phrases.flatMap(({ pair, counts, isCountLast }) =>
      pair ? (pair.countSide ?? []) : counts.map(() => Number(isCountLast)),
    ),
  );
  const open = phrases.flatMap(({ pair }) => (pair && pair.countSide === undefined ? pair : []));
  if (told.size === 1 || open.length === 0) {
    return [...told][0] ?? 0;
  }
  const smaller = [0, 1].find((side) =>
    open.every(
      ({ sides }) => Number(sides[side]) <= Math.min(Number(sides[1 - side]), MOST_GUESSED),
    ),
  );
  if (smaller !== undefined) {
    return smaller;
  }
  throw new FormatError(
    `in ${quote(open[0].sides.join(' x '))}, either number may be the count, or neither`,
    {
      place,
      remedy: offering('column', 'to 1 if the size comes first, or else to 2', ['1', '2']),
    },
  );
}

/** Where both numbers are small, the smaller one is only a guess at the count. */
function noteOnGuess(
  phrases: readonly Phrase[],
  side: number,
  { column }: ReadOptions,
): string | undefined {
  const isOpen = (pair?: Pair): boolean =>
    pair !== undefined &&
    pair.countSide === undefined &&
    Number(pair.sides[1 - side]) <= MOST_GUESSED;
  const counted = phrases.filter(isCounted);
  const sides = counted[0]?.pair?.sides;
  return sides && counted.every(({ pair }) => isOpen(pair)) && column === undefined
    ? `In ${quote(sides.join(' x '))}, ${sides[side]} was taken for the count. If it is the size, set the option column to ${side + 1}.`
    : undefined;
}

export function isCounted({ counts, pair, lead }: Phrase): boolean {
  return counts.length > 0 || pair !== undefined || lead !== undefined;
}

/** By measure, its column: its label, or its kind, such as `length` and then `length 2`. */
function titlesOf({ measures }: Phrase): string[] {
  const kinds = measures.map(
    ({ text, label }) => label ?? TITLES[writtenOf(text)?.unit?.kind ?? 'length'] ?? 'amount',
  );
  return kinds.map((kind, k) => {
    const earlier = kinds.slice(0, k).filter((other) => other === kind).length;
    return earlier === 0 ? kind : `${kind} ${earlier + 1}`;
  });
}

/** A line without a count needs a unit, or to be a number alone: the 2 of `2 hinges` need not be a size. */
function sizesOf(phrase: Phrase, countSide: number): string[] {
  const { pair, measures, numbers, counts, name } = phrase;
  const texts = measures.map(({ text }) => text);
  if (pair) {
    return numbers.length > 0 ? [] : [pair.sides[1 - (pair.countSide ?? countSide)], ...texts];
  }
  return texts.length === 0 &&
    numbers.length === 1 &&
    (counts.length > 0 || name === '' || phrase.isNumbered)
    ? [...numbers]
    : texts;
}

function countOf(
  { pair, counts, lead }: Phrase,
  countSide: number,
  leadCounts: boolean,
): string | undefined {
  const all = [...counts, ...(pair ? [pair.sides[pair.countSide ?? countSide]] : [])];
  return all.length > 1 ? undefined : (all[0] ?? (leadCounts ? lead : undefined) ?? '1');
}

/** `lines` are trimmed, and neither empty nor comments. */
export function phrasesLike(
  lines: readonly string[],
  options: ReadOptions,
  placeOf: (line: string) => string,
): Layout {
  const phrases = lines.filter((line) => /\d/.test(line)).map(phraseOf);
  const leadCounts = !isRunningNumber(phrases.flatMap(({ lead }) => lead ?? []));
  const hasCounts = phrases.some((phrase) => isCounted(phrase) && (leadCounts || !phrase.lead));
  const side = usualCountSide(
    phrases,
    options,
    placeOf(lines.find((line) => phraseOf(line).pair) ?? ''),
  );
  // Beside a count, other numbers are part of the name. Without one, each may be the count or the size.
  const isUsual = (place: number): boolean =>
    2 *
      phrases.filter(({ placed, measures }) => measures.length > 0 && placed[place] !== undefined)
        .length >=
    phrases.length;
  const places = hasCounts || !leadCounts ? [] : [0, 1, 2, 3].filter(isUsual);
  const isSingle = phrases.every(({ measures }) => measures.length <= 1) && places.length === 0;
  const sizeTitles = isSingle ? ['size'] : [...new Set(phrases.flatMap(titlesOf))];
  const inOrder = (count: string, [size, ...others]: readonly string[], name: string): string[] => {
    const first = side === 0 ? [count, size] : [size, count];
    return [...(hasCounts ? first : [size]), name, ...others];
  };
  const cellsIn = (line: string): string[] => {
    const phrase = phraseOf(line);
    const [sizes, count, titles] = [
      sizesOf(phrase, side),
      countOf(phrase, side, leadCounts),
      titlesOf(phrase),
    ];
    const fits = isSingle
      ? sizes.length === 1
      : titles.length > 0 && !phrase.pair && titles.every((title) => sizeTitles.includes(title));
    if (!fits || count === undefined || (count !== '1' && !hasCounts)) {
      return inOrder(
        '1',
        sizeTitles.map(() => line.trim()),
        '',
      );
    }
    const cells = isSingle ? sizes : sizeTitles.map((title) => sizes[titles.indexOf(title)] ?? '');
    return inOrder(
      count,
      [...cells, ...places.map((place) => phrase.placed[place] ?? '')],
      phrase.name,
    );
  };
  return {
    format: 'tsv',
    note: noteOnGuess(phrases, side, options),
    shape: {
      header: inOrder('count', [...sizeTitles, ...places.map(() => '')], 'name'),
    },
    whyNoItem: (given) => {
      const line = given.trim();
      if (isCommentLine(line) && !/^#\d/.test(line)) {
        return '';
      }
      if (/[\d¼-¾]/.test(line)) {
        return undefined;
      }
      if (!/\p{L}/u.test(line)) {
        return '';
      }
      return line === lines[0] || /:\**$/.test(line) ? 'as a title' : undefined;
    },
    split: cellsIn,
  };
}
