import { instances, optimum, seeded, tries } from '@ooebp/test-kit';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { suffixBound, verify } from '../src/index.js';

test('it never exceeds the optimum, and the verifier finds exactly the same bound', () => {
  fc.assert(
    fc.property(instances(9), (instance) => {
      const { sizes, capacity } = instance;
      const { lowerBound, proof } = suffixBound(sizes, { capacity });
      expect(lowerBound).toBeLessThanOrEqual(optimum(instance));
      const assignment = sizes.map((_, i) => i);
      const holds = (bound: number) =>
        verify(sizes, { assignment, lowerBound: bound, proof }, { capacity }).valid;
      expect([holds(lowerBound), holds(lowerBound + 1)]).toEqual([true, false]);
    }),
    tries(170),
  );
});

test.each([
  [[], 0],
  [[0, 0], 1],
  [Array(10).fill(0.1), 1],
  [Array(11).fill(0.1), 2],
  [Array(11).fill('0.1'), 2],
  [[0.5, 1], 1],
  [[1, 0], 2],
  [[1, 1, 1, 0.1, 0.1], 4],
])('of %j is %i', (sizes, expected) => expect(suffixBound(sizes).lowerBound).toBe(expected));

test('on uniform sizes it tends to 2 - sqrt(3) bins an item', () => {
  const sizes = Float64Array.from({ length: 200_000 }, seeded(1));
  expect(suffixBound(sizes).lowerBound / sizes.length).toBeCloseTo(2 - Math.sqrt(3), 2);
});

test('room stays exact past 2^53', () => {
  const capacity = 2 ** 47 + 1;
  const sizes = [1, ...Array(500).fill(capacity - 1), ...Array(500).fill(capacity)];
  expect(suffixBound(sizes, { capacity }).lowerBound).toBe(501);
  expect(suffixBound(sizes.slice(1), { capacity }).lowerBound).toBe(500);
});

test('an item that shares its bin with few others uses up its places', () => {
  const sizes = [1, 1, 1, 1, 1, 1, 1, 1, 100, 99, 100];
  const options = { capacity: 99, maxOverflow: 1, maxItems: 3 };
  const bound = suffixBound(sizes, options);
  const assignment = [0, 0, 0, 1, 1, 1, 2, 3, 4, 3, 5];
  expect(verify(sizes, { assignment, ...bound }, options)).toMatchObject({ checkedBound: 6 });
});
