import { readFileSync } from 'node:fs';
import { expandPatterns, verify } from '@ooebp/core';
import { expect, test } from 'vitest';
import {
  compactResultToJson,
  planOf,
  planToHtml,
  planToText,
  readAnyResults,
  readGroups,
  readProblems,
  readResults,
  restated,
} from '../src/index.js';

const fixture = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url));

test('stored compact results still verify, and are written again as they were', async () => {
  const stored = readAnyResults(fixture('results-4.jsonl')) as any[];
  expect(stored).toHaveLength(3);
  for (const result of stored) {
    const { capacity, maxOverflow, maxItems, spacing, oversize } = result;
    const [problem] = await readProblems(fixture('counted.csv'), {
      name: 'counted',
      capacity,
      maxOverflow,
      maxItems,
      spacing,
      oversize,
    });
    expect(verify(problem.instance, result)).toEqual({
      valid: true,
      binCount: result.binCount,
      checkedBound: result.lowerBound,
    });
    expect(JSON.parse(compactResultToJson(problem, result))).toEqual({
      ...result,
      dialect: problem.reading.dialect,
    });
  }
  expect(() => readResults(fixture('results-4.jsonl'))).toThrow(/line 1.*compact result/);
});

test.each([
  [{}, /no "patterns" list/],
  [{ patterns: [], assignment: [] }, /has no "assignment"/],
  [{ patterns: [], capacity: 'x' }, /capacity "x"/],
])('a compact result with %j is refused', (fields, message) => {
  expect(() => readAnyResults(JSON.stringify({ format: 'ooebp-result/4', ...fields }))).toThrow(
    message,
  );
});

test.each([
  {},
  { spacing: 1, roundUp: 2 },
  { maxItems: 101 },
  { maxOverflow: 900, oversize: 'alone' },
] as const)('under %j, patterns and their assignment give the same plan', async (rule) => {
  const text = 'name,size,count\ndust,1,300\nnone,5,0\nrail,600,8\nbeam,2000,2\nrail,600,2';
  const [problem] = await readProblems(text, { capacity: 1000, ...rule });
  const patterns = [
    {
      count: 3,
      items: [
        [0, 100],
        [2, 1],
      ],
    },
    { count: 2, items: [[2, 2]] },
    {
      count: 1,
      items: [
        [2, 1],
        [4, 1],
      ],
    },
    { count: 2, items: [[3, 1]] },
    { count: 1, items: [[4, 1]] },
  ];
  const compact = expandPatterns(problem.instance, { patterns, lowerBound: 0, seconds: 0 } as any);
  const plans = [compact, { ...compact }].map((result) => planOf(problem, result));
  expect(plans[0].sections[0].patterns.map(({ bins }) => bins)).toEqual([
    [0, 1, 2],
    [3, 4, 5],
    [6, 7],
    [8],
  ]);
  expect(planToText(plans[0])).toBe(planToText(plans[1]));
  // A pattern's picture shows any items of its rows.
  const [one, other] = plans.map((plan) =>
    planToHtml(plan).replace(/(data-item="|position )\d+/g, ''),
  );
  expect(one).toBe(other);
});

test('groups and a change of unit keep large counts as they are', async () => {
  const text = 'wood,size,count\nash,9 m,0\noak,1 m,400000000000\nash,2 m,3\nelm,1 m,0';
  const [{ groups }] = await readGroups(text, { capacity: '3 m', groupBy: 'wood' });
  expect(groups.map(({ value, itemCount }) => [value, itemCount])).toEqual([
    ['oak', 4e11],
    ['ash', 3],
  ]);
  const instance = restated(groups[1].problem!, 'cm');
  expect(verify(instance, { patterns: [{ count: 3, items: [[1, 1]] }] }).valid).toBe(true);
  expect(String(restated(groups[0].problem!, 'cm').sizeAt(4e11 - 1))).toBe('100');
});
