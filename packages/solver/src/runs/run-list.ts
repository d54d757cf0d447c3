// An instance as runs of equal items, and the way back from a packing of those.
import type { BinPattern, Instance, Variant } from '@ooebp/core';
import {
  chargedOf,
  formatExact,
  GridSequence,
  isClassical,
  MOST_LISTED,
  rowsOf,
  selectItems,
  type SizeList,
  sizesOf,
  withRepeats,
} from '@ooebp/core/internal';
import type { Lot, Stack } from '../tidy/stacks.js';

const PARAMETERS = {
  /** Up to so many items are expanded, since every method then works on them. A plain list has them all already. */
  expandedOfCounts: 20_000,
  expandedOfPlain: 500_000,
  /** So are runs that are shorter than this on average, which costs about what their rows cost. */
  shortRun: 20,
  /** Whole sizes below this are looked up in an array, which is much faster than a map. */
  smallSizes: 2 ** 16,
};

const NO_RUN = -1;

/** By row, its run, and by run, its first row. It is nothing if there are more than `most`. */
function findRuns(
  sizes: SizeList,
  isUsed: (row: number) => boolean,
  order: Variant,
  most: number,
): { runOf: Int32Array; firsts: number[] } | undefined {
  const runOf = new Int32Array(sizes.length).fill(NO_RUN);
  const firsts: number[] = [];
  const known = new Map<number | string, number>();
  const ofSmall = new Int32Array(PARAMETERS.smallSizes).fill(NO_RUN);
  for (let row = 0; row < sizes.length && firsts.length <= most; row++) {
    if (!isUsed(row)) {
      continue;
    }
    const size = sizes.at(row);
    const key = typeof size === 'number' ? size : formatExact(size);
    const isSmall = typeof key === 'number' && (key | 0) === key && key < ofSmall.length;
    const run = isSmall ? ofSmall[key] : (known.get(key) ?? NO_RUN);
    // Where order matters, only neighbours are one run.
    const isNew = run === NO_RUN || (order === 'ordered' && run < firsts.length - 1);
    runOf[row] = isNew ? firsts.push(row) - 1 : run;
    if (isNew && isSmall) {
      ofSmall[key] = runOf[row];
    } else if (isNew) {
      known.set(key, runOf[row]);
    }
  }
  if (firsts.length > most || order === 'ordered') {
    return firsts.length > most ? undefined : { runOf, firsts };
  }
  const sorted = firsts.toSorted((a, b) => (order === 'max' ? 1 : -1) * sizes.compare(a, b));
  const ranks = new Int32Array(firsts.length);
  sorted.forEach((row, rank) => (ranks[runOf[row]] = rank));
  for (let row = 0; row < runOf.length; row++) {
    runOf[row] = runOf[row] === NO_RUN ? NO_RUN : ranks[runOf[row]];
  }
  return { runOf, firsts: sorted };
}

/** The runs of an instance, in the order in which its variant lets them into a bin. */
export class RunList {
  /** It has one item for each run. */
  readonly sequence: GridSequence;
  readonly counts: Float64Array;
  private readonly instance: Instance;
  /** By row of the instance, its run, and the next row of that run. By run, its first row. */
  private readonly runOf: Int32Array;
  private readonly nextRows: Int32Array;
  private readonly firstRows: Int32Array;

  private constructor(instance: Instance, runOf: Int32Array, firsts: readonly number[]) {
    const { rows, counts } = rowsOf(instance);
    const charged = chargedOf(rows);
    this.instance = instance;
    this.sequence = new GridSequence(withRepeats(selectItems(charged.instance, firsts)));
    this.counts = new Float64Array(firsts.length);
    this.runOf = new Int32Array(rows.itemCount).fill(NO_RUN);
    this.nextRows = new Int32Array(rows.itemCount);
    this.firstRows = new Int32Array(firsts.length);
    for (let k = runOf.length - 1; k >= 0; k--) {
      const row = charged.originOf(k);
      const run = runOf[k];
      if (run !== NO_RUN) {
        this.runOf[row] = run;
        this.counts[run] += counts ? counts.byRow[row] : 1;
        this.nextRows[row] = this.firstRows[run];
        this.firstRows[run] = row;
      }
    }
  }

