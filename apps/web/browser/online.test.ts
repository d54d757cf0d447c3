import type { Locator } from 'playwright-core';
import { expect, test } from 'vitest';
import { button, field, items, linkOf, serveSite, shows, visit } from './site.js';

serveSite();

test('the online view steps, plays, scrubs and explains', async () => {
  const online = (await visit('#online')).view('online');
  await shows(online, /Castle arrives[^]*The learner chose[^]*Class 2/);
  await button(online, 'Step').press('Enter');
  await shows(online, /Theatre arrives/);
  await button(online, 'Play').click();
  await shows(online, /Hospital arrives/);
  await button(online, 'Pause').click();
  await online.getByLabel('Example').selectOption('eleven-batches');
  await shows(online, /1 of 4,797 items/);
  await online.getByRole('slider').first().press('End');
  await shows(online, /4,797 of[^]*harmonic, ending at 1\.[67]/);
  await online.getByLabel('Example').selectOption('huge');
  await shows(online, /adaptive, ending at 1\.00/);
});

test('a visitor can play by keyboard, and is compared with the optimum', async () => {
  const { page, view } = await visit('#online');
  await view('online').getByLabel('Items, in order').fill('12\n12\n7\n15');
  const game = view('online').getByRole('region', { name: 'Your turn' });
  await shows(game, /Item 1 of 4/);
  await button(game, 'New bin').press('Enter');
  await button(game, /Bin 0/).press('Enter');
  for (const item of [3, 4]) {
    await shows(game, new RegExp(`Item ${item} of 4`));
    await expect.poll(() => page.evaluate('document.activeElement.textContent')).toBe('New bin');
    await page.keyboard.press('Enter');
  }
  await shows(game, /You used 3 bins. The optimum, .* uses 2/);
});

const gameIn = (online: Locator) => online.getByRole('region', { name: 'Your turn' });

test('every item of a game is scored', async () => {
  const online = (await visit('#online')).view('online');
  await items(online).fill('21\n'.repeat(26));
  for (let item = 1; item <= 26; item++) {
    await shows(gameIn(online), new RegExp(`Item ${item} of 26`));
    await button(online, 'New bin').press('Enter');
  }
  await shows(gameIn(online), /You used 26 bins. The optimum, .* uses 26. adaptive uses 26/);
});

test('a game counts the kerf and the unit, takes a double click once, and survives settings and links', async () => {
  const { page, view } = await visit('#online');
  const [online, game] = [view('online'), gameIn(view('online'))];
  await field(online, 'Capacity').fill('1000mm');
  await items(online).fill('part,length\na,600mm\nb,30cm\nc,200mm\nd,100mm');
  await field(online, 'A bin’s last item').selectOption('none');
  await online.getByText('Costs, and items').click();
  await online.getByLabel('Spacing').fill('5mm');
  await shows(game, /Item 1 of 4: a has size 600 mm/);
  await button(game, 'New bin').dblclick({ delay: 100 });
  await button(game, 'Bin 0 (395 mm free)').click();
  await shows(game, /Item 3 of 4[^]*Bin 0: the load would be 1110 mm, above the limit of 1000 mm/);
  expect(await button(game, /^Bin 0/).count()).toBe(0);

  await field(online, 'First algorithm').selectOption('best-fit');
  await shows(game, /Item 3 of 4[^]*you use 1 bin; best-fit uses 1/);
  await field(online, 'Capacity').fill('800mm');
  await shows(game, /Item 2 can no longer go into bin 0/);
  await field(online, 'Capacity').fill('1000mm');
  await shows(game, /Item 3 of 4/);
  const other = await visit(await linkOf(online));
  await shows(gameIn(other.view('online')), /Item 3 of 4/);
  await page.reload();
  await shows(game, /Item 3 of 4/);
});

test('every bin can be reached, first-fit has its own reasons, and a swap is named', async () => {
  const online = (await visit('#online')).view('online');
  const first = online.locator('.halves > div').first();
  await items(online).fill('15\n'.repeat(40));
  await field(online, 'First algorithm').selectOption('first-fit');
  await field(online, 'A bin’s last item').selectOption('none');
  await shows(online, /harmonic takes no limits, so next-fit runs in its place/);
  await shows(online, /12 of 40 items/);
  await online.getByRole('slider').first().press('End');
  await shows(first, /40 bins[^]*No open bin can take it, so First Fit starts one/);
  expect(await first.innerText()).not.toContain('learner');
  await first.getByText('These bins as text').click();
  await shows(first, /text\s+Bin 28:[^]*Bin 39:/);
  await first.getByRole('slider').press('Home');
  await shows(first, /text\s+Bin 0:[^]*Bin 11:/);
  await field(online, 'A bin’s last item').selectOption('any');
  await expect.poll(() => field(online, 'Second algorithm').inputValue()).toBe('harmonic');
});
