import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import {
  button,
  drop,
  field,
  items,
  serveSite,
  shows,
  upload,
  visit,
  visitExample,
} from './site.js';

serveSite();

test('what was read follows the typing, and one click settles all doubts', async () => {
  const { pack, result } = await visitExample('fares');
  const read = pack.getByRole('region', { name: 'What was read' });
  await shows(read, /Items: 24, with a total size of 172.70[^]*size from "fare"/);
  await items(pack).fill('Part,Length,Number\nrail,"1,250",4\ntop,9,1');
  await button(read, /^Read it as 4 × rail \(1\.25\)/).click();
  await shows(result, /1 bin, proven optimal/);
  await shows(read, /Items: 5, with a total size of 14[^]*decimal comma[^]*count from "Number"/);
});

test('chosen columns are kept exactly where the names match', async () => {
  const { page, pack, result } = await visitExample('fares');
  await drop(page, 'h1', 'a.csv', 'left,right\n1,30\n2,40');
  await field(pack, 'Size column').selectOption('right');
  await shows(result, /2 bins[^]*column "right"/);
  await drop(page, 'h1', 'revised.csv', 'left,right\n1,30\n2,40\n3,50');
  await shows(result, /3 bins[^]*column "right"/);
  await drop(page, 'h1', 'moved.csv', 'right,middle\n30,1');
  await shows(result, /1 bin[^]*column "right"/);

  await button(pack, 'Type instead').click();
  await items(pack).fill('a,1,30\nb,2,40');
  await shows(pack.getByRole('region', { name: 'What was read' }), /several columns/i);
  await field(pack, 'Size column').selectOption({ index: 2 });
  await shows(result, /1 bin, proven optimal/);
  await items(pack).fill('name,size\nx,25\ny,25');
  await button(pack, 'Pack').click();
  await shows(pack, /Size column is cleared[^]*2 bins[^]*column "size"/);
});

test('a file is packed as it was when it was chosen', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'ooebp-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const { pack, result } = await visitExample('fares');
  writeFileSync(join(folder, 'sizes.txt'), '30\n30');
  await pack.getByLabel('choose a file').setInputFiles(join(folder, 'sizes.txt'));
  await shows(result, /^2 bins/);
  writeFileSync(join(folder, 'sizes.txt'), '99\n99\n99\n99');
  await field(pack, 'Capacity').fill('40');
  await button(pack, 'Pack').click();
  await shows(result, /^1 bin[^]*2 items, capacity 40/);
});

test('a test report shows its choice of test, class or file', async () => {
  const { pack, result } = await visit();
  const cases = ['A', 'A', 'B'].map(
    (name, k) => `<testcase classname="${name}" name="t${k}" time="2"/>`,
  );
  const report = `<testsuite>${cases.join('')}</testsuite>`;
  await upload(pack, 'report.xml', report);
  await shows(result, /3 items/);
  expect(await field(pack, 'Report item').isVisible()).toBe(true);
  await field(pack, 'Report item').selectOption('class');
  await shows(result, /2 items/);
});

test('a counted list of millions is packed without a step for each item', async () => {
  const { pack, result } = await visitExample('counted');
  await shows(result, /3,556,667 bins, proven optimal[^]*13,000,000 items/);
  expect(Number(/Done in ([\d.]+) s/.exec(await result.innerText())![1])).toBeLessThan(5);
  await items(pack).fill('tokens,count\n200,3000000000\n300,3000000000');
  await button(pack, 'Pack').click();
  await shows(result, /^3,000,000,000 bins, proven optimal/);
});
