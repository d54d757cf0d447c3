import { OoebpError } from '@ooebp/core';
import { tries } from '@ooebp/test-kit';
import fc from 'fast-check';
import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { read, rowsOf, sizesOf } from './reading.js';

type Part = { name: string; size: number; count: number; other: number; k: number };
type Line = (part: Part) => string;

const lines = (line: Line, header?: string) => (parts: Part[]) =>
  [header ?? [], parts.map(line)].flat().join('\n');
const singly = (line: Line, header?: string) => (parts: Part[]) =>
  lines(
    line,
    header,
  )(parts.flatMap((part) => Array<Part>(part.count).fill(part)).map((part, k) => ({ ...part, k })));

const LAYOUTS: Record<string, (parts: Part[]) => string> = {
  csv: lines(
    (p) => `${p.k + 1},${p.name},${p.size},${p.count},${p.other}`,
    'No,Part,Length (mm),Qty,Order',
  ),
  semicolons: lines(
    (p) => `${p.name};${p.other};${p.count};${p.size} mm`,
    'Teil;Lager;Stück;Zuschnitt',
  ),
  amount: lines((p) => `${p.name}\t${p.count}\t${p.size}mm`, 'Profile\tAmount\tCut'),
  noHeader: lines((p) => `${p.name},${p.size}mm,${p.count}`),
  countFirst: lines((p) => `${p.count},${p.name} ${p.size}mm`),
  inName: lines(
    (p) => `| ${p.name} ${p.size}mm | ${p.count} | ${p.other} |`,
    '| Item | Qty | Ref no |\n|-|-|-|',
  ),
  countInName: lines((p) => `${p.name} (x${p.count}),${p.size}mm`, 'Part,Length'),
  before: lines((p) => `${p.count} x ${p.name} ${p.size}mm`),
  joined: lines((p) => `${p.name}: ${p.count} x ${p.size}mm`),
  after: lines((p) => `${p.k + 1}. ${p.name} ${p.size} mm x ${p.count}`),
  pieces: lines((p) => `- ${p.name} - ${p.size}mm - ${p.count} pcs`),
  product: lines((p) => `${p.name}: ${p.count} × ${p.size}mm = ${p.count * p.size}mm`),
  at: lines((p) => `${p.count} - ${p.name} @ ${p.size}mm`),
  bare: lines((p) => `${p.count} ${p.name} ${p.size}mm`),
  bareLast: lines((p) => `${p.name} ${p.size}mm ${p.count}`),
  numbered: singly((p) => `${p.k + 1}. ${p.name} (${p.size}mm)`),
  numberedPlainly: singly((p) => `${p.k + 1} ${p.name} ${p.size}mm`),
  logged: singly((p) => `${1750000000 + 60 * p.k} ${p.name} ${p.size}mm`),
  dated: singly((p) => `[2025-06-01 10:${10 + p.k}:00] ${p.size}mm ${p.name}`),
  jsonl: lines((p) =>
    JSON.stringify({ id: p.other, name: p.name, length_mm: p.size, qty: p.count }),
  ),
};

test.each(Object.keys(LAYOUTS))(
  'a list written as %s is read rightly or refused, never misread',
  { tags: ['long'] },
  async (layout) => {
    const part = fc.record({
      name: fc.constantFrom(
        'rail',
        'top box',
        'Profile 4040',
        'B1',
        '2x4',
        'M8 rod',
        'shelf 2 left',
        'door no. 12',
        'A-17',
      ),
      size: fc.integer({ min: 100, max: 2400 }),
      count: fc.integer({ min: 1, max: 6 }),
      other: fc.integer({ min: 1, max: 9999 }),
    });
    const lists = fc
      .array(part, { minLength: 3, maxLength: 6 })
      .filter((parts) => parts.some(({ count }, k) => count - k !== parts[0].count));
    const outcomes = new Set<string>();
    await fc.assert(
      fc.asyncProperty(lists, fc.constantFrom('2400', '2400mm'), async (parts, capacity) => {
        const text = LAYOUTS[layout](parts.map((each, k) => ({ ...each, k })));
        const expected = parts.flatMap(({ size, count }) => Array(count).fill(size)).join(' ');
        const outcome = await sizesOf(text, { capacity }).catch((error) => error);
        if (!(outcome instanceof OoebpError)) {
          expect(outcome, text).toBe(expected);
          return void outcomes.add('read');
        }
        for (const { options } of (outcome as any).rivals ?? []) {
          outcomes.add(
            (await sizesOf(text, { capacity, ...options }).catch(() => '')) === expected
              ? 'read'
              : 'refused',
          );
        }
      }),
      tries(20),
    );
    expect(outcomes, 'by itself or by its advice').toContain('read');
  },
);

test('a table that is valid by RFC 4180 has the cells that Papa Parse finds', () => {
  const cell = fc
    .array(fc.constantFrom('a', 'b c', ';', '|', ',', '"', '\n', '7', '; ', "'"), { maxLength: 5 })
    .map((parts) => `t${parts.join('')}`);
  const rows = fc.array(fc.tuple(cell, fc.integer({ min: 1, max: 4000 }), cell), {
    minLength: 1,
    maxLength: 30,
    size: 'max',
  });
  return fc.assert(
    fc.asyncProperty(rows, fc.boolean(), async (data, quotes) => {
      const text = Papa.unparse({ fields: ['name', 'size', 'remark'], data }, { quotes });
      expect(rowsOf(await read(text)).map(({ fields }) => fields)).toEqual(
        Papa.parse(text, { delimiter: ',' }).data.slice(1),
      );
    }),
    tries(60),
  );
});
