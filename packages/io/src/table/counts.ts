// How people write a count.
import { type Cell, textOf } from './cell.js';

/** Words for "pieces" that follow a count. */
export const PIECES = String.raw`(?:pcs?|pieces?|ea|off|stk|stück|stuks|pièces|pz|uds?|szt)\.?`;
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

/** The number in `4 pcs`, `4x`, `×4` or `(x4)`. A bare `(4)` may be a negative. */
export function markedCountOf(cell: Cell): number | undefined {
  const text = textOf(cell).trim();
  const match = MARKED_COUNT.exec(text.replace(/^\((.*)\)$/, '$1'));
  return match ? Number(match[1] ?? match[2]) : undefined;
}

export const isCount = (cell: Cell): boolean =>
  /^\d+([.,]00?)?$/.test(textOf(cell).trim()) || markedCountOf(cell) !== undefined;
