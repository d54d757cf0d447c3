import { readFileSync } from 'node:fs';
import axe from 'axe-core';
import type { Browser, BrowserContextOptions, Locator, Page } from 'playwright-core';
import { preview, type PreviewServer } from 'vite';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { launchBrowser } from './launch.js';

/** The policy that the manual states is the one that all flows are tested under. */
const POLICY = /^Content-Security-Policy: (.+)$/m.exec(
  readFileSync('../../docs/web.md', 'utf8'),
)![1];

let server: PreviewServer;
let browser: Browser;

/** Call this once in each file of tests. */
export function serveSite() {
  beforeAll(async () => {
    server = await preview({
      base: '/courses/packing/',
      appType: 'mpa',
      logLevel: 'silent',
      preview: { host: '127.0.0.1', port: 0, headers: { 'Content-Security-Policy': POLICY } },
    });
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
  return { page, view, home, fetched: () => fetched.map((url) => url.slice(home.length)) };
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

export async function download(where: Locator, kind: string) {
  const [file] = await Promise.all([
    where.page().waitForEvent('download'),
    button(where, `Download ${kind}`).click(),
  ]);
  return { name: file.suggestedFilename(), bytes: readFileSync(await file.path()) };
}
