import {
  binLoads,
  type BinPattern,
  type Fraction,
  type Instance,
  parseSize,
  type Variant,
} from '@ooebp/core';
import {
  chargedOf,
  isClassical,
  NO_BIN,
  patternLoads,
  positionsByBin,
  rowsOf,
  sortedPositions,
} from '@ooebp/core/internal';
import { isCompact } from '../packed.js';
import type { Row } from '../problem.js';
import { isSplit } from '../write/split.js';
import type { Plannable, PlanItem } from './model.js';

/** So many items of one row, or of one kind. */
export type Lots = BinPattern['items'];

/** Equal bins. */
export interface EqualBins {
  count: number;
  /** The first of them in the result, and all by their numbers in the plan. */
  readonly first: number;
  readonly ranges: [first: number, last: number][];
  readonly items: readonly PlanItem[];
  /** For each of those, a row with its size. */
  readonly rows: readonly number[];
  readonly load: Fraction;
  /** Only from a compact result: the rows in the first of these bins, in the order in which they go in. */
  readonly lots?: Lots;
}

/** Equal neighbours become one entry. */
function joined(lots: Lots): Lots {
  const all: [number, number][] = [];
  for (const [kind, count] of lots) {
    const last = all.at(-1);
    if (last?.[0] === kind) {
      last[1] += count;
    } else {
      all.push([kind, count]);
    }
  }
  return all;
}

/** Gathers bins with the same names and sizes. */
export class BinGatherer {
  private readonly instance: Instance<Row>;
  private readonly result: Plannable;
  /** By row, a number that those of one name and size share. */
  private readonly kindOf: Int32Array;
  private readonly kinds: Omit<PlanItem, 'count'>[] = [];
  private readonly rowOfKind: number[] = [];
  private readonly numberOf: (bin: number) => number;
  private readonly isAnyOrder: boolean;
  private readonly order: Variant;
  private readonly byKinds = new Map<string, EqualBins>();

  constructor(instance: Instance<Row>, result: Plannable, numberOf: (bin: number) => number) {
    const { rows } = rowsOf(instance);
    const known = new Map<string, number>();
    [this.instance, this.result, this.numberOf] = [instance, result, numberOf];
    this.kindOf = new Int32Array(rows.itemCount).map((_, row) => {
      const { name, size, written = size } = rows.itemAt(row);
      const key = `${size} ${name ?? ''}`;
      if (!known.has(key)) {
        known.set(key, this.kinds.push({ name, size: written }) - 1);
        this.rowOfKind.push(row);
      }
      return known.get(key) as number;
    });
    this.isAnyOrder = isSplit(result) || isClassical(chargedOf(rows).instance);
    this.order = isSplit(result) || this.isAnyOrder ? 'ordered' : (result.variant ?? 'ordered');
  }

  /** The most frequent first, or in a split by their numbers. */
  equalBins(): EqualBins[] {
    const { result } = this;
    if (isCompact(result)) {
      this.gatherPatterns(result.patterns);
    } else {
      this.gatherItems();
    }
    const all = [...this.byKinds.values()];
    return isSplit(result) ? all : all.sort((a, b) => b.count - a.count);
  }

  skipped(): PlanItem[] {
    const { instance, result } = this;
    const { rows, counts } = rowsOf(instance);
    if (isCompact(result)) {
      const setAside = instance.oversize === 'skip' ? chargedOf(rows).setAside : [];
      const lots = setAside.map((row) => [row, counts?.byRow[row] ?? 1] as const);
      return this.itemsOf(this.kindsOf(lots.filter(([, count]) => count > 0)));
    }
    const lots: [number, number][] = [];
    result.assignment.forEach(
      (bin, item) => bin === NO_BIN && lots.push([counts?.rowOf(item) ?? item, 1]),
    );
    return this.itemsOf(this.kindsOf(lots));
  }

  private gatherItems(): void {
    const { instance, result } = this;
    const { counts } = rowsOf(instance);
    const order = sortedPositions(instance, this.order);
    const loads = binLoads(instance, result.assignment);
    const steps = positionsByBin(
      order.map((item) => result.assignment[item]),
      result.binCount,
    );
    for (const [bin, held] of steps.entries()) {
      const lots = held.map((step) => [counts?.rowOf(order[step]) ?? order[step], 1] as const);
      this.add(bin, 1, this.kindsOf(lots), { load: loads[bin] ?? parseSize(0) });
    }
  }

  private gatherPatterns(patterns: readonly BinPattern[]): void {
    const stepOf = new Int32Array(this.kindOf.length);
    sortedPositions(rowsOf(this.instance).rows, this.order).forEach(
      (row, step) => (stepOf[row] = step),
    );
    const loads = patternLoads(this.instance, patterns);
    const isDone = (row: number): number =>
      Number(
        'previousBins' in this.result &&
          rowsOf(this.instance).rows.itemAt(row).previous?.done === true,
      );
    let first = 0;
    for (const [k, { count, items }] of patterns.entries()) {
      const lots = items.toSorted(([a], [b]) => isDone(b) - isDone(a) || stepOf[a] - stepOf[b]);
      this.add(first, count, this.kindsOf(lots), { load: loads[k], lots });
      first += count;
    }
  }

  private add(
    first: number,
    count: number,
    kinds: Lots,
    about: Pick<EqualBins, 'load' | 'lots'>,
  ): void {
    const key = (this.isAnyOrder ? joined(kinds.toSorted((a, b) => a[0] - b[0])) : kinds).join();
    const bins = this.byKinds.get(key) ?? {
      count: 0,
      first,
      ranges: [],
      items: this.itemsOf(kinds),
      rows: kinds.map(([kind]) => this.rowOfKind[kind]),
      ...about,
    };
    this.byKinds.set(key, bins);
    bins.count += count;
    const last = bins.ranges.at(-1);
    const number = this.numberOf(first);
    if (last?.[1] === number - 1) {
      last[1] += count;
    } else {
      bins.ranges.push([number, number + count - 1]);
    }
  }

  private kindsOf(lots: Lots): Lots {
    return joined(lots.map(([row, count]) => [this.kindOf[row], count]));
  }

  private itemsOf(kinds: Lots): PlanItem[] {
    return kinds.map(([kind, count]) => ({ ...this.kinds[kind], count }));
  }
}
