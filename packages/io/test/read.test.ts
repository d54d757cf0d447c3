import { describe, expect, test } from 'vitest';
import { FormatError, readProblems, type ReadOptions } from '../src/index.js';
import { read, rowsOf, sizesOf } from './reading.js';
import { workbookOf } from './workbook-of.js';

const CLEAN = 'name,fare\nZoë,12.5\nBo,1250\nCy,0.75\n';
const utf16 = (text: string) => Buffer.from(text, 'utf16le');

describe('files as people save them', () => {
  test.each(
    Object.entries({
      clean: CLEAN,
      'byte-order mark': Buffer.from(`\uFEFF${CLEAN}`),
      'UTF-16': utf16(`\uFEFF${CLEAN}`),
      'UTF-16 without a mark': utf16(CLEAN),
      'UTF-16BE without a mark': utf16(CLEAN).swap16(),
      'Windows-1252 with euro signs': Buffer.from(
        'name;fare\nZo\xeb;12,50 \x80\nBo;1.250,00 \x80\nCy;0,75 \x80',
        'latin1',
      ),
      CRLF: CLEAN.replaceAll('\n', '\r\n'),
      CR: CLEAN.replaceAll('\n', '\r'),
      tabs: CLEAN.replaceAll(',', '\t'),
      spaces: CLEAN.replaceAll(',', '  '),
      'decimal commas': 'name;fare\nZoë;12,5\nBo;1250\nCy;0,75',
      'sep line': 'sep=|\nname|fare\nZoë|12.5\nBo|1250\nCy|0.75',
      thousands: 'name,fare\nZoë,$12.50\nBo,"$1,250"\nCy,$0.75',
      'spaced thousands': 'name;fare\nZoë;12,5\nBo;1\u202f250\nCy;0,75',
      quoted: '"name","fare"\n"Zoë","12.5"\n"Bo","1250"\n"Cy","0.75"',
      'header with a unit': 'ID, NAME, Fare (EUR)\n7, Zoë, 12.5\n9, Bo, 1250\n3, Cy, 0.75',
      'no header': 'Zoë,12.5\nBo,1250\nCy,0.75',
      'no header, numbered': '1,Zoë,12.5\n2,Bo,1250\n3,Cy,0.75',
      title: `Fares in March\n\n${CLEAN}`,
      'title with a comma': `Trips, March\n${CLEAN}`,
      'padded title': `Report 2024,\n,\n${CLEAN}`,
      comments: `# from the gate, by hand\n${CLEAN}`,
      'empty rows': `\n${CLEAN.replaceAll('\n', '\n,\n\n')}`,
      'trailing separators': CLEAN.replaceAll('\n', ',,\n'),
      exponents: 'name,fare\nZoë,1.25E+01\nBo,1.25e3\nCy,7.5e-1',
      JSON: '[{"name":"Zoë","fare":12.5},{"name":"Bo","fare":1250},{"name":"Cy","fare":"0.75"}]',
      'JSON document':
        '{\n"trips":[{"name":"Zoë","fare":12.5},{"name":"Bo","fare":1250},{"name":"Cy","fare":0.75}]}',
      'JSON Lines':
        '{"name":"Zoë","fare":12.5}\n\n{"name":"Bo","fare":1250}\n{"name":"Cy","fare":0.75}\n',
      workbook: workbookOf({
        Empty: [],
        Trips: [['Fares'], ['name', 'fare'], ['Zoë', '=12.5'], ['Bo', '1,250'], ['Cy', '0.75']],
      }),
    }),
  )('%s', async (_, data) => {
    expect(rowsOf(await read(data)).map(({ name, size }) => `${name} ${size}`)).toEqual([
      'Zoë 12.5',
      'Bo 1250',
      'Cy 0.75',
    ]);
  });

  test.each([
    ['0.5\n\n 1/3 \n# note\n1e-3\n.25', '0.5 1/3 0.001 0.25'],
    ['0.1 0.2 0.3', '0.1 0.2 0.3'],
    ['10,20,30\n', '10 20 30'],
    ['10, 20, 30', '10 20 30'],
    ['1,5 2,5 3,25', '1.5 2.5 3.25'],
    ['1,5; 2,5;3,25', '1.5 2.5 3.25'],
    ['name,size\nTotal Recall,5\nb,7\n,2', '5 7 2'],
    ['100 200 300', '100 200 300'],
    ['0.1,\n0.2,\n', '0.1 0.2'],
    ['size\n12,5\n7,25', '12.5 7.25'],
    ['My sizes\nweight\n3\n4', '3 4'],
    ['0,5\n0,25', '0.5 0.25'],
    ['12,5\n7', '12.5 7'],
    ['0,5;\n0,25;', '0.5 0.25'],
    ['"12,5"\n"3,5"', '12.5 3.5'],
    ['1.250\n2.500', '1.25 2.5'],
    ['$1,250.50\n$3', '1250.5 3'],
    ['size\n1 250\n300', '1250 300'],
    ['size\n5 kg\n7kg', '5 7'],
    ['[0.10000000000000000001, 9007199254740993]', '0.10000000000000000001 9007199254740993'],
    ['id,size,price\n1,3,4\n2,5,6', '3 5'],
    ['[id],weight\n1,3', '3'],
    ['size,count\n3,2\n4,0\n5,1', '3 3 5'],
    ['a;1,250;0,5 x\nb;2,5;z', '1.25 2.5'],
    ['', ''],
    ['size\n', ''],
  ])('%j', async (text, expected) => expect(await sizesOf(text)).toBe(expected));

  test('a workbook’s 17 digits mean the double’s shortest decimal', async () => {
    expect(
      await sizesOf(workbookOf({ A: [['=0.10000000000000001'], ['=1.25']] }), { decimal: 'comma' }),
    ).toBe('0.1 1.25');
  });
});

