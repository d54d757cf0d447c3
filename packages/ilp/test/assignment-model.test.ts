import { verify } from '@ooebp/core';
import {
  anyInstances,
  leastPrice,
  optimum,
  optionsOf,
  stockJobs,
  stockOptionsOf,
  tries,
} from '@ooebp/test-kit';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { exportModel, solveAssignmentModel } from '../dist/index.js';
import { loadEngine } from '../dist/internal.js';

const coarse = anyInstances(8).filter(
  ({ capacityUnits, sizes }) => capacityUnits <= 1000n && sizes.length > 0,
);

test('the textbook model agrees with brute force', async () => {
  await fc.assert(
    fc.asyncProperty(coarse, async (instance) => {
      const result = await solveAssignmentModel(instance.sizes, optionsOf(instance));
      expect([result.highs.status, result.binCount]).toEqual(['optimal', optimum(instance)]);
    }),
    tries(20),
  );
});

test('its packing is valid even where HiGHS’s tolerances are too coarse', async () => {
  await fc.assert(
    fc.asyncProperty(anyInstances(8), async (instance) => {
      const [{ sizes }, options] = [instance, optionsOf(instance)];
      expect(verify(sizes, await solveAssignmentModel(sizes, options), options).valid).toBe(true);
    }),
    tries(20),
  );
});

test.each(['lp', 'mps'] as const)('an exported %s file has the same optimum', async (format) => {
  const { highs } = await loadEngine();
  fc.assert(
    fc.property(coarse, fc.constantFrom('ordered', 'max', 'min'), (instance, variant) => {
      const data = exportModel(instance.sizes, {
        ...optionsOf(instance),
        to: format,
        variant,
      });
      const objective = highs.withModel({ format, data }, (model) => {
        model.options.set({ output_flag: false });
        model.run();
        return model.getObjectiveValue();
      });
      expect(objective).toBeCloseTo(optimum(instance, variant));
    }),
    tries(30),
  );
});

test('an export says when sizes are rounded, and refuses what is too large', () => {
  expect(exportModel([Math.PI / 4, 0.3], { to: 'lp' })).toMatch(/rounded up/);
  expect(exportModel([0.7, 0.3], { to: 'lp' })).not.toMatch(/rounded up/);
  expect(() => exportModel(Array(2001).fill(0.5), { to: 'lp' })).toThrow(/at most 2000 items/);
});

test.each(['lp', 'mps'] as const)(
  'with a stock, an exported %s file has the least price',
  async (format) => {
    const { highs } = await loadEngine();
    fc.assert(
      fc.property(stockJobs, (job) => {
        const least = leastPrice(job);
        fc.pre(least < Infinity && job.stock.some(({ count }) => count !== 0));
        const data = exportModel(job.rows, { ...stockOptionsOf(job), to: format });
        const price = highs.withModel({ format, data }, (model) => {
          model.options.set({ output_flag: false });
          model.run();
          return model.getObjectiveValue();
        });
        expect(price).toBeCloseTo(least);
      }),
      tries(60),
    );
  },
);
