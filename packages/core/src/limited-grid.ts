// Puts an instance's limits on its grid. A limit that no bin could reach is left out.
import { BinRule } from './bin-rule.js';
import type { Grid } from './grid-type.js';
import { type Instance, sizesOf } from './instance.js';
import { hardLimitOf } from './limits.js';
import { compareExact, type Exact, type Fraction, toFraction } from './numbers/fraction.js';

const repeating = /* @__PURE__ */ new WeakSet<Instance>();

/** Has a new instance's grid keep every limit that could bind if each item came any number of times. */
export function withRepeats<T>(instance: Instance<T>): Instance<T> {
  repeating.add(instance);
  return instance;
}

function bodyItemsOf(instance: Instance, { down, rule }: Grid): number {
  const { maxItems = Infinity } = instance;
  if (repeating.has(instance)) {
    return down.some((size) => size * maxItems <= rule.room) ? maxItems - 1 : Infinity;
  }
  if (maxItems > down.length) {
    return Infinity;
  }
  const smallest = down.toSorted().subarray(0, maxItems);
  return smallest.reduce((sum, size) => sum + size) <= rule.room ? maxItems - 1 : Infinity;
}

function withHardLimit(
  instance: Instance,
  grid: Grid,
  hardLimit: Fraction,
  bodyItems: number,
): Grid {
  const { unit, rule: plain } = grid;
  const overflow = hardLimit.sub(instance.capacity);
  const unitsWithin = (load: Fraction, most: number): number =>
    Math.min(most, Number(load.div(unit).floor().n));
  const rule = new BinRule(
    plain.capacity,
    unitsWithin(hardLimit, plain.capacity + plain.room),
    bodyItems,
  );
  const sizes = sizesOf(instance);
  const known = new Map<Exact, number>();
  const roomBeside = (size: Exact): number => {
    if (!known.has(size)) {
      known.set(size, unitsWithin(hardLimit.sub(toFraction(size)), rule.room));
    }
    return known.get(size) as number;
  };
  const limit = (units: Float64Array, step: number = 1): Float64Array =>
    units.map((size, item) => {
      if (!rule.isOneItem(size)) {
        return size;
      }
      const room = roomBeside(sizes.at(item));
      const isFull = step === 1 || compareExact(sizes.at(item), overflow) <= 0;
      return rule.oneItemLeaving(isFull ? room : room - (room % step));
    });
  const down = limit(grid.down);
  const up = grid.up === grid.down ? down : limit(grid.up);
  // Magnified hairs can be compared only with whole parts.
  const safe = grid.safe === grid.up ? up : limit(grid.safe, grid.unitsPerPart);
  // On a rounded grid, a body's exact total may be a little above the room, so the grid cannot tell.
  const binds =
    up === down
      ? down.some((size) => rule.isTight(size))
      : down.some((_, item) => compareExact(sizes.at(item), overflow) > 0);
  if (binds) {
    return { ...grid, rule, down, up, safe };
  }
  return { ...grid, rule: new BinRule(plain.capacity, Infinity, bodyItems) };
}

export function limitedGrid(instance: Instance, grid: Grid): Grid {
  const bodyItems = bodyItemsOf(instance, grid);
  const hardLimit = hardLimitOf(instance.capacity, instance);
  if (hardLimit) {
    return withHardLimit(instance, grid, hardLimit, bodyItems);
  }
  return { ...grid, rule: new BinRule(grid.rule.capacity, Infinity, bodyItems) };
}
