import { expect, test } from 'vitest';
import { verifySplit } from '../src/index.js';

test.each([
  ['0.6', '0.1', true],
  ['0.66', '0.01', true],
  ['0.66', '0.1', /counting shows only 0.6/],
  ['2/3', '0.01', /counting shows only 0.66/],
  ['1/3', '1', true],
  ['0.34', '1', /counting shows only 0/],
  ['0.6', '0', /its unit is no size above 0/],
])('for three thirds in two bins, the bound %s by a unit of %s', (lowerBound, unit, outcome) => {
  const claim = { assignment: [0, 0, 1], lowerBound, proof: { kind: 'counting' as const, unit } };
  expect(verifySplit(['1/3', '1/3', '1/3'], claim, { bins: 2 })).toMatchObject(
    outcome === true
      ? { valid: true, largestLoad: '2/3', checkedBound: lowerBound }
      : { valid: false, violation: { message: expect.stringMatching(outcome as RegExp) } },
  );
});
