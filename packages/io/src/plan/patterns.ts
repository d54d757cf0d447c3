import { binLoads, type Fraction, type Instance, parseSize } from '@ooebp/core';
import { chargedOf, isClassical, positionsByBin, sortedPositions } from '@ooebp/core/internal';
import type { Row } from '../problem.js';
import { isSplit } from '../write/split.js';
import type { Plannable, PlanItem } from './model.js';

/** Equal bins, by their own numbers. */
export interface EqualBins {
  readonly bins: number[];
  readonly items: readonly PlanItem[];
  readonly load: Fraction;
}

/** Numbers the items such that those of one name and size share a number. */
export class ItemKinds {
  readonly kindOf: Int32Array;
  private readonly kinds: Omit<PlanItem, 'count'>[] = [];

  constructor(instance: Instance<Row>) {
    const known = new Map<string, number>();
    this.kindOf = new Int32Array(instance.itemCount).map((_, item) => {
      const { name, size, written = size } = instance.itemAt(item);
      const key = `${size} ${name ?? ''}`;
      if (!known.has(key)) {
        known.set(key, this.kinds.push({ name, size: written }) - 1);
      }
      return known.get(key) as number;
    });
  }

  /** Equal neighbours become one entry. */
  itemsOf(kinds: readonly number[]): PlanItem[] {
    const items = [];
    for (let start = 0, end = 0; start < kinds.length; start = end) {
      while (kinds[end] === kinds[start]) {
        end++;
      }
      items.push({ ...this.kinds[kinds[start]], count: end - start });
    }
    return items;
  }
}

export function equalBinsOf(
  instance: Instance<Row>,
  result: Plannable,
  kinds: ItemKinds,
): EqualBins[] {
  const { assignment, binCount } = result;
  const isAnyOrder = isSplit(result) || isClassical(chargedOf(instance).instance);
  const variant = isSplit(result) || isAnyOrder ? 'ordered' : (result.variant ?? 'ordered');
  const order = sortedPositions(instance, variant);
  const loads = binLoads(instance, assignment);
  const byKinds = new Map<string, EqualBins>();
  const steps = positionsByBin(
    order.map((item) => assignment[item]),
    binCount,
  );
  for (const [bin, held] of steps.entries()) {
    const inOrder = held.map((step) => kinds.kindOf[order[step]]);
    const key = (isAnyOrder ? inOrder.toSorted((a, b) => a - b) : inOrder).join();
    if (!byKinds.get(key)?.bins.push(bin)) {
      byKinds.set(key, {
        bins: [bin],
        items: kinds.itemsOf(inOrder),
        load: loads[bin] ?? parseSize(0),
      });
    }
  }
  const all = [...byKinds.values()];
  return isSplit(result) ? all : all.sort((a, b) => b.bins.length - a.bins.length);
}
