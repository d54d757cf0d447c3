import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { button, field, goTo, saved, serveSite, shows, visit } from './site.js';

serveSite();

test('every chart and drawing can be saved as an SVG that stands alone', async () => {
  const { page, pack, result, view } = await visit();
  const names: string[] = [];
  const saveAll = async (where: typeof pack) => {
    for (const control of await button(where, /as SVG$/).all()) {
      const { name, text } = await saved(control);
      const parsed = `new DOMParser().parseFromString(${JSON.stringify(text.replace(/<style>.*<\/style>| style="[^"]*"/g, ''))}, 'image/svg+xml')`;
      expect(
        await page.evaluate(`${parsed}.querySelector('parsererror')?.textContent`),
      ).toBeUndefined();
      expect(text).toMatch(
        /^<svg[^>]* xmlns="http:\/\/www.w3.org\/2000\/svg"[^]*<(path|circle|rect)[^]*<text/,
      );
      expect(text).not.toMatch(/var\(--(first|second)\)/);
      if (process.env.SCREENSHOTS) {
        writeFileSync(join(process.env.SCREENSHOTS, name), text);
      }
      names.push(name);
    }
  };
  await field(pack, 'Stock row 2, card').fill('<small> & cheap');
  await button(pack, 'Pack').click();
  await shows(result, /<small> & cheap[^]*as SVG/);
  await saveAll(pack);
  await field(pack, 'Example').selectOption('tight');
  await pack.getByText('Show the weights').click();
  await shows(result, /Bin 0: 0\./);
  await saveAll(pack);
  for (const name of ['Online', 'Batcher', 'Analysis']) {
    const shown = view(name.toLowerCase());
    await goTo(page, name);
    await shown
      .locator('.bins')
      .nth(name === 'Analysis' ? 0 : 1)
      .waitFor();
    await saveAll(shown);
  }
  // Whether the stock's short run gets a chart of its progress too depends on the machine's speed.
  expect(new Set(names)).toEqual(
    new Set(
      'items-bars weights progress adaptive-bins harmonic-bins ratios batches worst-bin weight-functions'
        .split(' ')
        .map((name) => `${name}.svg`),
    ),
  );
});
