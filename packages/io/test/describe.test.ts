import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formatCount } from '../src/index.js';

test('a count is written as the English locale writes it', () => {
  fc.assert(
    fc.property(fc.oneof(fc.maxSafeInteger(), fc.nat(20_000), fc.constant(1234.5)), (count) => {
      expect(formatCount(count)).toBe(count.toLocaleString('en'));
    }),
  );
});
