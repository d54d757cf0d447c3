import { allPackings, anyInstances, tries } from '@ooebp/test-kit';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ColumnGeneration } from '../../src/kernel/column-generation.js';
import { finished, KINDS, newMaster, one } from './masters.js';

/** The knapsack's table takes the tiny sizes for 0, and it takes a long sum to refuse its best body. */
const FULL = 10n ** 58n;
const units = [0n, 0n, FULL - 1n, 1n, 1n];
const hairs = {
  units,
  capacityUnits: FULL,
  overflowUnits: 0n,
  sizes: units.map((size) => `${size}e-400`),
  capacity: `${FULL}e-400`,
  maxOverflow: 0,
};

test.each(KINDS)(
  'under any rule, a %s LP reaches the value of the LP of all bins',
  async (kind) => {
    await fc.assert(
      fc.asyncProperty(
        anyInstances(7).filter(({ sizes }) => sizes.length > 0),
        async (instance) => {
          const [priced, full] = [newMaster(instance, kind).master, newMaster(instance).master];
          for (const bin of allPackings(instance).flat()) {
            full.add(...one(bin.slice(0, -1), bin.at(-1)), false, 0);
          }
          await finished(full.solve());
          expect(
            await finished(new ColumnGeneration(priced, 2 ** 12).run((rounds) => rounds > 200)),
          ).toBe(true);
          expect(priced.value).toBeCloseTo(full.value, kind === 'simplex' ? 4 : 2);
        },
      ),
      { ...tries(30), examples: [[hairs]] },
    );
  },
);
