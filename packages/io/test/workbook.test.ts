import ExcelJS from 'exceljs';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import writeXlsx from 'write-excel-file/node';
import { packingToCsv } from '../src/index.js';
import { itemsOf, notesOf, read, rowsOf, sizesOf } from './reading.js';
import { numberCell, readStyles } from '../src/workbook/styles.js';
import { workbookOf } from './workbook-of.js';

/** A workbook that ExcelJS writes. */
async function written(
  rows: unknown[][],
  edit?: (sheet: ExcelJS.Worksheet, book: ExcelJS.Workbook) => void,
) {
  const book = new ExcelJS.Workbook();
  const sheet = book.addWorksheet('Data');
  sheet.addRows(rows);
  edit?.(sheet, book);
  return new Uint8Array(await book.xlsx.writeBuffer());
}

/** The same archive with each part's name and text changed. */
function rewritten(bytes: Uint8Array, edit: (text: string) => string, level: 0 | 6 = 6) {
  const parts = Object.entries(unzipSync(bytes)).filter(([name]) => !name.endsWith('/'));
  return zipSync(
    Object.fromEntries(parts.map(([name, part]) => [edit(name), strToU8(edit(strFromU8(part)))])),
    { level },
  );
}

const formatted = (format: string) => (sheet: ExcelJS.Worksheet) =>
  void (sheet.getColumn(1).numFmt = format);

test('two writers’ workbooks give the same items', async () => {
  const rows = [
    ['name', 'size'],
    ['Zoë & <Bo> 😀', 12.5],
    ['_x0041_ b', 0.1],
  ];
  const other = await writeXlsx(rows.map((row) => row.map((value) => ({ value })))).toBuffer();
  for (const data of [await written(rows), other]) {
    expect(await itemsOf(data)).toMatch(/^Zoë & <Bo> 😀=12.5, .* b=0.1$/);
  }
});

test('rich text, phonetic guides and escapes read as they show', async () => {
  const name = '<is><r><t>a&#128512;</t></r><r><t>_x0042_</t></r><rPh><t>x</t></rPh></is>';
  expect(
    await itemsOf(workbookOf({ A: `<row><c t="inlineStr">${name}</c><c><v>5</v></c></row>` })),
  ).toBe('a😀B=5');
});

test('float noise is what Excel shows, and a third keeps its digits', async () => {
  expect(await sizesOf(await written([[0.7 + 0.1], [0.1 * 3], [1 / 3], [2 ** 53]]))).toBe(
    '0.8 0.3 0.3333333333333333 9007199254740992',
  );
});

test.each([
  ['an error', { error: '#DIV/0!' }, /row 3.*spreadsheet error "#DIV\/0!"/],
  ['a formula’s error', { formula: 'NA()', result: { error: '#N/A' } }, /row 3.*"#N\/A"/],
  ['a formula with no value', { formula: 'A2*2' }, /row 3.*no stored value/],
])('%s is refused, even where empty sizes are skipped', async (_, cell, message) => {
  await expect(read(await written([['size'], [3], [cell]]), { emptySize: 'skip' })).rejects.toThrow(
    message,
  );
});

test('formulas that are all 0 in a workbook that asks to be calculated were never calculated', async () => {
  const withResults = async (...results: number[]) =>
    rewritten(
      await written(
        results.map(() => [{ formula: '1', result: 777 }]),
        (_, book) => void (book.calcProperties.fullCalcOnLoad = true),
      ),
      (text) => text.replace(/<v>777</g, () => `<v>${results.shift()}<`),
    );
  await expect(read(await withResults(0, 0))).rejects.toThrow(/row 1.*no stored value/);
  expect(await sizesOf(await withResults(0, 4))).toBe('0 4');
});

test('times, percentages and units in a format convert exactly', async () => {
  const times = await written([[1.5 / 24], [26 / 24], [1 / 86400]], formatted('[h]:mm'));
  expect(await sizesOf(times, { capacity: '8h' })).toBe('5400 93600 1');
  await expect(read(times, { capacity: 8 })).rejects.toThrow(/is a time/);

  const percent = await written([[0.6], [0.07]], formatted('0%'));
  expect(rowsOf(await read(percent, { capacity: '100%' }))).toMatchObject([
    { size: '60', written: '60%' },
    { size: '7', written: '7%' },
  ]);
  expect(await sizesOf(percent, { capacity: 1 })).toBe('0.6 0.07');
  expect(await notesOf(percent, { capacity: 100 })).toMatch(/means 10000%/);

  expect(await sizesOf(await written([[2.5]], formatted('0.0" kg"')), { capacity: '1t' })).toBe(
    '2500',
  );
});

test.each([false, true])(
  'dates and times keep their form in CSV, with 1904 %s',
  async (date1904) => {
    const data = await written(
      [
        ['start', 'due', 'size'],
        [485 / 1440, new Date('2024-03-01T08:05:00Z'), 3],
      ],
      (sheet, book) => {
        book.properties.date1904 = date1904;
        sheet.getCell('A2').numFmt = 'hh:mm';
      },
    );
    expect(packingToCsv(await read(data), { assignment: [0] })).toBe(
      'start,due,size,bin\n08:05,2024-03-01T08:05:00,3,0\n',
    );
  },
);

