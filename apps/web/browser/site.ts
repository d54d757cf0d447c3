import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import axe from 'axe-core';
import type { Browser, BrowserContextOptions, Locator, Page } from 'playwright-core';
import { preview, type PreviewServer } from 'vite';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { launchBrowser } from './launch.js';

/** The policy that the manual states is the one that all flows are tested under. */
const POLICY = /^Content-Security-Policy: (.+)$/m.exec(
  readFileSync('../../docs/web.md', 'utf8'),
)![1];

export const WIDTHS = [1280, 375];
export const PHONE = { viewport: { width: 375, height: 667 } };

let server: PreviewServer;
let browser: Browser;

export const startServer = () =>
  preview({
    base: '/courses/packing/',
    appType: 'mpa',
    logLevel: 'silent',
    preview: { host: '127.0.0.1', port: 0, headers: { 'Content-Security-Policy': POLICY } },
  });

/** Call this once in each file of tests. */
export function serveSite() {
  beforeAll(async () => {
    server = await startServer();
    browser = await launchBrowser();
  });

  afterAll(async () => {
    await browser?.close();
    await server?.close();
  });
}

/** Opens the production build under a sub-path. The test fails on any console error or foreign request. */
export async function visit(hash = '', options: BrowserContextOptions = {}) {
  const home = server.resolvedUrls!.local[0];
  const context = await browser.newContext({ viewport: { width: 1280, height: 900 }, ...options });
  const faults: string[] = [];
  const fetched: string[] = [];
  context.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
  context.on('weberror', (error) => faults.push(error.error().message));
  context.on('request', (request) => fetched.push(request.url()));
  context.on(
    'response',
    (response) => response.status() >= 400 && faults.push(`${response.status()} ${response.url()}`),
  );
  onTestFinished(async () => {
    await context.close();
    expect([
      ...faults,
      ...fetched.filter((url) => !url.startsWith(home) && !url.startsWith('blob:')),
    ]).toEqual([]);
  });
  const page = await context.newPage();
  await page.goto(home + hash);
  const view = (name: string) => page.locator(`#view-${name}`);
  const pack = view('pack');
  const result = pack.getByRole('region', { name: 'Result' });
  return {
    page,
    view,
    pack,
    result,
    home,
    fetched: () => fetched.map((url) => url.slice(home.length)),
  };
}

/** Opens Pack, and waits for one of its examples to be packed. */
export async function visitExample(id: string, options: BrowserContextOptions = {}) {
  const site = await visit('', options);
  await shows(site.result, /Total price 94/);
  await site.pack.getByLabel('Example').selectOption(id);
  await shows(site.result, /^(?!Total price 94).*proven optimal/);
  return site;
}

export async function seriousFindings(page: Page) {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate<axe.AxeResults>('axe.run()');
  return violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
}

export const shows = (where: Locator, text: RegExp) =>
  expect.poll(() => where.innerText()).toMatch(text);
export const button = (where: Locator, name: string | RegExp) =>
  where.getByRole('button', { name, exact: true });
export const upload = (where: Locator, name: string, data: string | Uint8Array) =>
  where
    .getByLabel('choose a file')
    .setInputFiles({ name, mimeType: 'application/octet-stream', buffer: Buffer.from(data) });

export const field = (where: Locator, label: string) => where.getByLabel(label, { exact: true });
export const items = (where: Locator) => where.getByLabel('Items, in order');
export const goTo = (page: Page, name: string) => page.getByRole('link', { name }).click();

export async function drop(page: Page, target: string, name: string, text: string) {
  const dataTransfer = await page.evaluateHandle(
    `(() => { const data = new DataTransfer(); data.items.add(new File([${JSON.stringify(text)}], "${name}")); return data; })()`,
  );
  await page.dispatchEvent(target, 'drop', { dataTransfer });
}

export async function saved(control: Locator) {
  const [file] = await Promise.all([control.page().waitForEvent('download'), control.click()]);
  const bytes = readFileSync(await file.path());
  return { name: file.suggestedFilename(), bytes, text: String(bytes) };
}

export const download = (where: Locator, kind: string) => saved(button(where, `Download ${kind}`));

/** The part of the address after the site's own. */
export async function linkOf(where: Locator) {
  await button(where, 'Copy a link to this').click();
  return new URL(await field(where, 'Link').inputValue()).hash;
}

export async function isOnScreen(element: Locator) {
  const { y, height } = (await element.boundingBox())!;
  return y >= 0 && y + height <= element.page().viewportSize()!.height;
}

export async function picture(page: Page, name: string) {
  if (process.env.SCREENSHOTS) {
    await page.screenshot({ path: join(process.env.SCREENSHOTS, `${name}.png`), fullPage: true });
  }
}

/** A table that is too hard for a quick proof at a capacity of 1,000, so that workers join in. */
export function hardTable(): string {
  let state = 1;
  const next = () => (state = (state * 48_271) % 2_147_483_647) / 2_147_483_647;
  return `size\n${Array.from({ length: 3000 }, () => (200 + 600 * next()).toFixed(5)).join('\n')}`;
}
