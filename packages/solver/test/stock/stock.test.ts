import { leastPrice, stockJobs, stockOptionsOf, tries } from '@ooebp/test-kit';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ShortageError, solve, verify } from '../../src/index.js';

test('under every rule, it proves the price that brute force finds, or that the stock is too small', async () => {
  const outcomes = new Set<string>();
  await fc.assert(
    fc.asyncProperty(stockJobs, async (job) => {
      const [least, options] = [leastPrice(job), stockOptionsOf(job)];
      const result: any = await solve(job.rows, { ...options, workLimit: 1 }).catch(
        (error) => error,
      );
      outcomes.add(least === Infinity ? 'short' : result.proof?.tree?.children ? 'tree' : 'root');
      if (least === Infinity) {
        expect(result).toBeInstanceOf(ShortageError);
        return void expect(result.isProven).toBe(true);
      }
      expect([result.totalPrice, result.priceBound, result.status]).toEqual([
        String(least),
        String(least),
        'optimal',
      ]);
      const verdict = {
        valid: true,
        binCount: result.binCount,
        totalPrice: String(least),
        checkedBound: String(least),
      };
      expect(verify(job.rows, result, options)).toEqual(verdict);
      expect(verify(job.rows, { ...result, patterns: undefined }, options)).toEqual(verdict);
    }),
    tries(400),
  );
  expect([...outcomes].sort()).toEqual(['root', 'short', 'tree']);
});

test('no proof passes for a job whose optimum is lower', async () => {
  await fc.assert(
    fc.asyncProperty(stockJobs, fc.nat(5), fc.nat(3), async (job, at, change) => {
      fc.pre(leastPrice(job) < Infinity);
      const result = await solve(job.rows, { ...stockOptionsOf(job), workLimit: 1 });
      // The packing stays valid, so only the bound can be wrong.
      const stock = job.stock.map((type, k) =>
        k === at % job.stock.length
          ? { ...type, count: change ? type.count : undefined, capacity: type.capacity + change }
          : type,
      );
      const easier = { ...job, stock };
      const { totalPrice } = verify(
        job.rows,
        { patterns: result.patterns, variant: job.variant } as any,
        stockOptionsOf(easier),
      ) as any;
      const verdict = verify(job.rows, result as any, stockOptionsOf(easier));
      expect(verdict.valid && leastPrice(easier) < Number(totalPrice)).toBe(false);
    }),
    tries(200),
  );
});

test('a bound is rounded up to what bins cost only where nothing else has a price', async () => {
  expect(
    await solve([12], { stock: [{ capacity: 10, price: 100 }], overflowPrice: 1 }),
  ).toMatchObject({ totalPrice: '102', priceBound: '102' });
});

test('without prices it takes the least material, and a free bin before one that must be bought', async () => {
  expect(
    await solve([5, 5, 3], { stock: [{ capacity: 12 }, { capacity: 4 }], maxOverflow: 0 }),
  ).toMatchObject({ totalPrice: '16', stockRows: [0, 1] });
  const stock = [
    { capacity: 10, price: 7 },
    { capacity: 3, price: 0, count: 1 },
  ];
  expect(await solve([6, 2], { stock, maxOverflow: 0 })).toMatchObject({
    totalPrice: '7',
    stockRows: [1, 0],
  });
});

test.each([
  [
    'huge counts',
    [
      { size: 7, count: 3e11 },
      { size: 4, count: 2e11 + 1 },
    ],
    1e-7,
  ],
  [
    'many runs',
    Array.from({ length: 900 }, (_, k) => ({ size: 3 + ((k * k) % 7), count: 1 })),
    0.02,
  ],
  [
    'sizes with too many digits',
    Array.from({ length: 12 }, (_, k) => ({ size: Math.sqrt(k + 2), count: 1 })),
    0.2,
  ],
])('with %s, the result verifies and is near its bound', async (_, rows, gap) => {
  const options = {
    stock: [
      { capacity: 20, price: 19 },
      { capacity: 12, price: 12.5 },
    ],
    overflowPrice: 0.7,
    size: (row) => row.size,
    count: (row) => row.count,
  };
  const result = await solve(rows, { ...options, workLimit: 0.5 });
  expect(verify(rows, result, options)).toMatchObject({
    valid: true,
    checkedBound: result.priceBound,
  });
  expect(Number(result.totalPrice) / Number(result.priceBound) - 1).toBeLessThan(gap);
});

test.each([
  [{ stock: [] }, /stock: must be a list of 1/],
  [{ stock: [{ capacity: 5 }, { capacity: 0 }] }, /row 1: the capacity is 0/],
  [{ stock: [{ capacity: 5, price: -1 }] }, /row 0: the price -1 is negative/],
  [{ stock: [{ capacity: 5, count: 1.5 }] }, /row 0: the count 1.5/],
  [{ stock: [{ capacity: 5, price: 1 }, { capacity: 6 }] }, /row 1: it has no price/],
  [{ stock: [{ capacity: 5 }], overflowPrice: 1 }, /overflowPrice: needs a price/],
  [{ capacity: 5, overflowPrice: 1 }, /needs a stock/],
  [{ stock: [{ capacity: 2 }], maxOverflow: 0 }, /index 0: the size 3 fits no bin/],
])('%j is refused', (options, message) =>
  expect(solve([3], options as any)).rejects.toThrow(message),
);
