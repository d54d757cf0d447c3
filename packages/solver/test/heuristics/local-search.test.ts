import { suffixBound } from '@ooebp/core';
import { anyInstances, randomIntegers, tries } from '@ooebp/test-kit';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { searchLocally } from '../../src/heuristics/local-search.js';
import { runMethod } from '../run-method.js';

test('its packings are valid on any input', async () => {
  await fc.assert(
    fc.asyncProperty(
      anyInstances(40),
      async (instance) => void (await runMethod(instance, (search) => searchLocally(search, 10))),
    ),
    tries(50),
  );
});

test('it takes Next Fit’s packing to within 0.5% of the bound', async () => {
  const sizes = randomIntegers(1, 5000, 200, 800);
  const { binCount } = await runMethod({ sizes, capacity: 1000 }, (search) =>
    searchLocally(search, 100),
  );
  expect(binCount).toBeLessThan(1.005 * suffixBound(sizes, { capacity: 1000 }).lowerBound);
});
