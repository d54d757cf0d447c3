// The parts of a result that go by bin and by item.
import type { StockPacking, StockPattern, WithContents } from '@ooebp/core';
import {
  checkListable,
  countBins,
  dealPatterns,
  MOST_LISTED,
  positionsByBin,
  rowsOf,
  type StockProblem,
  withContents,
  withLazy,
} from '@ooebp/core/internal';
import { lotsOf } from '../runs/run-list.js';
import { NEW, type Seating } from './seating.js';
import type { WholeStock } from './whole-stock.js';

type Replanned = Required<Pick<StockPacking<unknown>, 'patterns' | 'previousBins' | 'moved'>>;

/** A pattern for each bin, with its done items: the old bins by their numbers, and then the new ones. */
export function replannedOf({ problem, started }: WholeStock, { seats }: Seating): Replanned {
  const { instance, types, places } = problem;
  const bins = seats.map(({ type, number, items }) => {
    const own = started[type - types.length];
    return {
      number,
      stockRow: own?.stockRow ?? type,
      items: [...(own?.items ?? []), ...items.map(({ row }) => [row, 1] as const)],
    };
  });
  const used = new Set(seats.map(({ number }) => number));
  const idle = started
    .filter(({ bin }) => !used.has(bin))
    .map(({ bin, stockRow, items }) => ({ number: bin, stockRow, items }));
  const old = [...bins, ...idle].filter(({ number }) => number !== NEW);
  const all = [
    ...old.sort((a, b) => a.number - b.number),
    ...bins.filter(({ number }) => number === NEW),
  ];
  const patterns = all.map(({ stockRow, items }) => ({ count: 1, stockRow, items: lotsOf(items) }));
  const binOf = dealPatterns(instance, patterns);
  const { counts } = rowsOf(instance);
  const hasMoved = (item: number): boolean => {
    const place = places?.[counts?.rowOf(item) ?? item];
    return place !== undefined && place.bin !== all[binOf[item]]?.number;
  };
  return {
    patterns,
    previousBins: all.map(({ number }) => (number === NEW ? null : number)),
    moved: [...binOf.keys()].filter(hasMoved),
  };
}

/** All that goes by item or by bin is built when it is first read. */
export function withItems<T, R extends { patterns: readonly StockPattern[] }>(
  { instance, types }: StockProblem<T>,
  result: R,
): R & Pick<StockPacking<T>, 'assignment' | 'stockRows' | 'bins'> & WithContents<T> {
  const { patterns } = result;
  const isListable = instance.itemCount <= MOST_LISTED;
  const listed = withLazy(result, 'assignment', isListable, () =>
    Array.from(dealPatterns(instance, patterns)),
  );
  const typed = withLazy(listed, 'stockRows', isListable, () => {
    checkListable(instance.itemCount);
    return patterns.flatMap(({ count, stockRow }) => Array<number>(count).fill(stockRow));
  });
  const all = withLazy(typed, 'bins', isListable, () =>
    positionsByBin(listed.assignment, countBins(patterns)).map((bin) => bin.map(instance.itemAt)),
  );
  return withContents(instance, all, (bin) => types[all.stockRows[bin]].capacity);
}
