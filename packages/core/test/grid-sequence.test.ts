import { anyInstances, isValidPacking, tries } from '@ooebp/test-kit';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createInstance, verify } from '../src/index.js';
import { GridSequence, isClassical } from '../src/internal.js';

const sequenceOf = ({ sizes, ...options }: any) => new GridSequence(createInstance(sizes, options));

test('bodies and packings are judged as the definition does, however near the tie', () => {
  fc.assert(
    fc.property(anyInstances(8), (instance) => {
      const sequence = sequenceOf(instance);
      for (let set = 0; set < 1 << sequence.length; set++) {
        const binOf = Int32Array.from(instance.units, (_, item) => (set >> item) & 1);
        const items = [...binOf.keys()].filter((item) => binOf[item]);
        const isBody =
          items.reduce((sum, item) => sum + instance.units[item], 0n) < instance.capacityUnits;
        const isSafe =
          items.reduce((sum, item) => sum + sequence.safe[item], 0) <= sequence.rule.room;
        const isOpen = isBody && items.length < (instance.maxItems ?? Infinity);
        if (
          (isSafe && !isBody && !isClassical(sequence.instance)) ||
          sequence.isBody(items) !== isOpen
        ) {
          return false;
        }
        if (sequence.countBins(binOf) >= 0 !== isValidPacking(instance, binOf)) {
          return false;
        }
      }
      return true;
    }),
    tries(650),
  );
});

test('items that add up to exactly the capacity are no body, even on a rounded grid', () => {
  const long = 7n ** 40n;
  const sequence = sequenceOf({
    sizes: [`${long / 3n}/${long}`, `${long - long / 3n}/${long}`, Math.SQRT1_2],
  });
  expect(sequence.isExact).toBe(false);
  expect(sequence.isBody([0, 1])).toBe(false);
});

test('the safe sizes know on which side of the capacity computed floats add up', () => {
  const { safe, rule } = sequenceOf({ sizes: [1 / 6, 2 / 6, 4 / 6, 5 / 6] });
  // 0.3333333333333333 + 0.6666666666666666, and 0.16666666666666666 + 0.8333333333333334.
  expect(safe[1] + safe[2]).toBeLessThanOrEqual(rule.room);
  expect(safe[0] + safe[3]).toBeGreaterThan(rule.room);
});

test('hairs that are far shorter than the longest are still rounded up', () => {
  const third = (hair: number) => `${10n ** 23n + BigInt(3 * hair)}/${3n * 10n ** 23n}`;
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 20 }), fc.integer({ min: 1, max: 20 }), (a, b) => {
      expect(sequenceOf({ sizes: [a, b, -a - b, 1e10].map(third) }).isBody([0, 1, 2])).toBe(false);
    }),
  );
});

test.each([
  [8, 20 / 60],
  [8, 40 / 60],
  [8, 50 / 60],
  [500 / 60, 0],
])('under a hard limit of %d + %d, they know it too, ties included', (capacity, maxOverflow) => {
  const sizes = [3, 4, 5, 7, 8, 10, 11, 13, 14].flatMap((k) => Array(2).fill((k * 20) / 60));
  const sequence = sequenceOf({ sizes: [...sizes, 70 / 60, capacity], capacity, maxOverflow });
  fc.assert(
    fc.property(fc.subarray([...sequence.safe.keys()], { minLength: 2, maxLength: 4 }), (bin) => {
      const [body, closer] = [bin.slice(0, -1), bin.at(-1)!];
      const load = body.reduce((sum, item) => sum + sequence.safe[item], 0);
      const { valid } = verify(
        bin.map((item) => sequence.instance.sizeAt(item)),
        { assignment: bin.map(() => 0) },
        { capacity, maxOverflow },
      );
      expect(sequence.rule.takes(load, body.length, sequence.safe[closer])).toBe(valid);
    }),
    tries(500),
  );
});
