import { planOf } from '@ooebp/io';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { BLANK_FORMS, type Forms } from '../src/forms.js';
import { writeStockTable } from '../src/stock-table.js';
import { readJob, solveProblem } from '../src/workers/job.js';
import { optionsOf } from '../src/workers/source.js';
import { whyOf } from '../src/workers/why.js';

async function whyFor(change: Partial<Forms['pack']>) {
  const form = { ...BLANK_FORMS.pack, ...change };
  const job = await readJob(form.text, optionsOf({ form }), form);
  const problem = job.problems[0]!;
  const turn = {
    timeLimit: 10,
    threads: 1,
    signal: new AbortController().signal,
    report: () => {},
  };
  const result = await solveProblem(job, problem, turn);
  return whyOf(planOf(problem, result), [[problem, result]], false);
}

test.for([
  [{ text: '4\n4\n4', maxItems: '2' }, 'at most 2 items, so 1 bin would take 2, and there are 3'],
  [
    { text: '10\n10', maxOverflow: '0', spacing: '1' },
    'would hold 20, but the items and their spacing add up to 21',
  ],
  [{ text: '25\n30\n20' }, '3 items are at least 20 each'],
  [{ text: '12\n12\n12' }, '1 bin would hold less than 32, but the items add up to 36'],
  [{ text: '9\n2\n3', goal: 'split', bins: '2' }, 'The largest item alone is 9'],
  [{ text: '3\n3\n3', goal: 'split', bins: '2' }, 'hold 4.5 on average. Items cannot be cut'],
] as const)('the reason for the bound of %j has its numbers', async ([change, words]) => {
  expect(await whyFor(change)).toContain(words);
});

test('the figures for a stock allow its price, and no lower one', async () => {
  const rows = fc.array(fc.tuple(fc.integer({ min: 3, max: 19 }), fc.integer({ min: 1, max: 3 })), {
    minLength: 3,
    maxLength: 6,
  });
  const stock = writeStockTable([
    ['name', 'capacity', 'price'],
    ['short', '12', '7'],
    ['long', '20', '11'],
  ]);
  let checked = 0;
  await fc.assert(
    fc.asyncProperty(rows, fc.constantFrom('', '0'), async (counted, maxOverflow) => {
      const text = `size,count\n${counted.join('\n')}`;
      const why = await whyFor({ text, goal: 'stock', stock, maxOverflow });
      const figures =
        /at most ([\d.]+) \(“short”\) or ([\d.]+) \(“long”\). Together the \d+ items weigh ([\d.]+), .* least ([\d.]+)\.$/.exec(
          why,
        );
      if (!figures) {
        return;
      }
      const [short, long, total, price] = figures.slice(1).map(Number);
      const counts = [...Array(20).keys()];
      // The figures have two decimals.
      const cheapest = (weight: number) =>
        Math.min(
          ...counts.flatMap((a) =>
            counts.map((b) => (a * short + b * long >= weight ? 7 * a + 11 * b : Infinity)),
          ),
        );
      expect(cheapest(total - 0.1)).toBeLessThanOrEqual(price);
      expect(cheapest(total + 0.1)).toBeGreaterThanOrEqual(price);
      checked++;
    }),
    { numRuns: 30 },
  );
  expect(checked).toBeGreaterThan(5);
});
