import { expect, test } from 'vitest';
import { type ReadOptions, sniff } from '../src/index.js';
import { itemsOf, notesOf, read, sizesOf } from './reading.js';

const MM = { capacity: '3000mm' };

test.each<[string, ReadOptions, string]>([
  ['700, 650,650, 1200,1200, 300', {}, '700 650 650 1200 1200 300'],
  ['Item,Qty\nAngle 2020 350mm,2\nAngle 2020 90mm,1', {}, '350 350 90'],
  ['Item,Note\n2 x 350mm,oak\nend 90mm,ash', MM, '350 350 90'],
  ['- 2 x Pipe (length=800 diameter=20)\n- 1 x Pipe (length=450 diameter=20)', {}, '800 800 450'],
  ['a,600,x|1\nb,700,x|2', {}, '600 700'],
  ['name,tags,size\na,x;1,60\nb,y;2,70', {}, '60 70'],
  ['1. Ann - Blue - 2:10\n2. The Long Ones - 1979 - 3:00', { capacity: '10min' }, '130 180'],
  ['1. Blue (2:10)\n2. Long Way (3:00)', { capacity: '10min' }, '130 180'],
  ['1) Blue [2:10]\n2) Red [3:00]', { capacity: '10min' }, '130 180'],
  ['#EXTM3U\n#EXTINF:90,A, B\na.mp3\n#EXTINF:30 id="1",C\nc.mp3', { capacity: '5min' }, '90 30'],
  ['Date,Amount,\n1 May,$4,\n2 May,+ $90,CR\n3 May,$6,', { capacity: '$20' }, '4 6'],
  [
    'Text,Paid out,Paid in\na,,90\nb,4,',
    { debits: true, column: 'Paid out', emptySize: 'skip' },
    '4',
  ],
  ['a 8:30\nb 9:00', { capacity: '8h' }, '30600 32400'],
  [
    '1747033200 [ 07:00:00 - 09:30:00 ] (02:30:00) a\n1747044000 [ 10:00:00 - 11:15:00 ] (01:15:00) b',
    { capacity: '8h' },
    '9000 4500',
  ],
  ['a 1:05\nb 40s', { capacity: '1h' }, '65 40'],
  ['Mark,Number of rails,Cut length (mm)\nA,2,500', MM, '500 500'],
  ['2 - 2x6 @ 30" (rails)\n1 - 2x6 @ 12"', { capacity: 96 }, '30 30 12'],
  ['Section,Amount,Length\nx,2,400mm\ny,1,200mm', {}, '400 400 200'],
  ['{"ids": [[1, 2], [3]], "mask": [[1, 1], [1]]}', { column: 'ids' }, '2 1'],
  ['{"bar": 900, "cuts": {"400": 2, "250": 1}}', { column: 'cuts' }, '400 400 250'],
  ['{"jobs": {"a": 30, "b": 45}, "day": 1}', { column: 'jobs' }, '30 45'],
  ['Length,A,B\n300,2,\n200,,1', { column: 'Length', countColumn: 'A' }, '300 300'],
  ['Length\n5\' - 0 1/2"', { capacity: '10ft' }, '1536.7'],
  [
    '| Part | Length |\n|-|-|\n| a | 5 |\n\nAnd the lid:\n\n| Part | Length |\n|-|-|\n| b | 7 |',
    {},
    '5 7',
  ],
  ['A: 2 × 400mm = 800mm\nB: 3 × 500mm = 1,500mm', MM, '400 400 500 500 500'],
  [',a,b\nQty,2,1\nLength,40,65', {}, '40 40 65'],
  ['Task,From,To\na,9am,10:30 am\nb,23:00,00:15', { capacity: '8h' }, '5400 4500'],
  [
    'Job,Began,Done\na,2025-01-01 22:00,2025-01-03 01:00',
    { capacity: '8h', startColumn: 'Began', endColumn: 'Done' },
    '97200',
  ],
  [
    '1735722000 2025-01-01 [ 09:00 - 09:45 ] (00:45:00) mail\n1735725600 2025-01-01 [ 10:00 - 12:00 ] (02:00:00) sales call',
    { capacity: '8h' },
    '2700 7200',
  ],
  ['09:00-10:30 standup\n11:00-11:15 long review', { capacity: '8h' }, '5400 900'],
  [
    '[2025-01-01 09:00:00 UTC] 2KiB a\n[2025-01-01 09:00:01 UTC] 9B b',
    { capacity: '1MB' },
    '2048 9',
  ],
  ['Post - 900 mm x 45 mm - 2 pieces\nCap - 300 mm x 45 mm - 1 piece', MM, '900 900 300'],
  ['- 2x 2020 extrusion, 370mm\n- 1x 2040 extrusion, 290mm', MM, '370 370 290'],
  ['Sure, here it is:\n1. **Legs** – 2 pieces, 170mm each', MM, '170 170'],
  ['rail 600mm,oak\ntop stile 300mm,ash', MM, '600 300'],
  ['Parça;Boy (mm);Adet\na;900;2', MM, '900 900'],
  ['Part,Length (mm),Floor\na,900,2', MM, '900'],
  ['03 Apr Cafe 12 £6\n06 Apr Shop £20 CR\n07 Apr Bus £8', { capacity: '£50' }, '6 8'],
  ['1. Head 926\n2. Left jamb 2040\n3. Stop 838', {}, '926 2040 838'],
  ['sizes = [4, 7]', {}, '4 7'],
  ['4x rail 600\n1x top stile 900', {}, '600 600 600 600 900'],
  ['2 x 600 (18mm ply)', {}, '600 600'],
  ['Here it is:\n```csv\nname,size\na,5\n```\nAnything else?', {}, '5'],
  ['day,size\nFri,3\nMonday,1\nTue,2', { orderBy: 'day' }, '1 2 3'],
  ['Tag,size\nSo,3\nDi,1\nDo,2', { orderBy: 'Tag' }, '1 2 3'],
])('%j is read', async (text, options, sizes) => expect(await sizesOf(text, options)).toBe(sizes));

