import { FormatError } from '@ooebp/core';
import { quote } from '@ooebp/core/internal';
import type { Group, GroupedTable, ReadOptions } from '../problem.js';
import { type Draft, select } from './draft.js';
import { problemOf } from './problem-of.js';

type Grouped = Draft & Required<Pick<Draft, 'groups' | 'rows'>>;

/** Splits a table by its group column. A fault in a row fails that row's group, and no other. */
export function splitGroups(
  draft: Draft,
  options: ReadOptions,
  fileName: string,
  earlierNotes: readonly string[],
): GroupedTable {
  const whole = draft as Grouped;
  const name = draft.name ?? fileName;
  const byValue = new Map<string, number[]>();
  for (let index = 0; index < draft.sizes.length; index++) {
    const value = whole.groups.valueAt(index);
    if (!byValue.get(value)?.push(index)) {
      byValue.set(value, [index]);
    }
  }
  const [blank] = byValue.get('') ?? [];
  const notes = [...earlierNotes];
  if (blank !== undefined) {
    notes.push(
      `The rows with no group, the first in ${draft.placeOf(blank)}, are a group of their own.`,
    );
  }
  if (byValue.size === 0) {
    notes.push('There are no items.');
  }

  const groupOf = ([value, positions]: [string, number[]]): Group => {
    try {
      for (const error of positions.map(whole.groups.errorAt)) {
        if (error) {
          throw error;
        }
      }
      const problem = problemOf(
        { ...select(whole, positions), name: undefined },
        options,
        `${name}/${value}`,
        notes,
      );
      return { value, positions, problem: { ...problem, group: value } };
    } catch (error) {
      // A missing capacity is no group's own fault.
      if (!(error instanceof FormatError) || error.remedy?.option === 'capacity') {
        throw error;
      }
      const place = `group ${quote(value)}, ${error.place}`;
      return {
        value,
        positions,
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
    groups: [...byValue].map(groupOf),
    fieldsAt: whole.rows.fieldsAt,
  };
}
