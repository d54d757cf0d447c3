import { expect, test } from 'vitest';
import { newSearch } from '../run-method.js';
import { longShapes } from '../shapes.js';

test.each(Object.entries(longShapes))('it tells the shape %s', (shape, sizes) => {
  expect(newSearch({ sizes, capacity: 1e9 }).layout).toMatchObject({ shape, isShort: false });
});
