import { allPackings, anyInstances, tries } from '@ooebp/test-kit';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { NO_QUOTA, Quotas } from '../../src/kernel/quotas.js';
import { newSearch } from '../run-method.js';

test('every packing meets every quota', () => {
  fc.assert(
    fc.property(anyInstances(7), (instance) => {
      const { sequence } = newSearch(instance);
      fc.pre(Array.from(sequence.down).every((_, item) => sequence.originOf(item) === item));
      const { count, stretchOf } = new Quotas(sequence);
      const owed = Array.from(stretchOf, (stretch, item) =>
        stretch === NO_QUOTA || stretch === stretchOf[item - 1] ? 0 : count - stretch,
      );
      const isShort = (bins: number[][]) =>
        owed.some((least, from) => bins.filter((bin) => Math.max(...bin) >= from).length < least);
      expect(allPackings(instance).filter(isShort)).toEqual([]);
    }),
    tries(60),
  );
});

test('each stretch owes one closer', () => {
  const quotas = new Quotas(newSearch({ sizes: [1, 1, 6, 6, 6, 6, 6], capacity: 10 }).sequence);
  expect([quotas.count, ...quotas.stretchOf]).toEqual([3, NO_QUOTA, 0, 0, 0, 1, 1, 2]);
});
