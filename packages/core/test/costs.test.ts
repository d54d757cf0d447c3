import {
  costedInstances,
  isOversize,
  isValidWithCosts,
  optimumWithCosts,
  scalings,
  spellCosted,
  tries,
} from '@ooebp/test-kit';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  binLoads,
  costTotals,
  createInstance,
  formatSize,
  fromMessage,
  parseSize,
  sortedForVariant,
  storedRule,
  suffixBound,
  toMessage,
  verify,
} from '../src/index.js';
import { Charge, inOrderOfFirstItems, parseRule } from '../src/internal.js';

test('the verifier agrees with the definition of the costs', () => {
  const bins = fc.array(fc.integer({ min: -1, max: 5 }), { minLength: 6, maxLength: 6 });
  let valid = 0;
  fc.assert(
    fc.property(costedInstances(6), scalings, bins, fc.nat(9), (instance, spell, drawn, chance) => {
      const isSkipped = (size: number) =>
        instance.oversize === 'skip' && isOversize(instance, size);
      const likely = instance.sizes.map((size, i) => (isSkipped(size) ? -1 : Math.abs(drawn[i])));
      const { assignment } = inOrderOfFirstItems(chance ? likely : drawn.slice(0, likely.length));
      const [sizes, options] = spellCosted(instance, spell);
      const verdict = verify(sizes, { assignment }, options);
      expect(verdict.valid).toBe(isValidWithCosts(instance, assignment));
      valid += Number(verdict.valid);
    }),
    tries(250),
  );
  expect(valid).toBeGreaterThan(50);
});

test('the suffix bound stays within the optimum, also after a trip to another thread', () => {
  fc.assert(
    fc.property(costedInstances(8), scalings, (costed, spell) => {
      const instance = createInstance(...spellCosted(costed, spell));
      const bound = suffixBound(instance);
      expect(bound.lowerBound).toBeLessThanOrEqual(optimumWithCosts(costed));
      expect(suffixBound(fromMessage(structuredClone(toMessage(instance))))).toEqual(bound);
    }),
  );
});

test('short decimals are charged as fractions would be', () => {
  const decimals = fc
    .tuple(fc.oneof(fc.nat(2000), fc.maxSafeNat()), fc.nat(17))
    .map(([digits, places]) => Number(`${digits}e-${places}`));
  fc.assert(
    fc.property(decimals, decimals, decimals.filter(Boolean), (size, overhead, roundUp) => {
      const charge = new Charge(1, parseRule({ overhead, roundUp }));
      const steps = parseSize(size).div(parseSize(roundUp)).ceil();
      const expected = steps.mul(parseSize(roundUp)).add(parseSize(overhead));
      expect(parseSize(charge.of(size)).equals(expected)).toBe(true);
    }),
    tries(350),
  );
});

test('an instance keeps the user’s own sizes, and tells what the costs took', () => {
  const instance = createInstance([7, 2, 4], { capacity: 20, roundUp: 5, overhead: 1, spacing: 3 });
  expect([instance.capacity, instance.sizeAt(0)].map(formatSize)).toEqual(['20', '7']);
  expect(binLoads(instance, [0, 0, 1]).map(formatSize)).toEqual(['20', '6']);
  expect(storedRule(costTotals(instance, [0, 0, 1]))).toEqual({
    roundUp: '7',
    overhead: '3',
    spacing: '3',
  });
  const sorted = sortedForVariant(instance, 'max');
  expect([sorted.itemAt(0), storedRule(sorted)]).toEqual([2, storedRule(instance)]);
  expect(() => createInstance(instance, { spacing: 1 })).toThrow(/spacing: is fixed/);
});

test('a result is never taken for one with other costs', () => {
  const options = { capacity: 10, spacing: 1 };
  const claim = { assignment: [0, 0], ...suffixBound([2, 3], options) };
  const message = (costs: object, given: object) =>
    verify([2, 3], { ...claim, ...costs }, given)['violation']?.message;
  expect(message({ spacing: '1' }, options)).toBeUndefined();
  expect(message({}, options)).toMatch(/for no spacing, but the instance has 1/);
  expect(message({ spacing: '2' }, options)).toMatch(/for spacing 2, but the instance has 1/);
  expect(message({ spacing: '1' }, { capacity: 10 })).toMatch(/instance has none/);
  expect(verify([2, 3], { assignment: [0, 0] }, options).valid).toBe(true);
});

test('errors speak of the user’s own sizes, and name the way out', () => {
  const options = { capacity: 10, maxOverflow: 0, overhead: 2, spacing: 3 };
  expect(() => createInstance([1, 9], options)).toThrow(
    /index 1: the size 9, which is 11 with its costs, fits no bin, .* is 10\. Set oversize to "skip" .* "alone"/,
  );
  expect(verify([2, 2], { assignment: [0, 0] }, options)['violation'].message).toMatch(
    /load of 11, .* is 10/,
  );
  expect(() => createInstance([], { roundUp: 0 })).toThrow(/roundUp: must be above 0/);
  expect(() => createInstance([], { overhead: -1 })).toThrow(/overhead: -1 is negative/);
  expect(() => createInstance([], { oversize: 'drop' as never })).toThrow(/error, skip, alone/);
});
