import { expect, test } from 'vitest';
import { itemsOf, notesOf, read } from './reading.js';

const IN_BYTES = { capacity: '1GiB' };

test.each([
  '-rw-r--r-- 1 ann staff  120 May  1 12:00 a b.txt\n-rw-r--r--@ 1 ann staff 2048 Dec 24  2023 2021',
  '-rw-r--r--. 1 ann domain users 120 2024-05-01 12:00 a b.txt\n-rw-r--r-- 1 1000 1000 2.0K 2024-05-01 12:00 2021',
  '-rw-r--r-- 1 ann 120 2024-05-01 12:00:00.000000000 +0200 a b.txt\n-rw-r--r-- 1 ann 2048 2024-05-01 12:00:00.000000000 +0200 2021',
  '-rw-r--r-- 1 ann staff 120B  1. Mai 12:00 a b.txt\n-rw-r--r-- 1 ann staff 2,0K  1. Mai 2023 2021',
  '2024-05-01 12:00:00        120 a b.txt\n2024-05-01 12:00:01       2048 2021',
  '2024-05-01 12:00:00  120 Bytes a b.txt\n2024-05-01 12:00:01    2.0 KiB 2021\n\nTotal Objects: 2\n   Total Size: 2.1 KiB',
  '120\ta b.txt\n2.0K\t2021',
])('the listing %j', async (text) =>
  expect(await itemsOf(text, IN_BYTES)).toBe('a b.txt=120, 2021=2048'),
);

test('a listing’s folders and totals are skipped with a note', async () => {
  const ls = 'total 12\ndrwxr-xr-x 2 a a 4096 May  1 12:00 .\n-rw-r--r-- 1 a a 5 May  1 12:00 x';
  expect(await notesOf(ls)).toMatch(/line 1 as the listing’s total.*\n.*line 2 as a folder/);
  expect(
    await notesOf('                           PRE logs/\n2024-05-01 12:00:00          5 x'),
  ).toMatch(/line 1 as a folder/);
  await expect(read(`${ls}\nls: cannot access y`)).rejects.toMatchObject({ place: 'line 4' });
});

test('the names of du are never its sizes', async () => {
  expect(await itemsOf('4.0K\t2021', IN_BYTES)).toBe('2021=4096');
  await expect(read('4.0K\t2021\n1.5G\t2022', { capacity: 100 })).rejects.toThrow(
    /line 2.*another unit/,
  );
});

test.each([
  ['40\t./a\n30\t./b\n74\t.', 'line 3', './a=40, ./b=30'],
  ['90\tlogs/\n8\tlogs/a/x\n12\tlogs/a\n70\tlogs/b', 'line 1', 'logs/a/x=8, logs/b=70'],
  ['40\ta\n30\tb\n70\ttotal', 'line 3', 'a=40, b=30'],
])('a folder that holds other rows of %j is a total', async (text, place, items) => {
  await expect(read(text)).rejects.toMatchObject({ place, remedy: { option: 'totalRow' } });
  expect(await itemsOf(text, { totalRow: 'skip' })).toBe(items);
});
