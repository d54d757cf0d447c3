import { randomIntegers } from '@ooebp/test-kit';
import { expect, test } from 'vitest';
import { runMethod } from '../run-method.js';

/** Bins of three items that fill a capacity of 1,000 exactly. */
const triplets = randomIntegers(1, 30, 380, 490).flatMap((large, k) => {
  const small = 250 + ((7 * k * large) % (500 - large));
  return [large, small, 1000 - large - small];
});
const counted = randomIntegers(2, 15, 150, 700).flatMap((size, k) => Array(10 + 7 * k).fill(size));

test.each([
  ['triplets', { sizes: triplets, maxOverflow: 0, variant: 'max' }],
  ['a counted list', { sizes: counted }],
  ['a counted list with a little overflow', { sizes: counted, maxOverflow: 200 }],
  ['a counted list with three items a bin', { sizes: counted, maxItems: 3, variant: 'min' }],
])('it meets the bound on %s', async (_, problem) => {
  const { binCount, lowerBound } = await runMethod(
    { ...problem, capacity: 1000 },
    function* (search, { lps: { runs } }) {
      for (const step of runs.dive()) {
        if (search.isSettled || search.effort.work > 3e9) {
          return;
        }
        yield step;
      }
    },
  );
  expect(binCount).toBe(lowerBound);
});