describe('what is ambiguous names its line and its option, which settles it', () => {
  test.each<[string | Uint8Array, string | undefined, ReadOptions, string]>([
    ['name,size\na,"1,250"', 'line 2', { decimal: 'point' }, '1250'],
    ['name;size\na;3\nb;1.250', 'line 3', { decimal: 'comma' }, '3 1250'],
    ['1,250\n2,500', 'line 1', { decimal: 'comma' }, '1.25 2.5'],
    ['1,250\n2,500', 'line 1', { decimal: 'point' }, '1250 2500'],
    ['1,250', 'line 1', { decimal: 'point' }, '1250'],
    ['7\n1,250', 'line 2', { decimal: 'point' }, '7 1250'],
    ['weight,price\n1,2', 'line 2', { column: 'PRICE' }, '2'],
    ['5,1.5\n7,2.5', 'line 1', { column: '2' }, '1.5 2.5'],
    ['name,size\n"a\nb",1\nc,\nd,2', 'line 4', { emptySize: 'skip' }, '1 2'],
    ['a,\nb,2', 'line 1', { emptySize: 'zero' }, '0 2'],
    ['[1, null]', 'item [1]', { emptySize: 'zero' }, '1 0'],
    ['name,size\na,1\nb,2\nTotal,3', 'line 4', { totalRow: 'skip' }, '1 2'],
    ['name,size\na,1\nb,2\n,3', 'line 4', { totalRow: 'keep' }, '1 2 3'],
    ['name,size,qty\na,5,2\nb,7,1\n,17,3', 'line 4', { totalRow: 'skip' }, '5 5 7'],
    [
      'name,size\na,5\nb,7\nNorth Total,12\nc,1\nd,3\n,4\nGrand Total,16',
      'line 4',
      { totalRow: 'skip' },
      '5 7 1 3',
    ],
    ['name,size\na,3.33\nb,3.33\nc,3.33\n,10.00', 'line 5', { totalRow: 'skip' }, '3.33 3.33 3.33'],
    ['1,200, 2,500, 950', 'line 1', { decimal: 'point' }, '1200 2500 950'],
    ['10 200\n30\n40 500', 'line 1', { decimal: 'point' }, '10200 30 40500'],
    ['about 5\n7', 'line 1', { header: 'yes' }, '7'],
    ['name,2024\na,5', 'line 1', { header: 'yes' }, '5'],
    ['Order 2024,17\n\nname,size\na,5', 'line 3', { skipLines: 2 }, '5'],
    ['3\n10\n4\n5\n6', 'line 1', { format: 'list' }, '3 10 4 5 6'],
    ['3\n10\n4\n5\n6', 'line 1', { format: 'bpplib' }, '4 5 6'],
    [workbookOf({ A: [['=1']], B: [['=2']] }), undefined, { sheet: 'b' }, '2'],
  ])('case %#', async (data, place, options, expected) => {
    await expect(read(data)).rejects.toMatchObject({
      place,
      remedy: { option: Object.keys(options)[0] },
    });
    expect(await sizesOf(data, options)).toBe(expected);
  });

  test('the capacity', async () => {
    await expect(readProblems('0.5\n\n2')).rejects.toMatchObject({
      place: 'line 3',
      remedy: { option: 'capacity' },
    });
  });
});

