// Which column says how many items a row stands for.
import { FormatError } from '@ooebp/core';
import { quote } from '@ooebp/core/internal';
import { offering } from '../doubt.js';
import type { ReadOptions } from '../problem.js';
import { textOf } from '../table/cell.js';
import { hasRole } from '../table/column-names.js';
import { COUNT_OF_PIECES, isCount, markedCountOf } from '../table/counts.js';
import { columnNamed, optionsFor } from './column-options.js';
import { isLength, looksLikeCounts, type Profile, type Profiles, valueOf } from './profile.js';

/** After the sizes, `Number` is as often a count as a label. */
function mayCountOrLabel({ title, index, cells }: Profile, size: Profile): boolean {
  const texts = cells.map((cell) => textOf(cell).trim());
  const isPlaced = index > size.index || new Set(texts).size < texts.length;
  const areCounts = texts.every((text) => /^(0|[1-9]\d{0,2})$/.test(text));
  const countsUp =
    texts.length >= 3 && texts.every((text, i) => Number(text) === Number(texts[0]) + i);
  const matters = texts.some((text) => text !== '1') && !countsUp;
  return hasRole(title, 'countOrLabel') && isPlaced && areCounts && matters;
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
  const valueAt = ({ cells }: Profile, row: number): number => valueOf(cells[row]);
  const rows = [...count.cells.keys()];
  return (
    rows.some((row) => valueAt(count, row) > 1 && valueAt(size, row) > 0) &&
    rows.every(
      (row) => Math.abs(valueAt(count, row) * valueAt(factor, row) - valueAt(size, row)) < ROUNDING,
    )
  );
}

/** Beside a length, or a size that is said to be of each, small whole numbers may well be counts, unless their heading says what else. */
function mayCount(column: Profile, size: Profile): boolean {
  const { cells, hasTitle, title } = column;
  const isMarked = cells.length > 0 && cells.every((cell) => markedCountOf(cell) !== undefined);
  const isExplained =
    hasTitle &&
    !hasRole(title, 'countBesideLength') &&
    (['attribute', 'label', 'moment', 'measure', 'surelyMeasure'] as const).some((role) =>
      hasRole(title, role),
    );
  const isOfPieces =
    isLength(size) ||
    /\b(each|per)\b/i.test(size.title) ||
    (!hasTitle && size.unit?.kind === 'mass');
  return isOfPieces && (isMarked || (looksLikeCounts(column) && !isExplained));
}

/** @throws `FormatError` where the rows may as well be one item each. */
export function chooseCount(
  profiles: Profiles,
  others: readonly Profile[],
  size: Profile,
  options: ReadOptions,
): number | undefined {
  const { all, body, derived } = profiles;
  if (options.countColumn !== undefined) {
    const given = columnNamed(body, 'countColumn', options.countColumn);
    return given === undefined
      ? undefined
      : (profiles.countsIn(all[given], {
          hasSizes: derived[~size.index]?.column === given,
          mayLead: true,
        })?.index ?? given);
  }
  const refuse = (reason: string, ...columns: Profile[]): never => {
    const choices = columns.map(({ index }) => optionsFor('countColumn', index, body, derived));
    const advice = `to ${choices.map(({ countColumn }) => quote(countColumn)).join(', ')} or "none"`;
    throw new FormatError(reason, {
      place: body.place,
      remedy: offering('countColumn', advice, [...choices, 'none']),
    });
  };
  const isAmount = (column: Profile): boolean =>
    isLength(size) &&
    /^(amount|amt|need(ed)?|required)$/i.test(column.title) &&
    mayCount(column, size);
  const called = others.find(({ title }) => hasRole(title, 'count'));
  const [count, ...rivals] = called
    ? [called]
    : others.filter((column) => holdsCounts(column) || isAmount(column));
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
  if (count) {
    return count.index;
  }
  const own =
    derived[~size.index]?.kind === 'measure'
      ? profiles.countsIn(all[derived[~size.index].column], { hasSizes: true })
      : undefined;
  if (own) {
    return own.index;
  }
  const doubtful = others.find((column) => mayCountOrLabel(column, size) || mayCount(column, size));
  if (doubtful) {
    refuse(
      `the column ${doubtful.hasTitle ? quote(doubtful.title) : doubtful.index + 1} may count the items or label them`,
      doubtful,
    );
  }
  // Beside anything but a length, `12 pcs` or `2 sides` may as well describe the one item.
  const isTimes = ({ cells }: Profile): boolean =>
    cells.some((cell) => /(?<!\d)(^|[\s(])[x×]\d/.test(textOf(cell)));
  const [inWords] = others.flatMap((column) =>
    isLength(size) || isTimes(column)
      ? (profiles.countsIn(column, { mayLead: isLength(size) }) ?? [])
      : [],
  );
  return inWords && refuse(`the cells of ${quote(inWords.title)} may hold counts`, inWords);
}
