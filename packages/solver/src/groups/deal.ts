// Turns the patterns of a group LP into bins of real items.
import { type GridSequence, orderByKey, type Random, type Task } from '@ooebp/core/internal';
import type { Effort } from '../work/effort.js';
import { lotsOf, type Use } from '../kernel/pattern.js';
import { SizePool } from '../heuristics/size-pool.js';
import { rearrange } from './rearrange.js';
import type { Grouping } from './grouping.js';

const NONE = -1;
const WORK_PER_ITEM = 400;

/** Rounds each use up or down at random, such that the totals of bodies and of bins stay within one. */
export function roundUses(uses: readonly Use[], random: Random): Use[] {
  const carried = { bodies: random.fraction(), bins: random.fraction() };
  return uses.map((use) => {
    const kind = use.closer < 0 ? 'bodies' : 'bins';
    const times = Math.floor(carried[kind] + use.times);
    carried[kind] += use.times - times;
    return { ...use, times };
  });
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
function bodySlots(
  uses: readonly Use[],
  groupCount: number,
): { slots: number[][]; bodyCount: number } {
  const withBody = uses.filter(({ body }) => body.length > 0);
  const bodyCount = withBody.reduce((sum, { times }) => sum + times, 0);
  const phases = new Float64Array(bodyCount);
  const useOf = new Int32Array(bodyCount);
  let next = 0;
  for (const [use, { times }] of withBody.entries()) {
    for (let k = 0; k < times; k++, next++) {
      phases[next] = Math.floor(((k + 0.5) / times) * bodyCount);
      useOf[next] = use;
    }
  }
  const slots = Array.from({ length: groupCount }, (): number[] => []);
  for (const body of orderByKey(phases)) {
    for (const [group, copies] of withBody[useOf[body]].body) {
      for (let copy = 0; copy < copies; copy++) {
        slots[group].push(body);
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
  uses: readonly Use[],
  bins: number,
  effort: Effort,
): Task<Int32Array> {
  const { length } = sequence;
  effort.work += WORK_PER_ITEM * length;
  const slotCounts = new Int32Array(grouping.groups.length);
  for (const use of uses) {
    for (const [group, copies] of lotsOf(use)) {
      slotCounts[group] += copies * use.times;
    }
  }
  const standsFor = yield* rankItems(sequence, grouping, slotCounts);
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
