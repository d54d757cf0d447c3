import { allPackings, anyInstances, tries } from '@ooebp/test-kit';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ColumnGeneration } from '../../src/kernel/column-generation.js';
import { patternOfBin } from '../../src/kernel/pattern.js';
import { finish, KINDS, newMaster } from './masters.js';

test.each(KINDS)(
  'under any rule, a %s LP reaches the value of the LP of all bins',
  async (kind) => {
    await fc.assert(
      fc.asyncProperty(
        anyInstances(7).filter(({ sizes }) => sizes.length > 0),
        async (instance) => {
          const [priced, full] = [
            (await newMaster(instance, kind)).master,
            (await newMaster(instance)).master,
          ];
          for (const bin of allPackings(instance).flat()) {
            full.add(patternOfBin(bin));
          }
          finish(full.solve());
          expect(finish(new ColumnGeneration(priced, 2 ** 12).run((rounds) => rounds > 200))).toBe(
            true,
          );
          expect(priced.value).toBeCloseTo(full.value, kind === 'simplex' ? 4 : 2);
        },
      ),
      tries(30),
    );
  },
);
