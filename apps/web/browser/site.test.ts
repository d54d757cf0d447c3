import { readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { verify } from '@ooebp/core';
import { expect, test } from 'vitest';
import { workbookOf } from '../../../packages/io/test/workbook-of.js';
import {
  button,
  download,
  hardTable,
  picture,
  seriousFindings,
  serveSite,
  shows,
  upload,
  visit,
  visitExample,
} from './site.js';

serveSite();

test('a first visit shows a packed example, with at most 150 kB of script and no HiGHS', async () => {
  const { view, fetched } = await visit();
  await shows(view('pack'), /Total price 94.00 for 8 bins, proven optimal/);
  await expect.poll(() => view('pack').locator('[data-item]').count()).toBe(24);
  const scripts = [...new Set(fetched())].filter((path) => path.endsWith('.js'));
  const bytes = scripts.reduce(
    (sum, path) => sum + gzipSync(readFileSync(join('dist', path))).length,
    0,
  );
  console.log(`The first view loads ${Math.round(bytes / 1000)} kB of gzipped script.`);
  expect(scripts.some((path) => path.includes('pack'))).toBe(true);
  expect(bytes).toBeLessThan(150_000);
  expect(fetched().filter((path) => /highs|workbook/.test(path))).toEqual([]);
});

test('workers join a long run', async () => {
  const { view, fetched } = await visit();
  await view('pack').getByLabel('Example').selectOption('tight');
  await upload(view('pack'), 'hard.csv', hardTable());
  await shows(view('pack'), /stopped at the time limit/);
  expect(fetched().some((path) => path.includes('solver-worker'))).toBe(availableParallelism() > 1);
  expect(await view('pack').innerText()).not.toContain('A method failed');
});

test('a proof by an LP is plotted as it goes, and HiGHS loads only for what needs it', async () => {
  const { view, fetched } = await visit();
  await view('pack').getByLabel('Example').selectOption('tight');
  await shows(view('pack'), /88 bins, proven optimal[^]*the 300 items weigh more than 87/);
  expect(fetched().some((path) => path.includes('highs-binary'))).toBe(false);
  expect(fetched().some((path) => path.includes('solver-worker'))).toBe(false);
  expect(await view('pack').innerText()).not.toContain('A method failed');
  const curve = view('pack').locator('.chart [aria-label=line] path').first();
  await expect.poll(() => curve.getAttribute('d')).toMatch(/^M[\d.]+,[\d.]+L/);
  await view('pack').getByText('Show the weights').click();
  await shows(view('pack'), /no valid bin weighs more than 1[^]*Bin 0: 0\.\d+ \(size \d+\) \+/);
  await expect.poll(() => view('pack').locator('.chart circle').count()).toBe(300);
  await view('pack').getByLabel('Method').selectOption('aptas');
  await view('pack').getByLabel('Groups').fill('4');
  await button(view('pack'), 'Pack').click();
  await shows(
    view('pack'),
    /Cut the sequence[^]*Round the sizes. Rounding up \d+ large items leaves \d+ groups[^]*Choose configurations[^]*Put the real items back/,
  );
  await view('pack').getByText('Show this step').nth(1).click();
  await shows(view('pack'), /Group 0, in interval \d+: .* → \d+ × \d+/);
  expect(fetched().some((path) => path.includes('highs-binary'))).toBe(true);
});

test('a chart whose library is slow to load shows the newest figures', async () => {
  const { view } = await visitExample('tight');

  const chart = view('pack').locator('.chart svg');
  await chart.waitFor();
  // The very first drawing is narrow, since the chart has not been measured yet.
  await view('pack').page().waitForTimeout(500);
  expect(Number(await chart.getAttribute('width'))).toBeGreaterThan(600);
});

test('100,000 items leave the page usable, and Stop keeps the best so far', async () => {
  const { page, view } = await visit();
  const pack = view('pack');
  await pack.getByLabel('Example').selectOption('huge');
  await pack.getByLabel('Time limit').fill('600');
  await button(pack, 'Pack').click();
  await shows(pack, /26,\d+ bins so far/);
  await page.getByRole('link', { name: 'Analysis' }).click();
  await shows(view('analysis'), /1\.6915608/);
  await page.getByRole('link', { name: 'Pack' }).click();
  await button(pack, 'Stop').click();
  await shows(pack, /26,\d+ bins, at most[^]*the best so far: interrupted/);
  await pack.getByRole('slider').press('End');
  await shows(pack, /Patterns 2\d,\d+ to/);
  expect(await page.locator('svg *').count()).toBeLessThan(2000);
});

test('an upload is read, an ambiguity is settled in place, names stay text, and downloads are right', async () => {
  const { page, pack } = await visitExample('fares');
  await upload(pack, 'jobs.csv', 'job;hours\n<img src=x onerror=alert(1)>;1,250\n=1+1;3\nc;2');
  await shows(pack, /Line 2: "1,250" may mean 1250 or 1.250. Set “Decimal mark”/);
  await pack.getByLabel('Decimal mark').selectOption('comma');
  await pack.getByLabel('Capacity', { exact: true }).fill('4');
  await pack.getByLabel('Capacity', { exact: true }).press('Enter');
  await shows(pack, /2 bins, proven optimal/);
  await shows(pack.locator('.plan.on-screen'), /<img src=x onerror=alert\(1\)> \(1,250\)/);
  expect(await page.locator('img').count()).toBe(0);

  const text = async (kind: string) => {
    const { name, bytes } = await download(pack, kind);
    expect(name).toBe(`jobs-bins.${kind.toLowerCase()}`);
    return String(bytes);
  };
  expect(await text('CSV')).toMatch(/^job;hours;bin\n.*\n"'=1\+1";3;\d\n/);
  expect(verify([1.25, 3, 2], JSON.parse(await text('JSON')), { capacity: 4 }).valid).toBe(true);
  expect(await text('SVG')).toMatch(/^<svg[^]*&#60;img/);

  await upload(pack, 'book.xlsx', workbookOf({ A: [['size'], ['=3'], ['=3']] }));
  await shows(pack, /1 bin, proven optimal[^]*read as xlsx/);
});

test('a link restores the view, and a damaged one or bad input loses nothing', async () => {
  const { page, view, home } = await visitExample('fares');
  const items = view('pack').getByLabel('Items, in order');
  await items.fill('12\nabc\n9');
  await button(view('pack'), 'Pack').click();
  await shows(view('pack'), /Line 2: the size "abc" is not a number/);
  await items.fill('name,size\nZoë,12\nBo,9');
  await button(view('pack'), 'Copy a link to this').click();
  const hash = (await view('pack').getByLabel('Link', { exact: true }).inputValue()).slice(
    home.length,
  );

  await page.goto(home + hash.slice(0, -20));
  await shows(page.locator('main'), /link is damaged/);
  expect(await items.inputValue()).toContain('Zoë');

  const other = await visit(hash);
  await shows(other.view('pack'), /1 bin, proven optimal/);
  expect(await other.view('pack').getByLabel('Items, in order').inputValue()).toBe(
    'name,size\nZoë,12\nBo,9',
  );
});

// The width changes only the layout, and the scheme only the colours, so two looks cover both.
const looks = ['pack', 'online', 'batcher', 'analysis'].flatMap((name) => [
  { name, width: 1280, colorScheme: 'light' as const },
  { name, width: 375, colorScheme: 'dark' as const },
]);

test.for(looks)(
  '$name at $width px, $colorScheme, fits the screen and passes axe',
  async ({ name, width, colorScheme }) => {
    const { page, view } = await visit(`#${name}`, {
      viewport: { width, height: 800 },
      colorScheme,
    });
    await view(name).locator('.bins, .pattern').last().waitFor();
    if (name === 'online' || name === 'analysis') {
      await view(name).locator('.chart svg').waitFor();
    }
    await picture(page, `${name}-${width}-${colorScheme}`);
    await page.evaluate(
      'document.querySelectorAll("details").forEach((details) => (details.open = true))',
    );
    expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(width);
    expect(await seriousFindings(page)).toEqual([]);
  },
);

test('limits hold in both views, are drawn, and travel in a link', async () => {
  const [packLink, onlineLink] = JSON.parse(readFileSync('test/fixtures/links-2.json', 'utf8')).map(
    ({ link }) => link,
  );
  const { page, view, home } = await visit(packLink);
  const pack = view('pack');
  await shows(
    pack,
    /2 bins, proven optimal[^]*overflow at most 1, at most 2 items a bin[^]*hard limit/,
  );
  await pack.locator('.pattern [stroke-dasharray]').first().waitFor({ state: 'attached' });
  await pack.getByLabel('Method').selectOption('aptas');
  await button(pack, 'Pack').click();
  await shows(pack, /Overflow limit: does not apply to the approximation scheme/);

  await page.goto(home + onlineLink);
  const online = view('online');
  await shows(online, /no guarantee under limits[^]*Bin 0 is given up/);
  await button(online, 'New bin').click();
  await shows(online, /Item 2 of 4/);
  expect(await button(online, /^Bin 0/).count()).toBe(0);
});

test('sizes and the capacity may have units', async () => {
  const { pack } = await visitExample('fares');
  await pack
    .getByLabel('Items, in order')
    .fill('Task,Duration\nPaint,1:30\nSand,45 min\nVarnish,1h 10m');
  await button(pack, 'Pack').click();
  await shows(pack, /is a time, but the capacity has no unit/);
  await pack.getByLabel('Capacity').fill('2h');
  await button(pack, 'Pack').click();
  await shows(pack, /2 bins, proven optimal/);
  await shows(pack, /capacity 2h/);
  await shows(pack, /Sand \(45 min\)/);
});

test('an example brings its own limits, and says what it changed', async () => {
  const { view } = await visit();
  const pack = view('pack');
  await pack.getByLabel('Example').selectOption('cut-list');
  await shows(pack, /proven optimal[^]*145 items, capacity 6000mm, overflow at most 0/);
  await pack.getByLabel('Example').selectOption('batches');
  await shows(pack, /proven optimal[^]*overflow at most 4KiB, at most 5 items a bin/);
  await shows(pack, /Overflow limit is now 4KiB \(it was 0\); Item limit is now 5/);
});
