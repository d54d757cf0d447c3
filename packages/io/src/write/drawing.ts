import type { BinPattern, Fraction, Instance, Variant } from '@ooebp/core';
import {
  Charge,
  chargedOf,
  checkInstance,
  checkList,
  checkObject,
  fraction,
  patternLoads,
  rowsOf,
  sequenceFor,
  toFloat,
  toFraction,
} from '@ooebp/core/internal';
import { checkNumbers } from '../arguments.js';

/** One item, or a run of items that are each too small to see. Lengths are in capacities, and include all costs but the spacing, which is a gap. */
export interface Segment {
  readonly item: number;
  count: number;
  readonly start: number;
  end: number;
  /** Whether this item takes the bin to its capacity or past it, or to its limit on items. */
  readonly closes: boolean;
}

/** One bin, as `drawBins` draws it. */
export interface BinShape {
  readonly bin: number;
  readonly segments: Segment[];
}

/** A packing, or the start of one. */
export interface Drawable {
  /** It may cover only the first items. */
  readonly assignment: ArrayLike<number>;
  readonly variant?: Variant;
}

/** A 1-item is drawn no longer than this. */
const LONGEST = fraction(2);
/** So no bin is drawn longer than this. */
const FURTHEST_LINE = 3;

/**
 * Where to draw the hard limit, in capacities, if the instance has one within three of them.
 * @throws `OptionError` if it is not an instance.
 */
export function hardLineOf(instance: Instance): number | undefined {
  const { capacity, maxOverflow } = checkInstance(instance);
  const line = maxOverflow && 1 + toFloat(maxOverflow.div(capacity));
  return line !== undefined && line <= FURTHEST_LINE ? line : undefined;
}

/**
 * The bins from `from` to before `to`, as rows of segments for `drawBins`.
 * @param finest In capacities. Neighbouring items that are shorter merge into one segment.
 * @throws `OptionError` for an argument of the wrong type.
 */
export function shapeBins(
  instance: Instance,
  packing: Drawable,
  from: number,
  to: number,
  finest: number,
): BinShape[] {
  checkInstance(instance);
  checkList('assignment', checkObject('packing', packing).assignment);
  checkNumbers({ from, to, finest });
  const bins = Array.from({ length: Math.max(0, to - from) }, (_, k) => from + k);
  return shapesOf(instance, packing, bins, finest);
}

function lengthOf({ capacity }: Instance, size: Fraction): number {
  const share = size.div(capacity);
  return toFloat(share.gt(LONGEST) ? LONGEST : share);
}

function gapOf({ capacity, spacing }: Instance): number {
  return spacing ? toFloat(spacing.div(capacity)) : 0;
}

/** An item above the hard limit. */
function loneSegment(instance: Instance, item: number): Segment {
  const end = Math.max(lengthOf(instance, instance.sizeAt(item)), hardLineOf(instance) ?? 1);
  return { item, count: 1, start: 0, end, closes: true };
}

/** Each lot is so many equal items, of which `item` is the first. */
function segmentsOf(
  lots: readonly { item: number; count: number; length: number }[],
  isClosed: boolean,
  gap: number,
  finest: number,
): Segment[] {
  const segments: Segment[] = [];
  let start = 0;
  for (const [k, { item, count, length }] of lots.entries()) {
    const closers = isClosed && k === lots.length - 1 ? 1 : 0;
    for (let left = count; left > 0;) {
      const closes = left === closers;
      const merges = !closes && length < finest;
      const taken = merges ? left - closers : 1;
      const end = start + (taken - 1) * (length + gap) + length;
      const last = segments.at(-1);
      if (last && merges && (last.count > 1 || last.end - last.start < finest)) {
        last.count += taken;
        last.end = end;
      } else {
        segments.push({ item, count: taken, start, end, closes });
      }
      start += taken * (length + gap);
      left -= taken;
    }
  }
  return segments;
}

/** The same for any bins. */
export function shapesOf(
  instance: Instance,
  { assignment, variant }: Drawable,
  bins: readonly number[],
  finest: number,
): BinShape[] {
  const charged = chargedOf(instance);
  const sequence = sequenceFor(charged.instance, variant);
  const itemAt = (step: number): number => charged.originOf(sequence.originOf(step));
  const members = new Map(bins.map((bin): [number, number[]] => [bin, []]));
  for (let step = 0; step < sequence.length; step++) {
    members.get(assignment[itemAt(step)])?.push(step);
  }
  const perUnit = toFloat(sequence.unit.div(instance.capacity));
  const gap = gapOf(instance);
  const lengthAt = (step: number): number =>
    sequence.rule.isOneItem(sequence.down[step])
      ? lengthOf(
          instance,
          charged.instance.sizeAt(sequence.originOf(step)).sub(instance.spacing ?? 0n),
        )
      : Math.max(0, sequence.down[step] * perUnit - gap);
  const alone = new Map(charged.setAside.map((item) => [assignment[item], item]));
  return [...members].map(([bin, steps]) => {
    const item = alone.get(bin);
    const lots = steps.map((step) => ({ item: itemAt(step), count: 1, length: lengthAt(step) }));
    const segments =
      item === undefined
        ? segmentsOf(lots, !sequence.isBody(steps), gap, finest)
        : [loneSegment(instance, item)];
    return { bin, segments };
  });
}

/** The same for a bin that holds so many items of some rows, in this order. */
export function shapeOfLots(
  instance: Instance,
  bin: number,
  items: BinPattern['items'],
  finest: number,
): BinShape {
  const { rows, counts } = rowsOf(instance);
  const firstItemOf = (row: number): number => counts?.starts[row] ?? row;
  if (chargedOf(rows).setAside.includes(items[0][0])) {
    return { bin, segments: [loneSegment(instance, firstItemOf(items[0][0]))] };
  }
  const { capacity, roundUp, overhead, maxItems = Infinity } = instance;
  const charge = new Charge(capacity, { roundUp, overhead });
  const lots = items.map(([row, count]) => ({
    item: firstItemOf(row),
    count,
    length: lengthOf(instance, toFraction(charge.of(rows.sizeAt(row)))),
  }));
  const [load] = patternLoads(instance, [{ count: 1, items }]);
  const isFull = lots.reduce((sum, { count }) => sum + count, 0) >= maxItems;
  return { bin, segments: segmentsOf(lots, isFull || load.gte(capacity), gapOf(instance), finest) };
}
