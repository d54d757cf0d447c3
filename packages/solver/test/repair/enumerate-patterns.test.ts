import { tries } from '@ooebp/test-kit';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { PatternEnumerator } from '../../src/repair/enumerate-patterns.js';
import { newSearch } from '../run-method.js';

test('it lists exactly the bodies or the bins that are worth enough', () => {
  const items = fc.array(fc.tuple(fc.nat(12), fc.nat(9)), { minLength: 1, maxLength: 8 });
  const limits = fc.constantFrom({}, { maxOverflow: 1 }, { maxOverflow: 4, maxItems: 3 });
  fc.assert(
    fc.property(items, fc.nat(20), limits, fc.boolean(), (pairs, floor, rule, closes) => {
      const { sequence, effort } = newSearch({
        sizes: pairs.map(([size]) => size),
        capacity: 11,
        ...rule,
      });
      const duals = Float64Array.from(pairs, ([, dual]) => dual);
      const subsets = Array.from({ length: 2 ** pairs.length - 1 }, (_, bits) =>
        [...pairs.keys()].filter((i) => ((bits + 1) >> i) & 1),
      );
      const wanted = subsets
        .filter((set) =>
          closes ? sequence.isBin(set.slice(0, -1), set.at(-1)!) : sequence.isBody(set),
        )
        .filter((set) => set.reduce((sum, i) => sum + duals[i], 0) >= floor);
      const endings = pairs.map((_, last) => ({ last, closes, floor }));
      const list = (most: number) =>
        new PatternEnumerator(sequence, duals, effort).list(endings, most);
      expect(
        list(300)!
          .map((pattern) => pattern.items)
          .sort(),
      ).toEqual(wanted.sort());
      if (wanted.length > 0) {
        expect(list(wanted.length - 1)).toBeUndefined();
      }
    }),
    tries(100),
  );
});
