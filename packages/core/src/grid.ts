import { BinRule } from './bin-rule.js';
import type { Grid } from './grid-type.js';
import { type Instance, sizesOf } from './instance.js';
import { limitedGrid } from './limited-grid.js';
import { magnifyHairs, partsOfCapacity } from './near-ties.js';
import {
  type Exact,
  type Fraction,
  fraction,
  termsOf,
  toFloat,
  toFraction,
} from './numbers/fraction.js';
import type { SizeList } from './numbers/size-list.js';
import { thresholdOf } from './numbers/threshold.js';

export type { Grid };

/** Sums of a few dozen sizes stay exact in a double. */
const MAX_EXACT_CAPACITY = 2 ** 48;
/** Leaves enough spare bits that a float quotient almost always settles the rounding. */
const ROUNDED_CAPACITY = 2 ** 36;
const MAX_MISFITS = 64;

function gcd(a: number, b: number): number {
  while (b > 0) {
    [a, b] = [b, a % b];
  }
  return a;
}

function unitsIn(capacity: Fraction, unit: Fraction): number {
  return Number(capacity.div(unit).ceil().n);
}

/** The grid of short decimals, found without a single bigint per item. */
function decimalGrid(sizes: SizeList, capacity: Fraction): Grid | undefined {
  const { floats, length } = sizes;
  const full = thresholdOf(capacity);
  let scale = 1;
  for (let i = 0; i < length; i++) {
    const size = floats[i];
    while (size < full && Math.round(size * scale) / scale !== size) {
      scale *= 10;
      if (full * scale > MAX_EXACT_CAPACITY || scale > 1e22) {
        return undefined;
      }
    }
  }
  if (full * scale > MAX_EXACT_CAPACITY) {
    return undefined;
  }
  let common = 0;
  for (let i = 0; i < length && common !== 1; i++) {
    if (floats[i] < full) {
      common = gcd(common, Math.round(floats[i] * scale));
    }
  }
  const unit = common === 0 ? capacity : fraction(common, scale);
  const units = unitsIn(capacity, unit);
  const down = new Float64Array(length);
  for (let i = 0; i < length; i++) {
    down[i] = floats[i] < full ? Math.round(floats[i] * scale) / (common || 1) : units;
  }
  return { unit, rule: new BinRule(units), down, up: down, safe: down };
}

/** A unit that divides all sizes, or else a fine one that divides as many as it can. */
function commonUnit(sizes: SizeList, capacity: Fraction): Fraction {
  const finest = capacity.div(fraction(MAX_EXACT_CAPACITY));
  let unit: Fraction | undefined;
  let misfits = 0;
  for (let i = 0; i < sizes.length && misfits < MAX_MISFITS; i++) {
    if (sizes.at(i) === 0 || (i > 0 && sizes.at(i) === sizes.at(i - 1))) {
      continue;
    }
    const size = toFraction(sizes.at(i));
    if (unit && (size.n * unit.d) % (size.d * unit.n) === 0n) {
      continue;
    }
    if (size.gte(capacity)) {
      continue;
    }
    const shared = unit ? unit.gcd(size) : size;
    if (shared.gte(finest)) {
      unit = shared;
    } else {
      misfits++;
    }
  }
  unit ??= capacity;
  if (misfits === 0) {
    return unit;
  }
  const units = unitsIn(capacity, unit);
  if (units > ROUNDED_CAPACITY) {
    return capacity.div(fraction(ROUNDED_CAPACITY));
  }
  return unit.div(fraction(Math.floor(ROUNDED_CAPACITY / units)));
}

/** The sizes in a unit of the caller's choice, rounded both ways. */
export function gridWithUnit(instance: Instance, unit: Fraction): Grid {
  const sizes = sizesOf(instance);
  const rule = new BinRule(unitsIn(instance.capacity, unit));
  const down = new Float64Array(sizes.length);
  const up = new Float64Array(sizes.length);
  const unitFloat = toFloat(unit);
  const trustFloats = unitFloat > 1e-200 && unitFloat < 1e200;
  const { n: capacityTop, d: capacityBottom } = instance.capacity;
  const settled = new Map<Exact, number>();
  let exact = true;
  for (let i = 0; i < sizes.length; i++) {
    const estimate = sizes.floats[i] / unitFloat;
    const floor = Math.floor(estimate);
    const margin = (estimate + 1) * 2 ** -48;
    const clear = trustFloats && estimate - floor > margin && floor + 1 - estimate > margin;
    const twin = clear ? undefined : settled.get(sizes.at(i));
    if (clear && floor < rule.room) {
      down[i] = floor;
      up[i] = floor + 1;
    } else if (twin !== undefined) {
      down[i] = down[twin];
      up[i] = up[twin];
    } else {
      const [top, bottom] = termsOf(sizes.at(i));
      const [dividend, divisor] = [top * unit.d, bottom * unit.n];
      const isOneItem = top * capacityBottom >= capacityTop * bottom;
      down[i] = isOneItem ? rule.capacity : Number(dividend / divisor);
      up[i] = isOneItem || dividend % divisor === 0n ? down[i] : down[i] + 1;
      if (settled.size < 65_536) {
        settled.set(sizes.at(i), i);
      }
    }
    exact &&= down[i] === up[i];
  }
  return { unit, rule, down, up: exact ? down : up, safe: exact ? down : up };
}

function fractionGrid(instance: Instance): Grid {
  const grid = gridWithUnit(instance, commonUnit(sizesOf(instance), instance.capacity));
  const parts = grid.up === grid.down ? undefined : partsOfCapacity(instance);
  if (parts === undefined) {
    return grid;
  }
  const unitsPerPart = Math.floor(ROUNDED_CAPACITY / parts.count);
  const fine = gridWithUnit(instance, parts.length.div(fraction(unitsPerPart)));
  const safe = magnifyHairs(instance, parts, unitsPerPart, fine.rule.capacity);
  return { ...fine, safe, unitsPerPart };
}

const grids = /* @__PURE__ */ new WeakMap<Instance, Grid>();

/** The coarsest exact grid, or a very fine rounded one where no exact grid fits a double. */
export function gridOf(instance: Instance): Grid {
  let grid = grids.get(instance);
  if (!grid) {
    const sizes = sizesOf(instance);
    grid = sizes.allNumbers ? decimalGrid(sizes, instance.capacity) : undefined;
    grid ??= fractionGrid(instance);
    grid = limitedGrid(instance, grid);
    grids.set(instance, grid);
  }
  return grid;
}
