import { Random } from '@ooebp/core';
import { strFromU8, unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { button, download, field, serveSite, shows, upload, visitExample } from './site.js';

serveSite();

test('groups share one time limit, and Stop leaves each a good packing', async () => {
  const { pack, result } = await visitExample('fares');
  const random = new Random(1);
  const rows = Array.from({ length: 8 * 1500 }, (_, k) => `g${k % 8},${200 + random.below(601)}`);
  await field(pack, 'Capacity').fill('1000');
  await field(pack, 'Time limit (s)').fill('1.5');
  await upload(pack, 'many.csv', `team,size\n${rows.join('\n')}`);
  await field(pack, 'Group column').selectOption('team');
  await shows(result, /stopped at the time limit[^]*grouped by/);
  expect(Number(/after ([\d.]+) s/.exec(await result.innerText())![1])).toBeLessThan(4);

  await field(pack, 'Time limit (s)').fill('600');
  await button(pack, 'Pack').click();
  await button(result, 'Stop').click();
  await shows(result, /interrupted/);
  const groups = (await download(pack, 'JSON')).text.split('\n').map((line) => JSON.parse(line));
  expect(groups).toHaveLength(8);
  // Next Fit is a third above the bound here.
  expect(groups.filter(({ binCount, lowerBound }) => binCount > 1.15 * lowerBound)).toEqual([]);
});

test('a group with a piece that is too long is an error in the totals and the downloads', async () => {
  const { pack, result } = await visitExample('fares');
  await field(pack, 'Capacity').fill('2400');
  await field(pack, 'A bin’s last item').selectOption('none');
  await upload(pack, 'cuts.csv', 'Part,Wood,Length\nRail,oak,1200\nBeam,ash,3000\nLeg,ash,720');
  await field(pack, 'Group column').selectOption('Wood');
  await shows(
    result,
    /^Incomplete: 1 group[^]*"Beam".*Set “Item too large”[^]*Not packed\s+1 group/,
  );
  expect(await result.innerText()).not.toContain('optimal');
  for (const kind of ['TXT', 'HTML', 'CSV', 'JSON']) {
    const { name, text } = await download(pack, kind);
    expect(name).toContain('incomplete');
    expect(text).toMatch(/not ?packed.*Beam/i);
  }
  const sheets = Object.values(unzipSync((await download(pack, 'XLSX')).bytes));
  expect(sheets.map((sheet) => strFromU8(sheet)).join()).toMatch(/Not packed.*Beam/);
  await field(pack, 'Item too large').selectOption('skip');
  await button(pack, 'Pack').click();
  await shows(result, /^2 bins, proven optimal[^]*Skipped.*Beam/);
});
