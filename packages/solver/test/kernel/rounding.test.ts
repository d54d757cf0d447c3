import { anyInstances, isValidPacking, optimum, tries } from '@ooebp/test-kit';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ColumnGeneration } from '../../src/kernel/column-generation.js';
import { matchClosers } from '../../src/kernel/match-closers.js';
import { BinCount } from '../../src/kernel/objective.js';
import { partsOf, Rounding } from '../../src/kernel/rounding.js';
import { finished, newMaster } from './masters.js';

const STEPS = { rounds: 20, negligible: 0, rowsPerBin: 100, mayRetreat: true };

test('under any rule it ends in a packing, nearly always the best, and can take it all back', async () => {
  let best = 0;
  const problems = anyInstances(9).filter(({ sizes }) => sizes.length > 0);
  await fc.assert(
    fc.asyncProperty(problems, fc.boolean(), async (instance, closersFirst) => {
      const { sequence, master } = newMaster(instance);
      const rounding = new Rounding(
        new ColumnGeneration(master, 2 ** 12),
        new BinCount(sequence),
        STEPS,
      );
      await finished(rounding.solve(-Infinity, Infinity));
      if (closersFirst) {
        await finished(rounding.settleClosers(Infinity));
      }
      expect(await finished(rounding.round({ ceiling: Infinity }))).toBe(true);
      const taken = partsOf(rounding.taken);
      const closers = [...master.left.keys()].filter(
        (item) => master.left[item] > 0 || taken.closers.includes(item),
      );
      const { bins, unmatched } = matchClosers(sequence, taken.bodies, closers);
      const all = [...taken.bins, ...bins, ...unmatched];
      expect(all.flat().length).toBe(sequence.length);
      const assignment = instance.units.map((_, item) =>
        all.findIndex((bin) => bin.includes(item)),
      );
      expect(isValidPacking(instance, assignment)).toBe(true);
      best += all.length === optimum(instance) ? 1 : 0;
      rounding.retreat(Infinity);
      expect(master.left).toEqual(master.groups.counts);
    }),
    tries(70),
  );
  expect(best).toBeGreaterThan(0.9 * tries(70).numRuns);
});

test('it fails above its ceiling, after it has tried the other choices', async () => {
  // Half of each pair makes 1.5 bins, but any whole pair leaves a bin for the third item.
  const { sequence, master } = newMaster({ sizes: [4, 4, 4], capacity: 10, maxOverflow: 0 });
  const rounding = new Rounding(
    new ColumnGeneration(master, 2 ** 12),
    new BinCount(sequence),
    STEPS,
  );
  expect(await finished(rounding.solve(-Infinity, 1.6))).toBe(true);
  expect(await finished(rounding.round({ ceiling: 1.6, backtracks: 5 }))).toBe(false);
  expect(rounding.taken.count).toBe(0);
  rounding.retreat(0);
  expect(await finished(rounding.solve(-Infinity, 1.6))).toBe(true);
});
