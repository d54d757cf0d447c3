import { MOST_COUNTED_ITEMS } from '../bin-rule.js';
import { type BodyTable, CELLS_PER_STEP, DenseTable, SparseTable } from './body-table.js';
import { MAX_STEPS, TOO_FINE } from './budget.js';

/** Items of one size and one price. */
export interface PricedGroup {
  readonly size: bigint;
  readonly price: number;
  /** The most that a body holds if one of these closes its bin. */
  readonly room: bigint;
  /** How many items belong to it, wholly or in part. */
  readonly copies: number;
  /** The sum of those parts, where a whole item counts `wholeItem`. */
  readonly weight: bigint;
  /** The positions of its first and last items. */
  readonly first: number;
  readonly last: number;
}

/** An instance as a price proof sees it. The groups come in the order of their first items. */
export interface PricedGroups {
  readonly groups: readonly PricedGroup[];
  /** The most that any body holds. */
  readonly room: bigint;
  /** The most items in a body, or `Infinity`. */
  readonly bodyItems: number;
  readonly wholeItem: bigint;
}

/** A dense table is used up to this width, if filling it takes well under a second. */
const MAX_DENSE_WIDTH = 2 ** 16;
const MAX_DENSE_CELLS = 2 ** 27;

/** The most items in a body, where a table has to count them. Not counting only makes more bodies possible. */
function countedItemsOf({ groups, room, bodyItems }: PricedGroups): number {
  if (bodyItems > MOST_COUNTED_ITEMS) {
    return Infinity;
  }
  let [load, left] = [0n, bodyItems + 1];
  for (const { size, copies } of groups.toSorted((a, b) => Number(a.size - b.size))) {
    load += size * BigInt(Math.min(copies, left));
    left -= Math.min(copies, left);
  }
  return left === 0 && load <= room ? bodyItems : Infinity;
}

function tableFor(priced: PricedGroups, maxSteps: number): BodyTable {
  const { groups, room } = priced;
  const mostItems = countedItemsOf(priced);
  const width = Number(room) + 1;
  const cells = width * groups.length;
  const isInTime = cells * (mostItems === Infinity ? 1 : mostItems) <= CELLS_PER_STEP * maxSteps;
  const isSmall = width <= MAX_DENSE_WIDTH && cells <= MAX_DENSE_CELLS && isInTime;
  return isSmall ? new DenseTable(room, mostItems) : new SparseTable(room, mostItems, maxSteps);
}

/**
 * By group, the most that a bin is worth if one of its items closes it, or why that cannot be told.
 * A group is judged at its last item, and all its other items count as there from its first one on.
 * That is exact for a run of equal sizes, and otherwise only makes more bodies possible.
 */
export function worthsOf(priced: PricedGroups, maxSteps: number = MAX_STEPS): number[] | string {
  const { groups } = priced;
  const table = tableFor(priced, maxSteps);
  const add = ({ size, price, copies }: PricedGroup, which: 'others' | 'last'): boolean => {
    if (price === 0) {
      return true;
    }
    const fitting = size === 0n ? copies : Math.min(copies, Number(priced.room / size));
    const others = Math.min(copies - 1, fitting);
    const count = which === 'others' ? others : fitting - others;
    return count === 0 || table.add(size, price, count);
  };
  const worths = groups.map(() => 0);
  let entered = 0;
  for (const index of [...groups.keys()].sort((a, b) => groups[a].last - groups[b].last)) {
    const group = groups[index];
    for (; entered < groups.length && groups[entered].first <= group.last; entered++) {
      if (!add(groups[entered], 'others')) {
        return TOO_FINE;
      }
    }
    worths[index] = group.price + table.bestWithin(group.room);
    // Doubles round only past this, and a sum that has passed it stays past it.
    if (!Number.isSafeInteger(worths[index])) {
      return 'its numbers are too large to recheck';
    }
    if (!add(group, 'last')) {
      return TOO_FINE;
    }
  }
  return worths;
}

/**
 * Every bin has its own closer, and is worth no more than that closer's worth. So
 * `bins * binPrice >= sum of prices - sum over items of their worth above binPrice`.
 */
export function boundOf(
  { groups, wholeItem }: PricedGroups,
  worths: readonly number[],
  binPrice: number,
): number {
  let total = 0n;
  for (const [index, { weight, price }] of groups.entries()) {
    total += weight * BigInt(price - Math.max(0, worths[index] - binPrice));
  }
  const perBin = BigInt(binPrice) * wholeItem;
  return total <= 0n ? 0 : Number((total + perBin - 1n) / perBin);
}
