import { readFileSync } from 'node:fs';
import { suffixBound, verify } from '@ooebp/core';
import { expect, test } from 'vitest';
import {
  describeCosts,
  describeReading,
  packingToCsv,
  packingToSvg,
  readProblems,
  readResults,
  restated,
  resultToJson,
  shapeBins,
  showSize,
} from '../src/index.js';

const CUTS = 'part,length\nrail,1.2 m\nbeam,3 m\nleg,70 cm\n';
const RULE = { capacity: '2m', maxOverflow: 0, spacing: '3mm', oversize: 'skip' } as const;
const read = async (text: string, options: object) => (await readProblems(text, options))[0];

test('costs take units, and outputs show the user’s own sizes and what the costs took', async () => {
  const problem = await read(CUTS, { ...RULE, capacity: '200cm' });
  const result = {
    assignment: [0, -1, 0],
    binCount: 1,
    status: 'optimal',
    seconds: 0,
    ...suffixBound(problem.instance),
  } as const;
  expect(describeReading(problem)).toMatch(/capacity 200cm, overflow at most 0, spacing 3mm/);
  expect(problem.reading.notes).toEqual([
    'Skipped 1 item above the hard limit: line 3 ("beam") of size 3 m.',
  ]);
  expect(describeCosts(problem, result)).toBe('The costs took 0.3 cm for spacing.');
  expect(packingToCsv(problem, result)).toBe(
    'part,length,bin\nrail,1.2 m,0\nbeam,3 m,\nleg,70 cm,0\n',
  );
  expect(packingToSvg(problem, result)).toMatch(
    /2 items in 1 bin[^]*rail · 1.2 m[^]*0.3 cm for spacing. Skipped 1 item/,
  );
  const [stored] = readResults(resultToJson(problem, result));
  expect(stored).toMatchObject({
    format: 'ooebp-result/3',
    capacity: '2000',
    spacing: '3',
    costTotals: { spacing: '3' },
  });
  expect(verify(problem.instance, stored).valid).toBe(true);
  expect(String(restated(problem, 'cm').spacing)).toBe('0.3');
});

test('a drawing has a gap for the spacing, and a bar for an item that is alone', async () => {
  const { instance } = await read('4 30 5', {
    capacity: 10,
    maxOverflow: 0,
    spacing: 1,
    oversize: 'alone',
  });
  const shapes = shapeBins(instance, { assignment: [0, 1, 0] }, 0, 2, 0);
  expect(
    shapes.map(({ segments }) =>
      segments.map(({ item, start, end }) => [item, start.toFixed(2), end.toFixed(2)].join()),
    ),
  ).toEqual([['0,0.00,0.40', '2,0.50,1.00'], ['1,0.00,2.00']]);
});

test.each([
  [{ oversize: undefined }, /line 3 \("beam"\): the size 3 fits no bin.* Set oversize to "skip"/],
  [{ spacing: '3' }, /spacing: needs a unit/],
  [{ overhead: '10%' }, /overhead: must be a size, and not a percentage/],
  [{ roundUp: '5kg' }, /roundUp: is in kg, which does not convert/],
])('%o is refused', async (options, message) => {
  await expect(read(CUTS, { ...RULE, ...options })).rejects.toThrow(message);
});

test('oversize without a hard limit is noted', async () => {
  const { reading } = await read('1 2', { capacity: 5, oversize: 'skip' });
  expect(reading.notes).toEqual([expect.stringMatching(/oversize has no effect/)]);
});

test.each([
  ['size\n1 KiB\n2 KiB', '1MiB', 1536, '1.5 KiB'],
  ['size\n1 KiB\n2 MiB', '1GiB', 2 ** 29, '0.5 GiB'],
  ['time\n1:30\n0:45', '8h', 4800, '1:20'],
  ['time\n0:01:30', '8h', 3725, '1:02:05'],
  ['time\n1:30\n0:45', '8h', 20, '≈0.00555556 h'],
  ['fare\n$3\n$4.50', '20', 7.5, '$7.50'],
  ['1/3 1/2', '1', '1/6', '1/6'],
])('amounts of %j are shown in the user’s unit', async (text, capacity, amount, shown) => {
  expect(showSize(await read(text, { capacity }), amount)).toBe(shown);
});

test('stored results with costs still verify, and older formats have no costs', async () => {
  const [stored] = readResults(readFileSync(new URL('fixtures/results-3.jsonl', import.meta.url)));
  const options = {
    capacity: 50,
    maxOverflow: 0,
    roundUp: 5,
    overhead: 1,
    spacing: 2,
    oversize: 'skip',
  } as const;
  expect(verify([21, 60, 14, 9, 30], stored, options)).toEqual({
    valid: true,
    binCount: 2,
    checkedBound: 2,
  });
  const old = JSON.stringify({ format: 'ooebp-result/1', assignment: [], overhead: 'mine' });
  expect(readResults(old)[0].overhead).toBeUndefined();
  expect(() => readResults(old.replace('/1', '/3'))).toThrow(/overhead: "mine"/);
});
