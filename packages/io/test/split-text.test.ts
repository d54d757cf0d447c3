import { tries } from '@ooebp/test-kit';
import fc from 'fast-check';
import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { splitAt, wholeRowsOf } from '../src/formats/split-text.js';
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

test('a text that is cut anywhere keeps only whole rows', () => {
  const rows = fc.array(
    fc.array(fc.string({ unit: fc.constantFrom(...'a",\n'), maxLength: 4 }), {
      minLength: 2,
      maxLength: 2,
    }),
    { minLength: 1 },
  );
  fc.assert(
    fc.property(rows, fc.nat(60), (data, length) => {
      const kept = wholeRowsOf(Papa.unparse(data, { newline: '\n' }).slice(0, length), ',');
      const table = splitAt(kept, ',');
      const count = kept === '' ? 0 : table.rowCount;
      expect(Array.from({ length: count }, (_, row) => cellsOf(table, row))).toEqual(
        data.slice(0, count),
      );
    }),
    tries(1000),
  );
});
