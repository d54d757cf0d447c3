import { allPackings, anyInstances } from '@ooebp/test-kit';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ColumnGeneration } from '../../src/kernel/column-generation.js';
import { patternOfBin } from '../../src/kernel/pattern.js';
import { finish, newMaster } from './masters.js';

test('under any rule, it reaches the value of the LP of all bins', async () => {
  await fc.assert(
    fc.asyncProperty(
      anyInstances(7).filter(({ sizes }) => sizes.length > 0),
      async (instance) => {
        const [priced, full] = [
          (await newMaster(instance)).master,
          (await newMaster(instance)).master,
        ];
        for (const bin of allPackings(instance).flat()) {
          full.add(patternOfBin(bin));
        }
        finish(full.solve());
        expect(finish(new ColumnGeneration(priced, 2 ** 12).run(() => false))).toBe(true);
        expect(priced.value).toBeCloseTo(full.value, 4);
      },
    ),
    { numRuns: 200 },
  );
});
