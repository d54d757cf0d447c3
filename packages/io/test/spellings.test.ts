import { tries } from '@ooebp/test-kit';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createLineReader, type ReadOptions } from '../src/index.js';
import { walkXml } from '../src/xml.js';
import { itemsOf, read, sizesOf } from './reading.js';

type Part = { name: string; size: number; count: number };
const each = (parts: Part[], line: (part: Part) => string) => parts.map(line).join('\n');
const singly = (parts: Part[]) => parts.flatMap((part) => Array<Part>(part.count).fill(part));
const under = (header: string, line: (part: Part) => string) => (parts: Part[]) =>
  `${header}\n${each(parts, line)}`;

const SPELLINGS: Record<string, (parts: Part[]) => string> = {
  pcs: under('Part,Length,Pcs', (p) => `${p.name},${p.size},${p.count}`),
  french: under('Pièce;Longueur;Quantité', (p) => `${p.name};${p.size};${p.count}`),
  spanish: under('Nombre;Longitud;Cantidad', (p) => `${p.name};${p.size};${p.count}`),
  bars: under('Mark,No. of Bars,Length (mm)', (p) => `${p.name},${p.count},${p.size}`),
  marked: under('Part,Length,Needed', (p) => `${p.name},${p.size},${p.count} pcs`),
  unitsRow: under('Part,Length,Qty\n,mm,', (p) => `${p.name},${p.size},${p.count}`),
  piecesRow: under('Teil;Länge;Anzahl\n;mm;Stk', (p) => `${p.name};${p.size};${p.count}`),
  numberSign: under('# of pieces,Length', (p) => `${p.count},${p.size}mm`),
  comments: (parts) => each(singly(parts), (p) => `${p.size}mm # ${p.name}`),
  swedish: under('Namn;Längd;Antal', (p) => `${p.name};${p.size};${p.count} st`),
  cents: under('Teil;Länge;Menge', (p) => `${p.name};${p.size};${p.count},00`),
  linedUp: under(
    'Part        Length  Qty',
    (p) => `${p.name.padEnd(12)}${String(p.size).padEnd(8)}${p.count}`,
  ),
  remarks: under(
    'Part,Length,Qty,',
    (p) => `${p.name},${p.size},${p.count},${p.size % 2 ? 'late' : ''}`,
  ),
  quoted: under("'part','length','qty'", (p) => `'${p.name}','${p.size}',${p.count}`),
  markdown: under(
    '| Part | Length | Qty |\n|---|--:|:-:|',
    (p) => `| ${p.name} | ${p.size} | ${p.count} |`,
  ),
  powershell: under(
    '\nName         Length Count\n----         ------ -----',
    (p) => `${p.name.padEnd(12)} ${String(p.size).padStart(6)} ${String(p.count).padStart(5)}`,
  ),
  before: (parts) => each(parts, (p) => `${p.count} x ${p.size}`),
  after: (parts) => each(parts, (p) => `${p.name} ${p.size} × ${p.count}`),
  glued: (parts) => each(parts, (p) => `${p.size}mm x${p.count}`),
  at: (parts) => each(parts, (p) => `${p.count} @ ${p.size} mm ${p.name}`),
  pieces: (parts) => each(parts, (p) => `${p.name} ${p.size}mm ${p.count} pcs`),
  bracketed: (parts) => each(parts, (p) => `${p.size} (x${p.count})`),
  bracketedPieces: (parts) => each(parts, (p) => `${p.name} ${p.size}mm (${p.count} pcs)`),
  bullets: (parts) => each(parts, (p) => `- ${p.count}x ${p.size}mm ${p.name}`),
  qty: (parts) => each(parts, (p) => `${p.name}: ${p.size} mm, qty ${p.count}`),
  colons: (parts) => each(singly(parts), (p) => `${p.name}: ${p.size}`),
  junit: (parts) =>
    `<testsuite>${each(singly(parts), (p) => `<testcase name="${p.name}" time = '${p.size}'/>`)}</testsuite>`,
};

test.each(Object.keys(SPELLINGS))('a table written as %s reads back the same', (spelling) => {
  const part = fc.record({
    name: fc.constantFrom('rail', 'top box', 'Zoë', 'shelf edge'),
    size: fc.integer({ min: 10, max: 2400 }),
    count: fc.integer({ min: 1, max: 9 }),
  });
  return fc.assert(
    fc.asyncProperty(fc.array(part, { minLength: 1, maxLength: 6 }), async (parts) => {
      const sizes = await sizesOf(SPELLINGS[spelling](parts), { capacity: 2400 });
      expect(sizes).toBe(
        singly(parts)
          .map(({ size }) => size)
          .join(' '),
      );
    }),
    tries(13),
  );
});

