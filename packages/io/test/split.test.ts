import { readFileSync } from 'node:fs';
import { verifySplit } from '@ooebp/core';
import { expect, test } from 'vitest';
import {
  describeReading,
  packingToSvg,
  readProblems,
  readResults,
  readResultsAndSplits,
  splitToJson,
} from '../src/index.js';

const read = async (text: string, options: object = {}) =>
  (await readProblems(text, { bins: 2, ...options }))[0];
const sizesOf = ({ instance }) =>
  Array.from({ length: instance.itemCount }, (_, i) => instance.itemAt(i).size);

test.each([
  ['30\n45\n12', {}, ['30', '45', '12'], undefined],
  ['test,time\na,1.5s\nb,300ms', { overhead: '1min' }, ['1.5', '0.3'], '60'],
  ['test,duration_ms\na,1500\nb,300', { overhead: '2s' }, ['1500', '300'], '2000'],
  ['test,duration_ms\na,1500\nb,300', { overhead: '20' }, ['1500', '300'], '20'],
  ['test,time\na,0:01:30\nb,0:00:10', {}, ['90', '10'], undefined],
  ['3\n2\n7\n8\n9', {}, ['7', '8', '9'], undefined],
])('%j needs no capacity', async (text, options, sizes, overhead) => {
  const problem = await read(text, options);
  expect([sizesOf(problem), problem.instance.overhead?.toString()]).toEqual([sizes, overhead]);
  expect(describeReading(problem)).toMatch(/items, split over 2 bins/);
});

test.each([
  ['test,time\na,1.5s\nb,300', {}, /line 3: .* an earlier size has one/],
  ['test,time\na,300\nb,1.5s', {}, /line 3: .* Set unit/],
  ['test,time\na,1.5s\nb,3kg', {}, /does not convert to s/],
  ['30\n45', { overhead: '2s' }, /overhead: has a unit, so the sizes need one/],
  ['30\n45', { capacity: 50 }, /capacity: does not apply to a split/],
])('%j with %o is refused', async (text, options, message) => {
  await expect(read(text, options)).rejects.toThrow(message);
});

test('a stored split still verifies, is written as it was, and is drawn', async () => {
  const text = readFileSync(new URL('fixtures/splits-1.jsonl', import.meta.url), 'utf8').trim();
  const [stored, proven] = readResultsAndSplits(text);
  const verdict = verifySplit([83, 71, 67, 53, 47, 41, 29], proven as never, { bins: 3 });
  expect([proven.proof?.kind, verdict['checkedBound']]).toEqual(['packing', proven.largestLoad]);
  const problem = await read('80 70 60 50 45', { overhead: 1 });
  expect(verifySplit(problem.instance, stored as never, { bins: 2 })).toEqual({
    valid: true,
    largestLoad: '158',
    checkedBound: '158',
  });
  expect(JSON.parse(splitToJson(problem, stored as never))).toEqual({
    ...stored,
    dialect: problem.reading.dialect,
  });
  expect(packingToSvg(problem, stored as never)).toMatch(
    /5 items in 2 bins, proven optimal[^]*largest load 158/,
  );
  expect(() => readResults(text)).toThrow(/not a result/);
  expect(() => readResultsAndSplits(text.replace('split/1', 'split/2'))).toThrow(/a newer ooebp/);
});
