import { verify } from '@ooebp/core';
import { createPacker, packOnline } from '@ooebp/online';
import {
  anyInstances,
  costedInstances,
  isValidPacking,
  optionsOf,
  scalings,
  spellCosted,
  tries,
} from '@ooebp/test-kit';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { type OwnAlgorithm, playAdversary, runPacker } from '../src/index.js';

const firstFit: OwnAlgorithm = (capacity, limits) =>
  createPacker({ algorithm: 'first-fit', capacity, ...limits });
const playing = (moves: readonly unknown[]) => (): any => {
  let item = 0;
  return { add: () => moves[item++] };
};

test('random moves pass exactly if their packing is valid', () => {
  const moves = fc.array(fc.nat(3), { minLength: 6, maxLength: 6 });
  fc.assert(
    fc.property(anyInstances(6), moves, (instance, all) => {
      const options = optionsOf(instance);
      const assignment = all.slice(0, instance.sizes.length);
      const play = () => runPacker(playing(assignment), instance.sizes, options);
      if (!isValidPacking(instance, assignment)) {
        expect(play).toThrow(/item at index \d into \d.* bin \d/);
      } else if (!runPacker(playing([0, 1, 2, 3, 4, 5]), instance.sizes, options).sizesRounded) {
        expect(play().binCount).toBe(new Set(assignment).size);
      }
    }),
    tries(300),
  );
});

test('an algorithm packs the whole numbers as it would the true sizes, under any costs', () => {
  fc.assert(
    fc.property(costedInstances(12), scalings, (costed, spell) => {
      const [sizes, options] = spellCosted(costed, spell);
      const own = runPacker(firstFit, sizes, options);
      expect(verify(sizes, own, options).valid).toBe(true);
      if (!own.sizesRounded) {
        const ours = packOnline(sizes, { ...options, algorithm: 'first-fit' });
        expect(own.assignment).toEqual(ours.assignment);
      }
    }),
    tries(100),
  );
});

test('whole sizes stay as they are, and others are scaled, or else rounded up', () => {
  const seenOf = (sizes: (number | string)[], capacity: number) => {
    const seen: unknown[] = [];
    const spy: OwnAlgorithm = (...given) => {
      seen.push(...given);
      return { add: (size) => seen.push(size) };
    };
    return [runPacker(spy, sizes, { capacity }).sizesRounded, ...seen];
  };
  expect(seenOf([10, 500], 100)).toEqual([false, 100, 10, 500]);
  expect(seenOf([0.25, '1/3'], 1)).toEqual([false, 12, 3, 4]);
  expect(seenOf([1e-30, 0.5], 1)).toEqual([true, 2 ** 48, 1, 2 ** 47]);
});

test.each([
  [[7, 7, 7], {}, /index 2 into 7, .*bin 7 has the load 12, and the capacity is 10/],
  [[0, 0], { maxOverflow: 1 }, /index 1 into 0, .*load 12, above the hard limit of 11/],
  [[0, 0], { maxItems: 1 }, /index 1 into 0, .*holds the most items/],
  [[0, 1], { maxOpenBins: 1 }, /index 1 into 1, which leaves 2 bins open/],
  [[0, undefined], {}, /index 1 into undefined, which is not a bin/],
  [['0'], {}, /index 0 into "0", which is not a bin/],
  [[-1], {}, /index 0 into -1, which is not a bin/],
])('the moves %j under %j are illegal', (moves, rule, message) => {
  expect(() => runPacker(playing(moves), [6, 6, 6], { capacity: 10, ...rule })).toThrow(message);
});

test('a bin that is given up no longer counts as open, and takes no more', () => {
  const options = { capacity: 10, maxOverflow: 0, maxOpenBins: 1 };
  expect(runPacker(firstFit, [6, 6, 6], options)).toMatchObject({ binCount: 3, peakOpenBins: 1 });
  const cheat = () => Object.assign(playing([0, 1, 0])(), { justGaveUp: 0 });
  expect(() => runPacker(cheat, [6, 6, 1], options)).toThrow(/bin 0 was given up/);
});

test('on a short input, the adversary shows no ratio below 1', () => {
  const { prefixes } = playAdversary(firstFit, { n: 24 });
  expect(prefixes[1]).toMatchObject({ name: 'I2', binCount: 1, offlineBinCount: 1, ratio: '1' });
  expect(Math.min(...prefixes.map(({ decimal }) => decimal))).toBe(1);
});
