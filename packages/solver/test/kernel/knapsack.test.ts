import { BinRule } from '@ooebp/core/internal';
import { tries } from '@ooebp/test-kit';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Knapsack } from '../../src/kernel/knapsack.js';
import { finish, newEffort } from './masters.js';

const CAPACITY = 30;
const entry = fc.record({
  size: fc.noBias(fc.nat(CAPACITY)),
  copies: fc.nat(4),
  dual: fc.noBias(fc.nat(20)),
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
        endsThere: fc.boolean(),
        most: fc.integer({ min: 1, max: 4 }),
        room: fc.noBias(fc.nat(CAPACITY - 1)),
      }),
      fc.constantFrom(1, 5, 15),
      fc.boolean(),
      fc.constantFrom(0, 1, 2, 3, 5, Infinity, Infinity),
      (entries, limits, step, hasConflict, bodyItems) => {
        const last = entries.length - 1;
        const wanted = { last, ...limits };
        const total = (choice, key) =>
          choice.reduce((sum, copies, k) => sum + copies * entries[k][key], 0);
        const isWanted = (choice) =>
          total(choice, 'size') <= wanted.room &&
          choice.reduce((a, b) => a + b) <= bodyItems &&
          (!wanted.endsThere || choice[last] > 0) &&
          choice[last] <= wanted.most &&
          (!wanted.endsThere || entries[last].dual > 0) &&
          !(hasConflict && choice[0] > 0 && choice[1] > 0);
        const best = Math.max(
          0,
          ...choicesOf(entries)
            .filter(isWanted)
            .map((choice) => total(choice, 'dual')),
        );

        const knapsack = new Knapsack(
          // No more room than is asked for.
          Float64Array.from(entries, () => wanted.room),
          new BinRule(CAPACITY, Infinity, bodyItems),
          step,
          newEffort(),
        );
        finish(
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
            Float64Array.from(entries, ({ dual }) => dual),
          ),
        );
        const asked = [last, wanted.most, wanted.room, wanted.endsThere] as const;
        const body = knapsack.find(...asked, 0, Infinity) ? knapsack.found.bodyOf(0) : [];
        const found = entries.map((_, k) => knapsack.found.copies[body.indexOf(k)] ?? 0);
        expect(total(found, 'dual')).toBe(best);
        if (best === 0) {
          return;
        }
        expect(isWanted(found) && found.every((copies, k) => copies <= entries[k].copies)).toBe(
          true,
        );
        expect(knapsack.ceilingOf(...asked)).toBeGreaterThanOrEqual(best);
      },
    ),
    tries(1650),
  );
});

test('it says when it ran out of steps', () => {
  const knapsack = new Knapsack(new Float64Array(40).fill(999), new BinRule(1000), 1, newEffort());
  finish(
    knapsack.fill(
      {
        sizes: new Float64Array(40).fill(50),
        copies: new Int32Array(40).fill(1),
        chargeOf: () => Infinity,
      },
      new Float64Array(40).fill(1),
    ),
  );
  expect(knapsack.find(39, 1, 999, true, 0, 100)).toBe(false);
  expect(knapsack.gaveUp).toBe(true);
});

test('it does without an excluded entry until it is filled again', () => {
  const knapsack = new Knapsack(Float64Array.of(9, 9, 9), new BinRule(10), 1, newEffort());
  const fill = () =>
    finish(
      knapsack.fill(
        { sizes: Float64Array.of(4, 5, 5), copies: Int32Array.of(1, 1, 1) },
        Float64Array.of(4, 5, 6),
      ),
    );
  const best = () => knapsack.find(2, 1, 9, false, 0, 100) && knapsack.found.bodyOf(0);
  fill();
  knapsack.exclude(2);
  expect(best()).toEqual([0, 1]);
  fill();
  expect(best()).toEqual([0, 2]);
});
