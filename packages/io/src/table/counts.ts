// How people write a count.
import { unitNamed } from '../quantity/units.js';
import { type Cell, textOf } from './cell.js';

/** Words for "pieces" that follow a count. */
export const PIECES = String.raw`(?:pcs?|pieces?|ea|off|no\.|nos|stk|stück|stuks|pièces|pz|uds?|szt)\.?`;
const MARKED_COUNT = new RegExp(
  String.raw`^(?:[x×] ?(\d+)|(\d+)(?: ?[x×]| ?${PIECES}| st\.?))$`,
  'iu',
);
export const COUNT_OF_PIECES = new RegExp(String.raw`^\d+ ?${PIECES}$`, 'iu');
/** `x4`, `4x`, `4 pcs` or `qty 4` among words, but not the measures in `2 x 4` or the processor `x64`. */
export const COUNT_AMONG_WORDS = new RegExp(
  String.raw`(?<=^|[\s(])(?<!\d )(?:[x×] ?(?!64|86)\d+|\d+ ?(?:[x×]|${PIECES})|qty[.:]? ?\d+)(?=$|[\s):,])(?! \d)`,
  'iu',
);

const NUMBER_WORDS = 'one two three four five six seven eight nine ten eleven twelve'.split(' ');

/** The number in `4 pcs`, `4x`, `×4`, `(x4)` or `four`. A bare `(4)` may be a negative. */
export function markedCountOf(cell: Cell): number | undefined {
  const text = textOf(cell).trim();
  const match = MARKED_COUNT.exec(text.replace(/^\((.*)\)$/, '$1'));
  return match
    ? Number(match[1] ?? match[2])
    : NUMBER_WORDS.indexOf(text.toLowerCase()) + 1 || undefined;
}

export const isCount = (cell: Cell): boolean =>
  /^\d+([.,]00?)?$/.test(textOf(cell).trim()) || markedCountOf(cell) !== undefined;

const LEADING = new RegExp(
  String.raw`^(?:[-*•] +)?(?:(\d\d?)x?|(${NUMBER_WORDS.join('|')})) +(?![x×] ?\d|by )(\S+)`,
  'i',
);

/** The 2 of `2 sides` or `Two rails`, but not of `2 x 4` or `2 inch pipe`. */
export function leadingCountOf(text: string): string | undefined {
  const [, digits, word, next] = LEADING.exec(text) ?? [];
  if (next === undefined || unitNamed(next)) {
    return undefined;
  }
  return digits ?? String(NUMBER_WORDS.indexOf(word.toLowerCase()) + 1);
}

/** A count in a remark, as in `cut 2`, `(twice)` or `pair of jambs`. It is never taken without asking. */
export function hintedCountOf(text: string): string | undefined {
  const match =
    /\b(?:(?:cut|make|need|take) (\d\d?)|(\d\d?) (?:times|needed|required)|pair|twice)(?=$|[),]| of )/i.exec(
      text,
    );
  return match ? (match[1] ?? match[2] ?? '2') : undefined;
}
