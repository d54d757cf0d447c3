import { anyInstances, optimum, optionsOf } from '@ooebp/test-kit';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  compareSizes,
  createInstance,
  forEachSize,
  formatSize,
  fromMessage,
  parseSize,
  prefixBounds,
  sizeToNumber,
  sortedForVariant,
  suffixBound,
  toMessage,
} from '../src/index.js';

const sizesOf = (instance) => {
  const sizes: string[] = [];
  forEachSize(instance, (size) => sizes.push(formatSize(size)));
  return sizes;
};

test('sizes are read, written and compared exactly', () => {
  expect(parseSize(0.1).toFraction()).toBe('1/10');
  expect(['2/8', '1/3', 12n].map(formatSize)).toEqual(['0.25', '1/3', '12']);
  expect([compareSizes(1 / 3, '1/3'), compareSizes('0.50', '1/2')]).toEqual([-1, 0]);
  expect(sizeToNumber(`${'1'.repeat(400)}/${'3'.repeat(399)}4`)).toBeCloseTo(1 / 3);
  expect(() => parseSize(-1)).toThrow('size: -1 is negative');
});

test('an instance reaches another thread exactly', () => {
  const rule = { capacity: '22/3', maxOverflow: '1/7', maxItems: 3 };
  const instance = createInstance(['1/3', 0.1, '1e-10000', 7], rule);
  const facts = (each) => [each.capacity, each.maxOverflow, each.maxItems, sizesOf(each)];
  expect(facts(fromMessage(structuredClone(toMessage(instance))))).toEqual(facts(instance));
});

test('a variant sorts the items', () => {
  const instance = createInstance([2, 3, 1], { capacity: 4 });
  const orders = (['ordered', 'max', 'min'] as const).map((variant) =>
    sizesOf(sortedForVariant(instance, variant)).join(''),
  );
  expect(orders).toEqual(['231', '123', '321']);
});

test('the bounds of prefixes rise to the suffix bound', () => {
  fc.assert(
    fc.property(anyInstances(8), (problem) => {
      const instance = createInstance(problem.sizes, optionsOf(problem));
      const bounds = prefixBounds(instance, [0, instance.itemCount >> 1, instance.itemCount]);
      expect([bounds[0], bounds[2]]).toEqual([0, suffixBound(instance).lowerBound]);
      expect(bounds[1]).toBeLessThanOrEqual(optimum(problem));
    }),
  );
});
