import { limitedInstances, optimum, optionsOf, tries } from '@ooebp/test-kit';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createInstance, verify } from '../src/index.js';

const shows = (sizes, options, lowerBound, fields) =>
  verify(
    sizes,
    {
      assignment: [...sizes.keys()],
      lowerBound,
      proof: { kind: 'dual-feasible', unit: '1', threshold: 0, parts: 0, ...fields },
    },
    options,
  );

test('no unit, threshold or parts show more bins than the optimum', () => {
  const settings = fc.array(fc.tuple(fc.integer({ min: 1, max: 30 }), fc.nat(12), fc.nat(7)), {
    minLength: 10,
  });
  let met = 0;
  fc.assert(
    fc.property(limitedInstances(8), settings, (instance, tried) => {
      const { capacity } = createInstance([], optionsOf(instance));
      const best = optimum(instance, 'max');
      for (const [units, threshold, parts] of tried) {
        const fields = { unit: capacity.div(BigInt(units)), threshold, parts };
        expect(shows(instance.sizes, optionsOf(instance), best + 1, fields).valid).toBe(false);
        if (best > 1 && shows(instance.sizes, optionsOf(instance), best, fields).valid) {
          met++;
        }
      }
    }),
    tries(100),
  );
  expect(met).toBeGreaterThan(30);
});

test.each([
  [[8, 8, 3, 3, 3, 3], { threshold: 3 }, 4],
  [[4, 4, 4, 4, 4], { parts: 3 }, 3],
])('%j needs its weights %j to show %i bins', (sizes, fields, bound) => {
  const options = { capacity: 10, maxOverflow: 0 };
  expect(shows(sizes, options, bound, fields).valid).toBe(true);
  expect(shows(sizes, options, bound, {}).valid).toBe(false);
});

test.each([
  [{}, {}, 'hard limit'],
  [{ maxOverflow: 0 }, { threshold: 6 }, 'threshold'],
  [{ maxOverflow: 0 }, { parts: 1 }, 'parts'],
  [{ maxOverflow: 0 }, { parts: '3' }, 'parts'],
])('under %j, it refuses %j', (limits, fields, cause) => {
  expect(shows([6, 6], { capacity: 10, ...limits }, 2, fields)).toMatchObject({
    violation: { kind: 'proof', message: expect.stringContaining(cause) },
  });
});
