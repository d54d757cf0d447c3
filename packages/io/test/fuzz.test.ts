import { OoebpError } from '@ooebp/core';
import { readExact } from '@ooebp/core/internal';
import { tries } from '@ooebp/test-kit';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { FORMATS, readProblems, readResults } from '../src/index.js';
import { createLineReader } from '../src/index.js';
import { workbookOf } from './workbook-of.js';

const PIECES = [
  ...'0123456789',
  '\n',
  '\n',
  '\r',
  '\t',
  ' ',
  ',',
  ';',
  '.',
  '/',
  '-',
  'e',
  '"',
  '#',
  '[',
  ']',
  '{',
  '}',
  ':',
  '€',
  'size',
  'count',
  'Total',
  'sep=',
  '"items"',
  '1,250',
  '01/02/2024',
];
const texts = fc
  .array(fc.constantFrom(...PIECES), { maxLength: 40, size: 'max' })
  .map((pieces) => pieces.join(''));
const ownErrorsOnly = async (action: () => unknown) => {
  try {
    await action();
  } catch (error) {
    expect(error).toBeInstanceOf(OoebpError);
  }
};

test('no text makes a reader crash', { tags: ['long'] }, async () => {
  const options = fc.record(
    { format: fc.constantFrom(...FORMATS), orderBy: fc.constant('1'), column: fc.constant('2') },
    { requiredKeys: [] },
  );
  await fc.assert(
    fc.asyncProperty(texts, options, async (text, given) => {
      for (const chosen of [{}, given]) {
        await ownErrorsOnly(async () => {
          for (const { instance } of await readProblems(text, { capacity: 9, ...chosen })) {
            if (instance.itemCount > 0) {
              instance.itemAt(0);
            }
          }
        });
      }
      await ownErrorsOnly(() => readResults(text));
      const reader = createLineReader({});
      await ownErrorsOnly(() => text.split('\n').map((line) => reader.read(line)));
    }),
    tries(500),
  );
});

test('no damage to a workbook does either', async () => {
  const workbook = workbookOf({ A: [['size'], ['=1']] });
  await fc.assert(
    fc.asyncProperty(fc.nat(workbook.length - 1), fc.nat(255), (at, byte) =>
      ownErrorsOnly(() => readProblems(workbook.with(at, byte))),
    ),
    tries(100),
  );
});

test('the fast path for lists reads each number exactly', async () => {
  const numbers = fc.stringMatching(/^\d{0,18}\.?\d{1,18}$/);
  await fc.assert(
    fc.asyncProperty(fc.array(numbers), async (lines) => {
      const [{ instance }] = await readProblems(lines.join('\n'), { capacity: 1, format: 'list' });
      expect(lines.map((_, i) => readExact(instance.itemAt(i).size))).toEqual(lines.map(readExact));
    }),
    tries(100),
  );
});

test('a table in any local style is read rightly or refused, never misread', async () => {
  const style = fc.record({
    locale: fc.constantFrom('en-US', 'de-DE', 'fr-FR', 'de-CH', 'en-IN'),
    delimiter: fc.constantFrom(',', ';', '\t', '|'),
    useGrouping: fc.boolean(),
    minimumFractionDigits: fc.constantFrom(0, 2),
    sign: fc.constantFrom('', '€'),
    header: fc.boolean(),
    named: fc.boolean(),
  });
  const cents = fc.array(
    fc.oneof(
      fc.nat(999),
      fc.nat(1e8),
      fc.nat(9999).map((n) => 100 * n),
    ),
    { minLength: 2, maxLength: 6 },
  );
  let read = 0;
  await fc.assert(
    fc.asyncProperty(
      cents,
      style,
      async (amounts, { locale, delimiter, sign, header, named, ...format }) => {
        const cells = amounts.map((amount) => sign + (amount / 100).toLocaleString(locale, format));
        // With no semicolon and no comma anywhere, 1.250 is by definition a decimal.
        fc.pre(
          locale !== 'de-DE' ||
            (named && delimiter === ';') ||
            cells.some((cell) => cell.includes(',')),
        );
        const quoted = cells.map((cell) => (cell.includes(delimiter) ? `"${cell}"` : cell));
        const lines = (header ? ['fare', ...quoted] : quoted).map((cell, i) =>
          named ? `row ${'abcdefg'[i]}${delimiter}${cell}` : cell,
        );
        await ownErrorsOnly(async () => {
          const [{ instance }] = await readProblems(lines.join('\n'), { capacity: 1 });
          const sizes = Array.from({ length: instance.itemCount }, (_, i) =>
            instance.sizeAt(i).mul(100).valueOf(),
          );
          expect(sizes).toEqual(amounts);
          read++;
        });
      },
    ),
    tries(500),
  );
  expect(read).toBeGreaterThan(0.9 * tries(500).numRuns);
});
