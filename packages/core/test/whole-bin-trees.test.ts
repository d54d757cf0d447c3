import { optimum, tries } from '@ooebp/test-kit';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { verify } from '../src/index.js';

function check(sizes, steps, lowerBound, limits: object = { maxOverflow: 0 }) {
  const tree = { unit: '1', spacing: 1, binPrice: 12, wholeBins: true, steps };
  const proof = {
    kind: 'search',
    nodes: 1,
    rootBound: 0,
    root: { kind: 'suffix', unit: '1' },
    tree,
  };
  const claim: any = { assignment: [...sizes.keys()], lowerBound, proof };
  return verify(sizes, claim, { capacity: 12, ...limits });
}

const priced = (prices, cuts = []) => ({
  kind: 'priced',
  prices,
  total: prices.reduce((a, b) => a + b),
  counts: [],
  cuts,
});
const pair = (first, second) => ({ kind: 'pair', first, second });

test('a "no" holds for all twins, and for no other item', () => {
  const steps = [pair(0, 1), priced([6, 6, 12]), priced([12, 12, 12])];
  expect(check([5, 5, 5], steps, 2).valid).toBe(true);
  const apart = [pair(0, 1), { kind: 'impossible' }, { kind: 'settled' }];
  expect(check([7, 7, 7], apart, 3).valid).toBe(true);
  expect(check([7, 7, 5], apart, 3).valid).toBe(false);
  expect(check([5, 5, 5], steps.with(1, priced([6, 6, 0])), 2).valid).toBe(false);
});

test('a cut counts a bin’s last item too', () => {
  expect(check([5, 5, 5], [priced([12, 12, 12], [[12, 0, 1, 2]] as any)], 2).valid).toBe(true);
  expect(check([5, 5, 5], [priced([12, 12, 12])], 2).valid).toBe(false);
});

test('it needs a hard limit, and asks only about pairs', () => {
  const message = (verdict) => verdict.violation.message;
  expect(message(check([7, 7], [priced([12, 12])], 2, {}))).toContain('hard limit');
  const closer = [{ kind: 'closer', item: 0 }, priced([12, 12]), priced([12, 12])];
  expect(message(check([7, 7], closer, 2))).toContain('neither a leaf nor a question');
});

test('no such tree shows more bins than the optimum', () => {
  const item = fc.noBias(fc.nat(4));
  const prices = fc.array(fc.constantFrom(0, 4, 6, 12, 12), { minLength: 5, maxLength: 5 });
  const leaf = fc.oneof(
    fc.constantFrom({ kind: 'impossible' }, { kind: 'settled' }),
    fc
      .tuple(prices, fc.constantFrom([], [[6, 0, 1, 2]], [[12, 1, 3, 4]]))
      .map(([each, cuts]) => priced(each, cuts as any)),
  );
  const question = fc.tuple(item, item).map(([a, b]) => pair(a, b));
  const trees = fc.oneof(
    fc.tuple(leaf),
    fc.tuple(question, leaf, leaf),
    fc.tuple(question, leaf, question, leaf, leaf),
    fc.tuple(question, question, leaf, leaf, leaf),
  );
  const lists = fc.array(fc.constantFrom(3, 4, 4, 5, 5, 7, 13), { minLength: 5, maxLength: 5 });
  let shown = 0;
  fc.assert(
    fc.property(
      lists,
      fc.constantFrom(2, 5),
      fc.array(trees, { minLength: 100 }),
      (list, maxItems, candidates) => {
        const sizes = list.toSorted((a, b) => a - b);
        const limits = { maxOverflow: 1, maxItems };
        const best = optimum({
          units: sizes.map(BigInt),
          capacityUnits: 12n,
          overflowUnits: 1n,
          maxItems,
        });
        for (const steps of candidates) {
          expect(check(sizes, steps, best + 1, limits).valid).toBe(false);
          shown += check(sizes, steps, best, limits).valid ? 1 : 0;
        }
      },
    ),
    tries(20),
  );
  expect(shown).toBeGreaterThan(30);
});

test('thousands of twins are no harder to keep apart than two', () => {
  const sizes = Array(3000).fill(7);
  const steps = [pair(0, 1), { kind: 'impossible' }, priced(sizes.map(() => 12))];
  expect(check(sizes, steps, 3000).valid).toBe(true);
});
