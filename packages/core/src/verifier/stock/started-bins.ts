// Items that are done stay in their bins, and come first there. A bound is about what is left to decide.
import { rowsOf } from '../../instance.js';
import { termsOf } from '../../numbers/fraction.js';
import type { StockPattern } from '../../stock-packing.js';
import type { StockProblem } from '../../stock.js';
import { isBelow, plus, type Ratio, times, ZERO } from '../ratio.js';
import type { Rule, Sequence } from '../sequence.js';
import type { Violation } from '../violation.js';
import { rulesOf } from './check-stock-packing.js';

/** What the done items take of one bin. */
interface StartedBin {
  readonly stockRow: number;
  readonly load: Ratio;
  readonly held: number;
}

export interface OpenType extends Rule {
  readonly price: Ratio;
  readonly count: number;
}

/** By their numbers in the earlier plan, or the first violation. The patterns must have passed their own check. */
export function startedBinsOf(
  { instance, places }: StockProblem<unknown>,
  rows: Sequence,
  patterns: readonly StockPattern[],
): StartedBin[] | Violation {
  const patternOf = new Map<number, StockPattern>();
  const numbers = new Map<StockPattern, number>();
  const started = new Map<number, StartedBin>();
  for (const pattern of places ? patterns : []) {
    pattern.items.forEach(([row]) => patternOf.set(row, pattern));
  }
  for (let step = 0; places && step < rows.length; step++) {
    const row = rows.itemAt(step);
    const [place, pattern] = [places[row], patternOf.get(row)];
    const count = rowsOf(instance).counts?.byRow[row] ?? 1;
    if (!place?.done || count === 0) {
      continue;
    }
    const { bin } = place;
    const known = started.get(bin);
    const isAtHome =
      pattern?.count === 1 &&
      pattern.stockRow === (place.stockRow ?? pattern.stockRow) &&
      pattern.items.some(([each, copies]) => each === row && copies === count) &&
      numbers.get(pattern) === (known ? bin : undefined);
    if (!isAtHome) {
      return { kind: 'assignment', message: `row ${row} is done, but its bin ${bin} is not kept` };
    }
    numbers.set(pattern, bin);
    started.set(bin, {
      stockRow: pattern.stockRow,
      load: plus(known?.load ?? ZERO, times(rows.sizeAt(step), [BigInt(count), 1n])),
      held: (known?.held ?? 0) + count,
    });
  }
  return [...started].sort((a, b) => a[0] - b[0]).map(([, bin]) => bin);
}

/** The types that a proof speaks of: the stock's, and then the rest of each started bin. `sunk` is what those bins cost as they are. */
export function openStockOf(
  problem: StockProblem<unknown>,
  started: readonly StartedBin[],
): { types: OpenType[]; sunk: Ratio } {
  const types = rulesOf(problem).map((rule, row) => ({
    ...rule,
    price: termsOf(problem.types[row].price),
    count: problem.types[row].count - started.filter(({ stockRow }) => stockRow === row).length,
  }));
  let sunk = ZERO;
  const rests = started.map(({ stockRow, load, held }): OpenType => {
    const { capacity, hardLimit, maxItems, price } = types[stockRow];
    const less = (level: Ratio): Ratio => plus(level, [-load[0], load[1]]);
    const [room, unit] = less(capacity);
    sunk = plus(
      plus(sunk, price),
      room < 0n ? times([-room, unit], termsOf(problem.overflowPrice)) : ZERO,
    );
    return isBelow(load, capacity) && held < maxItems
      ? {
          capacity: less(capacity),
          hardLimit: hardLimit && less(hardLimit),
          maxItems: maxItems - held,
          price: ZERO,
          count: 1,
        }
      : { ...types[stockRow], price: ZERO, count: 0 };
  });
  return { types: [...types, ...rests], sunk };
}