test.each<[string | Uint8Array, RegExp]>([
  ['1\n2\nabc\n4', /line 3.*"abc" is not a number/],
  ['1O\n2\n3', /line 1.*not a number/],
  ['NaN\n2\n3', /line 1.*not a number/],
  ['size\nabc\n1\n2', /line 2.*not a number/],
  ['name,size\na,1\n5', /line 3.*empty/],
  ['size\n1:30', /line 2.*time/],
  ['[{"size":5,"count":2},{"size":7}]', /item \[1\].*count is empty/],
  [
    workbookOf({
      A: '<row r="1"><c r="A1" t="inlineStr"><is><t>a</t></is></c><c r="B1"><f>1+1</f><v/></c></row><row r="2"><c r="A2" t="inlineStr"><is><t>b</t></is></c><c r="B2"><v>1</v></c></row>',
    }),
    /formula has no stored value/,
  ],
  ['1\n-2', /line 2.*negative/],
  ['name,size\na,x\nb,2', /line 2.*not a number/],
  ['name,size\na,1,250\nb,2', /line 2.*3 cells/],
  ['name,size\na,1\n"b,2\nc,3', /line 3.*quoted/],
  ['name;size\na;1.5\nb;2,5', /line 3.*another decimal mark/],
  ['size\n5 kg\n700 g', /line 3.*another unit/],
  ['size\n$5\n€7', /line 3.*another unit/],
  ['size,count\n1,1.5', /line 2.*whole/],
  ['1\n1e999999999', /line 2.*exponent/],
  ['size,count\n1,1000000000001', /line 2.*limit of 1,000,000,000,000/],
  ['1\n10\n5 1000000000001', /line 3.*limit/],
  ['1000000000000\n10 10\n1 1 1', /line 1.*limit/],
  ['3\n10 10\n1 1 1\n2 2 2', /ends where.*item 3 of 3/],
  ['1\n10 10\n1 1 1\n2 2 2', /line 4.*goes on/],
  ['{"items":\n[1,}', /line 2.*JSON/],
  ['{"a":[1],"b":[2,3]}', /one list/],
  ['['.repeat(100_000), /JSON/],
  [Uint8Array.of(0x1f, 0x8b, 0), /gzip/],
  [Uint8Array.of(0x50, 0x4b, 3, 4, 9), /damaged/],
  [workbookOf({ A: '<row r="1048576"><c r="XFD1048576"><v>1</v></c></row>' }), /more cells/],
])('bad input %# is refused with its place and cause', async (data, message) => {
  await expect(read(data)).rejects.toThrow(FormatError);
  await expect(read(data)).rejects.toThrow(message);
});

