import { formatExact, fraction, readExact, toFraction } from '@ooebp/core/internal';
import { tries } from '@ooebp/test-kit';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { multiplyBy } from '../../src/quantity/convert.js';
import { Scale } from '../../src/quantity/scale.js';

test('a conversion is exact, whether or not it stays in floats', () => {
  const factors = [
    [1024n ** 3n, 1n],
    [1n, 1000n],
    [45359237n, 100000n],
    [1n, 60n],
    [1n, 1024n ** 2n],
    [5n, 18n],
  ] as const;
  fc.assert(
    fc.property(
      fc.stringMatching(/^\d{1,12}(\.\d{1,8})?$/),
      fc.constantFrom(...factors),
      (text, [top, bottom]) => {
        const value = readExact(text) as number;
        const product = multiplyBy(fraction(top, bottom))(value);
        expect(toFraction(product).equals(toFraction(value).mul(fraction(top, bottom)))).toBe(true);
      },
    ),
    tries(650),
  );
});

test.each([
  [{ capacity: '1.5GiB' }, '512MiB', '1610612736 536870912 B'],
  [{ capacity: '8:00' }, '15 min', '28800 900 s'],
  [{ capacity: '8', unit: 'h' }, '0.5', '28800 1800 s'],
  [{ capacity: '74:00', unit: 'min' }, '0:30', '4440 30 s'],
  [{ capacity: '90m' }, '1h', '90 60 m'],
  [{ capacity: '6m' }, '5cm', '6 0.05 m'],
  [{ capacity: '2 lb' }, '0', '907.18474 0 g'],
  [{ capacity: '50' }, '10%', '50 5 undefined'],
  [{ capacity: '80%' }, '10%', '80 10 %'],
  [{ capacity: '1,5' }, '1/2', '1.5 0.5 undefined'],
  [{ capacity: '1,250', decimal: 'point' as const }, '1.250', '1250 1.25 undefined'],
  [{ capacity: '$20' }, '2.50', '20 2.5 $'],
])('%j with the limit %s', (options, limit, expected) => {
  const scale = new Scale(options);
  const values = [scale.capacity!, scale.limit('maxOverflow', limit)!].map(formatExact);
  expect(`${values.join(' ')} ${scale.unit?.symbol}`).toBe(expected);
});

test.each([
  [{ capacity: '8h' }, '1', /maxOverflow: needs a unit/],
  [{ capacity: '8' }, '1h', /the capacity needs one too/],
  [{ capacity: '8h' }, '1kg', /does not convert/],
  [{ capacity: '1,250' }, '0', /may mean 1250 or 1.250/],
  [{ capacity: '16k' }, '0', /kB or KiB/],
  [{ capacity: '0h' }, '0', /above 0/],
  [{ capacity: '-1h' }, '0', /negative/],
  [{ unit: 'parsec' }, '0', /not a unit/],
])('%j with the limit %s is refused', (options, limit, message) => {
  expect(() => new Scale(options).limit('maxOverflow', limit)).toThrow(message);
});
