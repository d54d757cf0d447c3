import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readProblems } from '@ooebp/io';
import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import {
  button,
  download,
  drop,
  picture,
  seriousFindings,
  serveSite,
  shows,
  upload,
  visit,
  visitExample,
  WIDTHS,
} from './site.js';

serveSite();

const CUTS =
  'Part,Wood,Length,Qty\nRail,oak,1200,24\nStile,oak,850,40\nShelf,ash,600,30\nLeg,ash,720,12\n';

/** A cut list under a hard limit, which is set before the file comes. */
async function cutList(width: number, text = CUTS) {
  const site = await visitExample('fares', { viewport: { width, height: 800 } });
  const { pack } = site;
  await pack.getByLabel('Capacity', { exact: true }).fill('2400');
  await pack.getByLabel('A bin’s last item').selectOption('none');
  await shows(pack, /Out of date/);
  await drop(site.page, 'footer', 'cuts.csv', text);
  return site;
}

const focused = (page: Page) =>
  page.evaluate(
    'document.activeElement.getAttribute("aria-label") ?? document.activeElement.tagName',
  );

test.for(WIDTHS)(
  'at %i px, a file dropped anywhere keeps the rule, and gives a plan',
  async (width) => {
    const { page, pack } = await cutList(width);
    await shows(
      pack,
      /proven optimal[^]*106 items, capacity 2400, overflow at most 0[^]*Waste[^]*\d+\s×/,
    );
    expect(await pack.innerText()).not.toContain('Out of date');
    await shows(
      pack.getByRole('region', { name: 'The first rows' }),
      /Part\s+Wood[^]*Stile\s+oak\s+850\s+40/,
    );
    const chosen = ['Size', 'Count', 'Name', 'Group'].map((role) =>
      pack.getByLabel(`${role} column`).inputValue(),
    );
    expect(await Promise.all(chosen)).toEqual(['Length', 'Qty', 'Part', '']);
    await pack.getByLabel('Group column').selectOption('Wood');
    await shows(pack, /oak: \d+ bins[^]*ash: \d+ bins/);
    await picture(page, `plan-${width}`);
    expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(width);
    expect(await seriousFindings(page)).toEqual([]);

    const [rows] = await readProblems((await download(pack, 'XLSX')).bytes, {
      sheet: 'Items',
      column: 'Length',
      capacity: 2400,
    });
    expect([rows.instance.itemCount, rows.columns.at(-1)]).toEqual([106, 'bin']);
    expect(String((await download(pack, 'TXT')).bytes)).toMatch(/oak: [^]*Lower bound/);
    expect(String((await download(pack, 'HTML')).bytes)).toMatch(/^<!doctype html>[^]*<h3>ash/);

    await upload(pack, 'other.csv', 'a,b\n300,700\n900,200');
    await shows(
      pack,
      /Group column is cleared \(it was Wood\)[^]*several columns could hold the sizes/i,
    );
    await pack.getByLabel('Size column').selectOption('b');
    await shows(pack, /1 bin, proven optimal[^]*column "b"/);
  },
);

test.for(WIDTHS)(
  'at %i px, the result comes into view, and the focus is never lost',
  async (width) => {
    const { page, pack } = await cutList(width);
    await shows(pack, /106 items/);
    await pack.getByText('Costs, and items').click();
    await pack.getByLabel('Spacing').fill('3');
    await button(pack, 'Pack').press('Enter');
    await shows(pack, /The costs took \d+ for spacing/);
    const { y } = (await pack.getByRole('heading', { level: 2 }).boundingBox())!;
    expect(y).toBeGreaterThanOrEqual(0);
    expect(y).toBeLessThan(600);
    expect(await focused(page)).not.toBe('BODY');

    await pack.getByLabel('Spacing').fill('4');
    await button(pack, 'Update it').press('Enter');
    await expect.poll(() => focused(page)).toBe('Result');
    await button(pack, 'Type instead').press('Enter');
    await expect.poll(() => focused(page)).toBe('TEXTAREA');
  },
);

test('a limit on the overflow can be typed through 0, and cannot be left empty', async () => {
  const { pack } = await visitExample('fares');
  await pack.getByLabel('A bin’s last item').selectOption('limited');
  const limit = pack.getByLabel('Overflow limit');
  await limit.fill('');
  await limit.press('Enter');
  expect(await pack.locator('input:invalid').count()).toBe(1);
  await limit.pressSequentially('0.5');
  await limit.press('Enter');
  await shows(pack, /overflow at most 0\.5/);
});

test('fixed bins are a choice in the same view, and travel in a link with the costs', async () => {
  const [{ link }] = JSON.parse(readFileSync('test/fixtures/links-4.json', 'utf8'));
  const pack = (await visit(link)).view('pack');
  await shows(pack, /Largest load 9, proven optimal[^]*split over 2 bins, overhead 1/);
  expect(JSON.parse(String((await download(pack, 'JSON')).bytes)).format).toBe('ooebp-split/1');
  await pack.getByLabel('Aim').selectOption('');
  expect(await pack.getByLabel('Capacity', { exact: true }).inputValue()).toBe('20');
});

test('printing gives every pattern, and none of the controls', async () => {
  const rows = Array.from(
    { length: 70 },
    (_, k) => `Part ${k},${1300 + 7 * k}\nFiller ${k},${1000 - 9 * k}`,
  );
  const { page, pack } = await cutList(1280, `name,length\n${rows.join('\n')}`);
  await shows(pack, /Patterns 1 to 30 of 70/);
  await page.evaluate('window.print = () => (window.isPrinted = true); 0');
  await button(pack, 'Print').click();
  await expect.poll(() => page.evaluate('window.isPrinted')).toBe(true);
  // This is all that the browser's own menu tells a page.
  await page.evaluate('dispatchEvent(new Event("beforeprint"))');
  await page.emulateMedia({ media: 'print' });
  expect(await page.locator('.pattern:visible').count()).toBe(70);
  expect(await page.locator(':is(button, input, select, nav):visible').count()).toBe(0);
  if (process.env.SCREENSHOTS) {
    await page.pdf({ path: join(process.env.SCREENSHOTS, 'printed.pdf') });
  }
  await page.evaluate('dispatchEvent(new Event("afterprint"))');
  expect(await page.locator('.pattern').count()).toBe(30);
});
