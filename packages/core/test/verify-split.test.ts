import { costedInstances, leastLargestLoad, tries } from '@ooebp/test-kit';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { verifySplit } from '../src/index.js';

test('no bound above the optimum is confirmed, by counting or by a packing proof', () => {
  const proofs = fc.constantFrom(
    { kind: 'counting' } as const,
    { kind: 'packing', proof: { kind: 'suffix', unit: '1' } } as const,
    {
      kind: 'packing',
      proof: { kind: 'dual-feasible', unit: '1', threshold: 0, parts: 3 },
    } as const,
  );
  fc.assert(
    fc.property(
      costedInstances(7),
      fc.integer({ min: 1, max: 4 }),
      proofs,
      (instance, bins, proof) => {
        const { sizes, roundUp, overhead, spacing, maxItems } = instance;
        fc.pre(sizes.length <= bins * maxItems);
        const costs = { overhead, spacing, roundUp: roundUp || undefined };
        const claim = { ...costs, proof, assignment: sizes.map((_, item) => item % bins) };
        const holds = (lowerBound: number) =>
          verifySplit(sizes, { ...claim, lowerBound }, { ...costs, bins, maxItems }).valid;
        expect(holds(0)).toBe(true);
        expect(holds(leastLargestLoad(instance, bins) + 0.5)).toBe(false);
      },
    ),
    tries(350),
  );
});

test.each([
  [{ assignment: [0, 1] }, /2 entries for 3 items/],
  [{ assignment: [0, 1, 2] }, /item 2 is assigned to 2, which is not a bin from 0 to 1/],
  [{ assignment: [0, 0, 0] }, /already holds the most items/],
  [{ binCount: 3 }, /for 3 bins, not 2/],
  [{ largestLoad: 6 }, /given as 6, but is 7/],
  [{ loads: [5, 6] }, /bin 1 is given as 6, but is 7/],
  [{ lowerBound: 'many' }, /"many" is not a size/],
  [{ lowerBound: 6, status: 'optimal' }, /does not fit/],
  [{ overhead: 1 }, /for overhead 1/],
  [{ proof: null }, /kind is not known/],
])('the claim %o is rejected', (change, message) => {
  const claim = { assignment: [0, 1, 1], lowerBound: 7, status: 'optimal' };
  const options = { bins: 2, maxItems: 2 };
  expect(verifySplit([5, 4, 3], claim, options)).toEqual({
    valid: true,
    largestLoad: '7',
    checkedBound: '7',
  });
  expect(
    verifySplit([5, 4, 3], { ...claim, ...change } as never, options)['violation'].message,
  ).toMatch(message);
});