test('ISO dates are never taken into a time zone', async () => {
  const row = (date: string, size: number) =>
    `<row><c t="d"><v>${date}</v></c><c><v>${size}</v></c></row>`;
  const data = workbookOf({ A: row('2024-03-01T00:05:00', 1) + row('2024-03-01', 2) });
  expect(
    rowsOf(await read(data, { orderBy: '1', column: '2' })).map(({ fields }) => fields.join()),
  ).toEqual(['2024-03-01,2', '2024-03-01T00:05:00,1']);
});

test('hidden sheets are left out and hidden rows are read, each with a note', async () => {
  const data = await written([['size'], [3], [4]], (sheet, book) => {
    sheet.getRow(3).hidden = true;
    book.addWorksheet('Lists', { state: 'veryHidden' }).addRow([9]);
  });
  expect([await sizesOf(data), await sizesOf(data, { sheet: 'lists' })]).toEqual(['3 4', '9']);
  expect(await notesOf(data)).toMatch(/hidden sheet "Lists" was not read.*\n.*1 hidden row.*row 3/);
});

test('styled blanks do not count as cells', async () => {
  const data = await written(
    [['size'], [3]],
    (sheet) => void (sheet.getCell('XFD9000').font = { bold: true }),
  );
  expect(await sizesOf(data)).toBe('3');
});

test.each<[string, (text: string) => string]>([
  ['parts outside xl/', (text) => text.replaceAll('xl/', 'book/parts/')],
  ['absolute targets', (text) => text.replace(/Target="(worksheets|shared)/g, 'Target="/xl/$1')],
  ['no references', (text) => text.replace(/ r="[A-Z]*\d+"/g, '')],
  ['a namespace prefix', (text) => text.replace(/<(\/?)(sheetData|row|c|v)\b/g, '<$1x:$2')],
  [
    'a chart sheet first',
    (text) =>
      text
        .replace('<sheets>', '<sheets><sheet name="Chart" sheetId="9" r:id="c"/>')
        .replace('</Relationships>', '<Relationship Id="c" Type="a/chartsheet" Target="c.xml"/>$&'),
  ],
])('a workbook with %s is read', async (_, edit) => {
  expect(
    await itemsOf(
      rewritten(
        await written([
          ['name', 'size'],
          ['a', 3],
          ['b', 4],
        ]),
        edit,
      ),
    ),
  ).toBe('a=3, b=4');
});

test('a flipped bit, a cut archive and a cut sheet are refused', async () => {
  const whole = await written([['size'], [31337], [4]]);
  const stored = Buffer.from(rewritten(whole, (text) => text, 0));
  stored[stored.indexOf('31337')] ^= 1;
  await expect(read(stored)).rejects.toThrow(/damaged.*checksum/);
  await expect(read(whole.subarray(0, whole.length - 30))).rejects.toThrow(/damaged/);
  await expect(read(rewritten(whole, (text) => text.replace(/<row r="3".*/, '')))).rejects.toThrow(
    /damaged/,
  );
});

test('a merged cell counts for all its rows, but a merged size is a doubt', async () => {
  const text = (at: string, value: string) =>
    `<c r="${at}" t="inlineStr"><is><t>${value}</t></is></c>`;
  const rows = [
    ['Wood', 'Part', 'Length'],
    ['oak', 'a', '500'],
    ['', 'b', ''],
    ['ash', 'c', '300'],
  ]
    .map(
      (cells, row) =>
        `<row r="${row + 1}">${cells.map((cell, k) => text(`${'ABC'[k]}${row + 1}`, cell)).join('')}</row>`,
    )
    .join('');
  const merges = '<mergeCells><mergeCell ref="A2:A3"/><mergeCell ref="C2:C3"/></mergeCells>';
  const book = workbookOf({ A: `${rows}</sheetData>${merges}<sheetData>` });
  await expect(read(book)).rejects.toMatchObject({
    place: 'sheet "A", row 3',
    remedy: { option: 'merged' },
  });
  expect(await sizesOf(book, { merged: 'each', groupBy: 'Wood' })).toBe('500 500');
  expect(await sizesOf(book, { merged: 'once' })).toBe('500 300');
});

test.each([
  ['00000', '7', '00007'],
  ['"A-"000', '1234', 'A-1234'],
  ['00-000', '1234', '01-234'],
  ['0.00', '2.5', '2.50'],
  ['0.00', '2.125', '2.125'],
])('under the format %s, %s is passed on as %s', (format, stored, shown) => {
  const xml = `<styleSheet><numFmts><numFmt numFmtId="200" formatCode='${format}'/></numFmts><cellXfs><xf numFmtId="200"/></cellXfs></styleSheet>`;
  expect(numberCell(stored, readStyles(xml, 'styles')[0], false)).toMatchObject({
    text: stored,
    shown,
  });
});
