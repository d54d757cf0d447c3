// Checks that need no optimum, on long heavy-tailed input where the size and the count both bind.
import { seeded } from '@ooebp/test-kit';
import { describe, expect, test } from 'vitest';
import { solve, verify } from '../src/index.js';

const CAPACITY = 5000;
const normal = (next) => Math.sqrt(-2 * Math.log(1 - next())) * Math.cos(2 * Math.PI * next());
const SHAPES = {
  'a power law': (next) => 0.025 / (1 - next()) ** 0.85,
  'a log-normal law': (next) => 0.03 * Math.exp(1.4 * normal(next)),
  'dust and rocks': (next) => (next() < 0.85 ? 0.02 * next() : 0.3 + 0.5 * next()),
};

function draw(shape: keyof typeof SHAPES, seed: number) {
  const next = seeded(seed);
  const sizes = Array.from({ length: 1600 }, () =>
    Math.max(1, Math.min(CAPACITY, Math.round(CAPACITY * SHAPES[shape](next)))),
  );
  const total = sizes.reduce((sum, size) => sum + size);
  return { sizes, maxItems: Math.round((1.1 * CAPACITY * sizes.length) / total) };
}

async function solved(sizes: number[], rule) {
  const options = { capacity: CAPACITY, ...rule };
  const result = await solve(sizes, { ...options, workLimit: 1.5 });
  expect(verify(sizes, result, options).valid).toBe(true);
  return result;
}

/** The most bins that are not clearly worse than so many. */
const nearly = (bins: number) => bins + Math.max(2, 0.01 * bins);

/**
 * Largest first, each item goes to the bin with the most room for each free place. No bin overflows, so
 * the packing is valid under every rule with this limit on items.
 */
function balancedBins(sizes: number[], maxItems: number): number {
  for (let count = Math.ceil(sizes.length / maxItems); ; count++) {
    const bins = Array.from({ length: count }, () => ({ room: CAPACITY, places: maxItems }));
    const isPacked = sizes
      .toSorted((a, b) => b - a)
      .every((size) => {
        const open = bins.filter(({ room, places }) => room >= size && places > 0);
        const best = open.reduce(
          (a, b) => (b.room / b.places > a.room / a.places ? b : a),
          open[0],
        );
        return best && Object.assign(best, { room: best.room - size, places: best.places - 1 });
      });
    if (isPacked) {
      return count;
    }
  }
}

test('bins that close with a bulky item are not left empty', async () => {
  const { sizes, maxItems } = draw('a log-normal law', 1);
  const { binCount, lowerBound } = await solved(sizes, { maxItems, maxOverflow: CAPACITY / 4 });
  expect(binCount).toBeLessThanOrEqual(nearly(lowerBound));
});

test('bins beside a bin-sized item get the smallest items', { tags: ['long'] }, async () => {
  const next = seeded(6);
  const sizes = Array.from({ length: 3000 }, () =>
    Math.min(CAPACITY, Math.round((CAPACITY * 0.02) / (1 - next()) ** 0.9)),
  );
  const rule = { maxItems: 14, maxOverflow: CAPACITY / 4, workLimit: 2.5 };
  const { binCount, lowerBound } = await solve(sizes, { capacity: CAPACITY, ...rule });
  expect(binCount - lowerBound).toBeLessThanOrEqual(2);
});

describe.each(Object.keys(SHAPES) as (keyof typeof SHAPES)[])('on %s', (shape) => {
  test(
    'a looser rule is never clearly worse, and a greedy rule is no better',
    { tags: ['long'] },
    async () => {
      const { sizes, maxItems } = draw(shape, 2);
      const binsUnder = async (rule) => (await solved(sizes, { maxItems, ...rule })).binCount;
      const hard = await binsUnder({ maxOverflow: 0 });
      const some = await binsUnder({ maxOverflow: CAPACITY / 4 });
      const someMax = await binsUnder({ maxOverflow: CAPACITY / 4, variant: 'max' });
      const open = await binsUnder({});
      const min = await binsUnder({ variant: 'min' });
      const onePlaceMore = await binsUnder({ variant: 'min', maxItems: maxItems + 1 });
      const greedy = balancedBins(sizes, maxItems);
      expect(Math.max(hard, some, someMax, open, min)).toBeLessThanOrEqual(greedy);
      const looserAndStricter = [
        [some, hard],
        [someMax, some],
        [open, some],
        [min, hard],
        [onePlaceMore, min],
      ];
      expect(looserAndStricter.filter(([looser, stricter]) => looser > nearly(stricter))).toEqual(
        [],
      );
    },
  );
});
