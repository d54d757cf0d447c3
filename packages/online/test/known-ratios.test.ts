import { expect, test } from 'vitest';
import { knownRatio } from '../src/harmonic/known-ratios.js';
import { parametersFor } from '../src/harmonic/parameters.js';
import { provenRatio } from '../src/weights/harmonic-ratio.js';

test('equal parameters share one ratio, and no others do', () => {
  const all = () =>
    (['harmonic', 'harmonic-no-ones'] as const).flatMap((algorithm) =>
      [
        { classes: 6 },
        { classes: 7 },
        { classes: 6, beta: {} },
        { classes: 6, beta: { 2: '1/3' } },
      ].map((options) => parametersFor(algorithm, options)!),
    );
  const ratios = all().map(knownRatio);
  expect(ratios).toEqual(all().map(provenRatio));
  all().forEach((parameters, k) => expect(knownRatio(parameters)).toBe(ratios[k]));
});
