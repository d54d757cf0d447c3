import { isValidPacking, limitedInstances, optimum, optionsOf, tries } from '@ooebp/test-kit';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createInstance, OptionError, suffixBound, verify } from '../src/index.js';
import { gridOf, renumberBins } from '../src/internal.js';

const variants = fc.constantFrom('ordered', 'max', 'min');

test('the verifier agrees with the definition on random assignments', () => {
  const bins = fc.array(fc.nat(4), { minLength: 8, maxLength: 8 });
  fc.assert(
    fc.property(limitedInstances(8), bins, variants, (instance, bins, variant) => {
      const { assignment } = renumberBins(bins.slice(0, instance.sizes.length));
      const { valid } = verify(instance.sizes, { assignment, variant }, optionsOf(instance));
      expect(valid).toBe(isValidPacking(instance, assignment, variant));
    }),
    tries(650),
  );
});

test('the suffix bound rechecks, and no unit takes it above the optimum', () => {
  fc.assert(
    fc.property(limitedInstances(9), (instance) => {
      const { sizes } = instance;
      const { lowerBound, proof } = suffixBound(sizes, optionsOf(instance));
      const holds = (bound: number) =>
        verify(
          sizes,
          { assignment: [...sizes.keys()], lowerBound: bound, proof },
          optionsOf(instance),
        ).valid;
      expect([holds(lowerBound), holds(optimum(instance) + 1)]).toEqual([true, false]);
    }),
    tries(350),
  );
});

test.each([
  [{}, 3],
  [{ maxOverflow: 0 }, 4],
  [{ maxItems: 2 }, 6],
])('the suffix bound of twelve 4s with %j is %i', (limits, bound) => {
  expect(
    suffixBound([...Array(11).fill(4), 4.001], { capacity: 12.001, ...limits }).lowerBound,
  ).toBe(bound);
});

test('the verifier names the item that breaks a limit', () => {
  const check = (limits: object) =>
    verify([4, 4, 4], { assignment: [0, 0, 0] }, { capacity: 10, ...limits });
  expect(check({ maxOverflow: 2, maxItems: 3 }).valid).toBe(true);
  expect(check({ maxOverflow: 1.99 })).toMatchObject({
    violation: { kind: 'overflow', item: 2, bin: 0 },
  });
  expect(check({ maxItems: 2 })).toMatchObject({
    violation: { kind: 'item-count', item: 2, bin: 0 },
  });
});

test.each([{}, { maxItems: 3 }])(
  'a claim under a limit is not taken for one under %j',
  (limits) => {
    expect(verify([0.5], { assignment: [0], maxItems: 2 }, limits)).toMatchObject({
      violation: { kind: 'limits' },
    });
  },
);

test('an item that no bin can take is named', () => {
  expect(() =>
    createInstance([5, 12, '12.000000000000000000001'], { capacity: 10, maxOverflow: 2 }),
  ).toThrow(/index 2: .* fits no bin.* is 12/);
});

test.each([
  { maxItems: 0 },
  { maxItems: 1.5 },
  { maxItems: '3' },
  { maxOverflow: -1 },
  { maxOverflow: 'lots' },
  { maxOverflow: null },
])('it rejects %j', (limits: any) => {
  expect(() => createInstance([0.5], limits)).toThrow(OptionError);
});

test('an instance keeps its limits', () => {
  expect(() => createInstance(createInstance([0.5]), { maxItems: 2 })).toThrow(
    'fixed by the instance',
  );
});

test('limits that no bin could reach are left out of the grid', () => {
  const isLimited = (limits: object) =>
    gridOf(createInstance([3, 3, 3, 3, 5], { capacity: 10, ...limits })).rule.isLimited;
  expect(
    [{ maxItems: 4, maxOverflow: 4 }, { maxItems: 3 }, { maxOverflow: 3 }].map(isLimited),
  ).toEqual([false, true, true]);
});