test.each<[string, ReadOptions, object[]]>([
  ['12, 15,14, 13', {}, [{ layout: 'running', delimiter: ',' }, { decimal: 'comma' }]],
  ['a,b;1,5\nc,d;2,5', {}, [{ delimiter: ',' }, { delimiter: ';' }]],
  ['rail 600mm 4\nstile 900mm 2', MM, [{ countColumn: '3' }, { countColumn: 'none' }]],
  ['Part,Length\nrail (x4),600\ntop,900', {}, [{ countColumn: 'Part' }, { countColumn: 'none' }]],
  [
    'Length,Number of holes\n600,4',
    {},
    [{ countColumn: 'Number of holes' }, { countColumn: 'none' }],
  ],
  [
    'Two pieces at 48 in\nFour pieces at 16 in',
    MM,
    [{ countColumn: '1' }, { countColumn: 'none' }],
  ],
  ['Del,Längd (mm),Xyz\na,900,2', MM, [{ countColumn: 'Xyz' }, { countColumn: 'none' }]],
  [
    'Part,Length,Notes\na,900,cut 2\nb,800,',
    {},
    [{ countColumn: 'Notes' }, { countColumn: 'none' }],
  ],
  ['Top 1200\nSide x2 760\nBase 900', {}, [{ countColumn: '1' }, { countColumn: 'none' }]],
  [
    'what,amount,type\na,5,Purchase\nb,9,Return\nc,1,Fee',
    {},
    [{ credits: 'skip' }, { credits: 'keep' }],
  ],
  ['what,amount\nOpening balance,150\nb,9', {}, [{ totalRow: 'skip' }, { totalRow: 'keep' }]],
  [
    'Start,End,Break (min)\n08:00,16:00,30',
    { capacity: '8h' },
    [{ column: 'Break (min)' }, { startColumn: 'Start', endColumn: 'End' }],
  ],
  ['1.200\n600', {}, [{ decimal: 'point' }, { decimal: 'comma' }]],
  ['- 2 sides, 720mm\n- 5 shelves, 300mm', MM, [{ countColumn: '1' }, { countColumn: 'none' }]],
  [
    'Two rails at 480 mm\nFour low legs at 160 mm',
    MM,
    [{ countColumn: '1' }, { countColumn: 'none' }],
  ],
  [
    'Legs 4 @ 45 x 720mm\nRails 2 @ 20 x 1100mm',
    MM,
    [
      { layout: 'phrases', column: 'length' },
      { layout: 'phrases', column: 'length 2' },
    ],
  ],
  [
    '=== RUN A\n--- PASS: A (0.02s)\n=== RUN B\n--- PASS: B (1.5s)',
    { capacity: '9s' },
    [{ badRows: 'skip' }],
  ],
  ['what,amount\na,5\nb,+90', {}, [{ credits: 'skip' }, { credits: 'keep' }]],
  ['what,amount,type\na,5,debit\nb,90,credit', {}, [{ credits: 'skip' }, { credits: 'keep' }]],
  ['what,amount\na,5', { debits: true }, [{ debits: false }]],
  ['Length,Qty\n600,\n900,2', {}, [{ emptyCount: 'one' }, { emptyCount: 'skip' }]],
  ['a 3:20\nb 4:45', { capacity: '1h' }, [{ unit: 'min' }, { unit: 'h' }]],
  [
    'Start,End,Break\n08:00,16:00,0:30',
    { capacity: '8h' },
    [{ column: 'Break' }, { startColumn: 'Start', endColumn: 'End' }],
  ],
  [
    'a;b\n1,250;\n2,500;3',
    {},
    [
      { column: 'a', decimal: 'point' },
      { column: 'a', decimal: 'comma' },
      { column: 'b', emptySize: 'skip' },
      { column: 'b', emptySize: 'zero' },
    ],
  ],
])('%j is refused with all the options that each rival needs', async (text, options, rivals) => {
  const error = await read(text, options).catch((error) => error);
  expect(error.rivals?.map((rival) => rival.options)).toEqual(rivals);
});

