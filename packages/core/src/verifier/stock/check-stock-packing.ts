// Whether a packing keeps to a stock, and what it costs.
import { quote } from '../../errors.js';
import { rowsOf } from '../../instance.js';
import { termsOf } from '../../numbers/fraction.js';
import { isList } from '../../options.js';
import type { StockPattern } from '../../stock-packing.js';
import type { StockProblem } from '../../stock.js';
import { checkForm, checkRule } from '../check-patterns.js';
import { isBelow, plus, type Ratio, times, ZERO } from '../ratio.js';
import { type Rule, ruleOf, type Sequence } from '../sequence.js';
import type { Violation } from '../violation.js';

export function rulesOf({ instance, types }: StockProblem<unknown>): Rule[] {
  const { maxOverflow, maxItems, spacing } = instance;
  return types.map(({ capacity }) => ruleOf({ capacity, maxOverflow, maxItems, spacing }));
}

/** A pattern for each bin, in their order. */
export function patternsOfBins(
  { instance }: StockProblem<unknown>,
  assignment: ArrayLike<number>,
  stockRows: ArrayLike<number>,
): StockPattern[] | Violation {
  if (!isList(assignment) || !isList(stockRows) || assignment.length !== instance.itemCount) {
    return {
      kind: 'assignment',
      message: `it needs an assignment of ${instance.itemCount} items, and a list of stock rows`,
    };
  }
  const { rows, counts } = rowsOf(instance);
  const patterns = Array.from(stockRows as ArrayLike<number>, (stockRow) => ({
    stockRow,
    count: 1,
    items: [] as [number, number][],
  }));
  for (let row = 0, item = 0; row < rows.itemCount; row++) {
    for (const end = item + (counts?.byRow[row] ?? 1); item < end; item++) {
      const bin = assignment[item];
      const items = Number.isInteger(bin) ? patterns[bin]?.items : undefined;
      if (!items && bin !== -1) {
        return {
          kind: 'assignment',
          item,
          message: `item ${item} is in bin ${quote(bin)}, but ${patterns.length} bins have a stock row`,
        };
      }
      if (items?.at(-1)?.[0] === row) {
        items[items.length - 1][1]++;
      } else {
        items?.push([row, 1]);
      }
    }
  }
  return patterns;
}

/** Returns the total price, or the first violation. `noun` is what a pattern is called. */
export function checkStockPacking(
  problem: StockProblem<unknown>,
  rows: Sequence,
  patterns: readonly StockPattern[],
  noun: string,
): Ratio | Violation {
  const { instance, types, values, places } = problem;
  const rules = rulesOf(problem);
  const stepOf = new Int32Array(rows.length + rows.setAside.length).fill(-1);
  for (let step = 0; step < rows.length; step++) {
    stepOf[rows.itemAt(step)] = step;
  }
  const left = Float64Array.from(stepOf, (step, row) =>
    step < 0 ? 0 : (rowsOf(instance).counts?.byRow[row] ?? 1),
  );
  const inStock = types.map(({ count }) => count);
  let total = ZERO;
  for (const [index, pattern] of patterns.entries()) {
    const fail = (kind: Violation['kind'], message: string): Violation => ({
      kind,
      message: `${noun} ${index} ${message}`,
    });
    const fault = checkForm(pattern, stepOf.length);
    if (fault) {
      return fail('assignment', fault);
    }
    const { count, items, stockRow } = pattern;
    if (!Number.isInteger(stockRow) || !rules[stockRow]) {
      return fail(
        'assignment',
        `has the stock row ${quote(stockRow)}, but the stock has ${types.length} rows. Give the stock as it was before the job`,
      );
    }
    if ((inStock[stockRow] -= count) < 0) {
      return fail(
        'bin-count',
        `is one too many of stock row ${stockRow}, which has ${types[stockRow].count}`,
      );
    }
    const extra = items.find(([row, copies]) => (left[row] -= count * copies) < 0);
    if (extra) {
      return fail('assignment', `holds more items of row ${extra[0]} than there are to pack`);
    }
    const lots = items.map(([row, copies]) => [stepOf[row], copies] as const);
    // Items that are done go into their bin before all others.
    const inTurn = lots.map(
      ([step, copies], k) =>
        [places?.[items[k][0]]?.done ? step : step + rows.length, copies] as const,
    );
    const sizeAt = (turn: number): Ratio => rows.sizeAt(turn % rows.length);
    const violation = checkRule(instance, { ...rows, ...rules[stockRow], sizeAt }, inTurn);
    if (violation) {
      return fail(violation.kind, violation.message);
    }
    const [full, unit] = rules[stockRow].capacity;
    const over = lots.reduce(
      (load, [step, copies]) => plus(load, times(rows.sizeAt(step), [BigInt(copies), 1n])),
      [-full, unit] as Ratio,
    );
    const overflow = isBelow(ZERO, over) ? times(over, termsOf(problem.overflowPrice)) : ZERO;
    total = plus(total, times(plus(termsOf(types[stockRow].price), overflow), [BigInt(count), 1n]));
  }
  for (const [row, count] of left.entries()) {
    if (count > 0 && !values) {
      return {
        kind: 'assignment',
        message: `an item of row ${row} is in no bin, and has no value for which it could be left out`,
      };
    }
    total =
      count > 0 && values ? plus(total, times(termsOf(values[row]), [BigInt(count), 1n])) : total;
  }
  return total;
}
