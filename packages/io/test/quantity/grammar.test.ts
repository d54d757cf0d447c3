import { expect, test } from 'vitest';
import { readWritten } from '../../src/quantity/grammar.js';

const read = (text: string) => {
  const written = readWritten(text);
  return written && `${written.point ?? written.comma} ${written.unit?.symbol ?? ''}`.trim();
};

test.each(
  Object.entries({
    '900 KiB': '900 KiB',
    '1.5G': '1.5 G',
    '12 Bytes': '12 B',
    '5kb': '5 kB',
    '2,5 KG': '2.5 kg',
    '45 min.': '45 min',
    '1e3g': '1e3 g',
    '60%': '60 %',
    '23 1/2': '47/2',
    '23-1/2"': '47/2 in',
    '23½ in': '47/2 in',
    '¾': '3/4',
    '1:30': '5400 s',
    '01:30:15': '5415 s',
    '1:30.5': '90.5 s',
    '1:30 min': '90 s',
    '1:30 h': '5400 s',
    '1 days 01:00:00': '90000 s',
    '1h 30m': '5400 s',
    '1h30': '5400 s',
    '1m30.5s': '90.5 s',
    '2 hours, 5 minutes': '7500 s',
    PT1H30M: '5400 s',
    '1m 20cm': '1200 mm',
    [`5' 6 1/2"`]: '1689.1 mm',
    '2 lb 4 oz': '1020.5828325 g',
    '-$2.50': '-2.50 $',
    '$-2.50': '-2.50 $',
    '($2.50)': '-2.50 $',
    '2,50-': '-2.50',
    '-1:00': '-3600 s',
  }),
)('%s is %s', (text, expected) => expect(read(text)).toBe(expected));

test.each([
  ...['5 Mb', '5k', '5 Mg', '1O', '5 apples', '$5 kg', '--5', '-$-5', '1 3/2', '2024-05-01'],
  ...['1:60', '1:5', '9:30 AM', '30m 1h', '1h 5kg', '1G 2K', '5m 5m', '1h 2 1/0 min', 'P', '()'],
])('%s is no quantity', (text) => expect(read(text)).toBeUndefined());

test('only a clock of two parts leaves its unit open', () => {
  const forms = ['1:30', '1:30:00', '1:30 h', '1h 30m', '90 min'].map(readWritten);
  expect(forms.map((written) => written?.form)).toEqual([
    'short-clock',
    'clock',
    'clock',
    'parts',
    undefined,
  ]);
});
