import { expect, test } from 'vitest';
import { createInstance, expandPatterns, suffixBound } from '../src/index.js';
import { boundedPacking } from '../src/internal.js';

const resultOf = (sizes: any[], options: object, binOf: number[]) => {
  const instance = createInstance(sizes, options);
  return boundedPacking(instance, binOf, { ...suffixBound(instance), seconds: 0 });
};

test('the amounts of a bin are rounded only once they are worked out', () => {
  expect(resultOf([0.1, 0.2, 0.7, '1/3', 0.9], {}, [0, 0, 1, 2, 1]).contents).toEqual([
    { items: [0.1, 0.2], load: 0.3, leftover: 0.7, overflow: 0 },
    { items: [0.7, 0.9], load: 1.6, leftover: 0, overflow: 0.6 },
    { items: ['1/3'], load: 1 / 3, leftover: 2 / 3, overflow: 0 },
  ]);
});

test('costs count in the load, and a skipped item is in no bin', () => {
  const rule = { capacity: 100, maxOverflow: 0, spacing: 3, overhead: 1, oversize: 'skip' };
  expect(resultOf([40, 500, 50], rule, [0, -1, 0]).contents).toEqual([
    { items: [40, 50], load: 95, leftover: 5, overflow: 0 },
  ]);
});

test('no copy of a result has them', () => {
  const result = resultOf([3, 4], { capacity: 10 }, [0, 0]);
  expect(result.contents).toBe(result.contents);
  for (const copy of [{ ...result }, structuredClone(result), JSON.parse(JSON.stringify(result))]) {
    expect(copy).not.toHaveProperty('contents');
  }
});

test('a result of patterns has them for each bin', () => {
  const instance = createInstance([4], { capacity: 10, count: () => 4 });
  const compact: any = { lowerBound: 2, patterns: [{ count: 2, items: [[0, 2]] }] };
  const bin = { items: [4, 4], load: 8, leftover: 2, overflow: 0 };
  expect(expandPatterns(instance, compact).contents).toEqual([bin, bin]);
});