test('a rival shows its first items', () =>
  expect(read('Part,Length,Number\nrail,600,4\ntop,900,1')).rejects.toMatchObject({
    rivals: [{ items: ['4 × rail (600)', 'top (900)'] }, { items: ['rail (600)', 'top (900)'] }],
  }));

test.each<[string | Uint8Array, ReadOptions, RegExp]>([
  ['size,count\n5,0', {}, /none of the rows is an item/],
  ['Task,Start,End\na,9:00,5:00', { capacity: '8h' }, /line 2.*am and pm/],
  ['#EXTM3U\n#EXTINF:9,a\na.mp3\nb.mp3', {}, /line 4.*no #EXTINF/],
  ['2 x 400mm = 900mm\n3 x 100mm = 300mm', MM, /several columns/],
  ['2 x 400mm\n3 x 90mm\n1 x -100mm', MM, /line 3/],
  ['- id: 101\n  kg: 4\n- id: 102\n  kg: 5', {}, /YAML/],
  ['2s call a\n3s call b\n== 48 passed in 6s ==', { capacity: '9s' }, /line 3.*may be a total/],
  ['0:00 Intro\n2:15 Tide\n6:40 Rust', { capacity: '74min' }, /when the items start/],
  ['Box 1\nSide 720\nBox 2\nSide 900', {}, /line 1.*a heading/],
  ['a 7.5\nb 8\nc 6\nd 8.5\ne 5\nweek 35', {}, /line 6.*a total/],
  ['4 x 1.200 mm\n6 x 900 mm', MM, /line 1.*1.2 or 1200/],
  ['path,size,tokens\na,900,200', {}, /"size", "tokens"/],
  [Buffer.from('PAR1\0'), {}, /Parquet.*duckdb/],
  [Buffer.from('\x93NUMPY\x01', 'latin1'), {}, /NumPy.*savetxt/],
  [Buffer.from('%PDF-1.7\n1'), {}, /PDF.*pdftotext/],
  [Buffer.from([0xd0, 0xcf, 0x11, 0xe0]), {}, /Excel.*save it/],
  [
    Buffer.from(`PK\x03\x04${'\0'.repeat(26)}mimetypeapplication/vnd.oasis.opendocument`),
    {},
    /ODS/,
  ],
])('%j is refused', (data, options, message) =>
  expect(read(data, options)).rejects.toThrow(message),
);

test.each<[string, ReadOptions, RegExp]>([
  ['1.2\n0.9', { capacity: 2400 }, /fill only 0.087% of one bin/],
  ['600\n900\n1.2\n750', {}, /"1.2" in line 3 is over 100 times smaller/],
  ['6\n9\n1200\n7', {}, /"1200" in line 3 is over 100 times larger/],
  [
    'wood,size\nOak,500\noak,700',
    { groupBy: 'wood' },
    /"Oak" and "oak" differ only in letter case/,
  ],
  ['600\n900\n120\n750', {}, /^$/],
])('%j is checked against the job', async (text, options, note) =>
  expect(await notesOf(text, options)).toMatch(note),
);

test('a phrase keeps its words as the name', async () =>
  expect(await itemsOf('1. Blink 182 - Blue (2:10)\n2. Red (3:00)', { capacity: '10min' })).toBe(
    'Blink 182 - Blue=130, Red=180',
  ));

test('a dialect is plain data, with each column’s role', async () => {
  const bytes = Buffer.from(
    'Zuschnitt\n\nTeil;Länge (cm);Anzahl;Holz\nSeite;60,5;2;Eiche',
    'latin1',
  );
  expect(await sniff(bytes)).toEqual({
    format: 'csv',
    encoding: 'windows-1252',
    layout: 'delimited',
    delimiter: ';',
    skipLines: 2,
    header: 'yes',
    decimal: 'comma',
    column: 'Länge (cm)',
    countColumn: 'Anzahl',
    nameColumn: 'Teil',
    columns: [
      { title: 'Teil', roles: ['name'] },
      { title: 'Länge (cm)', roles: ['size'], unit: 'cm' },
      { title: 'Anzahl', roles: ['count'] },
      { title: 'Holz', roles: [] },
    ],
  });
});
