import { tries } from '@ooebp/test-kit';
import fc from 'fast-check';
import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { widthsAt } from '../src/sniff/delimiters.js';
import { splitAt } from '../src/formats/split-text.js';
import { cellsOf } from '../src/table/table.js';

test('CSV splits as Papa Parse splits it, and fails where that fails', () => {
  const texts = fc.string({ unit: fc.constantFrom(...'ab,,"""\n '), maxLength: 14, size: 'max' });
  fc.assert(
    fc.property(texts, (start) => {
      const text = `${start}\n`;
      const { data, errors } = Papa.parse(text, { delimiter: ',', newline: '\n' });
      if (errors.length > 0) {
        return void expect(() => splitAt(text, ',')).toThrow(/quoted/);
      }
      const table = splitAt(text, ',');
      expect(Array.from({ length: table.rowCount }, (_, row) => cellsOf(table, row))).toEqual(data);
    }),
    tries(1000),
  );
});

test('a row’s place counts the line ends inside cells', () => {
  expect(splitAt('"a\nb",1\nc,2', ',').placeOf(1)).toBe('line 3');
  expect(() => splitAt('"a\nb",1\n"c,2', ',')).toThrow(/line 3/);
});

test('to guess the delimiter, rows are as wide as Papa Parse finds them, broken quotes or not', () => {
  const texts = fc.string({ unit: fc.constantFrom(...'a"" ,;|\t\n'), maxLength: 20, size: 'max' });
  fc.assert(
    fc.property(texts, fc.constantFrom(...',;|\t'), (text, delimiter) => {
      const { data } = Papa.parse<string[]>(text, { delimiter, newline: '\n' });
      expect(widthsAt(text, delimiter)).toEqual(data.map((row) => row.length));
    }),
    tries(2000),
  );
});
