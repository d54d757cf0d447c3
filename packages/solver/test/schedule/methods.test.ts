import { anyInstances, optimum, randomIntegers, tries } from '@ooebp/test-kit';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { CHEAP, ENDGAME, IMMEDIATE, OPENING } from '../../src/schedule/methods.js';
import { withinWork } from '../../src/work/take-turns.js';
import { runMethod } from '../run-method.js';

const variants = fc.constantFrom('ordered', 'max', 'min');
const methods = [...IMMEDIATE, ...CHEAP, ...OPENING, ...ENDGAME];

test.each(methods.map((method) => [method.name, method] as const))(
  '%s is sound wherever it says that it is supported',
  async (_, { supports, run }) => {
    await fc.assert(
      fc.asyncProperty(anyInstances(9), variants, async (instance, variant) => {
        const { binCount, lowerBound } = await runMethod(
          { ...instance, variant },
          function* (search, lps) {
            if (supports?.(search) ?? true) {
              yield* withinWork(run(search, lps), search.effort, 2e6);
            }
          },
        );
        const best = optimum(instance, variant);
        expect([lowerBound <= best, best <= binCount]).toEqual([true, true]);
      }),
      tries(13),
    );
  },
);

test.each([{ maxOverflow: 300 }, { maxItems: 3 }])('%j switches no method off', async (limits) => {
  for (const length of [600, 20_000]) {
    const namesUnder = async (rule: object) => {
      const names: string[] = [];
      const problem = { sizes: randomIntegers(1, length, 100, 700), capacity: 1000, ...rule };
      await runMethod(problem, function* (search) {
        search.incumbent.bound = Math.max(search.incumbent.bound, length / 5);
        names.push(
          ...methods.filter(({ supports }) => supports?.(search) ?? true).map(({ name }) => name),
        );
        search.incumbent.bound = 1;
        yield;
      });
      return names;
    };
    expect(await namesUnder(limits)).toEqual(expect.arrayContaining(await namesUnder({})));
  }
});
