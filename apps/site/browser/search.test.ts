import { preview } from 'vite';
import { afterAll, expect, test } from 'vitest';
import { launchBrowser } from '../../web/browser/launch.js';

const server = await preview({ logLevel: 'silent', preview: { host: '127.0.0.1', port: 0 } });
const browser = await launchBrowser();
afterAll(async () => {
  await browser.close();
  await server.close();
});

const page = await browser.newPage();
await page.goto(server.resolvedUrls!.local[0]);
await page.locator('#tsd-search-trigger').click();
// The index loads after the page.
await page.locator('#tsd-search-status:empty').waitFor({ state: 'attached' });

/** The addresses of the results, in their order. */
async function search(words: string) {
  const results = page.locator('#tsd-search-results a');
  await page.locator('#tsd-search-input').fill('');
  await expect.poll(() => results.count()).toBe(0);
  await page.locator('#tsd-search-input').fill(words);
  await results.first().waitFor();
  return results.evaluateAll((all) => all.map((link) => link.getAttribute('href')!));
}

test.for([
  ['kerf', /Costs/],
  ['spacing', /Costs/],
  ['overflow', /Limits/],
] as const)('a search for %s finds the manual first', async ([word, title]) => {
  const first = (await search(word)).slice(0, 5);
  expect(first.filter((link) => !link.includes('documents/'))).toEqual([]);
  expect(first.join()).toMatch(title);
});

test.for(['solve', 'verify', 'createBatcher'])(
  'a search for %s still finds that function',
  async (name) => {
    expect((await search(name)).join()).toMatch(new RegExp(`functions/[^,]*\\.${name}\\.html`));
  },
);
