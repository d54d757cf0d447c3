import { suffixBound } from '@ooebp/core';
import { costedInstances, isOversize, loadWithCosts, spellCosted } from '@ooebp/test-kit';
import ExcelJS from 'exceljs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  planMarkup,
  planOf,
  planOfGroups,
  planToHtml,
  planToText,
  planToXlsx,
  readGroups,
  readProblems,
} from '../src/index.js';

function resultOf({ instance }, assignment: number[], more = {}) {
  const binCount = Math.max(-1, ...assignment) + 1;
  const bound = suffixBound(instance);
  const status = binCount === bound.lowerBound ? 'optimal' : 'feasible';
  return { assignment, binCount, status, seconds: 0, ...bound, ...more } as const;
}

async function planFor(text: string, options: object, assignment: number[], more = {}) {
  const [problem] = await readProblems(text, options);
  return planOf(problem, resultOf(problem, assignment, more));
}

async function sheetsOf(plan) {
  const workbook = await new ExcelJS.Workbook().xlsx.load((await planToXlsx(plan)) as never);
  return Object.fromEntries(
    workbook.worksheets.map((sheet) => [
      sheet.name,
      sheet
        .getSheetValues()
        .slice(1)
        .map((row) => Array.from(row as []).slice(1)),
    ]),
  );
}

const CUTS = 'part,length,count\nRail,1.2 m,5\nLeg,0.7 m,2\nBeam,3 m,1';
const BAR = { capacity: '2000mm', maxOverflow: 0, spacing: '3mm', oversize: 'skip', name: 'cuts' };
const CUT_BINS = [0, 1, 2, 3, 4, 3, 4, -1];

test('a plan shows equal bins once, in the user’s unit, with totals', async () => {
  expect(planToText(await planFor(CUTS, BAR, CUT_BINS), { heading: false })).toBe(
    [
      '3 ×  Rail (1.2 m)',
      '     load 1.2 m, 0.8 m left; bins 0–2',
      '2 ×  Rail (1.2 m), Leg (0.7 m)',
      '     load 1.903 m, 0.097 m left; bins 3–4',
      'Skipped, as above the hard limit: Beam (3 m)',
      '',
      'Bins:        5, in 2 patterns, for 7 items',
      'Use:         74.0% of their capacity',
      'Waste:       2.594 m',
      'Costs:       0.006 m',
      'Lower bound: 4 bins, so a better plan may exist\n',
    ].join('\n'),
  );
});

test('the patterns account for every bin, item and unit of the capacity', async () => {
  await fc.assert(
    fc.asyncProperty(costedInstances(12), async (instance) => {
      const [sizes, rule] = spellCosted({ ...instance, oversize: 'skip' }, Number);
      let placed = 0;
      const assignment = instance.sizes.map((size) =>
        isOversize(instance, size) ? -1 : placed++ >> 1,
      );
      const { sections, totals } = await planFor(JSON.stringify(sizes), rule, assignment);
      const [{ patterns, skipped }] = sections;
      const spelledOut = (items) =>
        items.flatMap(({ size, count }) => Array(count).fill(Number(size)));
      for (const { bins, items, load, left, overflow } of patterns) {
        for (const bin of bins) {
          expect(spelledOut(items).sort()).toEqual(
            sizes.filter((_, i) => assignment[i] === bin).sort(),
          );
        }
        expect(load.value).toBe(loadWithCosts(spelledOut(items), instance));
        expect(load.value + left.value - overflow.value).toBe(instance.capacity);
      }
      expect(patterns.flatMap(({ bins }) => bins).sort((a, b) => a - b)).toEqual([
        ...Array(totals.binCount).keys(),
      ]);
      expect(spelledOut(skipped).length + totals.itemCount).toBe(sizes.length);
      const capacity = totals.binCount * instance.capacity;
      const { usePercent, costs, waste, overflow } = totals;
      expect(
        (usePercent / 100) * capacity + costs.value + waste.value - overflow.value,
      ).toBeCloseTo(capacity);
    }),
  );
});

