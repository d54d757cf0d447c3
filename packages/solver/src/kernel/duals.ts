import { orderOf } from '../store/arrays.js';

/** For pricing and for bounds, duals are whole numbers, and a bin is worth this much, so that all sums are exact. */
export const BIN_DUAL = 2 ** 26;

/** In bins. It keeps sums of duals far below 2^53, whatever HiGHS returns. */
const MAX_DUAL = 256;

/** Values of an LP this close to a whole number count as whole. */
export const EPSILON = 1e-6;

/** A value nearer than this to 0 or 1 is not worth a decision. */
const NEARLY_WHOLE = 1e-4;

export function isFractional(value: number): boolean {
  return Math.min(value, 1 - value) > NEARLY_WHOLE;
}

/** The dual of each row of groups, and by group, that of a body which ends with it. */
export interface Duals {
  readonly rows: Float64Array;
  readonly bodies: Float64Array;
}

export function sumOf(values: Float64Array): number {
  return values.reduce((sum, value) => sum + value, 0);
}

/** A dual value, in bins, as a whole dual of at least 0. */
export function wholeDual(bins: number): number {
  return bins > 0 ? Math.floor(Math.min(bins, MAX_DUAL) * BIN_DUAL) : 0;
}

function mixed(own: Float64Array, center: Float64Array, pull: number): Float64Array {
  const duals = new Float64Array(own.length);
  for (let k = 0; k < own.length; k++) {
    duals[k] = wholeDual(pull * center[k] + (1 - pull) * own[k]);
  }
  return duals;
}

export function wholeDuals(inBins: Float64Array): Float64Array {
  return mixed(inBins, inBins, 0);
}

/** Whole duals from some in bins, drawn towards the center by a share from 0 to 1. */
export function mixedDuals(own: Duals, center: Duals, pull: number): Duals {
  return {
    rows: mixed(own.rows, center.rows, pull),
    bodies: mixed(own.bodies, center.bodies, pull),
  };
}

/** The sum of the duals, less whatever their items are worth above a bin. */
function totalWeight(
  demands: Float64Array,
  duals: Float64Array,
  worths: Float64Array,
  binDual: number,
): number {
  let total = 0;
  for (let group = 0; group < duals.length; group++) {
    total += demands[group] * (duals[group] - Math.max(0, worths[group] - binDual));
  }
  return total;
}

/**
 * The dual of a bin that makes the most of the others, and the bound in bins that they then show.
 * It is where about as many items are worth more than a bin as there are bins. All lists go by group.
 */
export function bestBinDual(
  demands: Float64Array,
  duals: Float64Array,
  worths: Float64Array,
): { binDual: number; bins: number } {
  const order = orderOf(worths);
  let total = totalWeight(demands, duals, worths, Infinity);
  let binDual = 0;
  for (let rank = order.length - 1, above = 0; rank >= 0; rank--) {
    total -= above * (binDual - worths[order[rank]]);
    binDual = worths[order[rank]];
    above += demands[order[rank]];
    if (above * binDual >= total) {
      break;
    }
  }
  return binDual > 0
    ? { binDual, bins: totalWeight(demands, duals, worths, binDual) / binDual }
    : { binDual: BIN_DUAL, bins: 0 };
}
