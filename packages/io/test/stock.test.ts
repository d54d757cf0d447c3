import { readFileSync } from 'node:fs';
import { verify } from '@ooebp/core';
import { expect, test } from 'vitest';
import {
  largestCapacityOf,
  readAnyResults,
  readProblems,
  readStock,
  stockOptionsOf,
} from '../src/index.js';

const fixture = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url));

test('stored results with a stock still verify', async () => {
  const stored = readAnyResults(fixture('results-5.jsonl')) as any[];
  expect(stored.map(({ totalPrice }) => totalPrice)).toEqual(['63', '131.5', '101', '131.5', '21']);
  for (const result of stored) {
    const { stock, overflowPrice, maxOverflow, spacing, readWith } = result;
    const [problem] = await readProblems(fixture('stock-jobs.csv'), {
      ...readWith,
      ...result.dialect,
      name: 'stock-jobs',
      capacity: largestCapacityOf(stock),
      maxOverflow,
      spacing,
    });
    expect(
      verify(problem.instance, result, stockOptionsOf(problem, stock, { overflowPrice })),
    ).toMatchObject({ valid: true, checkedBound: result.priceBound });
  }
});

test.each([
  'name,capacity,price,count\nlong,3600,13.20,\nrest,980,0,1',
  'Bar;Length;Cost;Qty\nlong;3600;13,20 €;\nrest;980;0 €;1',
  '| name | size | pay | in stock |\n|-|-|-|-|\n| long | 3600 | $13.20 | |\n| rest | 980 | $0 | 1 |',
  '[{"name":"long","capacity":3600,"price":13.2},{"name":"rest","capacity":980,"price":0,"count":1}]',
])('the stock %j has two types', async (text) => {
  const { rows } = await readStock(text);
  expect(
    rows.map(({ name, capacity, price, count }) => [name, Number(capacity), Number(price), count]),
  ).toEqual([
    ['long', 3600, 13.2, undefined],
    ['rest', 980, 0, 1],
  ]);
});
