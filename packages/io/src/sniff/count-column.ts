// Which column says how many items a row stands for.
import { FormatError } from '@ooebp/core';
import { quote } from '@ooebp/core/internal';
import { type Cell, textOf, writtenOf } from '../table/cell.js';
import { hasRole } from '../table/column-names.js';
import type { Profile } from './profile.js';

/** Words for "pieces" that follow a count. */
export const PIECES = String.raw`(?:pcs?|pieces?|ea|off|stk|stück|stuks|pièces|pz|uds?|szt)\.?`;
const MARKED_COUNT = new RegExp(
  String.raw`^(?:[x×] ?(\d+)|(\d+)(?: ?[x×]| ?${PIECES}| st\.?))$`,
  'iu',
);
const COUNT_OF_PIECES = new RegExp(String.raw`^\d+ ?${PIECES}$`, 'iu');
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

/** After the sizes, `Number` is as often a count as a label. */
function mayCountOrLabel({ title, index, cells }: Profile, size: Profile): boolean {
  const texts = cells.map((cell) => textOf(cell).trim());
  const mayCount = index > size.index || new Set(texts).size < texts.length;
  const areCounts = texts.every((text) => /^(0|[1-9]\d{0,2})$/.test(text));
  const countsUp =
    texts.length >= 3 && texts.every((text, i) => Number(text) === Number(texts[0]) + i);
  const matters = texts.some((text) => text !== '1') && !countsUp;
  return hasRole(title, 'countOrLabel') && mayCount && areCounts && matters;
}

/** A word of another language must also stand above whole numbers: `Nombre` is a name in Spanish. */
function holdsCounts({ title, cells }: Profile): boolean {
  const isCalledSo = hasRole(title, 'countIfWhole') && cells.some(isCount);
  const isMarked = cells.every((cell) => COUNT_OF_PIECES.test(textOf(cell).trim()));
  return cells.length > 0 && (isCalledSo || isMarked);
}

/** Prices are rounded to cents. */
const ROUNDING = 0.0051;

/** Whether each size is its count times another column, as an invoice's amounts are. */
function isProduct(size: Profile, count: Profile, factor: Profile): boolean {
  const valueAt = ({ cells }: Profile, row: number): number => {
    const written = writtenOf(cells[row]);
    return Number(written?.point ?? written?.comma);
  };
  const rows = [...count.cells.keys()];
  return (
    rows.some((row) => valueAt(count, row) > 1 && valueAt(size, row) > 0) &&
    rows.every(
      (row) => Math.abs(valueAt(count, row) * valueAt(factor, row) - valueAt(size, row)) < ROUNDING,
    )
  );
}

/** @throws `FormatError` where the rows may as well be one item each. */
export function guessCount(
  others: readonly Profile[],
  size: Profile,
  place: string | undefined,
): number | undefined {
  const refuse = (reason: string, ...columns: Profile[]): never => {
    const advice = `to ${columns.map(({ title }) => quote(title)).join(', ')} or "none"`;
    throw new FormatError(reason, { place, remedy: { option: 'countColumn', advice } });
  };
  const called = others.find(({ title }) => hasRole(title, 'count'));
  const [count, ...rivals] = called ? [called] : others.filter(holdsCounts);
  if (rivals.length > 0) {
    refuse('several columns could count the items', count, ...rivals);
  }
  const isTotal = (): boolean =>
    hasRole(size.title, 'total') ||
    others.some((other) => other !== count && isProduct(size, count, other));
  if (count && isTotal()) {
    const [total, times] = [quote(size.title), quote(count.title)];
    refuse(`${total} may be the size of each of ${times} items, or of them all`, count);
  }
  const doubtful = count ? undefined : others.find((column) => mayCountOrLabel(column, size));
  if (doubtful) {
    refuse(`the column ${quote(doubtful.title)} may count the items or label them`, doubtful);
  }
  return count?.index;
}
