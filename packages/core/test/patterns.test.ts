import { costedInstances, spellCosted, tries } from '@ooebp/test-kit';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  assignmentOf,
  createInstance,
  expandPatterns,
  fromMessage,
  patternsOf,
  rowAt,
  sortedForVariant,
  suffixBound,
  toMessage,
  verify,
} from '../src/index.js';

const rows = [
  { size: 4, count: 3 },
  { size: 99, count: 0 },
  { size: 7, count: 2 },
];
const instance = createInstance(rows, {
  capacity: 10,
  maxOverflow: 5,
  size: (row) => row.size,
  count: (row) => row.count,
});
const patterns = [
  {
    count: 1,
    items: [
      [0, 2],
      [2, 1],
    ],
  },
  {
    count: 1,
    items: [
      [0, 1],
      [2, 1],
    ],
  },
] as const;

test('an instance with counts goes by item, and its patterns by row', () => {
  expect([instance.itemCount, instance.itemAt(2), instance.itemAt(3), rowAt(instance, 1)]).toEqual([
    5,
    rows[0],
    rows[2],
    rows[1],
  ]);
  expect(assignmentOf(instance, patterns)).toEqual([0, 0, 1, 0, 1]);
  expect(patternsOf(instance, [0, 0, 1, 0, 1])).toEqual(patterns);
  expect(expandPatterns(instance, { patterns, lowerBound: 1 } as any).bins[1]).toEqual([
    rows[0],
    rows[2],
  ]);
  expect(verify(fromMessage(toMessage(instance)), { patterns })).toMatchObject({ binCount: 2 });
});

test('options that a generator shares, whose count is a number, are not taken for counts', () => {
  const options = { count: 5, capacity: 100 };
  expect(createInstance([1, 2, 3, 4, 5], options).itemCount).toBe(5);
});

test.each([
  [[1.5], /index 0.*whole number/i],
  [[1, -1], /index 1.*whole number/i],
  [[1e12, 1], /index 1.*1,000,000,000,000/i],
])('the counts %j are refused', (counts, message) => {
  expect(() => createInstance(counts, { size: () => 1, count: (count) => count })).toThrow(message);
});

test.each([
  ['an item is missing', [patterns[0]]],
  ['an item is there twice', [...patterns, { count: 1, items: [[0, 1]] }]],
  [
    'a bin is closed before its last item',
    [
      {
        count: 1,
        items: [
          [0, 3],
          [2, 1],
        ],
      },
      { count: 1, items: [[2, 1]] },
    ],
  ],
  [
    'a count is a fraction',
    [
      { count: 1.5, items: [[0, 2]] },
      { count: 2, items: [[2, 1]] },
    ],
  ],
  [
    'a count is negative',
    [
      { count: 4, items: [[0, 1]] },
      { count: -1, items: [[0, 1]] },
      { count: 2, items: [[2, 1]] },
    ],
  ],
  ['a row does not exist', [...patterns, { count: 1, items: [[3, 1]] }]],
  ['a pattern is empty', [...patterns, { count: 1, items: [] }]],
  ['a pattern is no object', [null]],
])('patterns are rejected if %s', (_, wrong) => {
  expect(verify(instance, { patterns: wrong as any }).valid).toBe(false);
});

test('the verifier judges patterns and bounds as it judges their expansion', () => {
  const small = (most, length) =>
    fc.array(fc.noBias(fc.nat(most)), { minLength: length, maxLength: length });
  fc.assert(
    fc.property(
      costedInstances(4),
      small(5, 4),
      small(12, 20),
      fc.constantFrom('ordered', 'max', 'min'),
      fc.nat(1),
      (given, counts, bins, variant, excess) => {
        const [sizes, options] = spellCosted({ ...given, oversize: 'alone' }, (units) => units);
        const counted = createInstance(sizes, { ...options, count: (_, row) => counts[row] });
        const listed = createInstance(
          sizes.flatMap((size, row) => Array(counts[row]).fill(size)),
          options,
        );
        const own = patternsOf(counted, bins.slice(0, listed.itemCount));
        const { lowerBound, proof } = suffixBound(sortedForVariant(listed, variant));
        const claim = { variant, lowerBound: lowerBound + excess, proof };
        const [compact, plain] = [
          verify(counted, { ...claim, patterns: own }),
          verify(listed, { ...claim, assignment: assignmentOf(counted, own) }),
        ];
        expect(compact).toMatchObject(plain.valid ? plain : { valid: false });
      },
    ),
    tries(300),
  );
});
