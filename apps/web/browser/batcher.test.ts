import { expect, test } from 'vitest';
import { button, drop, goTo, picture, serveSite, shows, visit, WIDTHS } from './site.js';

serveSite();

test.for(WIDTHS)(
  'at %i px, the batcher sends fewer batches than Next Fit on a live stream',
  async (width) => {
    const { page, view } = await visit('#batcher', { viewport: { width, height: 800 } });
    await view('batcher').getByLabel('Messages a second').selectOption('1000');
    const batches = async (name: string) =>
      Number(
        (await page.getByRole('region', { name }).locator('dd').first().innerText()).replace(
          ',',
          '',
        ),
      );
    await expect.poll(() => batches('Next Fit')).toBeGreaterThan(250);
    await button(view('batcher'), 'Pause').click();
    await picture(page, `batcher-running-${width}`);
    expect(await batches('The ooebp batcher')).toBeLessThan((await batches('Next Fit')) - 4);
    await shows(view('batcher'), /Mean fill\s+1\d\d\.\d%\s+Mean wait\s+\d+ ms/);
    await drop(page, 'h1', 'sizes.txt', '12\n9');
    await shows(view('pack'), /File: sizes.txt[^]*proven optimal[^]*2 items/);
  },
);

test('the clock stops in a pause, and while another view is shown', async () => {
  const { page, view } = await visit('#batcher');
  const batcher = view('batcher');
  const lane = page.getByRole('region', { name: 'The ooebp batcher' });
  const figure = async (place: number) =>
    parseInt((await lane.locator('dd').nth(place).innerText()).replace(',', ''));
  // At this rate, no batch stays open for as long as either break.
  await batcher.getByLabel('Wait at most').selectOption('10000');
  await batcher.getByLabel('Messages a second').selectOption('1000');
  await expect.poll(() => figure(0)).toBeGreaterThan(20);
  await button(batcher, 'Pause').click();
  await page.waitForTimeout(300);
  const paused = await lane.innerText();
  await page.waitForTimeout(1200);
  expect(await lane.innerText()).toBe(paused);
  await button(batcher, 'Play').click();
  await goTo(page, 'Pack');
  await page.waitForTimeout(1500);
  await goTo(page, 'Batcher');
  const before = await figure(0);
  await expect.poll(() => figure(0)).toBeGreaterThan(before + 50);
  expect(await figure(3)).toBeLessThan(1000);
});
