import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import {
  button,
  field,
  goTo,
  isOnScreen,
  items,
  linkOf,
  PHONE,
  serveSite,
  shows,
  upload,
  visit,
  visitExample,
} from './site.js';

serveSite();

const [{ link: LINK }] = JSON.parse(readFileSync('test/fixtures/links-4.json', 'utf8'));

test('work survives a reload and a new tab, until it is cleared', async () => {
  const { page, pack, result, home } = await visitExample('fares');
  await items(pack).fill('7\n8\n9');
  await field(pack, 'Capacity').fill('7.5');
  await page.reload();
  await shows(result, /2 bins, proven optimal[^]*3 items, capacity 7.5/);
  await upload(pack, 'mine.txt', '8\n8\n8\n8');
  await shows(result, /4 bins/);

  const tab = await page.context().newPage();
  await tab.goto(home);
  await shows(
    tab.locator('body'),
    /File: mine.txt[^]*4 bins[^]*keeps your inputs .* sends them nowhere/,
  );
  tab.once('dialog', (dialog) => void dialog.accept());
  await button(tab.locator('footer'), 'Clear my inputs').click();
  await shows(tab.locator('main'), /Total price 94/);
  expect(await tab.evaluate('localStorage.length + sessionStorage.length')).toBe(0);
});

test('the edits to a link survive Back and a reload', async () => {
  const { page, pack, result } = await visit(LINK);
  await shows(result, /Largest load 9/);
  await items(pack).fill('5\n5');
  await goTo(page, 'Batcher');
  await page.goBack();
  await expect.poll(() => pack.isVisible()).toBe(true);
  expect(await items(pack).inputValue()).toBe('5\n5');
  await page.reload();
  await shows(result, /Largest load 6/);
});

test('an example and a link can be undone, also after a reload', async () => {
  const { page, pack, result, home } = await visitExample('fares');
  await items(pack).fill('31\n32\n33');
  await button(pack, 'A commuter’s cards').click();
  await shows(result, /Total price 94/);
  await button(pack, /^Undo/).click();
  await shows(result, /3 bins, proven optimal/);
  await page.goto(home + LINK);
  await shows(result, /Largest load 9/);
  await page.reload();
  await button(pack, /^Undo/).click();
  await shows(result, /3 bins, proven optimal/);
  expect(await items(pack).inputValue()).toBe('31\n32\n33');
});

test('an example sets everything', async () => {
  const { pack, result } = await visitExample('shifts');
  await field(pack, 'Order in a bin').selectOption('min');
  await field(pack, 'Aim').selectOption('split');
  await field(pack, 'Example').selectOption('fares');
  await shows(result, /^6 bins, proven optimal[^]*would use 8 bins: 2 more/);
  await shows(pack, /Order in a bin is now “as given” \(it was “smallest last”\)/);
});

test('a section stays open while its last field is retyped, and closed once the user closes it', async () => {
  const { page, pack } = await visitExample('fares');
  for (const [summary, label] of [
    ['Costs, and items', 'Overhead'],
    ['How to read the input', 'Skip lines'],
  ]) {
    await pack.getByText(summary).click();
    await field(pack, label).fill('1');
    await page.keyboard.press('Backspace');
    await page.keyboard.type('0', { delay: 50 });
    expect(await field(pack, label).inputValue()).toBe('0');
    await pack.getByText(summary).click();
    await field(pack, 'Item limit').fill(String(label.length));
    expect(await field(pack, label).isVisible()).toBe(false);
  }
});

test('on a phone, the answer to a corrected error comes into view', async () => {
  const { pack, result } = await visit('', PHONE);
  await items(pack).fill('12\nabc');
  await button(pack, 'Pack').click();
  await shows(result, /"abc" is not a number/);
  expect(await isOnScreen(result.locator('.alert'))).toBe(true);
  await items(pack).fill('12\n9');
  await button(pack, 'Pack').click();
  await shows(result, /proven optimal/);
  await result.locator('.pattern').first().waitFor();
  expect(await isOnScreen(result.getByRole('heading', { level: 2 }))).toBe(true);
});

test('a stock can be edited, packed and shared with the keyboard alone', async () => {
  const { page, pack, result } = await visit();
  await shows(result, /Total price 94/);
  const tabTo = async (control: ReturnType<typeof field>) => {
    for (let presses = 0; !(await control.evaluate((each) => each.matches(':focus'))); presses++) {
      expect(presses).toBeLessThan(40);
      await page.keyboard.press('Tab');
    }
  };
  await tabTo(button(pack, 'Add a type of bin'));
  await page.keyboard.press('Enter');
  for (const cell of ['season', '500', '60']) {
    await page.keyboard.type(cell);
    await page.keyboard.press('Tab');
  }
  await page.keyboard.press('Enter');
  await shows(result, /Total price 60.00[^]*To buy[^]*1\s+season/);
  expect(await linkOf(pack)).toMatch(/^#6\./);
});
