// No number is dropped in silence: a column of them is used, plainly labels the rows, or gets a note.
import { quote } from '@ooebp/core/internal';
import { isRunningNumber, textOf } from '../table/cell.js';
import { hasRole } from '../table/column-names.js';
import { COUNT_AMONG_WORDS, isCount, markedCountOf } from '../table/counts.js';
import type { Log } from '../table/log.js';
import { isTimestamps, type Profile } from './profile.js';

const MOST_NAMED = 6;

function isIdentifierOrDate(column: Profile): boolean {
  const { title, hasTitle, cells } = column;
  if (!hasTitle) {
    return isRunningNumber(cells);
  }
  const mayCount = (['countLike', 'countOrLabel', 'countIfWhole'] as const).some((role) =>
    hasRole(title, role),
  );
  const isCalledSo = hasRole(title, 'label') || hasRole(title, 'moment');
  return isTimestamps(column) || (mayCount ? isRunningNumber(cells) : isCalledSo);
}

/** `open` says which jobs no option has settled. */
export function noteUnusedColumns(
  unused: readonly Profile[],
  open: { readonly size: boolean; readonly count: boolean },
  log: Log,
): void {
  const numbers = unused.filter((column) => column.isNumeric && !isIdentifierOrDate(column));
  if (numbers.length === 0 || !(open.size || open.count)) {
    return;
  }
  const mayCount = numbers.some(({ cells, unit }) => !unit && cells.every(isCount));
  const uses = [
    ...(mayCount ? ['the option countColumn for counts'] : []),
    'the option column for sizes',
  ];
  const titles = numbers.map(({ title, hasTitle }) => (hasTitle ? quote(title) : title));
  const more = titles.length > MOST_NAMED ? ` and ${titles.length - MOST_NAMED} more` : '';
  log.note(
    `The numbers in ${titles.slice(0, MOST_NAMED).join(', ')}${more} were not used. Give ${uses.join(', or ')}.`,
  );
}

/** Where spaces part the cells, a number at either end of a name may have been a cell of its own. */
export function noteNumbersInNames({ cells }: Profile, log: Log): void {
  const numbers = cells.map((cell) => /^\d+(?= )|(?<= )\d+$/.exec(textOf(cell).trim())?.[0] ?? '');
  const name = cells[numbers.findIndex(Boolean)];
  if (name !== undefined && !isRunningNumber(numbers)) {
    log.note(
      `The number in ${quote(textOf(name))} was read as part of the name. Write a count as in "rail 600 x 4".`,
    );
  }
}

/** For a table without counts, where people may have written them into a name or a remark. */
export function noteCountsInText(columns: readonly Profile[], log: Log): void {
  for (const { title, hasTitle, index, cells } of columns) {
    const texts = cells.map((cell) => textOf(cell).trim());
    const bare = texts.map((text) => text.replace(/[()]/g, ''));
    const isAllCounts = texts.every((text) => markedCountOf(text) !== undefined);
    const isAllBracketed = texts.every((text) => /^\(\d+\)$/.test(text));
    const found =
      isAllCounts || isAllBracketed ? texts[0] : texts.find((text) => COUNT_AMONG_WORDS.test(text));
    if (found === undefined || isRunningNumber(bare)) {
      continue;
    }
    const advice = isAllCounts
      ? `Set the option countColumn to ${hasTitle ? quote(title) : index + 1}`
      : 'Give the counts a column of plain numbers';
    log.note(`${quote(found)} looks like a count, but each row was read as one item. ${advice}.`);
  }
}
