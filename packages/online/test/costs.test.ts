import { readFileSync } from 'node:fs';
import { verify } from '@ooebp/core';
import { costedInstances, isValidWithCosts, scalings, spellCosted } from '@ooebp/test-kit';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  ALGORITHMS,
  ALGORITHMS_WITH_LIMITS,
  createBatcher,
  createBatchStream,
  createPacker,
  packOnline,
  packStream,
  restorePacker,
} from '../src/index.js';

const algorithms = fc.constantFrom(...ALGORITHMS);
const suited = (instance, algorithm) =>
  ALGORITHMS_WITH_LIMITS.includes(algorithm)
    ? instance
    : { ...instance, maxOverflow: Infinity, maxItems: Infinity };

test('every algorithm keeps the costs, and resumes from any snapshot as it would have gone on', () => {
  fc.assert(
    fc.property(
      costedInstances(40),
      scalings,
      algorithms,
      fc.nat(40),
      (drawn, spell, algorithm, cut) => {
        const instance = suited(drawn, algorithm);
        const [sizes, rule] = spellCosted(instance, spell);
        const result = packOnline(sizes, { ...rule, algorithm });
        expect(isValidWithCosts(instance, result.assignment)).toBe(true);
        expect(verify(sizes, result, rule).valid).toBe(true);
        let packer = createPacker({ ...rule, algorithm });
        const bins = sizes.map((size, item) => {
          packer = item === cut ? restorePacker(JSON.stringify(packer.snapshot())) : packer;
          return packer.add(size);
        });
        expect(bins).toEqual(result.assignment);
        expect([packer.binCount, packer.openBinCount]).toEqual([
          result.binCount,
          packer.openBins().length,
        ]);
      },
    ),
  );
});

test('a batcher keeps the costs, and accounts for every item', async () => {
  const choices = fc.constantFrom({}, { maxOpenBatches: 1 }, { algorithm: 'next-fit' as const });
  await fc.assert(
    fc.asyncProperty(costedInstances(40), scalings, choices, async (instance, spell, choice) => {
      const [sizes, rule] = spellCosted(instance, spell);
      const stream = packStream(sizes.keys(), { ...rule, ...choice, size: (item) => sizes[item] });
      const assignment = sizes.map(() => -1);
      const sent: number[] = [];
      for await (const { bin, items } of stream) {
        sent.push(...items);
        items.forEach((item) => (assignment[item] = bin));
      }
      expect(isValidWithCosts(instance, assignment)).toBe(true);
      expect(stream.skipped).toEqual([...sizes.keys()].filter((item) => assignment[item] < 0));
      if (Object.keys(choice).length > 0) {
        expect(sent).toEqual(sent.toSorted((a, b) => a - b));
      }
    }),
  );
});

test('one huge message does not end a stream', async () => {
  const rule = { capacity: 10, maxOverflow: 0 };
  const [sent, skipped]: unknown[][] = [[], []];
  const send = ({ items, reason }) => sent.push([items, reason]);
  const alone = createBatcher({ ...rule, oversize: 'alone', send });
  await Promise.all([3, 99, 4].map((size) => alone.add(size)));
  await alone.close();
  expect(sent).toEqual([
    [[99], 'oversize'],
    [[3, 4], 'end'],
  ]);

  const skipping = createBatcher({
    ...rule,
    oversize: 'skip',
    send,
    onSkip: (item) => skipped.push(item),
  });
  await skipping.add(99);
  expect([skipped, skipping.skipped]).toEqual([[99], []]);
  const stream = createBatchStream({ ...rule, oversize: 'skip' });
  await stream.writable.getWriter().write(99);
  expect(stream.skipped).toEqual([99]);
  await expect(createBatcher({ ...rule, send }).add(99)).rejects.toThrow(/"skip" .* "alone"/);
});

test('a promised largest size is the user’s own, and the ratio counts its costs', () => {
  const { guarantee } = createPacker({
    algorithm: 'next-fit',
    capacity: 100,
    maxSize: 10,
    overhead: 10,
  });
  expect(guarantee).toMatchObject({ maxSize: '10', ratio: '6/5' });
  expect(() => createPacker({ overhead: 0.5 }).add(2)).toThrow(/capacity: none is given/);
});

test('stored snapshots with costs go on as they did', () => {
  const lines = readFileSync(new URL('fixtures/snapshots-3.jsonl', import.meta.url), 'utf8')
    .trim()
    .split('\n');
  expect(lines).toHaveLength(3);
  for (const { snapshot, sizes, bins } of lines.map((line) => JSON.parse(line))) {
    expect(snapshot.format).toBe('ooebp-packer/3');
    const packer = restorePacker(snapshot);
    expect(sizes.map((size) => packer.add(size))).toEqual(bins);
  }
});
