import { seeded } from '@ooebp/test-kit';
import { expect, test } from 'vitest';
import { boundBySuffixes } from '../../src/bounds/suffix.js';
import { packInBalance } from '../../src/heuristics/balance.js';
import { runMethod } from '../run-method.js';

test.each([{ variant: 'min' }, { maxOverflow: 0 }])(
  'with more than 64 items a bin, it ends within 5%% of the bound under %j',
  async (rule) => {
    const next = seeded(4);
    const sizes = Array.from({ length: 10_000 }, () =>
      Math.min(90_000, Math.round(200 / (1 - next()) ** 0.9)),
    );
    const total = sizes.reduce((sum, size) => sum + size);
    const problem = { sizes, capacity: 1e5, maxItems: Math.round(1e9 / total), ...rule };
    const { binCount, lowerBound } = await runMethod(problem, function* (search) {
      yield* boundBySuffixes(search);
      yield* packInBalance(search);
    });
    expect(binCount / lowerBound).toBeLessThan(1.05);
  },
);
