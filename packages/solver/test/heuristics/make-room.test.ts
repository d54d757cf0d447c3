import { verify } from '@ooebp/core';
import { renumberBins } from '@ooebp/core/internal';
import { seeded, tries } from '@ooebp/test-kit';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { LinkedBins } from '../../src/heuristics/linked-bins.js';
import { RoomMaker } from '../../src/heuristics/make-room.js';
import { newSearch } from '../run-method.js';

/** Tries to place the first item, which is in no bin. */
function place(problem, binOf: number[]) {
  const { sequence, effort } = newSearch(problem);
  const bins = new LinkedBins(sequence, Int32Array.from(binOf));
  const before = bins.toBinOf();
  const isPlaced = new RoomMaker(sequence, bins, effort).place(0);
  return { isPlaced, before, after: bins.toBinOf(), instance: sequence.instance };
}

test('two swaps bring the room of a bin without places to one that has a place', () => {
  const sizes = [8, 12, 12, 8, 8, 8, 100, 50];
  const problem = { sizes, capacity: 100, maxOverflow: 25, maxItems: 4 };
  const { isPlaced, after } = place(problem, [-1, 0, 0, 1, 1, 1, 0, 1]);
  expect(isPlaced).toBe(true);
  expect(sizes.filter((_, item) => after[item] === after[0])).toEqual([8, 8, 8, 100]);
});

test('the packing stays valid, and a failure changes nothing', () => {
  const outcomes = new Set();
  fc.assert(
    fc.property(fc.integer(), fc.constantFrom(0, 25, undefined), (seed, maxOverflow) => {
      const next = seeded(seed);
      const sizes = Array.from({ length: 30 }, () => Math.min(100, Math.ceil(8 / (1 - next()))));
      const problem = { sizes, capacity: 100, maxOverflow, maxItems: 5 };
      // Next Fit's packing stays valid without its first item.
      const binOf = [-1, ...newSearch(problem).incumbent.binOf.slice(1)];
      const { isPlaced, before, after, instance } = place(problem, binOf);
      outcomes.add(isPlaced);
      if (isPlaced) {
        expect(verify(instance, renumberBins(after))).toMatchObject({ valid: true });
      } else {
        expect(after).toEqual(before);
      }
    }),
    tries(200),
  );
  expect(outcomes.size).toBe(2);
});
