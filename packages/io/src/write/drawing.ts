import type { Fraction, Instance, Variant } from '@ooebp/core';
import {
  chargedOf,
  checkInstance,
  checkList,
  checkObject,
  fraction,
  sequenceFor,
  toFloat,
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
  const gap = instance.spacing ? toFloat(instance.spacing.div(instance.capacity)) : 0;
  const lengthOfLarge = (size: Fraction): number => {
    const share = size.div(instance.capacity);
    return toFloat(share.gt(LONGEST) ? LONGEST : share);
  };
  const lengthAt = (step: number): number =>
    sequence.rule.isOneItem(sequence.down[step])
      ? lengthOfLarge(charged.instance.sizeAt(sequence.originOf(step)).sub(instance.spacing ?? 0n))
      : Math.max(0, sequence.down[step] * perUnit - gap);
  const alone = new Map(charged.setAside.map((item) => [assignment[item], item]));
  return [...members].map(([bin, steps]) => {
    const item = alone.get(bin);
    if (item !== undefined) {
      const end = Math.max(lengthOfLarge(instance.sizeAt(item)), hardLineOf(instance) ?? 1);
      return { bin, segments: [{ item, count: 1, start: 0, end, closes: true }] };
    }
    const segments: Segment[] = [];
    const isClosed = !sequence.isBody(steps);
    let start = 0;
    steps.forEach((step, k) => {
      const [item, length] = [itemAt(step), lengthAt(step)];
      const closes = isClosed && k === steps.length - 1;
      const last = segments.at(-1);
      if (
        last &&
        !closes &&
        length < finest &&
        (last.count > 1 || last.end - last.start < finest)
      ) {
        last.count++;
        last.end = start + length;
      } else {
        segments.push({ item, count: 1, start, end: start + length, closes });
      }
      start += length + gap;
    });
    return { bin, segments };
  });
}
