// Turns the patterns of a group LP into bins of real items.
import { type GridSequence, orderByKey, type Random, type Task } from '@ooebp/core/internal';
import type { Effort } from '../work/effort.js';
import { NO_CLOSER, type Patterns } from '../store/patterns.js';
import { SizePool } from '../heuristics/size-pool.js';
import { rearrange } from './rearrange.js';
import type { Grouping } from './grouping.js';

const NONE = -1;
const WORK_PER_ITEM = 400;

/** Rounds each use up or down at random, such that the totals of bodies and of bins stay within one. */
export function roundUses({ count, closers, times }: Patterns, random: Random): void {
  const carried = { bodies: random.fraction(), bins: random.fraction() };
  for (let use = 0; use < count; use++) {
    const kind = closers[use] === NO_CLOSER ? 'bodies' : 'bins';
    const total = carried[kind] + times[use];
    times[use] = Math.floor(total);
    carried[kind] = total - times[use];
  }
}

/** By group, how many of its items the patterns hold. */
function countSlots(uses: Patterns, groupCount: number): Int32Array {
  const { count, starts, groups, copies, closers, times } = uses;
  const slots = new Int32Array(groupCount);
  for (let use = 0; use < count; use++) {
    for (let lot = starts[use]; lot < starts[use + 1]; lot++) {
      slots[groups[lot]] += copies[lot] * times[use];
    }
    if (closers[use] !== NO_CLOSER) {
      slots[closers[use]] += times[use];
    }
  }
  return slots;
}

/** By item, the group that it stands in for: in each block, the largest items fill the largest slots. */
function* rankItems(
  sequence: GridSequence,
  grouping: Grouping,
  slots: Int32Array,
): Task<Int32Array> {
  const standsFor = new Int32Array(sequence.length).fill(NONE);
  for (const [block, groups] of grouping.bySize.entries()) {
    const from = grouping.ends[block - 1] ?? 0;
    const order = orderByKey(sequence.safe.subarray(from, grouping.ends[block]));
    let rank = order.length;
    for (const group of groups.toReversed()) {
      for (const end = Math.max(0, rank - slots[group]); rank > end;) {
        standsFor[from + order[--rank]] = group;
      }
    }
    yield;
  }
  return standsFor;
}

/**
 * By group, the bodies that its slots belong to, in the order in which its items take them. Each
 * pattern's bodies are spread evenly over that order, so that a body's items lie close together.
 */
function bodySlots(uses: Patterns, groupCount: number): { slots: number[][]; bodyCount: number } {
  const { count, starts, groups, copies } = uses;
  const heights = uses.times.slice(0, count).map((times, use) => (uses.hasBody(use) ? times : 0));
  const bodyCount = heights.reduce((sum, times) => sum + times, 0);
  const phases = new Float64Array(bodyCount);
  const useOf = new Int32Array(bodyCount);
  for (let use = 0, next = 0; use < count; use++) {
    for (let k = 0; k < heights[use]; k++, next++) {
      phases[next] = Math.floor(((k + 0.5) / heights[use]) * bodyCount);
      useOf[next] = use;
    }
  }
  const slots = Array.from({ length: groupCount }, (): number[] => []);
  for (const body of orderByKey(phases)) {
    for (let lot = starts[useOf[body]]; lot < starts[useOf[body] + 1]; lot++) {
      for (let copy = 0; copy < copies[lot]; copy++) {
        slots[groups[lot]].push(body);
      }
    }
  }
  return { slots, bodyCount };
}

interface Bodies {
  /** By item, or -1. */
  readonly bodyOf: Int32Array;
  readonly count: number;
}

/** Each item's bin. An overfull body loses its smallest items, and each closer takes the fullest body. */
function* closeBodies(
  { safe, rule, length }: GridSequence,
  { bodyOf, count }: Bodies,
  isCloser: Uint8Array,
  plannedBins: number,
): Task<Int32Array> {
  const loads = new Float64Array(count);
  // A lost item still counts here, so that its bin stays open for an item like it.
  const lasts = new Int32Array(count).fill(NONE);
  const counts = new Int32Array(count);
  const isKept = new Uint8Array(length);
  for (const item of orderByKey(safe).reverse()) {
    const body = bodyOf[item];
    if (body === NONE) {
      continue;
    }
    lasts[body] = Math.max(lasts[body], item);
    if (loads[body] + safe[item] > rule.room || counts[body] === rule.bodyItems) {
      continue;
    }
    counts[body]++;
    loads[body] += safe[item];
    isKept[item] = 1;
  }
  yield;

  // A bin is numbered like its closer, or like the last item of a body that gets none.
  const binOfBody = lasts.slice();
  const alone: number[] = [];
  const ready = new SizePool(loads, rule.room);
  for (let item = 0; item < length; item++) {
    if (bodyOf[item] !== NONE && lasts[bodyOf[item]] === item) {
      ready.add(bodyOf[item]);
    }
    if (!isCloser[item]) {
      continue;
    }
    const body = ready.largestWithin(rule.roomBeside(safe[item]));
    if (body === NONE) {
      alone.push(item);
    } else {
      ready.remove(body);
      binOfBody[body] = item;
    }
  }
  const binOf = bodyOf.map((body, item) => {
    if (isKept[item]) {
      return binOfBody[body];
    }
    return isCloser[item] ? item : NONE;
  });
  // Closers that came before their bodies make bins that the LP did not plan for.
  const unplanned = Math.min(count + alone.length - plannedBins, ready.count);
  const movable = alone.filter((item) => !rule.isOneItem(safe[item]));
  for (const item of movable.slice(0, Math.max(0, unplanned))) {
    binOf[item] = NONE;
  }
  return binOf;
}

/**
 * Each item's bin, or -1 for the items that did not fit. Real sizes differ a little from their
 * slots', so some items are left for the local search.
 */
export function* dealItems(
  sequence: GridSequence,
  grouping: Grouping,
  uses: Patterns,
  bins: number,
  effort: Effort,
): Task<Int32Array> {
  const { length } = sequence;
  effort.work += WORK_PER_ITEM * length;
  const standsFor = yield* rankItems(sequence, grouping, countSlots(uses, grouping.groups.length));
  const { slots, bodyCount } = bodySlots(uses, grouping.groups.length);
  yield;

  // A group's first items go into bodies, and its last ones close bins.
  const bodies: Bodies = { bodyOf: new Int32Array(length).fill(NONE), count: bodyCount };
  const isCloser = new Uint8Array(length);
  const dealt = new Int32Array(grouping.groups.length);
  const excess = new Float64Array(bodyCount);
  for (let item = 0; item < length; item++) {
    const group = standsFor[item];
    if (group === NONE) {
      continue;
    }
    const body = slots[group][dealt[group]++];
    if (body === undefined) {
      isCloser[item] = 1;
    } else {
      bodies.bodyOf[item] = body;
      excess[body] += sequence.safe[item] - grouping.groups[group].size * grouping.unit;
    }
  }
  yield;
  if (grouping.kind !== 'sizes') {
    yield* rearrange(sequence.safe, bodies.bodyOf, excess, effort.random);
  }
  return yield* closeBodies(sequence, bodies, isCloser, Math.ceil(bins));
}
