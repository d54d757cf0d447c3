import fc from 'fast-check';
import Fraction from 'fraction.js';
import { describe, expect, test } from 'vitest';
import { createInstance, OptionError, SizeError } from '../src/index.js';
import {
  compareExact,
  formatExact,
  fraction,
  readExact,
  thresholdOf,
  toFloat,
  toFraction,
} from '../src/internal.js';

const read = (size: any) => createInstance([size], { capacity: 1 }).sizeAt(0).toFraction();

describe('sizes', () => {
  test.each([
    [0.1, '1/10'],
    [1e-8, '1/100000000'],
    [0.123456789, '123456789/1000000000'],
    [0.1 + 0.2, '7500000000000001/25000000000000000'],
    [1e21, '1000000000000000000000'],
    [-0, '0'],
    [7n, '7'],
    [' 2/6 ', '1/3'],
    ['1E-3', '1/1000'],
    ['+.5', '1/2'],
    ['5.', '5'],
    ['-0.0', '0'],
    ['9007199254740993', '9007199254740993'],
    ['0.10000000000000001', '10000000000000001/100000000000000000'],
    [new Fraction(2n, 7n), '2/7'],
  ])('reads %s exactly', (size, expected) => expect(read(size)).toBe(expected));

  test('accepts fractions of thousands of digits', () => {
    const denominator = 7n ** 3000n;
    expect(read(`1/${denominator}`)).toBe(`1/${denominator}`);
  });

  test.each([
    [-1, /-1 is negative/],
    ['-1/2', /negative/],
    [new Fraction(-1n, 2n), /negative/],
    [NaN, /not a number/],
    [Infinity, /not finite/],
    [undefined, /missing/],
    [null, /missing/],
    ['', /empty/],
    ['1:2', /not a decimal/],
    ['0x10', /not a decimal/],
    ['1,5', /not a decimal/],
    ['1/0', /zero/],
    ['1e999999999', /exponent/],
    ['1'.repeat(20_000), /digits/],
    [true, /not a number, bigint/],
    [{ fare: 1 }, /option `size`/],
  ])('names the item and the cause (case %#)', (size, cause) => {
    const create = () => createInstance([1, 1, size], { capacity: 2 });
    expect(create).toThrow(SizeError);
    expect(create).toThrow(/index 2/);
    expect(create).toThrow(cause);
  });

  test('asks for the capacity rather than guess it', () => {
    expect(createInstance([1, 0.5]).capacity.toFraction()).toBe('1');
    expect(() => createInstance([0.5, '1.00000000000000000001'])).toThrow(/capacity.*index 1/);
  });

  test.each([0, -1, NaN, 'ten', null])('rejects the capacity %s', (capacity: any) => {
    expect(() => createInstance([], { capacity })).toThrow(OptionError);
  });

  test('keeps its own copy of the sequence', () => {
    const trips = [{ fare: 3 }, { fare: 4 }];
    const instance = createInstance(trips, { capacity: 5, size: (trip) => trip.fare });
    const first = trips.shift();
    expect(instance.itemAt(0)).toBe(first);
    expect(() => instance.itemAt(2)).toThrow(OptionError);
    expect(() => createInstance(instance, { capacity: 6 })).toThrow(/fixed by the instance/);
    expect(() => createInstance('123')).toThrow(/iterable/);
  });
});

const fractions = fc
  .tuple(
    fc.bigInt(1n, 10n ** 30n),
    fc.bigInt(1n, 10n ** 30n),
    fc.constantFrom(1n, 10n ** 400n + 1n),
  )
  .map(([top, bottom, long]) => fraction(top * long + 1n, bottom * long));

test('a formatted size reads back as itself', () => {
  const decimals = fc.tuple(fc.nat(), fc.bigInt(0n, 40n), fc.bigInt(0n, 40n));
  const values = fc.oneof(
    fractions,
    decimals.map(([top, twos, fives]) => fraction(top, 2n ** twos * 5n ** fives)),
  );
  fc.assert(
    fc.property(
      values,
      (value) => compareExact(readExact(formatExact(value)) as number, value) === 0,
    ),
  );
});

test('floats of fractions are close, even of very long ones', () => {
  fc.assert(
    fc.property(fractions, (value) =>
      toFraction(toFloat(value))
        .div(value)
        .sub(1)
        .abs()
        .lt(fraction(1, 2 ** 50)),
    ),
  );
});

test('a threshold splits the numbers exactly where the fraction does', () => {
  fc.assert(
    fc.property(fractions, (limit) => {
      const threshold = thresholdOf(limit);
      expect(compareExact(threshold, limit)).toBeGreaterThanOrEqual(0);
      expect(compareExact(threshold * (1 - 2 ** -53), limit)).toBe(-1);
    }),
  );
  expect(thresholdOf(fraction(1, 10))).toBe(0.1);
  expect(thresholdOf(fraction(10n ** 400n))).toBe(Infinity);
  expect(thresholdOf(fraction(1, 10n ** 400n))).toBe(Number.MIN_VALUE);
});
