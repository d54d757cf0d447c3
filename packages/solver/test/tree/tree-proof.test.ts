import { createInstance } from '@ooebp/core';
import { anyInstances, optimum, optionsOf, randomIntegers, tries } from '@ooebp/test-kit';
import fc from 'fast-check';
import { beforeAll, expect, test } from 'vitest';
import { verify } from '../../src/index.js';
import { branchAndPrice } from '../../src/tree/branch-and-price.js';
import { newLp } from '../kernel/masters.js';
import { runMethod } from '../run-method.js';

const byTree = (problem, limit?: number): Promise<any> =>
  runMethod(problem, (search) => branchAndPrice(search, newLp('simplex', search.effort), limit));
const withSteps = (claim, steps) => ({
  ...claim,
  proof: { ...claim.proof, tree: { ...claim.proof.tree, steps } },
});

/** On these the rounded LP is below the optimum. Their leaves use cuts and counts. */
const SEEDS = [759, 5943, 8929];
const proven: { sizes: number[]; claim: any }[] = [];
const check = (sizes: number[], claim) => verify(sizes, claim, { capacity: 1000 });

beforeAll(async () => {
  for (const seed of SEEDS) {
    const sizes = randomIntegers(seed, 18, 200, 700);
    const claim = await byTree({ sizes, capacity: 1000 });
    proven.push({ sizes, claim });
  }
});

test('a tree survives JSON, and is rejected with any step removed or any price changed', () => {
  for (const { sizes, claim } of proven) {
    expect(check(sizes, JSON.parse(JSON.stringify(claim)))).toMatchObject({
      checkedBound: claim.binCount,
    });
    const { steps } = claim.proof.tree;
    for (const [k, step] of steps.entries()) {
      const changed = [steps.toSpliced(k, 1), steps.toSpliced(k, 0, step)];
      if (step.kind === 'priced') {
        changed.push(
          steps.with(k, { ...step, prices: step.prices.with(3, step.prices[3] + 1) }),
          steps.with(k, { ...step, prices: step.prices.map(() => 0), total: 0 }),
          steps.with(k, { kind: 'impossible' }),
          steps.with(k, { kind: 'settled' }),
        );
      }
      for (const each of changed) {
        expect(check(sizes, withSteps(claim, each))).toMatchObject({ valid: false });
      }
    }
  }
});

test('leaves need their cuts and their counts', () => {
  for (const field of ['cuts', 'counts']) {
    const without = ({ sizes, claim }) =>
      check(
        sizes,
        withSteps(
          claim,
          claim.proof.tree.steps.map((step) => ({ ...step, [field]: [] })),
        ),
      );
    expect(proven.map(without).some(({ valid }) => !valid)).toBe(true);
  }
});

test('a tree past the limit is left out, and the proof says so', async () => {
  const { sizes } = proven[0];
  const claim = await byTree({ sizes, capacity: 1000 }, 5);
  expect([claim.proof.treeLimit, claim.proof.tree]).toEqual([5, undefined]);
  expect(check(sizes, claim)).toMatchObject({ valid: true, checkedBound: claim.proof.rootBound });
});

test('no tree shows more bins than the optimum, whatever its questions and prices', async () => {
  const whole = fc.nat(12);
  const item = fc.nat(5);
  const leaf = fc.oneof(
    fc.constantFrom({ kind: 'impossible' }, { kind: 'settled' }),
    fc.record({
      kind: fc.constant('priced'),
      prices: fc.array(whole, { minLength: 6, maxLength: 6 }),
      counts: fc.array(
        fc.tuple(fc.nat(2), fc.integer({ min: 2, max: 6 }), fc.integer({ min: -6, max: 6 })),
        { maxLength: 1 },
      ),
      cuts: fc.array(
        fc.tuple(
          whole,
          fc.constant(0),
          fc.integer({ min: 1, max: 2 }),
          fc.integer({ min: 3, max: 4 }),
        ),
        { maxLength: 2 },
      ),
    }),
  );
  const question = fc.oneof(
    fc.record({ kind: fc.constant('closer'), item }),
    fc.record({ kind: fc.constant('pair'), first: item, second: item }),
    fc.record({
      kind: fc.constant('count'),
      from: fc.nat(2),
      to: fc.integer({ min: 2, max: 6 }),
      count: fc.nat(3),
    }),
  );
  const trees = fc.array(fc.oneof(fc.tuple(leaf), fc.tuple(question, leaf, leaf)), {
    minLength: 100,
    maxLength: 100,
  });
  let shown = 0;
  fc.assert(
    fc.property(
      anyInstances(6).filter(({ sizes }) => sizes.length > 3),
      trees,
      (instance, candidates) => {
        const { sizes, capacity } = instance;
        const best = optimum(instance);
        const { s, n, d } = createInstance([], { capacity }).capacity;
        const unit = { s, n, d: 12n * d };
        for (const candidate of candidates) {
          const steps = candidate.map((step: any) => {
            const prices = step.prices?.slice(0, sizes.length);
            return { ...step, prices, total: prices?.reduce((a, b) => a + b) };
          });
          const tree = { unit, spacing: 1, binPrice: 12, steps };
          const proof = {
            kind: 'search',
            nodes: 1,
            rootBound: 0,
            root: { kind: 'suffix', unit },
            tree,
          };
          const shows = (lowerBound: number) =>
            verify(
              sizes,
              { assignment: [...sizes.keys()], lowerBound, proof } as any,
              optionsOf(instance),
            ).valid;
          expect(shows(best + 1)).toBe(false);
          if (shows(best)) {
            shown++;
          }
        }
      },
    ),
    tries(20),
  );
  expect(shown).toBeGreaterThan(30);
});
