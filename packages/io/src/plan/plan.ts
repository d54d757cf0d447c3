import { OptionError, quote } from '@ooebp/core';
import { checkList, checkObject } from '@ooebp/core/internal';
import { checkProblem } from '../arguments.js';
import { describeItems, describeStock } from '../describe.js';
import type { GroupedTable, Problem } from '../problem.js';
import { shownUnitOf } from '../read/restate.js';
import { type Numbering, numbersOf } from '../write/bin-columns.js';
import { hasStock, type StockOutcome } from '../write/stock-result.js';
import type { Plan, Plannable, Planned } from './model.js';
import { type Part, partOf, totalsOf } from './part.js';
import { stockListsOf, stockTotalsOf } from './stock-lists.js';
import { type NumberedPlan, stockPartsOf } from './stock-parts.js';

interface Source {
  readonly parts: readonly Part[];
  readonly packings: readonly NumberedPlan<Plannable | StockOutcome>[];
  readonly table?: GroupedTable;
}

const SOURCES = new WeakMap<Plan, Source>();

export function sourceOf(plan: Plan): Source {
  const source = SOURCES.get(plan);
  if (!source) {
    throw new OptionError('plan', `must come from planOf or planOfGroups, not be ${quote(plan)}`);
  }
  return source;
}

function planFrom(
  about: Pick<Plan, 'name' | 'notes'> & { itemCount: number },
  planned: readonly Planned[],
  options: Numbering,
  table?: GroupedTable,
): Plan {
  const numbers = numbersOf(planned, options, table);
  const packings = planned.map((each, k) => ({ ...each, numberOf: numbers[k] }));
  const stocked = packings.filter((each): each is NumberedPlan => hasStock(each.result));
  const parts = packings.flatMap(({ problem, result, numberOf }) =>
    hasStock(result)
      ? stockPartsOf({ problem, result, numberOf })
      : partOf(problem, result, numberOf),
  );
  const [first] = planned;
  const unpackedGroups = table ? table.groups.length - planned.length : 0;
  const plan: Plan = {
    name: about.name,
    reading: first
      ? describeItems(
          first.problem,
          about.itemCount,
          describeStock({
            stock:
              stocked.length > 0
                ? stocked[0].result.stock
                    .filter((_, row) =>
                      stocked.some(({ result }) => result.stock[row]?.count !== 0),
                    )
                    .map(({ capacity }) => ({ capacity }))
                : undefined,
          }),
        )
      : 'nothing is packed',
    notes: about.notes,
    unit: first ? shownUnitOf(first.problem).symbol : '',
    sections: parts.map(({ section }) => section),
    ...(stocked.length > 0 && stockListsOf(stocked)),
    totals: {
      ...totalsOf(parts),
      ...(stocked.length > 0 && stockTotalsOf(stocked)),
      ...(unpackedGroups > 0 && { unpackedGroups }),
    },
  };
  SOURCES.set(plan, { parts, packings, table });
  return plan;
}

/**
 * The plan of a packing or a split, for `planToText`, `planToHtml` and `planToXlsx`, or for an output of your own.
 * @throws `OptionError` if the result is not one of the problem's items.
 */
export function planOf(
  problem: Problem,
  result: Plannable | StockOutcome,
  options: Numbering = {},
): Plan {
  const { name, reading, instance } = checkProblem(problem);
  return planFrom(
    { name, notes: reading.notes, itemCount: instance.itemCount },
    [{ problem, result: checkObject('result', result) }],
    options,
  );
}

/**
 * One plan for a whole table, from a result for each of its groups. A group without one is named in the notes.
 * @throws `OptionError` if a result is not one of its group's items.
 */
export function planOfGroups(
  table: GroupedTable,
  results: readonly (Plannable | StockOutcome | undefined)[],
  options: Numbering = {},
): Plan {
  checkList('table.groups', checkObject('table', table).groups);
  checkList('results', results);
  const planned: Planned[] = [];
  const notes = new Set(table.reading.notes);
  let itemCount = 0;
  for (const [k, group] of table.groups.entries()) {
    const { value, problem, error } = group;
    const result = results[k];
    itemCount += group.itemCount ?? group.positions.length;
    if (!problem || !result) {
      notes.add(`Not packed: ${error?.message ?? `group ${quote(value)}.`}`);
      continue;
    }
    planned.push({ problem, result: checkObject('result', result) });
    problem.reading.notes.forEach((note) => notes.add(note));
  }
  return planFrom({ name: table.name, notes: [...notes], itemCount }, planned, options, table);
}
