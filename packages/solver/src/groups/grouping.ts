import type { BinRule, GridSequence, Task } from '@ooebp/core/internal';
import { layersOf } from '../kernel/knapsack.js';

/** The items of one size within one block. */
export interface Group {
  readonly block: number;
  /** In the grouping's units. */
  readonly size: number;
  /** The positions of its first and last items. */
  readonly first: number;
  last: number;
  /** How many items belong to it, wholly or in part. */
  copies: number;
  /** The sum of those parts is `wholeItems + rest / unit`, which keeps it exact. */
  wholeItems: number;
  rest: number;
  /** The last group that has begun when this one ends. Its closers take bodies of groups up to that. */
  reach: number;
}

/** How sizes are told apart. `unit` is in grid units, and `rule` is in `unit`s. */
export interface Measure {
  /**
   * `sizes`: as they are. `levels`: an item between two whole units is split between them, so that
   * few groups lose next to nothing of its size. `classes`: estimates, good only for packing.
   */
  readonly kind: 'sizes' | 'levels' | 'classes';
  /** By item. Levels have them in grid units. */
  readonly sizes: Float64Array;
  readonly rule: BinRule;
  readonly unit: number;
}

/** A sequence as groups of equal items, in the order of their first items. */
export interface Grouping {
  readonly groups: readonly Group[];
  /** By block, the position after it. */
  readonly ends: readonly number[];
  /** By block, its groups by increasing size. */
  readonly bySize: readonly (readonly number[])[];
  /** By item, its group. An item that is split between two has the smaller one here. */
  readonly groupOf: Int32Array;
  readonly rule: BinRule;
  readonly kind: Measure['kind'];
  readonly unit: number;
}

/** Keeps the levels for nearly equal sizes within eight times the usual number. */
const MIN_SPAN = 1 / 64;
/** The spacing may be this much wider than asked for, if that fits the room better. */
const SPACING_LEEWAY = 1.3;
/** With more layers in the knapsack's table, there are fewer levels. */
const FREE_LAYERS = 3;
const ITEMS_PER_SLICE = 1 << 17;

/** How many items a group stands for. */
export function demandOf({ wholeItems, rest }: Group, { unit }: Grouping): number {
  return wholeItems + rest / unit;
}

export function measureBySizes({ safe, rule }: GridSequence): Measure {
  return { kind: 'sizes', sizes: safe, rule, unit: 1 };
}

export function measureBySpacing({ down, rule }: GridSequence, spacing: number): Measure {
  return { kind: 'levels', sizes: down, rule: rule.inLevels(spacing), unit: spacing };
}

/** The share of a body's room between the smallest size and the largest. */
function spanOf({ down, rule, length }: GridSequence): number {
  let [least, most] = [Infinity, 0];
  for (let item = 0; item < length; item++) {
    least = Math.min(least, down[item]);
    most = Math.max(most, down[item]);
  }
  return Math.max(MIN_SPAN, (most - least) / rule.capacity);
}

/**
 * About so many levels in a body, spaced such that the top one lies close above the room. Sizes of a
 * narrow span use few levels, and get finer ones for the same work of the knapsack.
 */
export function measureByLevels(sequence: GridSequence, usualLevels: number): Measure {
  const { room } = sequence.rule;
  const layers = Math.max(1, layersOf(sequence.rule) / FREE_LAYERS);
  const levels = usualLevels / Math.sqrt(spanOf(sequence) * layers);
  const least = Math.max(1, Math.ceil(room / levels));
  const excess = (spacing: number): number => Math.ceil(room / spacing) * spacing - room;
  let best = least;
  for (let spacing = best; spacing <= Math.min(SPACING_LEEWAY * least, least + levels); spacing++) {
    if (excess(spacing) < excess(best)) {
      best = spacing;
    }
  }
  return measureBySpacing(sequence, best);
}

/** Groups the items of each block by size. `ends` has the position after each block. */
export function* groupItems(
  sequence: GridSequence,
  ends: readonly number[],
  { kind, sizes, rule, unit }: Measure,
): Task<Grouping> {
  const groups: Group[] = [];
  const bySize: number[][] = [];
  const groupOf = new Int32Array(sequence.length);
  const inBlock = new Map<number, number>();

  const add = (item: number, size: number, part: number): number => {
    let index = inBlock.get(size);
    if (index === undefined) {
      const block = bySize.length;
      index = groups.length;
      groups.push({
        block,
        size,
        first: item,
        last: 0,
        copies: 0,
        wholeItems: 0,
        rest: 0,
        reach: 0,
      });
      inBlock.set(size, index);
    }
    const group = groups[index];
    group.last = item;
    group.copies++;
    group.rest += part;
    if (group.rest >= unit) {
      group.rest -= unit;
      group.wholeItems++;
    }
    return index;
  };
  const addItem = (item: number): number => {
    const size = sizes[item];
    if (kind !== 'levels') {
      return add(item, size, unit);
    }
    if (sequence.rule.isOneItem(size)) {
      return add(item, rule.oneItemLeaving(Math.ceil(sequence.rule.roomBeside(size) / unit)), unit);
    }
    const level = Math.floor(size / unit);
    const above = size - level * unit;
    const index = add(item, level, unit - above);
    if (above > 0) {
      add(item, level + 1, above);
    }
    return index;
  };

  for (let item = 0; item < sequence.length; item++) {
    groupOf[item] = addItem(item);
    if (item % ITEMS_PER_SLICE === ITEMS_PER_SLICE - 1) {
      yield;
    }
    if (item + 1 < ends[bySize.length]) {
      continue;
    }
    bySize.push([...inBlock.values()].sort((a, b) => groups[a].size - groups[b].size));
    inBlock.clear();
  }
  let begun = 0;
  for (const group of groups.toSorted((a, b) => a.last - b.last)) {
    while (begun + 1 < groups.length && groups[begun + 1].first <= group.last) {
      begun++;
    }
    group.reach = begun;
  }
  return { groups, ends, bySize, groupOf, rule, kind, unit };
}

/** By group, the mean dual of its items. A level that has only parts of items takes the one's below. */
export function meanDuals(grouping: Grouping, byItem: Float64Array): Float64Array {
  const { groups, groupOf, bySize } = grouping;
  const [sums, counts] = [new Float64Array(groups.length), new Int32Array(groups.length)];
  for (let item = 0; item < groupOf.length; item++) {
    sums[groupOf[item]] += byItem[item];
    counts[groupOf[item]]++;
  }
  const duals = sums.map((sum, group) => sum / counts[group]);
  for (const block of bySize) {
    for (const [k, group] of block.entries()) {
      if (counts[group] === 0) {
        duals[group] = duals[block[k - 1]];
      }
    }
  }
  return duals;
}

export function dualsByItem(
  { down }: GridSequence,
  { groups, groupOf, bySize, kind, unit, rule }: Grouping,
  byGroup: Float64Array,
): Float64Array {
  const slopes = new Float64Array(groups.length);
  for (const block of kind === 'levels' ? bySize : []) {
    for (const [k, group] of block.slice(0, -1).entries()) {
      if (groups[group].size < rule.room) {
        slopes[group] = byGroup[block[k + 1]] - byGroup[group];
      }
    }
  }
  const duals = new Float64Array(groupOf.length);
  for (let item = 0; item < groupOf.length; item++) {
    const group = groupOf[item];
    duals[item] = byGroup[group] + slopes[group] * (down[item] / unit - groups[group].size);
  }
  return duals;
}
