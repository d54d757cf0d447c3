// Each method on its own: in `solve`, the cheap ones would hide the faults of the others.
import { createInstance, verify } from '@ooebp/core';
import { GridSequence, Random, renumberBins, Run, type Task } from '@ooebp/core/internal';
import { solveAssignmentModel } from '@ooebp/ilp';
import { loadEngine } from '@ooebp/ilp/internal';
import { instances, optimum, randomIntegers } from '@ooebp/test-kit';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { Diver } from '../src/dive/dive.js';
import { Effort } from '../src/effort.js';
import { searchLocally } from '../src/heuristics/local-search.js';
import { Incumbent } from '../src/incumbent.js';
import { solve } from '../src/index.js';
import { rootBound } from '../src/lp/root-bound.js';
import { resolveParts } from '../src/parts.js';
import type { Search } from '../src/search.js';
import { withinWork } from '../src/take-turns.js';
import { branchAndPrice } from '../src/tree/branch-and-price.js';

async function run(
  sizes: readonly any[],
  capacity: any,
  method: (search: Search, engine: any) => Task<unknown>,
) {
  const sequence = new GridSequence(createInstance(sizes, { capacity }));
  const incumbent = new Incumbent(sequence);
  const effort = new Effort(new Run({ timeLimit: Infinity }), new Random(1));
  // The incumbent would drop an invalid packing without a word.
  const counts = vi.spyOn(sequence, 'countBins');
  if (sizes.length > 0)
    await effort.run.drive(method({ sequence, incumbent, effort }, await loadEngine()) as Task);
  expect(counts.mock.results.filter(({ value }) => value < 0)).toEqual([]);
  const claim = {
    ...renumberBins(incumbent.binOf),
    lowerBound: incumbent.lowerBound,
    proof: incumbent.proof,
  };
  expect(verify(sizes, claim, { capacity }).valid).toBe(true);
  return claim;
}

const tree = (search: Search, engine: any) => branchAndPrice(search, engine, []);

test('branch-and-price alone finds and proves the optimum', async () => {
  await fc.assert(
    fc.asyncProperty(instances(10), async (instance) => {
      const best = optimum(instance);
      expect(await run(instance.sizes, instance.capacity, tree)).toMatchObject({
        binCount: best,
        lowerBound: best,
      });
    }),
    { numRuns: 400 },
  );
});

test('it stays exact when HiGHS returns nonsense', async () => {
  const { Model } = await import('@ooebp/ilp/internal');
  const honest = Model.prototype.solve;
  const random = new Random(3);
  const spy = vi.spyOn(Model.prototype, 'solve').mockImplementation(function (this: any, options) {
    const solution = honest.call(this, options);
    if (random.below(4) === 0) return { ...solution, status: 'infeasible' };
    const duals = solution.duals.map((dual) => dual + random.fraction() - 0.5);
    return {
      ...solution,
      duals,
      values: solution.values.map(() => random.fraction()),
      objective: 99,
    };
  });
  try {
    await fc.assert(
      fc.asyncProperty(instances(6), async (instance) => {
        const best = optimum(instance);
        expect(await run(instance.sizes, instance.capacity, tree)).toMatchObject({
          binCount: best,
          lowerBound: best,
        });
      }),
    );
  } finally {
    spy.mockRestore();
  }
});

test('it closes instances whose optimum is above the rounded LP, as the textbook model does', async () => {
  let found = 0;
  for (let seed = 1; found < 4; seed++) {
    const sizes = randomIntegers(seed, 14, 8, 24);
    const result = await solve(sizes, { capacity: 40, timeLimit: Infinity });
    if (result.proof.kind !== 'search') continue;
    found++;
    expect((await run(sizes, 40, rootBound)).lowerBound).toBeLessThan(result.binCount);
    expect(result.binCount).toBe(optimum({ units: sizes.map(BigInt), capacityUnits: 40n }));
    const textbook = await solveAssignmentModel(sizes, { capacity: 40, timeLimit: Infinity });
    expect([textbook.highs.status, textbook.binCount]).toEqual(['optimal', result.binCount]);
    expect(verify(sizes, result, { capacity: 40 })).toMatchObject({
      valid: true,
      checkedBound: result.binCount - 1,
    });
  }
});

test('the LP’s bound, dives and local search are sound on any input', async () => {
  await fc.assert(
    fc.asyncProperty(instances(30), async ({ sizes, capacity }) => {
      await run(sizes, capacity, function* (search, engine) {
        const plan = yield* rootBound(search, engine);
        const diver = new Diver(search);
        if (plan) diver.follow(plan);
        yield* searchLocally(search, 100);
        yield* diver.dive(engine, sizes.length);
      });
    }),
    { numRuns: 200 },
  );
});

const shapes = {
  random: randomIntegers(1, 500, 20, 80),
  increasing: randomIntegers(2, 500, 1, 99).sort((a, b) => a - b),
  decreasing: randomIntegers(3, 400, 10, 99).sort((a, b) => b - a),
  'zeros and 1-items': randomIntegers(4, 500, -10, 130).map((size) => Math.max(0, size)),
};

test.each(Object.entries(shapes))(
  'a dive through %s sizes comes close to the LP',
  async (_, sizes) => {
    const { binCount, lowerBound } = await run(sizes, 100, function* (search, engine) {
      const diver = new Diver(search);
      yield* diver.dive(engine, sizes.length);
      diver.follow((yield* rootBound(search, engine))!);
      yield* diver.dive(engine, sizes.length);
    });
    expect(binCount - lowerBound).toBeLessThanOrEqual(2);
  },
);

test('re-solving parts improves a poor packing', async () => {
  const before = await run(shapes.random, 100, function* () {});
  const after = await run(shapes.random, 100, (search, engine) => {
    const parts = resolveParts(search, 60, (part) =>
      new Diver(part).dive(engine, part.incumbent.binCount),
    );
    return withinWork(parts, search.effort, 3e8);
  });
  expect(after.binCount).toBeLessThan(before.binCount - 10);
});

test('a solve goes on after HiGHS aborts', async () => {
  const engine = await loadEngine();
  vi.spyOn(engine.highs, 'createModel').mockImplementation(() => {
    throw new WebAssembly.RuntimeError('Aborted(OOM)');
  });
  for (let seed = 1; !engine.broken; seed++) {
    const result = await solve(randomIntegers(seed, 30, 20, 80), {
      capacity: 100,
      timeLimit: Infinity,
    });
    expect(result.status).toBe('optimal');
  }
});
