import { randomIntegers } from '@ooebp/test-kit';

/** For a capacity of 100. */
export const shapes = (count: number) => ({
  random: randomIntegers(1, count, 20, 80),
  increasing: randomIntegers(2, count, 1, 99).sort((a, b) => a - b),
  decreasing: randomIntegers(3, count, 10, 99).sort((a, b) => b - a),
  'zeros and 1-items': randomIntegers(4, count, -10, 130).map((size) => Math.max(0, size)),
});
