import { OoebpError } from '@ooebp/core';
import { formatExact } from '@ooebp/core/internal';
import { tries } from '@ooebp/test-kit';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import type { ReadOptions } from '../src/index.js';
import { createLineReader } from '../src/index.js';
import { sizesOf } from './reading.js';

function streamed(text: string, options: ReadOptions = {}, notes: string[] = []) {
  const reader = createLineReader({ capacity: 5000, ...options }, (note) => notes.push(note));
  const sizes = text.split('\n').flatMap((line) => reader.read(line) ?? []);
  reader.end();
  return sizes.map(formatExact).join(' ');
}

test.each([
  [['0.5', '', '# note', '0.25\r'], {}, [0.5, 0.25]],
  [['\uFEFFname;Fare', 'a;1,5', ';', 'b;2'], {}, [1.5, 2]],
  [['{"id":1,"size":3}', '{"size":4,"x":5}'], {}, [3, 4]],
  [['7,2', '8,3'], { column: '2' }, [2, 3]],
  [['size', '3'], {}, [3]],
  [['sep=;', 'name;size;qty', 'a;5,5;2'], { countColumn: 'none' }, [5.5]],
])('a stream %j is read line by line', (lines, options, expected) => {
  const reader = createLineReader(options);
  expect(lines.flatMap((line) => reader.read(line) ?? [])).toEqual(expected);
});

test.each([
  [['name,size,qty', 'a,15,3'], /line 2.*counts in "qty"/],
  [['name,size', 'a,5 kg', 'b,700 g'], /line 3.*unit/],
  [['1,30'], /line 1.*one number or two/],
  [['abc'], /line 1.*not a size/],
])('a stream %j is refused where a file would be read otherwise', (lines, message) => {
  const reader = createLineReader({});
  expect(() => lines.map((line) => reader.read(line))).toThrow(message);
});

test.each<[string, ReadOptions, string]>([
  ['{"ts":1714550400,"bytes":null}\n{"ts":1714550401,"bytes":5}', { emptySize: 'skip' }, '5'],
  ['job\thours\na\t2,5\nb\t1.250\nc\t1', {}, '2.5 1250 1'],
  ['40 a.txt', { column: '1' }, '40'],
  ['900 kB\n2 MB', { capacity: '1GB' }, '900000 2000000'],
  ['4.0K\ta\n512\tb', { capacity: '1G' }, '4096 512'],
  ['Task,Hours,Note\nPaint,1:30,x\nSand,2,y', { capacity: 8 }, '1.5 2'],
  ['// export\n{"usage":{"tokens":4}}\n{"usage":{"tokens":6}}', {}, '4 6'],
  ['total 8\n-rw-r--r-- 1 ann staff 120 May  1 12:00 a b.txt', {}, '120'],
  ['40\t./a\n30\t./b\n74\t.', { totalRow: 'skip' }, '40 30'],
  ['what,amount\nbus,-2.50\ntop-up,20', { debits: true }, '2.5'],
  ['name size\na 5\nb 7', {}, '5 7'],
])('%j is the same as a stream and as a file', async (text, options, expected) => {
  expect([streamed(text, options), await sizesOf(text, options)]).toEqual([expected, expected]);
});

test.each<[string, ReadOptions, RegExp]>([
  ['900\n2 MB\n5', {}, /line 2.*another unit/],
  ['30\n#N/A\n40', {}, /line 2.*spreadsheet error/],
  ['job\thours\na\t1.250\nb\t2,5', {}, /line 3.*another decimal mark.*"comma"/],
  ['a\t1.250\tx\nb\t7\t0,5\nc\t1\tz', { column: '2' }, /line 2.*a file would read/],
  ['a,5\nb,7\n,13', { totalRow: 'skip' }, /last row looks like a total/],
  ['74\t.\n40\t./a', { totalRow: 'skip' }, /line 2.*folder "\."/],
  ['40\t./a\n30\t./b\n74\t.', {}, /line 3.*may be a total/],
  ['10 20 30', {}, /several sizes/],
])('the stream %j stops', (text, options, message) => {
  expect(() => streamed(text, options)).toThrow(message);
});

test('a stream says what it skips, and which options did nothing', () => {
  const notes: string[] = [];
  streamed('name,size\na,\nb,2\nc,', { emptySize: 'skip', descending: true }, notes);
  expect(notes).toEqual([
    'Skipped line 2 for an empty size.',
    'Skipped line 2 and 1 more for an empty size.',
    'The option descending has no effect, since the rows are not sorted.',
  ]);
});

test(
  'wherever a stream and a file both accept a text, they read the same sizes',
  { tags: ['long'] },
  async () => {
    const word = fc.constantFrom('a', 'b c', './a', '.', 'Total', '', 'kg', '#7', '08:15', 'g');
    const number = fc.constantFrom(
      ...['1', '2', '3', '7', '0', '40', '1.250', '2,5', '1.5', '', '1714550400'],
      ...['5 kg', '700 g', '1:30', '4.0K', '-2', '1 1/2', '$3', '#N/A'],
    );
    const title = fc.constantFrom(
      'name',
      'size',
      'hours',
      'weight',
      'id',
      'ts',
      'unit',
      'x',
      'rate',
    );
    const texts = fc
      .record({
        kinds: fc.array(fc.boolean(), { minLength: 1, maxLength: 3 }),
        titles: fc.option(fc.uniqueArray(title, { minLength: 3, maxLength: 3 })),
        delimiter: fc.constantFrom(',', ';', '\t', ' ', 'json'),
        rows: fc.array(
          fc.array(fc.tuple(word, number, fc.nat(9), fc.nat(2)), { minLength: 3, maxLength: 3 }),
          { minLength: 1, maxLength: 6 },
        ),
      })
      .map(({ kinds, titles, delimiter, rows }) => {
        const cells = rows.map((row) =>
          kinds.map((isNumber, i) => {
            const [text, odd, digit, pick] = row[i];
            return isNumber ? (pick === 0 ? odd : String(digit)) : text;
          }),
        );
        if (delimiter === 'json') {
          return cells
            .map((row) =>
              JSON.stringify(
                Object.fromEntries(row.map((cell, i) => [titles?.[i] ?? `k${i}`, cell])),
              ),
            )
            .join('\n');
        }
        return [...(titles ? [titles.slice(0, kinds.length)] : []), ...cells]
          .map((row) => row.join(delimiter))
          .join('\n');
      });
    const choices = fc.record(
      {
        capacity: fc.constantFrom('50', '8h', '1kg'),
        emptySize: fc.constantFrom('skip', 'zero'),
        totalRow: fc.constantFrom('skip', 'keep'),
        column: fc.constantFrom('1', '2'),
      },
      { requiredKeys: [] },
    );
    const unlessRefused = async (read: () => string | Promise<string>) => {
      try {
        return await read();
      } catch (error) {
        if (!(error instanceof OoebpError)) {
          throw error;
        }
      }
    };
    let compared = 0;
    await fc.assert(
      fc.asyncProperty(texts, choices, async (text, options) => {
        const file = await unlessRefused(() => sizesOf(text, options));
        const stream = await unlessRefused(() => streamed(text, options));
        if (file === undefined || stream === undefined) {
          return;
        }
        expect(stream).toBe(file);
        compared++;
      }),
      tries(350),
    );
    expect(compared).toBeGreaterThan(30);
  },
);