test('order parts two bins only where it matters, and a variant shows its own', async () => {
  const patterns = async (options: object, more = {}) =>
    (
      await planFor('7\n2\n2\n7', { capacity: 9, format: 'list', ...options }, [0, 0, 1, 1], more)
    ).sections[0].patterns.map(({ items }) => items.map(({ size }) => size).join());
  expect(await patterns({})).toEqual(['7,2', '2,7']);
  expect(await patterns({ maxOverflow: 0 })).toEqual(['7,2']);
  expect(await patterns({}, { variant: 'max' })).toEqual(['2,7']);
});

test('a workbook has numbers as numbers, by another reader', async () => {
  const { Summary, Patterns, Items } = await sheetsOf(await planFor(CUTS, BAR, CUT_BINS));
  expect(Summary).toEqual(
    expect.arrayContaining([
      ['Bins', 5],
      ['Use (%)', 74],
      ['Waste (m)', 2.594],
    ]),
  );
  expect(Patterns).toEqual([
    ['Count', 'Load (m)', 'Left (m)', 'Overflow (m)', 'Bins', 'Items'],
    [3, 1.2, 0.8, 0, '0–2', 'Rail (1.2 m)'],
    [2, 1.903, 0.097, 0, '3–4', 'Rail (1.2 m), Leg (0.7 m)'],
  ]);
  expect([Items[0], Items[7], Items[8]]).toEqual([
    ['part', 'length', 'count', 'size (m)', 'bin'],
    ['Leg', '0.7 m', 1, 0.7, 4],
    ['Beam', '3 m', 1, 3],
  ]);
});

test('users’ text stays text in every form', async () => {
  const names = ['=1+1', '<img src=x onerror=alert(1)>', 'a\u001b[2Jb', '_x0041_', '12'];
  const text = `name;code;size\n${names.map((name, k) => `${name};00${k};1,5`).join('\n')}`;
  const plan = await planFor(text, { capacity: 9, name: '</title><script>' }, [0, 0, 0, 0, 0]);
  expect((await sheetsOf(plan)).Items.slice(1)).toEqual(
    names.map((name, k) => [name, `00${k}`, 1.5, 0]),
  );
  expect(planToHtml(plan)).not.toMatch(/<img|<script|http/);
  expect(planToText(plan)).toContain('a\\u001b[2Jb (1,5); ');
});

test('one plan holds all groups, numbers their bins on, and names one that failed', async () => {
  const [table] = await readGroups('wood,size\noak,6\nash,x\nelm,3\noak,6', {
    capacity: 6,
    groupBy: 'wood',
    column: 'size',
  });
  const plan = planOfGroups(
    table,
    table.groups.map(
      ({ problem, positions }) => problem && resultOf(problem, [...positions.keys()]),
    ),
  );
  expect(planToText(plan)).toMatch(
    /4 items[^]*Not packed: group "ash", line 3[^]*oak: 2 bins[^]*bins 0–1[^]*elm: 1 bin[^]*bin 2[^]*Bins: +3/,
  );
  expect((await sheetsOf(plan)).Items.slice(1).map((row) => [row[0], row[3]])).toEqual([
    ['oak', 0],
    ['ash', undefined],
    ['elm', 2],
    ['oak', 1],
  ]);
  expect(planMarkup(plan, { from: 1, to: 2 }).match(/<h3>\w+|class="pattern"/g)).toEqual([
    '<h3>elm',
    'class="pattern"',
  ]);
});

test('a preview comes even if the columns are in doubt', async () => {
  const previews: unknown[] = [];
  const options = { capacity: 9, onPreview: (preview) => previews.push(preview) };
  await expect(readProblems('part,a,b\nx,3,4\ny,5,1', options)).rejects.toThrow(/several columns/);
  expect(previews).toEqual([
    {
      titles: ['part', 'a', 'b'],
      rows: [
        ['x', '3', '4'],
        ['y', '5', '1'],
      ],
      chosen: {},
    },
  ]);
  await readProblems(CUTS, { ...options, capacity: '9m' });
  expect(previews.at(-1)).toMatchObject({ chosen: { nameColumn: 0, column: 1, countColumn: 2 } });
});
