import { createInstance } from '@ooebp/core';
import { packOnline } from '@ooebp/online';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { costedInstances, scalings, spellCosted } from '../../../packages/test-kit/src/costs.js';
import { nextFitCount } from '../src/workers/next-fit.js';

test('the demo counts Next Fit’s bins as the library does', () => {
  fc.assert(
    fc.property(costedInstances(30), scalings, (costed, spell) => {
      const instance = createInstance(...spellCosted(costed, spell));
      expect(nextFitCount(instance)).toBe(packOnline(instance, { algorithm: 'next-fit' }).binCount);
    }),
  );
});
