import { readFileSync } from 'node:fs';
import { createInstance, suffixBound, verify } from '@ooebp/core';
import { expect, test } from 'vitest';
import { packingToSvg, readProblems, readResults, resultToJson } from '../src/index.js';

async function separate(options: object) {
  const [problem] = await readProblems('6\n5\n', { capacity: 10, ...options });
  const result = {
    assignment: [0, 1],
    binCount: 2,
    status: 'feasible',
    seconds: 0,
    ...suffixBound(problem.instance),
  } as const;
  return [problem, result] as const;
}

test('a result has format 2 exactly when there are limits', async () => {
  const stored = async (options: object) =>
    readResults(resultToJson(...(await separate(options))))[0];
  expect(await stored({})).toMatchObject({ format: 'ooebp-result/1' });
  expect(await stored({ maxOverflow: 0 })).toMatchObject({
    format: 'ooebp-result/2',
    maxOverflow: '0',
  });
  expect(await stored({ maxItems: 4 })).toMatchObject({ format: 'ooebp-result/2', maxItems: 4 });
});

test.each([{}, { maxItems: 0 }, { maxOverflow: 'much' }])(
  'a result of format 2 with %j is refused',
  (limits) => {
    expect(() =>
      readResults(JSON.stringify({ format: 'ooebp-result/2', assignment: [], ...limits })),
    ).toThrow(/limit|max/);
  },
);

test('in format 1, a field that is named like a limit is the writer’s own', () => {
  const [result] = readResults('{"format":"ooebp-result/1","assignment":[0,0],"maxItems":1}');
  expect(verify(createInstance([0.5, 0.5]), result).valid).toBe(true);
});

test('results of format 2 still open', async () => {
  const fixture = (name: string) => readFileSync(new URL(`fixtures/${name}`, import.meta.url));
  const problems = await readProblems(fixture('limited-problems.jsonl'));
  const results = readResults(fixture('results-2.jsonl'));
  expect(results.map((result, i) => verify(problems[i].instance, result).valid)).toEqual([
    true,
    true,
    true,
  ]);
});

test('so do their proofs by weights and by trees of whole bins', async () => {
  const fixture = (name: string) => readFileSync(new URL(`fixtures/${name}`, import.meta.url));
  const problems = await readProblems(fixture('classical-problems.jsonl'));
  const results = readResults(fixture('classical-results-2.jsonl'));
  expect(results.map((result, i) => verify(problems[i].instance, result))).toMatchObject([
    { checkedBound: 4 },
    { checkedBound: 7 },
  ]);
});

test('a JSON problem may hold its limits, and an option replaces them with a note', async () => {
  const [{ instance, reading }] = await readProblems(
    '{"capacity":10,"maxOverflow":2.5,"max_items":3,"items":[1]}',
    { maxItems: 4 },
  );
  expect([instance.maxOverflow?.toString(), instance.maxItems]).toEqual(['2.5', 4]);
  expect(reading.notes).toEqual(['The maxItems given replaces the file’s own, 3.']);
});

test('an item that no bin can take is named with its line', async () => {
  await expect(
    readProblems('job,size\nPaint,5\nRoof,13\n', { capacity: 10, maxOverflow: 2 }),
  ).rejects.toThrow(/line 3 \("Roof"\): the size 13 fits no bin/);
});

test('SVG draws the hard limit, and names both limits', async () => {
  const svg = packingToSvg(...(await separate({ maxOverflow: 2, maxItems: 3 })));
  expect(svg.match(/stroke-dasharray/g)).toHaveLength(2);
  expect(svg).toMatch(/hard limit 12[^]*at most 3 items a bin/);
  expect(packingToSvg(...(await separate({})))).not.toContain('dasharray');
});