test.each<[string, ReadOptions, RegExp]>([
  ['Mark,Size,Length\nA,12,4500', {}, /"Size", "Length"/],
  ['Start,Break,Daily total\n08:00,0:30,8:30', { capacity: '8h' }, /"Break", "Daily total"/],
  ['Item,Qty,Line Total\npens,10,15', {}, /"Line Total" may be the size of each of "Qty"/],
  ['Part,Length (m)\na,1.2', { unit: 'mm' }, /"Length \(m\)" names another unit/],
  ['{"ids":[5,9],"label":1}\n{"ids":[5],"label":0}', {}, /"ids", "label"/],
  ['4 x 600\n900 x 2', {}, /line 1.*either number/],
  ['600 x 400\n800 x 300', {}, /or neither/],
  ['2 x 4,96\n2 x 6,48', {}, /or two cells/],
  ['12\n13\n0x10', {}, /"0x10"/],
  ['4 x 600\n6 x 900\n1 x 300\n2 hinges', {}, /line 4.*"2 hinges"/],
  ['Item,Weight,Weight Unit\nA,2,lb\nB,8,oz', {}, /lb|oz/],
  ['Length,Qty\n600,\n900,2', {}, /count is empty.*emptyCount/],
  ['flour 1,5 kg\nsalt 0,8 kg', {}, /"1,5" may be one number or two cells/],
  ['1,5 kg flour\n0,8 kg salt', {}, /"1,5" may be one number or two cells/],
  ['(4) 600 mm\n(6) 900 mm', { capacity: '2m' }, /column 1 may count/],
  ['Length,Qty\n600,(4)', {}, /the count "\(4\)"/],
  ['No. of bars,Total no.,Length\n4,8,3200', {}, /"No. of bars", "Total no." or "none"/],
  ['Qty,Unit price,Amount\n4,2.50,10.00\n1,6,6', { column: 'Amount' }, /or of them all/],
  ['4 x 600, 6 x 900', {}, /line 1.*several counts/],
  ['1200\n900', { capacity: '2400,3600' }, /several values/],
  ['<testsuite><testcase name="a" time="soon"/></testsuite>', {}, /test "a".*"soon"/],
  ['<testsuite><testcase name="a" time="1"/></testsuite>', { per: 'file' }, /names no file/],
  ['<testsuite><testcase name="a" time="1"/>', {}, /not valid XML/],
])('%j is refused', (text, options, message) =>
  expect(read(text, options)).rejects.toThrow(message),
);

