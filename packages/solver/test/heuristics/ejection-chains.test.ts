import { anyInstances, tries } from '@ooebp/test-kit';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { EjectionChains } from '../../src/heuristics/ejection-chains.js';
import { LinkedBins } from '../../src/heuristics/linked-bins.js';
import { newSearch } from '../run-method.js';

test('a pass loses no item, keeps the bins valid, and leaves nothing dearer loose', () => {
  const passes = fc.array(fc.constantFrom('random', 'smallest', 'closers', 'tight'), {
    minLength: 5,
  });
  fc.assert(
    fc.property(anyInstances(40), passes, (instance, kinds) => {
      const { sequence, incumbent, effort } = newSearch(instance);
      const start = incumbent.binOf.map((bin) => (bin % 3 === 0 ? -1 : bin));
      const bins = new LinkedBins(sequence, start);
      const duals = sequence.down.map(() => effort.random.below(100));
      const worthOf = (items: number[]) => items.reduce((sum, item) => sum + duals[item], 0);
      const chains = new EjectionChains(sequence, bins, duals, sequence.length, effort);
      let loose = [...start.keys()].filter((item) => start[item] < 0);
      for (const kind of kinds) {
        const before = worthOf(loose);
        loose = chains.pass(kind, loose).next().value as number[];
        expect(worthOf(loose)).toBeLessThanOrEqual(before);
        const binOf = bins.toBinOf();
        expect(loose.toSorted((a, b) => a - b)).toEqual(
          [...binOf.keys()].filter((item) => binOf[item] < 0),
        );
        expect(
          sequence.countBins(binOf.map((bin, item) => (bin < 0 ? item : bin))),
        ).toBeGreaterThanOrEqual(0);
      }
    }),
    tries(130),
  );
});
