import { assignmentOf, createInstance, verify } from '@ooebp/core';
import { loneBinsOf } from '@ooebp/core/internal';
import {
  costedInstances,
  isValidWithCosts,
  optimumWithCosts,
  randomIntegers,
  scalings,
  spellCosted,
  tries,
} from '@ooebp/test-kit';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { solve } from '../../src/index.js';
import { prepareRuns } from '../../src/prepare.js';
import { RunList } from '../../src/runs/run-list.js';
import { newEffort } from '../kernel/masters.js';

const counted = (counts) => ({ count: (_, row) => counts[row] });
const expand = (sizes, counts) => sizes.flatMap((size, row) => Array(counts[row]).fill(size));
const variants = fc.constantFrom('ordered', 'max', 'min');
const countsUpTo = (most, length) =>
  fc.array(fc.noBias(fc.nat(most)), { minLength: length, maxLength: length });

/** `solve` would expand a list this short. */
async function solveByRuns(instance, variant) {
  const effort = newEffort();
  const prepared = prepareRuns(
    { instance, variant, effort, threads: 1 } as any,
    RunList.of(instance, variant, true)!,
  );
  const { search, task } = prepared;
  let steps = 0;
  await effort.driver.drive(task, () => steps++ >= 30 || search.isOver);
  await effort.driver.drive(prepared.tidy(1e6));
  expect([...effort.driver.faults]).toEqual([]);
  const { bound, proof } = search.incumbent;
  return prepared.resultWith({
    lowerBound: bound + loneBinsOf(instance),
    proof,
    variant,
    seconds: 0,
  });
}

test('runs are packed validly, and their bound is at most the optimum of brute force', async () => {
  await fc.assert(
    fc.asyncProperty(
      costedInstances(4),
      countsUpTo(3, 4),
      scalings,
      async (rows, counts, spell) => {
        const [sizes, options] = spellCosted(rows, spell);
        const instance = createInstance(sizes, { ...options, ...counted(counts) });
        const result = await solveByRuns(instance, 'ordered');
        const listed = { ...rows, sizes: expand(rows.sizes, counts) };
        const optimum = optimumWithCosts(listed);
        expect(isValidWithCosts(listed, result.assignment)).toBe(true);
        expect(result.binCount).toBe(optimum);
        expect(result.lowerBound).toBeLessThanOrEqual(optimum);
        expect(verify(instance, result)).toEqual({
          valid: true,
          binCount: optimum,
          checkedBound: result.lowerBound,
        });
      },
    ),
    tries(60),
  );
});

test('a counted list and its expansion have the same optimum, and each one’s result verifies for the other', async () => {
  await fc.assert(
    fc.asyncProperty(
      costedInstances(6),
      countsUpTo(25, 6),
      variants,
      async (rows, counts, variant) => {
        const [sizes, options] = spellCosted(rows, (units) => units);
        const instance = createInstance(sizes, { ...options, ...counted(counts) });
        const listed = createInstance(expand(sizes, counts), options);
        const plain = await solve(listed, { variant });
        const few = await solve(instance, { variant });
        const byRuns = await solveByRuns(instance, variant);
        expect([plain.status, few.status, few.binCount]).toEqual([
          'optimal',
          'optimal',
          plain.binCount,
        ]);
        expect(byRuns.lowerBound).toBeLessThanOrEqual(plain.binCount);
        expect(verify(listed, { ...byRuns })).toMatchObject({
          valid: true,
          checkedBound: byRuns.lowerBound,
        });
        expect(verify(instance, plain)).toMatchObject({
          valid: true,
          checkedBound: plain.binCount,
        });
        expect(verify(instance, { ...few, assignment: undefined })).toMatchObject({
          valid: true,
          checkedBound: plain.binCount,
        });
        expect(
          verify(listed, { assignment: assignmentOf(instance, few.patterns), variant }),
        ).toMatchObject({ binCount: plain.binCount });
      },
    ),
    tries(40),
  );
});

test('whatever the counts, the result verifies and is within a bin for each row of its bound', async () => {
  await fc.assert(
    fc.asyncProperty(
      costedInstances(6),
      countsUpTo(1e11, 6),
      variants,
      scalings,
      async (rows, counts, variant, spell) => {
        const [sizes, options] = spellCosted(rows, spell);
        const instance = createInstance(sizes, { ...options, ...counted(counts) });
        const result = await solve(instance, { variant, workLimit: 0.05, tidy: true });
        expect(result.faults).toBeUndefined();
        expect(verify(instance, result)).toEqual({
          valid: true,
          binCount: result.binCount,
          checkedBound: result.lowerBound,
        });
        expect(result.binCount - result.lowerBound).toBeLessThanOrEqual(sizes.length);
        const again = await solve(instance, { variant, initial: result, timeLimit: 0 });
        expect(again.binCount).toBeLessThanOrEqual(result.binCount);
      },
    ),
    tries(40),
  );
});

test('where order matters, only neighbours are one run', async () => {
  const binsOf = async (sizes) =>
    (await solveByRuns(createInstance(sizes, { capacity: 10, maxOverflow: 5 }), 'ordered'))
      .binCount;
  expect([await binsOf([10, 2, 10, 2]), await binsOf([2, 2, 10, 10])]).toEqual([3, 2]);
});

test('a long list of few sizes is solved by its runs, although nobody counted it', async () => {
  const instance = createInstance(randomIntegers(5, 600_000, 20, 60), {
    capacity: 128,
    maxOverflow: 0,
  });
  expect(RunList.of(instance, 'ordered')?.counts).toHaveLength(41);
  const result = await solve(instance, { workLimit: 2 });
  expect(result.status).toBe('optimal');
  expect(verify(instance, result)).toMatchObject({ checkedBound: result.binCount });
  expect(Object.keys(result)).not.toContain('patterns');
});

test('half a trillion items are patterns, and only listing them fails', async () => {
  const result = await solve([7], { capacity: 20, count: () => 5e11 });
  expect({ ...result }).toMatchObject({ binCount: 166_666_666_667, status: 'optimal' });
  expect(result.patterns).toEqual([
    { count: 166_666_666_666, items: [[0, 3]] },
    { count: 1, items: [[0, 2]] },
  ]);
  expect(() => result.assignment).toThrow(/only 50,000,000 can be listed/);
});
