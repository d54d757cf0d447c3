// Whether a kind of file has room for a plan, which can be told before any search.
import { OoebpError } from '@ooebp/core';
import { checkChoice, checkList, checkObject, rowsOf } from '@ooebp/core/internal';
import { checkProblem } from '../arguments.js';
import { formatCount } from '../describe.js';
import type { Problem } from '../problem.js';
import { checkCell, checkSheet } from '../workbook/excel-limits.js';

/** A row takes up to about 500 characters of a page, and a string holds half a billion. */
export const MOST_DRAWN = 750_000;
/** For the size, the type and the bin. */
const OWN_COLUMNS = 3;

export function checkDrawable(rowCount: number): void {
  if (rowCount > MOST_DRAWN) {
    throw new OoebpError(
      'out-of-reach',
      `A page holds at most ${formatCount(MOST_DRAWN)} rows of items, and this one needs ${formatCount(rowCount)}. Write CSV or text instead`,
    );
  }
}

/**
 * Checks that the plan of these problems together will fit a page or a workbook.
 * @param options `compact` is that of `planToXlsx`.
 * @throws `OoebpError` with the code `out-of-reach` if it will not, and `OptionError` for a bad argument.
 */
export function checkRoomForPlan(
  problems: readonly Problem[],
  kind: 'html' | 'xlsx',
  options: { readonly compact?: boolean | undefined } = {},
): void {
  checkList('problems', problems);
  const total = (of: (problem: Problem) => number): number =>
    problems.reduce((sum, problem) => sum + of(checkProblem(problem)), 0);
  if (checkChoice('kind', kind, ['html', 'xlsx']) === 'html') {
    return checkDrawable(total(({ instance }) => rowsOf(instance).rows.itemCount));
  }
  if (checkObject('options', options).compact) {
    return;
  }
  checkSheet(
    1 + total(({ instance }) => instance.itemCount),
    (problems[0]?.columns.length ?? 0) + OWN_COLUMNS,
  );
  for (const { instance, columns } of problems) {
    const { rows } = rowsOf(instance);
    columns.forEach(checkCell);
    for (let row = 0; row < rows.itemCount; row++) {
      rows.itemAt(row).fields.forEach(checkCell);
    }
  }
}
