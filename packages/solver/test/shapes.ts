import { randomIntegers } from '@ooebp/test-kit';

/** For a capacity of 100. */
export const shapes = (count: number) => ({
  random: randomIntegers(1, count, 20, 80),
  increasing: randomIntegers(2, count, 1, 99).sort((a, b) => a - b),
  decreasing: randomIntegers(3, count, 10, 99).sort((a, b) => b - a),
  'zeros and 1-items': randomIntegers(4, count, -10, 130).map((size) => Math.max(0, size)),
});

const fine = randomIntegers(1, 3000, 1e8, 7e8);

/** For a capacity of a billion. */
export const longShapes = {
  runs: [6e8, 35e7, 2e8, 6e8].flatMap((size) => Array(750).fill(size)),
  sorted: fine.toSorted((a, b) => b - a),
  drifting: fine.map((size, item) => Math.round(size / 4 + 2e8 * (1 + Math.sin(item / 300)))),
  steady: randomIntegers(2, 3000, 4e8, 99e7),
};
