import { compareExact, type Exact, toFloat } from './fraction.js';

const float = /* @__PURE__ */ new Float64Array(1);
const bits = /* @__PURE__ */ new BigInt64Array(float.buffer);

function neighbour(value: number, step: bigint): number {
  float[0] = value;
  bits[0] += step;
  return float[0];
}

/**
 * The least number whose shortest decimal is at least `limit`, which must be positive.
 * Shortest decimals are ordered like their numbers, so `size >= threshold` is an exact test.
 */
export function thresholdOf(limit: Exact): number {
  if (typeof limit === 'number') {
    return limit;
  }
  let value = Math.min(toFloat(limit), Number.MAX_VALUE);
  while (value > 0 && compareExact(value, limit) >= 0) {
    value = neighbour(value, -1n);
  }
  while (value < Infinity && compareExact(value, limit) < 0) {
    value = neighbour(value, 1n);
  }
  return value;
}
