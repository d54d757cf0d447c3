import { instances, tries } from '@ooebp/test-kit';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createInstance } from '../src/index.js';
import { fraction, gridOf, orderBySize } from '../src/internal.js';

const doubles = fc.record({
  sizes: fc.array(fc.double({ min: 0, max: 2, noNaN: true }), { maxLength: 100, size: 'max' }),
  capacity: fc.double({ min: 1e-3, max: 2, noNaN: true }),
});

test('a grid rounds every size down and up to its unit', () => {
  fc.assert(
    fc.property(fc.oneof(instances(80), doubles), ({ sizes, capacity }) => {
      const instance = createInstance(sizes, { capacity });
      const grid = gridOf(instance);
      expect(fraction(grid.rule.capacity)).toEqual(instance.capacity.div(grid.unit).ceil());
      sizes.forEach((_, i) => {
        const units = instance.sizeAt(i).div(grid.unit);
        const expected = instance.sizeAt(i).gte(instance.capacity)
          ? [grid.rule.capacity, grid.rule.capacity]
          : [Number(units.floor().n), Number(units.ceil().n)];
        expect([grid.down[i], grid.up[i]]).toEqual(expected);
      });
    }),
    tries(100),
  );
});

test('a grid is as coarse as the sizes allow', () => {
  const grid = gridOf(createInstance([0.25, 0.5, 7.123], { capacity: 1.1 }));
  expect([grid.rule.capacity, ...grid.down]).toEqual([5, 1, 2, 5]);
  expect(gridOf(createInstance(['1/3', '1/7'])).rule.capacity).toBe(21);
});

test('sorting by size is exact and stable', () => {
  fc.assert(
    fc.property(instances(40), ({ sizes, capacity, units }) => {
      const instance = createInstance(sizes, { capacity });
      const expected = units.map((_, i) => i).sort((a, b) => Number(units[a] - units[b]));
      expect([...orderBySize(instance, gridOf(instance).down)]).toEqual(expected);
    }),
  );
});
