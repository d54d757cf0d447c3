// A packing of single items, which knows where each of them was in an earlier plan.
import { lotsOf } from '../runs/run-list.js';
import type { TypedBins } from './job.js';
import type { WholeStock } from './whole-stock.js';

/** The home of a new item, and the number of a new bin. */
export const NEW = -1;

export interface Item {
  readonly row: number;
  readonly run: number;
  /** The number of its bin in the earlier plan. */
  readonly home: number;
}

export interface Seat {
  readonly type: number;
  /** The number that it had in the earlier plan. */
  readonly number: number;
  readonly items: readonly Item[];
}

export interface Seating {
  readonly seats: readonly Seat[];
  readonly leftOut: readonly Item[];
}

/** Of the old bins that have an item of some run, so many are compared with a new one. */
const MOST_RIVALS = 40;

export function itemsOf(whole: WholeStock): Item[] {
  return whole.rowsByRun.flatMap((rows, run) =>
    rows.flatMap((row) =>
      Array.from({ length: whole.countOf(row) }, () => ({
        row,
        run,
        home: whole.problem.places?.[row]?.bin ?? NEW,
      })),
    ),
  );
}

export function groupedBy<K>(items: readonly Item[], keyOf: (item: Item) => K): Map<K, Item[]> {
  const groups = new Map<K, Item[]>();
  for (const item of items) {
    const group = groups.get(keyOf(item)) ?? [];
    groups.set(keyOf(item), group);
    group.push(item);
  }
  return groups;
}

export function binsOf({ type, items }: Pick<Seat, 'type' | 'items'>): TypedBins {
  return { type, lots: lotsOf(items.map(({ run }) => [run, 1])), times: 1 };
}

export const hasMoved = ({ home }: Item, number: number): boolean =>
  home !== NEW && home !== number;

export function movesIn({ seats, leftOut }: Seating): number {
  const countIn = (items: readonly Item[], number: number): number =>
    items.filter((item) => hasMoved(item, number)).length;
  return seats.reduce(
    (sum, { items, number }) => sum + countIn(items, number),
    countIn(leftOut, NEW),
  );
}

/** By bin, the old bin that it takes after: greedily, by the items that they share. */
function numbersOf(
  bins: readonly TypedBins[],
  items: readonly Item[],
  fixedNumberOf: (type: number) => number | undefined,
  fixed: readonly number[],
): number[] {
  const old = groupedBy(
    items.filter(({ home }) => home !== NEW),
    ({ home }) => home,
  );
  const taken = new Set(fixed);
  const numbers = bins.map(({ type }) => fixedNumberOf(type) ?? NEW);
  const give = (bin: number, number: number | undefined): void => {
    if (number !== undefined && numbers[bin] === NEW && !taken.has(number)) {
      numbers[bin] = number;
      taken.add(number);
    }
  };
  const equals = new Map<string, number[]>();
  for (const [number, own] of [...old].filter(([each]) => !taken.has(each))) {
    const key = binsOf({ type: 0, items: own }).lots.join();
    equals
      .set(key, equals.get(key) ?? [])
      .get(key)
      ?.push(number);
  }
  bins.forEach(
    ({ lots }, bin) => numbers[bin] === NEW && give(bin, equals.get(lots.join())?.pop()),
  );

  const byRun = groupedBy(
    items.filter(({ home }) => home !== NEW && !taken.has(home)),
    ({ run }) => run,
  );
  const pairs = bins.flatMap(({ lots }, bin) => {
    const shared = new Map<number, number>();
    for (const [run, copies] of numbers[bin] === NEW ? lots : []) {
      for (const [home, { length }] of groupedBy(
        byRun.get(run)?.slice(0, MOST_RIVALS * copies) ?? [],
        (item) => item.home,
      )) {
        shared.set(home, (shared.get(home) ?? 0) + Math.min(copies, length));
      }
    }
    return [...shared].map(([number, count]) => ({ bin, number, count }));
  });
  pairs.sort((a, b) => b.count - a.count).forEach(({ bin, number }) => give(bin, number));
  return numbers;
}

/** Gives the items to these bins, each to its old one where that has a place for its size. */
export function seatingOf(
  whole: WholeStock,
  items: readonly Item[],
  packing: readonly TypedBins[],
): Seating {
  const bins = packing.flatMap((each) => Array<TypedBins>(each.times).fill(each));
  const started = whole.started.map(({ bin }) => bin);
  const numbers = numbersOf(
    bins,
    items,
    (type) => started[type - whole.problem.types.length],
    started,
  );
  const atHome = groupedBy(items, ({ home, run }) => `${home} ${run}`);
  const stayers = bins.map(({ lots }, bin) =>
    lots.map(([run, copies]) =>
      numbers[bin] === NEW ? [] : (atHome.get(`${numbers[bin]} ${run}`)?.splice(0, copies) ?? []),
    ),
  );
  // If some must be left out, new items go first, since that moves nothing.
  const unseated = [...atHome.values()].flat();
  const others = [
    ...unseated.filter(({ home }) => home === NEW),
    ...unseated.filter(({ home }) => home !== NEW),
  ];
  const waiting = groupedBy(others, ({ run }) => run);
  const seats = bins.map(({ type, lots }, bin) => ({
    type,
    number: numbers[bin],
    items: lots.flatMap(([run, copies], k) => {
      const [own, queue] = [stayers[bin][k], waiting.get(run) ?? []];
      return own.concat(queue.splice(queue.length - (copies - own.length)));
    }),
  }));
  return { seats, leftOut: [...waiting.values()].flat() };
}
