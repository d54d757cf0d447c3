import type { Fraction } from '@ooebp/core';
import { rowsOf, sumExact, toFraction, ownSizesOf, formatExact } from '@ooebp/core/internal';
import { checkProblem } from '../arguments.js';
import type { Dialect, Problem } from '../problem.js';
import { showSize } from './restate.js';
import { firstItemsOf } from './rivals.js';

const FIRST_ITEMS = 5;

/** What was read, for a user to check before solving. */
export interface Inspection {
  readonly name: string;
  readonly dialect: Dialect;
  readonly itemCount: number;
  /** The sum of the sizes, exactly, in `unit`. */
  readonly total: string;
  readonly unit?: string;
  /** The same in the user's own unit, such as `3,560 mm`. */
  readonly shownTotal: string;
  /** Those of the first rows, such as `4 × rail (600)`. */
  readonly firstItems: readonly string[];
  readonly notes: readonly string[];
}

function totalOf({ instance }: Problem): Fraction {
  const { rows, counts } = rowsOf(instance);
  const sizes = ownSizesOf(rows);
  return sumExact(
    Array.from({ length: rows.itemCount }, (_, row) =>
      counts ? toFraction(sizes.at(row)).mul(BigInt(counts.byRow[row])) : sizes.at(row),
    ),
  );
}

/**
 * A problem's dialect, its first items, their number and their total.
 * @throws `OptionError` if it is not a problem.
 */
export function inspect(problem: Problem): Inspection {
  const { name, instance, reading } = checkProblem(problem);
  const total = totalOf(problem);
  return {
    name,
    dialect: reading.dialect ?? { format: reading.format },
    itemCount: instance.itemCount,
    total: formatExact(total),
    unit: reading.unit,
    shownTotal: showSize(problem, total),
    firstItems: firstItemsOf(problem, FIRST_ITEMS),
    notes: reading.notes,
  };
}
