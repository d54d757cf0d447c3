import { limitedInstances, tries } from '@ooebp/test-kit';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { packBestFitDecreasing } from '../../src/heuristics/best-fit.js';
import { bestFitDecreasing } from '../classical.js';
import { runMethod } from '../run-method.js';

test('its packings are valid in every variant', async () => {
  await fc.assert(
    fc.asyncProperty(
      limitedInstances(30),
      fc.constantFrom('ordered', 'max', 'min'),
      async (instance, variant) => {
        await runMethod({ ...instance, variant }, packBestFitDecreasing);
      },
    ),
    tries(100),
  );
});

test('it uses as many bins as the textbook rule', async () => {
  const lists = fc.array(fc.noBias(fc.integer({ min: 1, max: 70 })), {
    minLength: 30,
    maxLength: 90,
  });
  await fc.assert(
    fc.asyncProperty(lists, fc.constantFrom(3, Infinity), async (sizes, maxItems) => {
      const { binCount } = await runMethod(
        { sizes, capacity: 100, maxOverflow: 0, maxItems },
        (search) => {
          search.incumbent.value = Infinity;
          return packBestFitDecreasing(search);
        },
      );
      expect(binCount).toBe(bestFitDecreasing(sizes, 100, 0, maxItems));
    }),
  );
});
