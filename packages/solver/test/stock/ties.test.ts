import { tries } from '@ooebp/test-kit';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { solve, verify } from '../../src/index.js';

/** The loads of every open-end packing into bins of 10. */
function* loadsOfAll(sizes, loads: number[] = []) {
  if (sizes.length === 0) {
    return yield loads;
  }
  for (const [bin, load] of [...loads, 0].entries()) {
    if (load < 10) {
      yield* loadsOfAll(sizes.slice(1), Object.assign([...loads], { [bin]: load + sizes[0] }));
    }
  }
}
const overflowOf = (loads) => loads.reduce((sum, load) => sum + Math.max(0, load - 10), 0);
const loadsOf = ({ contents }) => contents.map(({ load }) => load);
const lists = fc.array(fc.integer({ min: 1, max: 10 }), {
  minLength: 1,
  maxLength: 8,
  size: 'max',
});

test.each([
  ['one capacity', { capacity: 10 }],
  [
    'a stock',
    {
      stock: [
        { capacity: 10, price: 1 },
        { capacity: 1, price: 1 },
      ],
    },
  ],
])(
  'with %s, tidying ends at the least overflow that so many bins allow',
  async (_, options: any) => {
    await fc.assert(
      fc.asyncProperty(lists, async (sizes) => {
        const result = await solve(sizes, { ...options, tidy: true, workLimit: 2 });
        const rivals = [...loadsOfAll(sizes)].filter(({ length }) => length === result.binCount);
        const overflow = result.contents.reduce((sum, bin) => sum + bin.overflow, 0);
        fc.pre(
          result.contents.every(
            ({ load, overflow: over }) => load - over <= 10 && load - over !== 1,
          ),
        );
        expect(overflow).toBe(Math.min(...rivals.map(overflowOf)));
      }),
      tries(60),
    );
  },
);

test('the longest offcut is as long as so many bars allow', async () => {
  await fc.assert(
    fc.asyncProperty(lists, async (sizes) => {
      const result = await solve(sizes, {
        stock: [{ capacity: 10 }],
        maxOverflow: 0,
        minOffcut: 1,
        workLimit: 2,
      });
      const rivals = [...loadsOfAll(sizes)].filter(
        (loads) => loads.length === result.binCount && overflowOf(loads) === 0,
      );
      expect(Math.min(...loadsOf(result))).toBe(Math.min(...rivals.flat()));
    }),
    tries(60),
  );
});

test('the trim comes off both ends, a type may have its own, and a piece that is all trim is passed over', async () => {
  const stock = [
    { capacity: 100, price: 1 },
    { capacity: 100, price: 5, trim: 0 },
    { capacity: 8, price: 0, count: 1 },
  ];
  const options = { stock, trim: 5, maxOverflow: 0 };
  const result = await solve([91, 90], options);
  expect(result).toMatchObject({ totalPrice: '6', assignment: [1, 0] });
  expect(
    verify([91, 90], { ...result, patterns: undefined, stockRows: [0, 0] }, options),
  ).toMatchObject({ violation: { kind: 'overflow' } });
});

test('one type is solved as the fewest bins, whose bound is rechecked and serves no other stock', async () => {
  const [sizes, stock] = [[6, 6, 6, 6, 6], [{ capacity: 10, price: 2.5 }]];
  const result = await solve(sizes, { stock });
  expect(result).toMatchObject({ totalPrice: '7.5', priceBound: '7.5', lowerBound: 3 });
  expect(verify(sizes, result, { stock }).valid).toBe(true);
  expect(verify(sizes, result, { stock: [...stock, { capacity: 40, price: 1 }] }).valid).toBe(
    false,
  );
  expect(verify(sizes, { ...result, lowerBound: 2 }, { stock }).valid).toBe(false);
  const wasteful = {
    assignment: [0, 0, 1, 2, 3],
    stockRows: [0, 0, 0, 0],
    lowerBound: 4,
    priceBound: 10,
  };
  expect(verify(sizes, wasteful, { stock }).valid).toBe(false);
});
