// No number is dropped in silence: a column of them is used, plainly labels the rows, or gets a note.
import { quote } from '@ooebp/core/internal';
import { hasRole } from './column-names.js';
import { isCount, markedCountOf } from './count-column.js';
import type { Log } from './log.js';
import { isRunningNumber, isTimestamps, type Profile } from './profile.js';

const MOST_NAMED = 6;

function isIdentifierOrDate(column: Profile): boolean {
  const { title, hasTitle, cells } = column;
  if (!hasTitle) {
    return isRunningNumber(cells);
  }
  const mayCount = hasRole(title, 'countLike') || hasRole(title, 'countOrLabel');
  const isCalledSo = hasRole(title, 'label') || hasRole(title, 'moment');
  return isTimestamps(column) || (mayCount ? isRunningNumber(cells) : isCalledSo);
}

function holdsNumbers({ isNumeric, cells }: Profile): boolean {
  return (
    isNumeric || (cells.length > 0 && cells.every((cell) => markedCountOf(cell) !== undefined))
  );
}

/** `open` says which jobs no option has settled. */
export function noteUnusedColumns(
  unused: readonly Profile[],
  open: { readonly size: boolean; readonly count: boolean },
  log: Log,
): void {
  const numbers = unused.filter((column) => holdsNumbers(column) && !isIdentifierOrDate(column));
  const mayCount = numbers.some(({ cells }) => cells.every(isCount));
  const uses = [
    ...(open.count && mayCount ? ['the option countColumn for counts'] : []),
    ...(open.size ? ['the option column for sizes'] : []),
  ];
  if (numbers.length === 0 || uses.length === 0) {
    return;
  }
  const titles = numbers.map(({ title, hasTitle }) => (hasTitle ? quote(title) : title));
  const more = titles.length > MOST_NAMED ? ` and ${titles.length - MOST_NAMED} more` : '';
  log.note(
    `The numbers in ${titles.slice(0, MOST_NAMED).join(', ')}${more} were not used. Give ${uses.join(', or ')}.`,
  );
}