  /** It is nothing where the items are better solved one by one. */
  static of(instance: Instance, variant: Variant, always: boolean = false): RunList | undefined {
    const { rows, counts } = rowsOf(instance);
    const { itemCount } = instance;
    const { expandedOfCounts, expandedOfPlain, shortRun } = PARAMETERS;
    if (!always && itemCount <= (counts ? expandedOfCounts : expandedOfPlain)) {
      return undefined;
    }
    const { instance: kept, originOf } = chargedOf(rows);
    const isUsed = (row: number): boolean => !counts || counts.byRow[originOf(row)] > 0;
    // Where order does not matter, sorted sizes are the easiest to solve.
    const order = isClassical(kept) ? 'max' : variant;
    // A plain list with more runs than an LP has rows is left to the methods for long sequences.
    const most =
      always || itemCount > MOST_LISTED
        ? Infinity
        : itemCount / (counts ? shortRun : shortRun ** 2);
    const found = findRuns(sizesOf(kept), isUsed, order, most);
    return found && new RunList(instance, found.runOf, found.firsts);
  }

  /** A valid packing of the instance by runs, without the items above the hard limit. */
  stacksOf(patterns: readonly BinPattern[]): Pick<Stack, 'lots' | 'times'>[] {
    return patterns
      .filter(({ items }) => this.runOf[items[0][0]] !== NO_RUN)
      .map(({ count, items }) => ({
        lots: lotsOf(items.map(([row, copies]) => [this.runOf[row], copies])),
        times: count,
      }));
  }

  /** By their first rows. A stack is parted where one of its runs goes on with another row. */
  patternsOf(stacks: readonly Stack[]): BinPattern[] {
    const rows = this.firstRows.slice();
    const left = Float64Array.from(rows, (row) => this.countOf(row));
    const draw = (run: number, copies: number, count: number): Lot[] => {
      const items: Lot[] = [];
      for (let wanted = copies; wanted > 0;) {
        const taken = Math.min(wanted, left[run]);
        items.push([rows[run], taken]);
        wanted -= taken;
        if ((left[run] -= taken * count) === 0) {
          rows[run] = this.nextRows[rows[run]];
          left[run] = this.countOf(rows[run]);
        }
      }
      return items;
    };
    const patterns = this.lonePatterns();
    for (const { lots, times } of stacks.toSorted((a, b) => b.times - a.times)) {
      for (let open = times, count = 0; open > 0; open -= count) {
        const most = lots.reduce(
          (least, [run, copies]) => Math.min(least, Math.floor(left[run] / copies)),
          open,
        );
        count = Math.max(1, most);
        const items = lots.flatMap(([run, copies]) => draw(run, copies, count));
        patterns.push({ count, items: items.sort((a, b) => a[0] - b[0]) });
      }
    }
    return patterns.sort((a, b) => a.items[0][0] - b.items[0][0]);
  }

  /** Where each row is one item: its bin, or -1 if it is skipped. */
  binsOf(stacks: readonly Stack[]): Int32Array {
    const { runOf } = this;
    // One pass in the order of the rows, since following each run's own rows would miss the cache at every step.
    const places = Array.from(
      this.counts,
      (): { bin: number; copies: number; items: number }[] => [],
    );
    let firstBin = 0;
    for (const { lots, times } of stacks) {
      lots.forEach(([run, copies]) =>
        places[run].push({ bin: firstBin, copies, items: times * copies }),
      );
      firstBin += times;
    }
    const [placeOf, dealt] = [new Int32Array(places.length), new Int32Array(places.length)];
    const binOf = new Int32Array(runOf.length).fill(-1);
    for (let row = 0; row < runOf.length; row++) {
      const run = runOf[row];
      if (run !== NO_RUN) {
        const { bin, copies, items } = places[run][placeOf[run]];
        binOf[row] = bin + ((dealt[run] / copies) | 0);
        if (++dealt[run] === items) {
          dealt[run] = 0;
          placeOf[run]++;
        }
      }
    }
    this.lonePatterns().forEach(({ items: [[row]] }) => (binOf[row] = firstBin++));
    return binOf;
  }

  private countOf(row: number): number {
    return rowsOf(this.instance).counts?.byRow[row] ?? 1;
  }

  private lonePatterns(): BinPattern[] {
    const { setAside } = chargedOf(rowsOf(this.instance).rows);
    return (this.instance.oversize === 'alone' ? setAside : [])
      .map((row): BinPattern => ({ count: this.countOf(row), items: [[row, 1]] }))
      .filter(({ count }) => count > 0);
  }
}

/** By increasing run, and with each run once. */
export function lotsOf(lots: readonly Lot[]): Lot[] {
  const copies = new Map<number, number>();
  lots.forEach(([run, count]) => copies.set(run, (copies.get(run) ?? 0) + count));
  return [...copies].sort((a, b) => a[0] - b[0]);
}
