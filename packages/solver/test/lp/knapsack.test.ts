import { BinRule } from '@ooebp/core/internal';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Knapsack } from '../../src/lp/knapsack.js';
import { newEffort } from '../run-method.js';

const CAPACITY = 30;
const entry = fc.record({
  size: fc.noBias(fc.nat(CAPACITY)),
  copies: fc.nat(4),
  price: fc.noBias(fc.nat(20)),
});

/** Every choice of copies. */
const choicesOf = (entries): number[][] =>
  entries.reduce(
    (choices, { copies }) =>
      choices.flatMap((choice) => Array.from({ length: copies + 1 }, (_, k) => [...choice, k])),
    [[]],
  );

test('it finds the dearest wanted body, however its table is rounded', () => {
  fc.assert(
    fc.property(
      fc.array(entry, { minLength: 1, maxLength: 5 }),
      fc.record({
        least: fc.nat(1),
        most: fc.integer({ min: 1, max: 4 }),
        room: fc.noBias(fc.nat(CAPACITY - 1)),
      }),
      fc.constantFrom(CAPACITY, 7, 2),
      fc.boolean(),
      fc.constantFrom(0, 1, 2, 3, 5, Infinity, Infinity),
      (entries, limits, width, hasConflict, bodyItems) => {
        const last = entries.length - 1;
        const wanted = { last, ...limits };
        const total = (choice, key) =>
          choice.reduce((sum, copies, k) => sum + copies * entries[k][key], 0);
        const isWanted = (choice) =>
          total(choice, 'size') <= wanted.room &&
          choice.reduce((a, b) => a + b) <= bodyItems &&
          choice[last] >= wanted.least &&
          choice[last] <= wanted.most &&
          (wanted.least === 0 || entries[last].price > 0) &&
          !(hasConflict && choice[0] > 0 && choice[1] > 0);
        const best = Math.max(
          0,
          ...choicesOf(entries)
            .filter(isWanted)
            .map((choice) => total(choice, 'price')),
        );

        const knapsack = new Knapsack(
          entries.length,
          new BinRule(CAPACITY, Infinity, bodyItems),
          width,
          newEffort(),
        );
        knapsack.fill(
          {
            sizes: Float64Array.from(entries, ({ size }) => size),
            copies: Int32Array.from(entries, ({ copies }) => copies),
            conflicts:
              hasConflict && last > 0
                ? new Map([
                    [0, [1]],
                    [1, [0]],
                  ])
                : undefined,
          },
          Float64Array.from(entries, ({ price }) => price),
        );
        const body = new Map(knapsack.find(wanted, 0, Infinity));
        const found = entries.map((_, k) => body.get(k) ?? 0);
        expect(total(found, 'price')).toBe(best);
        if (best === 0) {
          return;
        }
        expect(isWanted(found) && found.every((copies, k) => copies <= entries[k].copies)).toBe(
          true,
        );
        expect(knapsack.ceilingOf(wanted)).toBeGreaterThanOrEqual(best);
      },
    ),
    { numRuns: 5000 },
  );
});

test('it says when it ran out of steps', () => {
  const knapsack = new Knapsack(40, new BinRule(1000), 1000, newEffort());
  knapsack.fill(
    { sizes: new Float64Array(40).fill(50), accepts: () => false },
    new Float64Array(40).fill(1),
  );
  expect(knapsack.find({ last: 39, least: 1, most: 1, room: 999 }, 0, 100)).toBeUndefined();
  expect(knapsack.gaveUp).toBe(true);
});
