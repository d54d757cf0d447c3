import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { readProblems, sniff } from '../src/index.js';
import { sizesOf } from './reading.js';

const ROWS = 3000;
const LONG = 'word '.repeat(600);

async function* inChunks(text: string | Uint8Array, length = 70_001) {
  const bytes = Buffer.from(text);
  for (let at = 0; at < bytes.length; at += length) {
    yield bytes.subarray(at, at + length);
  }
}

const linesOf = (line: (row: number) => string) =>
  Array.from({ length: ROWS }, (_, row) => line(row));
const CSV = [
  'Export',
  'id,title,body,tokens,shard',
  ...linesOf((row) => `${row},é${row},"${LONG}\n""${row}""",${1 + (row % 97)},${'ab'[row % 2]}`),
].join('\r\n');
const JSONL = linesOf((row) =>
  JSON.stringify({ ids: Array(1 + (row % 97)).fill(7), text: LONG, w: 0.5 + row }),
).join('\n');

test.each([
  ['a table', CSV, {}, ['title', 'tokens']],
  [
    'a table in groups',
    CSV,
    { groupBy: '5', column: '4', orderBy: '1', descending: true },
    ['id', 'title', 'tokens', 'shard'],
  ],
  [
    'a statement, with an option that is undefined',
    [
      'text,amount,type',
      ...linesOf((row) => `${LONG},${1 + (row % 97)},${row % 5 ? 'DR' : 'CR'}`),
    ].join('\n'),
    { credits: undefined, nameColumn: 'none' },
    ['amount', 'type'],
  ],
  ['JSON Lines', JSONL, { column: 'ids' }, ['ids', 'text']],
  ['JSON Lines with decimals', JSONL, { column: 'w', nameColumn: 'none' }, ['w']],
])(
  '%s, read in pieces, has the same items and keeps only what it needs',
  async (_, text, given, columns) => {
    const options = { capacity: 100, ...given };
    const whole = await readProblems(text, options);
    const pieces = await readProblems(inChunks(gzipSync(text)), { ...options, keepColumns: false });
    const itemsOf = ({ instance }) =>
      Array.from({ length: instance.itemCount }, (_, i) => instance.itemAt(i).size);
    expect(pieces.map(itemsOf)).toEqual(whole.map(itemsOf));
    expect(pieces[0].columns).toEqual(columns);
    expect(pieces[0].reading.notes.join()).toMatch(/only .* were kept/);
  },
);

test('a fault far into a big table names its line', async () => {
  const options = { capacity: 100, keepColumns: false };
  await expect(readProblems(inChunks(`${CSV}\n1,a,b,c,d`), options)).rejects.toThrow(
    `line ${2 * ROWS + 3}: the size "c"`,
  );
  await expect(readProblems(inChunks(`${JSONL}\n{`), { ...options, column: 'w' })).rejects.toThrow(
    `line ${ROWS + 1}: this is not valid JSON`,
  );
});

test('sniffing stops after a sample, and closes the stream', async () => {
  let isClosed = false;
  async function* endless() {
    try {
      for (yield Buffer.from('name,size\n'); ;) {
        yield Buffer.from('a,5\n'.repeat(50_000));
      }
    } finally {
      isClosed = true;
    }
  }
  expect(await sniff(endless())).toMatchObject({ column: 'size' });
  expect(isClosed).toBe(true);
});

test('gzip is unpacked, and damage to it is noticed', async () => {
  const packed = gzipSync('name,size\na,5\nb,7\n');
  expect(await sizesOf(packed)).toBe('5 7');
  expect((await readProblems(inChunks(packed, 1), { capacity: 9 }))[0].instance.itemCount).toBe(2);
  for (const damaged of [packed.subarray(0, -3), packed.with(-6, packed.at(-6)! ^ 1)]) {
    await expect(readProblems(damaged)).rejects.toThrow(/gzip file is damaged/);
  }
});