test.each([
  ['name,size\na,1\nb,2\nc,4\nAll,7', /line 5 is the sum/],
  ['name,size,Qty ordered\na,5,2', /"Qty ordered" were not used/],
  ['name,size,unit\na,5,kg\nb,700,box', /"unit" has several values/],
  ['{"items":[5,7],"counts":[2,3]}', /"counts" was not used/],
  ['oops\n5', /Took "oops" in line 1 for a header/],
  ['', /no items/],
  ['0\n0', /Every size is 0/],
])('%j is read with a note', async (text, note) =>
  expect((await read(text)).reading.notes.join()).toMatch(note),
);

describe('ordering', () => {
  const ordered = (keys: string[], options: ReadOptions = {}) =>
    sizesOf(`key;size\n${keys.map((key, i) => `${key};${i}`).join('\n')}`, {
      orderBy: 'key',
      ...options,
    });

  test.each([
    [['10', '9', '-1', '9'], '2 1 3 0'],
    [['2024-03-01T01:00+02:00', '2024-02-29 23:30', '2024-02-01'], '2 0 1'],
    [['13/01/2024', '02/02/2024', '01.01.24'], '2 0 1'],
    [['Feb 1, 2024', '5 January 2024'], '1 0'],
    [['1:05 PM', '9:30 AM', '12:10 AM'], '2 1 0'],
    [['03/03/2024', '01/02/2024'], '1 0'],
    [['job 10', 'Job 9', 'a'], '2 1 0'],
  ])('%j', async (keys, expected) => expect(await ordered(keys)).toBe(expected));

  test('day or month first must be said where it matters', async () => {
    const keys = ['01/02/2024', '02/01/2024'];
    await expect(ordered(keys)).rejects.toMatchObject({
      place: 'line 2',
      remedy: { option: 'dates' },
    });
    expect([await ordered(keys, { dates: 'dmy' }), await ordered(keys, { dates: 'mdy' })]).toEqual([
      '1 0',
      '0 1',
    ]);
    expect(await ordered(keys, { dates: 'mdy', descending: true })).toBe('1 0');
    await expect(ordered(['2024-01-01', '2024-02-30', '2024-01-02'])).rejects.toThrow(
      /line 3.*not a date/,
    );
  });
});

test('the published formats bring their capacity', async () => {
  const summary = async (text: string) =>
    (await readProblems(text)).map(
      (p) =>
        `${p.reading.format} ${p.name} ${p.instance.capacity}: ${rowsOf(p).map((row) => row.size)}`,
    );
  expect(await summary('\t3\t\n10\t99\n2 5 7\n10 6 1\n1 4 7\n')).toEqual([
    'benchmark problem 10: 6,4,5',
  ]);
  expect(await summary('3\n10\n4\n5\n6\n')).toEqual(['bpplib problem 10: 4,5,6']);
  expect(await summary('2\n10\n4 2\n5 1\n')).toEqual(['bpplib problem 10: 4,4,5']);
  expect(await summary('2\n a\n 9.5 1 1\n3.5\n b\n 8 2 1\n1\n2')).toEqual([
    'orlib a 9.5: 3.5',
    'orlib b 8: 1,2',
  ]);
  expect(await summary('{"name":"x","capacity":7,"sizes":[3]}\n{"items":[0.5]}')).toEqual([
    'jsonl x 7: 3',
    'jsonl problem-2 1: 0.5',
  ]);
  expect((await readProblems('3\n10\n4\n5\n6'))[0].reading.notes[0]).toMatch(/BPPLIB/);
});

test.each([{ sheet: 2 }, { column: null }, { decimal: ',' }, { skipLines: -1 }])(
  'the options %j are refused',
  (options: any) => expect(read('1', options)).rejects.toMatchObject({ code: 'option' }),
);
