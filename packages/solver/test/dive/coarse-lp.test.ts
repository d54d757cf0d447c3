import { anyInstances, randomIntegers, tries } from '@ooebp/test-kit';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { SCHEDULES } from '../../src/schedule/schedules.js';
import { withinWork } from '../../src/work/take-turns.js';
import { solve } from '../../src/index.js';
import { runMethod } from '../run-method.js';
import { longShapes } from '../shapes.js';

/** The coarse LPs of a class. Each of the later ones gets so much work. */
const refine = (work, name) =>
  function* (search, roots) {
    const { opening, turns } = SCHEDULES[name];
    for (const method of [...opening, ...turns.flatMap(({ methods }) => methods)]) {
      if (method.name === 'coarse LPs' && (method.when?.(search) ?? true)) {
        yield* withinWork(
          method.run(search, roots),
          search.effort,
          opening.includes(method) ? Infinity : work,
        );
      }
    }
  };

test.each(['sorted', 'drifting', 'steady'])(
  'on %s sizes it ends within 1.5% of its bound',
  { tags: ['long'] },
  async (shape) => {
    const { binCount, lowerBound } = await runMethod(
      { sizes: longShapes[shape], capacity: 1e9 },
      refine(1e8, shape),
    );
    expect(binCount).toBeLessThanOrEqual(1.015 * lowerBound);
  },
);

test('the steps for each class are sound on any input', async () => {
  await fc.assert(
    fc.asyncProperty(
      anyInstances(30),
      fc.constantFrom(...Object.keys(SCHEDULES)),
      async (instance, shape) => void (await runMethod(instance, refine(1e7, shape))),
    ),
    tries(17),
  );
});

test('a dive ends even where a closer’s last copy would suit its own body', async () => {
  const sizes = [0, 8, 13, 9, 21, 2, 5, 11, 1, 7, 18, 20, 10, 7, 14, 16, 3, 15, 4, 13];
  const { binCount } = await runMethod({ sizes, capacity: 30 }, refine(1e7, 'fewSizes'));
  expect(binCount).toBeLessThan(7);
});

test(
  'on a long drifting sequence, the items that dealing leaves out find a place',
  { tags: ['long'] },
  async () => {
    const noise = randomIntegers(3, 100_000, -100, 100);
    const sizes = noise.map((by, item) => by + Math.round(400 + 250 * Math.cos(item / 9000)));
    const { binCount, lowerBound } = await solve(sizes, { capacity: 1000, workLimit: 3.5 });
    expect(binCount / lowerBound).toBeLessThan(1.003);
  },
);
