// What `solve` prints of a packing into a stock.
import {
  counted,
  describeOutcome,
  type GroupedTable,
  listToText,
  type Plan,
  planOf,
  planOfGroups,
  type Problem,
  shortened,
  type StockOutcome,
} from '@ooebp/io';
import type { OutputFlags } from '../flags.js';
import { type AnyOutcome, describeEnd, heading, percentAbove } from '../summary.js';
import { paint, plain } from '../terminal.js';

const ROWS_SHOWN = 15;

function verdictOf(plan: Plan): string {
  const { price, lowerBound, isOptimal } = plan.totals;
  const gap =
    isOptimal || lowerBound.value === 0
      ? ''
      : `, ${paint('yellow', `gap ${percentAbove(price?.value ?? 0, lowerBound.value)}`)}`;
  return (
    plain(describeOutcome(plan)).replace('proven optimal', (words) => paint('green', words)) + gap
  );
}

function listsOf({ before = [], after = [], totals: { overflow } }: Plan): string[] {
  const lists = [...before, ...after].flatMap((list) => {
    const hidden = list.rows.length - ROWS_SHOWN;
    return [
      '',
      listToText({ ...list, rows: list.rows.slice(0, ROWS_SHOWN) }),
      ...(hidden > 0 ? [paint('dim', `  … and ${counted(hidden, 'more row')}`)] : []),
    ];
  });
  return [...lists, ...(overflow.value > 0 ? ['', `Overflow: ${plain(overflow.text)}`] : [])];
}

export function summariseStock(
  problem: Problem,
  result: StockOutcome,
  details: readonly string[],
  isBrief: boolean,
  flags: OutputFlags,
): string {
  const plan = planOf(problem, result, flags);
  const hint = flags.outputList?.length ? [] : ['', paint('dim', '--plan prints the bins.')];
  return [
    heading(problem, result),
    `${verdictOf(plan)}, ${describeEnd(result)}`,
    ...details,
    ...(isBrief ? [] : [...listsOf(plan), ...hint]),
  ].join('\n');
}

export function summariseStockGroups(
  table: GroupedTable,
  results: readonly (AnyOutcome | undefined)[],
  flags: OutputFlags,
): string {
  const plan = planOfGroups(table, results, flags);
  const missing = results.filter((result) => !result).length;
  const left = missing > 0 ? paint('red', `; ${counted(missing, 'group')} not packed`) : '';
  return [
    `All groups of ${plain(shortened(table.name, 80))}: ${verdictOf(plan)}${left}`,
    ...(flags.plan ? [] : listsOf(plan)),
  ].join('\n');
}