test.each<[string, RegExp]>([
  ['Part,Length (mm),Shelf\nrail,1200,4', /"Shelf" were not used.*countColumn/],
  ['Task,2024\naudit,30\nreview,45', /2024 heads a column/],
  ['Need,Weight\n4x,600', /"4x" looks like a count.*countColumn to "Need"/],
  ['Längd;Antal\n600;4 st', /^$/],
  ['room 12,450\nroom 7,800', /"12,450" was read as two cells/],
  ['part 1,500\npart 2,300\npart 3,100', /^$/],
  ['rail 1200 4\nstile 900\ntop 600', /"rail 1200" was read as part of the name/],
  ['4 rails: 1200\n2 top stiles: 900', /"4 rails" was read as part of the name/],
  ['case 1: 70\ncase 2: 90\ncase 3: 40', /^$/],
  ['1. 450\n2. 300\n3. 720', /^$/],
  ['{"items":[600,900],"n":[2,1]}', /"n" was not used.*countColumn/],
  ['{"600":4,"900":6}', /keys were read as sizes/],
  ['{"101":400,"205":600}', /keys were read as names/],
  ['{"kerf":3,"items":[600,900]}', /"kerf" was not used.*option spacing/],
  ['1.200\n600\n0.5', /^$/],
  ['Task,Time (hh.mm)\nA,1.30', /plain decimal/],
  ['Part,Weight\nrail 4 pcs,600\ntop,900', /"rail 4 pcs" looks like a count/],
  ['(1) 600 mm\n(2) 900 mm\n(3) 700 mm', /^$/],
  ['Part,Length\nstud 2 x 4,600\nsetup x64,900', /^$/],
  ['Qty,Total no.,Length\n4,8,600', /"Total no." were not used/],
  ['10 x 3\n12 x 2', /3 was taken for the count.*column to 2/],
  ['4 x 600', /^$/],
  ['id,year,date,length\n7,2024,2024-01-02,1200', /^$/],
])('%j has the right notes', async (text, note) => {
  const { reading } = await read(text, { capacity: /[ (]mm/.test(text) ? '2400mm' : 2400 });
  expect(reading.notes.join()).toMatch(note);
});

test('a second measure gets a note beside a given column, and is not offered as a count', async () => {
  const { reading } = await read('Hours,Minutes\n1,30\n2,15', { column: 'Hours', capacity: 8 });
  expect(reading.notes).toEqual([
    'The numbers in "Minutes" were not used. Give the option column for sizes.',
  ]);
});

test('without a header, a status is not taken for the names', async () =>
  expect(await itemsOf('ok\tpkg/a\t3s\nok\tpkg/b\t5s')).toBe('pkg/a=3, pkg/b=5'));

const GO_REPORT = `<testsuite>${[
  ['TestA', 3],
  ['TestA/one', 1],
  ['TestB/two', 4],
]
  .map(([name, time]) => `<testcase classname="a/p" name="${name}" time="${time}"/>`)
  .join('')}</testsuite>`;
const REPORT = `<?xml version="1.0"?><testsuite name="s" file="a.js">
<testcase classname="x" name="total" time="0.1"/><testcase classname="y" name="b" time="0.2"/></testsuite>`;

test.each<[string, ReadOptions, string[]]>([
  ['{"ids":[5,9],"label":1}\n{"ids":[5],"label":0}', { column: 'ids' }, ['2', '1']],
  ['{"boards":[{"n":9}],"parts":[{"n":3,"quantity":2}]}', { column: 'parts.n' }, ['3', '3']],
  ['fare\nCHF 45.-\nCHF 2.50', {}, ['45', '2.5']],
  ['length\n~ 1200 mm\n900 mm', {}, ['1200', '900']],
  ['Cut list\n4 x 2\n1 x 3\n7', { column: '2' }, ['2', '2', '2', '2', '3', '7']],
  ['2x4,96\n2x6,48', {}, ['96', '48']],
  ['eggs (12 pcs) 600\nrolls (6 pcs) 300', {}, ['600', '300']],
  ['10x zoom 450\n3x lens 200', {}, ['450', '200']],
  ['Artikel;Gewicht;Einheit\nA;2;kg\nB;500;g', { capacity: '5kg' }, ['2000', '500']],
  ['weight,length_unit\n2,cm\n5,in', {}, ['2', '5']],
  [
    '[{"w":{"value":2,"unit":"kg"}},{"w":{"value":5,"unit":"g"}}]',
    { capacity: '5kg', column: 'w.value' },
    ['2000', '5'],
  ],
  ['2 x 1 200 mm\n1 x 850 mm', {}, ['1200', '1200', '850']],
  ['legs 2 @ 290mm\naprons 1 @ 400mm\ntop 480mm', {}, ['290', '290', '400', '480']],
  ['flour 1,5 kg\nsalt 0,8 kg', { decimal: 'comma' }, ['1.5', '0.8']],
  ['1,5 kg flour\n0,8 kg salt', { decimal: 'comma' }, ['1.5', '0.8']],
  [
    '{"600":2,"900":1}',
    { format: 'json-map', column: '1', countColumn: '2' },
    ['600', '600', '900'],
  ],
  ['{"items":[600,900],"n":[2,1]}', { countColumn: 'n' }, ['600', '600', '900']],
  [GO_REPORT, { per: 'class' }, ['7']],
  ['Qty,Length\n2,60mm', {}, ['60', '60']],
  ['Length, mm\n2,60mm', {}, ['2.6']],
  ['600 # rail\n900 # stile\n300', {}, ['600', '900', '300']],
  ['Mark,Total no.,Length\nA,2,600', {}, ['600', '600']],
  ['Length,Need\n600,(x2)', { countColumn: 'Need' }, ['600', '600']],
  ['setup (x64) 1200\nsetup (x86) 900', {}, ['1200', '900']],
  ['600 # x2\n300', {}, ['600', '600', '300']],
  ['rail x2: 600\nstile x1: 900', {}, ['600', '600', '900']],
  ['Part,Length,Need\nrail,600,(x2)', {}, ['600', '600']],
  ['part,length\n2 x 4,96', {}, ['96']],
  ['2 x 4,5', { decimal: 'comma' }, ['4.5', '4.5']],
  [REPORT, {}, ['0.1', '0.2']],
  [REPORT, { per: 'file' }, ['0.3']],
  [REPORT + REPORT, { per: 'class' }, ['0.1', '0.2']],
])('%j is read', async (text, options, sizes) =>
  expect(await sizesOf(text, options)).toBe(sizes.join(' ')),
);

test('white space around an attribute’s = is XML, and texts keep theirs', () => {
  const seen: unknown[] = [];
  walkXml(`<a b = "1 = '2'" c=\n'3'>x = "y"<![CDATA[<d e = "4">]]></a>`, Error, {
    open: (_, attributes) => seen.push(attributes()),
    text: (text) => seen.push(text),
  });
  expect(seen).toEqual([{ b: "1 = '2'", c: '3' }, 'x = "y"', '<d e = "4">']);
});

test('a stream may start with any number of comments, but keeps only so many lines without an item', () => {
  const reader = createLineReader({ capacity: 10 });
  for (let line = 0; line < 20_000; line++) {
    reader.read('# waiting');
  }
  expect(reader.read('3')).toBe(3);
  expect(() => reader.read('x')).toThrow(/line 20002/);
  const idle = createLineReader({ capacity: 10 });
  idle.read('name,size');
  expect(() => Array.from({ length: 20_000 }, () => idle.read(''))).toThrow(/none of the last/);
});

test('a stream gets the note on a comma between digits too', () => {
  const notes: string[] = [];
  createLineReader({ capacity: 10 }, (note) => notes.push(note)).read('room 1,5');
  expect(notes.join()).toMatch(/"1,5" was read as two cells/);
});

test('a stream does not take such a row for its header', () =>
  expect(createLineReader({ capacity: 10 }).read('a 2,5 a')).toBe(2.5));
