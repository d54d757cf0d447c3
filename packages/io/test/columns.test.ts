import { expect, test } from 'vitest';
import type { ReadOptions } from '../src/index.js';
import { itemsOf, notesOf, read, sizesOf } from './reading.js';

test.each<[string, ReadOptions, string]>([
  ['Task,Hours,Rate\nPaint,1:30,40', { capacity: '8h' }, 'Hours'],
  ['Start,End,Worked,Pay\n08:00,09:30,1:30,60', { capacity: '8h' }, 'Worked'],
  ['Date,Start Time,Charge\n02-May-2024,17:30,9.00', {}, 'Charge'],
  ['Time,Fare\n01:15,2.50', {}, 'Fare'],
  ['Time,x\n08:15,2.50\n17:40,3', {}, 'x'],
  ['name,Cost centre,x\na,north,5', {}, 'x'],
  ['name,weight,price\na,5,\nb,7,', {}, 'weight'],
  ['address,x\n12 High Street,5\n3 Mill Lane,7', {}, 'x'],
  ['name,fare,valid\na,5,30 days', {}, 'fare'],
  ['time,x\n08:15,5\n12:00,627', {}, 'x'],
  ['4B,384\n7C,20', {}, 'column 2'],
  ['size,Number\n5,1001\n7,1007', {}, 'size'],
  ['id size\n5 1/2\n9 1/3', {}, 'size'],
  ['Board length\n5 1/2\n9 1/3', {}, 'Board length'],
  ['{"time":"08:15","x":450}', {}, 'x'],
  ['hours,code\n2,4B', {}, 'hours'],
  ['{"time":"12:00","kg":"11 kg"}', {}, 'kg'],
  ['Number,Length\n4,1200\n6,800', {}, 'Length'],
  ['{"created":1714550400,"usage":{"total_tokens":40}}', {}, 'usage.total_tokens'],
  ['[{"weight":5,"dims":{"w":1,"h":2}}]', {}, 'weight'],
])('%j has its sizes in a clear column', async (text, options, column) => {
  expect((await read(text, options)).reading.column).toBe(column);
});

test.each([
  'Task,Hours,Rate\nPaint,1:30,40\nSand,0:45,40',
  'Task,Hours,Rate\nPaint,two,40\nSand,one,40',
  'Task,Weight,x\nPaint,,40\nSand,,30',
  'Task,Time,Rate\nPaint,8:00,40\nSand,7:30,40',
  'Task,a,b\nPaint,#REF!,40\nSand,#REF!,30\nDry,5,20',
  'Task,a,b\nPaint,3 pallets,40\nSand,5 pallets,30',
  '5\t100\n7\t250',
  'Paint,1:30,40\nSand,0:45,30',
  '[{"retries":1,"usage":{"tokens":40}}]',
])('%j does not fall back to the readable column', async (text) => {
  await expect(read(text)).rejects.toMatchObject({ remedy: { option: 'column' } });
});

test('a column that was passed over is named', async () => {
  expect(await notesOf('Task,Time,Cost\nPaint,1:30,40')).toMatch(
    /from "Cost", and not from "Time"/,
  );
});

test('"Number" after the sizes may be a count', async () => {
  const text = 'Length,Number\n1200,2\n800,1';
  await expect(read(text)).rejects.toMatchObject({ remedy: { option: 'countColumn' } });
  expect(await sizesOf(text, { countColumn: 'Number' })).toBe('1200 1200 800');
  expect(await sizesOf(text, { countColumn: 'none' })).toBe('1200 800');
});

test.each([
  ['30\n#N/A\n#DIV/0!\n40', /line 2.*spreadsheet error "#N\/A"/],
  ['#WERT!\n40', /line 1.*spreadsheet error/],
  ['name,size\na,#NAME?', /line 2.*spreadsheet error/],
  ['Export of May\n{"ride": "a", "fare": 4}', /line 1.*no line holds a size/],
])('%j loses no row in silence', (text, message) => expect(read(text)).rejects.toThrow(message));

test('a line that starts with # and no space is skipped with a note', async () => {
  expect(await notesOf('# sizes\n300\n#40\n5')).toBe('Skipped line 3 as a comment.');
});

test('a statement is read by two columns or reversed, with debits as sizes', async () => {
  const text = [
    'Date,Time,What,Amount',
    '02-May-2024,17:30,d,-$9.00',
    '02-May-2024,07:01,c,($3.00)',
    '01-May-2024,19:00,top-up,$20.00',
    '01-May-2024,18:00,b,2.00-',
    '01-May-2024,09:15,a,-1',
  ].join('\n');
  await expect(read(text)).rejects.toMatchObject({ place: 'line 2', remedy: { option: 'debits' } });
  for (const order of [
    { orderBy: 'Date, Time' },
    { reverse: true },
    { orderBy: 'date', reverse: true },
  ]) {
    expect(await sizesOf(text, { debits: true, ...order })).toBe('1 2 3 9');
  }
  const notes = await notesOf(text, { debits: true, orderBy: 'Date' });
  expect(notes).toMatch(/line 4 as a credit.*\nThe rows run backwards/);
  expect(await sizesOf('4\n2\n3', { reverse: true })).toBe('3 2 4');
});

test('rows are sorted by quantities in different units', async () => {
  expect(
    await itemsOf('name,size,wait\na,1,2 h\nb,2,90 min\nc,3,1h 40m', { orderBy: 'wait' }),
  ).toBe('b=2, c=3, a=1');
});

test.each<ReadOptions>([
  { descending: true },
  { dates: 'dmy' },
  { decimal: 'comma' },
  { emptySize: 'skip' },
  { totalRow: 'skip' },
  { sheet: '2' },
])('%j gets a note where it has no effect', async (options) => {
  expect(await notesOf('name,size\na,5', options)).toMatch(
    `The option ${Object.keys(options)[0]} has no effect`,
  );
});
