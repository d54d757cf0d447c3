import { readFileSync } from 'node:fs';
import { suffixBound, verify } from '@ooebp/core';
import { boundedPacking, GridSequence } from '@ooebp/core/internal';
import { tries } from '@ooebp/test-kit';
import fc from 'fast-check';
import Papa from 'papaparse';
import { expect, test } from 'vitest';
import {
  packingToCsv,
  packingToSvg,
  readProblems,
  readResults,
  resultToJson,
} from '../src/index.js';
import { shapeBins } from '../src/index.js';

async function packed(text: string, capacity = 10) {
  const [problem] = await readProblems(text, { capacity, name: '<b>&' });
  const { instance } = problem;
  return [
    problem,
    boundedPacking(instance, new GridSequence(instance).nextFit(), {
      ...suffixBound(instance),
      seconds: 0,
    }),
  ] as const;
}

test('a result reads back, and verifies', async () => {
  const [problem, result] = await packed('6\n7\n8');
  const line = resultToJson({ ...problem, name: '\u001b[31m\u009b' }, result);
  expect(line).toMatch(/^[ -~]*$/);
  for (const text of [line, `${line}\r\n\r\n${line}`, JSON.stringify(JSON.parse(line), null, 2)]) {
    const [stored] = readResults(Buffer.from(`\uFEFF${text}`, 'utf16le'));
    expect(stored).toMatchObject({
      format: 'ooebp-result/1',
      capacity: '10',
      assignment: [0, 0, 1],
      status: 'optimal',
    });
    expect(verify(problem.instance, stored).valid).toBe(true);
  }
  expect(() => readResults(line.replace('result/1', 'result/9'))).toThrow(/line 1.*format/);
  expect(() => readResults(line.slice(0, -9))).toThrow(/not valid JSON/);
});

test('results of format 1 still open', async () => {
  const fixture = (name: string) => readFileSync(new URL(`fixtures/${name}`, import.meta.url));
  const problems = await readProblems(fixture('problems.jsonl'));
  const results = readResults(fixture('results-1.jsonl'));
  expect(results.map(({ proof }) => proof?.kind)).toEqual(['suffix', 'prices', 'search']);
  results.forEach((result, i) => expect(verify(problems[i].instance, result).valid).toBe(true));
});

test('so do those with prices by size', async () => {
  const fixture = (name: string) => readFileSync(new URL(`fixtures/${name}`, import.meta.url));
  const problems = await readProblems(fixture('grouped-problems.jsonl'));
  const results = readResults(fixture('grouped-results-1.jsonl'));
  expect(results.map(({ proof }) => proof?.kind)).toEqual(['groups', 'curves']);
  results.forEach((result, i) => expect(verify(problems[i].instance, result).valid).toBe(true));
});

test('CSV keeps the rows, adds the bin, and holds no live formula', async () => {
  const csv = packingToCsv(
    ...(await packed('name;bin;size;count\n=1+1;-2,5;6,5;2\n"@a\nb";-A1;1;1')),
  );
  expect(csv).toBe(
    `name;bin;size;count;bin_2\n"'=1+1";-2,5;6,5;1;0\n"'=1+1";-2,5;6,5;1;0\n"'@a\nb";"'-A1";1;1;1\n`,
  );
});

test('signed numbers with units stay readable in CSV, and formulas that look like them are guarded', async () => {
  const cells = ['-5%', '-$2.50', '+1 250,5 kg', '-3/4', '-1+1', '-5%+A1', '-2 SUM(A1)'];
  const csv = packingToCsv(
    ...(await packed(`change\tsize\n${cells.map((cell) => `${cell}\t1`).join('\n')}`)),
  );
  const [{ instance }] = await readProblems(csv, { column: 'size' });
  expect(cells.map((_, i) => instance.itemAt(i).fields[0])).toEqual(
    cells.map((cell, i) => (i < 4 ? cell : `'${cell}`)),
  );
});

test('SVG holds names as text', async () => {
  const svg = packingToSvg(...(await packed('name,size\n<script>\u0001</script>,6\n"""/><a>",7')));
  expect(new Set(svg.match(/<\w+/g))).toEqual(
    new Set(['<svg', '<title', '<defs', '<pattern', '<path', '<rect', '<text', '<g']),
  );
  expect(svg).toContain('&#60;script&#62; &#60;/script&#62;');
});

test('only an item that fills its bin is drawn as closing it, and tiny items merge', async () => {
  const [{ instance }, result] = await packed('0.01\n0.01\n0.01\n9.97\n500\n4');
  const shapes = shapeBins(instance, result, 0, 3, 0.01).map(({ segments }) =>
    segments.map(({ count, closes, end }) => [count, closes, +end.toFixed(3)]),
  );
  expect(shapes).toEqual([
    [
      [3, false, 0.003],
      [1, true, 1],
    ],
    [[1, true, 2]],
    [[1, false, 0.4]],
  ]);
});

test('CSV is what Papa Parse would write, whether a line is copied or built', async () => {
  const cell = fc.string({ unit: fc.constantFrom(...'ab ,;"=\té'), maxLength: 3 });
  await fc.assert(
    fc.asyncProperty(
      fc.array(fc.tuple(cell, cell), { minLength: 1 }),
      fc.constantFrom(',', ';'),
      async (cells, delimiter) => {
        const rows = [['x', 'size', 'y'], ...cells.map(([x, y]) => [x, '1', y])];
        const quoted = (text: string) =>
          /[,;"]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
        const [problem] = await readProblems(
          rows.map((row) => row.map(quoted).join(delimiter)).join('\n'),
          { delimiter },
        );
        // Papa Parse guards only the start of a cell.
        const guarded = (text: string) =>
          text.replace(delimiter === ',' ? /([;\t][ "]*)(?==)/g : /([,\t][ "]*)(?==)/g, "$1'");
        const expected = Papa.unparse(
          rows.map((row, i) => [...row.map(guarded), i === 0 ? 'bin' : '0']),
          { delimiter, newline: '\n', escapeFormulae: /^(\s*=|\t)/ },
        );
        expect(
          packingToCsv(problem, { assignment: cells.map(() => 0) }).replace('\uFEFF', ''),
        ).toBe(`${expected}\n`);
      },
    ),
    tries(100),
  );
});

test('SVG shows sizes and the capacity as they were written', async () => {
  const [problem] = await readProblems('job,time\nPaint,1h 30m', { capacity: '2h' });
  const svg = packingToSvg(problem, { assignment: [0], binCount: 1, lowerBound: 1 });
  expect(svg).toMatch(/capacity 2h[^]*Paint · 1h 30m/);
});

test.each([
  ['a;=1+1', "a;'=1+1"],
  ['a; @x', "a; '@x"],
  ['a;-5', 'a;-5'],
])('in CSV, %j starts no formula where a semicolon parts cells', async (name, written) => {
  const [problem] = await readProblems(`name,size\n${name},1`, { delimiter: ',' });
  expect(packingToCsv(problem, { assignment: [0] })).toContain(`\n${written},1,0`);
});
