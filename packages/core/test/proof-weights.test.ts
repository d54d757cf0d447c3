import { allPackings, anyInstances, optionsOf } from '@ooebp/test-kit';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createInstance, proofWeights } from '../src/index.js';

const sum = (values: number[]) => values.reduce((a, b) => a + b, 0);

test('each kind of price proof gives the weights that show its bound', () => {
  const instance = createInstance([5, 6, 5, 6, 5], { capacity: 10 });
  const proofs: any[] = [
    { kind: 'prices', prices: [1, 1, 1, 1, 1] },
    { kind: 'groups', blocks: [{ end: 5, sizes: ['5'], prices: [1] }] },
    { kind: 'curves', spacing: 1, blocks: [{ end: 5, levels: [5], prices: [1] }] },
  ];
  for (const each of proofs) {
    const proof = { ...each, unit: '1', binPrice: 2 };
    expect(proofWeights(instance, { proof, lowerBound: 3 })).toEqual([0.5, 0.5, 0.5, 0.5, 0.5]);
    expect(() => proofWeights(instance, { proof, lowerBound: 4 })).toThrow('does not show');
  }
  expect(proofWeights(instance, { proof: { kind: 'suffix', unit: '1' } })).toBeUndefined();
});

test('whatever the prices, no valid bin weighs more than 1', () => {
  const price = fc.nat(12);
  fc.assert(
    fc.property(
      anyInstances(6),
      fc.array(price, { minLength: 6, maxLength: 6 }),
      (problem, prices) => {
        const instance = createInstance(problem.sizes, optionsOf(problem));
        const end = instance.itemCount;
        fc.pre(end > 0);
        const scale = { unit: instance.capacity.div(20).toFraction(), binPrice: 10 };
        const blocks = [{ end, levels: [0, 1, 2, 4, 5, 7], prices }];
        for (const proof of [
          { kind: 'prices', prices: prices.slice(0, end), ...scale },
          { kind: 'curves', spacing: 3, blocks, ...scale },
        ] as const) {
          const weights = proofWeights(instance, { proof })!;
          const bins = allPackings(problem).flat();
          expect(
            Math.max(...bins.map((bin) => sum(bin.map((item) => weights[item])))),
          ).toBeLessThan(1 + 1e-9);
        }
      },
    ),
  );
});
