import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join, resolve } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { openFirefox } from './firefox.js';
import { hardTable, startServer } from './site.js';

test('Pack works in Firefox, with threads, HiGHS, a download and a reload', async () => {
  const server = await startServer();
  onTestFinished(() => server.close());
  const fetched: string[] = [];
  server.httpServer.prependListener('request', ({ url }) => fetched.push(url!));
  const tab = await openFirefox();
  const shows = (text: RegExp) => expect.poll(tab.text).toMatch(text);
  await tab.goTo(server.resolvedUrls!.local[0]);
  await shows(/Total price 94.00 for 8 bins, proven optimal[^]*To buy/);

  await tab.type('Example', '300');
  await shows(/88 bins, proven optimal/);
  const hard = join(tab.downloads, 'hard.csv');
  writeFileSync(hard, hardTable());
  await tab.choose('Or choose a file', hard);
  await shows(/stopped at the time limit/);
  expect(await tab.text()).not.toContain('A method failed');
  expect(fetched.join().includes('solver-worker')).toBe(availableParallelism() > 1);

  await tab.choose('Or choose a file', resolve('../../examples/fares.csv'));
  await shows(/1 bin, proven optimal/);
  await tab.type('Capacity', '20');
  await tab.type('Method', 'A');
  await tab.click('Pack');
  await shows(/6 bins, proven optimal[^]*(HiGHS solved it|rounded from the same program)/);
  expect(fetched.join()).toContain('highs-binary');

  await tab.click('CSV');
  const file = join(tab.downloads, 'fares-bins.csv');
  await expect
    .poll(() => (existsSync(file) ? readFileSync(file, 'utf8') : ''))
    .toMatch(/^ride,fare,bin\n(.*,[0-5]\n){24}$/);

  await tab.goTo(server.resolvedUrls!.local[0]);
  await shows(/File: fares.csv[^]*6 bins, proven optimal/);
  expect(tab.faults).toEqual([]);
});
