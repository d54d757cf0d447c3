import { FormatError } from '@ooebp/core';
import { checkListable, Counts, quote, withLazy, MOST_LISTED } from '@ooebp/core/internal';
import type { Group, GroupedTable, Problem, ReadOptions } from '../problem.js';
import { type Draft, select } from '../table/draft.js';
import { caseNotes } from './job-notes.js';
import { problemOf } from './problem-of.js';

type Grouped = Draft & Required<Pick<Draft, 'groups' | 'rows'>>;

function withPositions<G extends object>(
  group: G,
  rows: readonly number[],
  counts: Counts | undefined,
): G & Pick<Group, 'positions' | 'itemCount'> {
  if (!counts) {
    return { ...group, positions: rows };
  }
  const { byRow, starts, total } = counts;
  const itemCount = rows.reduce((sum, row) => sum + byRow[row], 0);
  return withLazy({ ...group, itemCount }, 'positions', total <= MOST_LISTED, () => {
    checkListable(total);
    return rows.flatMap((row) => Array.from({ length: byRow[row] }, (_, k) => starts[row] + k));
  });
}

/** Splits a table by its group column. A fault in a row fails that row's group, and no other. */
export function splitGroups(
  draft: Draft,
  options: ReadOptions,
  fileName: string,
  earlierNotes: readonly string[],
): GroupedTable {
  const whole = draft as Grouped;
  const name = draft.name ?? fileName;
  const counts = draft.counts && new Counts(draft.counts);
  const hasItems = (row: number): boolean => counts?.byRow[row] !== 0;
  const byValue = new Map<string, number[]>();
  for (let row = 0; row < draft.sizes.length; row++) {
    const value = whole.groups.valueAt(row);
    if (!byValue.get(value)?.push(row) && hasItems(row)) {
      byValue.set(value, [row]);
    }
  }
  // A row without items opens no group, but keeps its place in one.
  for (let row = draft.sizes.length - 1; counts && row >= 0; row--) {
    const rows = hasItems(row) ? undefined : byValue.get(whole.groups.valueAt(row));
    if (rows && row < rows[0]) {
      rows.unshift(row);
    }
  }
  const [blank] = byValue.get('') ?? [];
  const notes = [...earlierNotes, ...caseNotes(byValue.keys())];
  if (blank !== undefined) {
    notes.push(
      `The rows with no group, the first in ${draft.placeOf(blank)}, are a group of their own.`,
    );
  }
  if (byValue.size === 0) {
    notes.push('There are no items.');
  }

  const outcomeOf = (
    value: string,
    rows: number[],
  ): { problem: Problem } | { error: FormatError } => {
    try {
      for (const error of rows.filter(hasItems).map(whole.groups.errorAt)) {
        if (error) {
          throw error;
        }
      }
      const problem = problemOf(
        { ...select(whole, rows), name: undefined },
        options,
        `${name}/${value}`,
        notes,
      );
      return { problem: { ...problem, group: value } };
    } catch (error) {
      // A missing capacity is no group's own fault.
      if (!(error instanceof FormatError) || error.remedy?.option === 'capacity') {
        throw error;
      }
      const place = `group ${quote(value)}, ${error.place}`;
      return {
        error: new FormatError(error.reason, { place, remedy: error.remedy }),
      };
    }
  };
  return {
    name,
    columns: whole.rows.columns,
    reading: {
      ...draft.reading,
      notes: [...notes, ...draft.reading.notes, ...(draft.scale?.notes ?? [])],
    },
    groups: [...byValue].map(([value, rows]) =>
      withPositions({ value, ...outcomeOf(value, rows) }, rows, counts),
    ),
    fieldsAt: (position) => whole.rows.fieldsAt(counts?.rowOf(position) ?? position),
  };
}
