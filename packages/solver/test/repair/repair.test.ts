import { instances, optimum, randomIntegers } from '@ooebp/test-kit';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Diver } from '../../src/dive/dive.js';
import { BodyEnumerator } from '../../src/lp/enumerate-bodies.js';
import { rootBound } from '../../src/lp/root-bound.js';
import { repair } from '../../src/repair/repair.js';
import { newSearch, runMethod } from '../run-method.js';

function* diveAndRepair(search, engine) {
  const plan = yield* rootBound(search, engine);
  const draft = yield* new Diver(search, plan).draft(engine, search.incumbent.binCount);
  yield* repair(search, engine, plan!, draft!, search.incumbent.lowerBound);
}

test('the enumeration lists exactly the bodies that are worth enough', () => {
  const items = fc.array(fc.tuple(fc.nat(12), fc.nat(9)), { minLength: 1, maxLength: 8 });
  fc.assert(
    fc.property(items, fc.nat(20), (pairs, floor) => {
      const { sequence, effort } = newSearch({ sizes: pairs.map(([size]) => size), capacity: 11 });
      const prices = Float64Array.from(pairs, ([, price]) => price);
      const subsets = Array.from({ length: 2 ** pairs.length - 1 }, (_, bits) =>
        [...pairs.keys()].filter((i) => ((bits + 1) >> i) & 1),
      );
      const wanted = subsets.filter(
        (body) => sequence.isBody(body) && body.reduce((sum, i) => sum + prices[i], 0) >= floor,
      );
      const list = (most: number) =>
        new BodyEnumerator(sequence, prices, effort).list(
          prices.map(() => floor),
          most,
        );
      expect(
        list(300)!
          .map((body) => body.items)
          .sort(),
      ).toEqual(wanted.sort());
      if (wanted.length > 0) {
        expect(list(wanted.length - 1)).toBeUndefined();
      }
    }),
  );
});

test('on small instances it gives only valid packings, and nearly always the best', async () => {
  let [best, all] = [0, 0];
  const unlimited = instances(9);
  await fc.assert(
    fc.asyncProperty(unlimited, async (instance) => {
      all++;
      if ((await runMethod(instance, diveAndRepair)).binCount === optimum(instance)) {
        best++;
      }
    }),
    { numRuns: 60 },
  );
  expect(best).toBeGreaterThan(0.9 * all);
});

test.each([23, 27, 29])(
  'it meets the bound where the first local search does not (seed %i)',
  async (seed) => {
    const result = await runMethod(
      { sizes: randomIntegers(seed, 120, 200, 700), capacity: 1000 },
      diveAndRepair,
    );
    expect(result.binCount).toBe(result.lowerBound);
  },
);
