import axe from 'axe-core';
import type { Browser, BrowserContextOptions, Page } from 'playwright-core';
import { preview, type PreviewServer } from 'vite';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { launchBrowser } from './launch.js';

let server: PreviewServer;
let browser: Browser;

beforeAll(async () => {
  server = await preview({
    base: '/courses/packing/',
    appType: 'mpa',
    logLevel: 'silent',
    preview: { host: '127.0.0.1', port: 0 },
  });
  browser = await launchBrowser();
});

afterAll(async () => {
  await browser?.close();
  await server?.close();
});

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
  return { page, view, home, fetched: () => fetched.map((url) => url.slice(home.length)) };
}

export async function seriousFindings(page: Page) {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate<axe.AxeResults>('axe.run()');
  return violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
}
