import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { packOnline } from '@ooebp/online';
import { expect, onTestFinished, test } from 'vitest';

/** In the example's process, timers run this many times as fast. */
const SPEED = 100;
const FAST_TIMERS = `const slow = setTimeout;
  globalThis.setTimeout = (call, delay, ...rest) => slow(call, delay <= 5000 ? delay / ${SPEED} : delay, ...rest);`;

/** Runs the example against a slow endpoint. That answers with the status of `fault`, if any, or hangs up for 0. */
async function post(fault: (accepted: number) => number | undefined = () => undefined) {
  const bodies: string[] = [];
  let [active, mostActive] = [0, 0];
  const server = createServer(async (request, response) => {
    mostActive = Math.max(mostActive, ++active);
    const body = await text(request);
    await sleep(15);
    const status = fault(bodies.length) ?? 200;
    active--;
    if (status === 200) {
      bodies.push(body);
    }
    return status === 0 ? response.destroy() : response.writeHead(status).end();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  const url = `http://127.0.0.1:${(server.address() as any).port}/`;
  // A busy machine must not make batches fall due.
  const code = readFileSync('../../examples/post-batches.js', 'utf8').replace(
    'maxWait: 200',
    'maxWait: 60_000',
  );
  const stderr = await new Promise<string>((resolve) =>
    execFile(
      process.execPath,
      ['--input-type=module', '-e', FAST_TIMERS + code, 'example', url],
      (_, __, errors) => resolve(errors),
    ),
  );
  const batches = bodies.map((body) =>
    body
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line).id),
  );
  return { bodies, batches, mostActive, stderr };
}

test('the example posts every event once to a slow endpoint, within its limits', async () => {
  const { bodies, batches, mostActive, stderr } = await post();
  expect([stderr, mostActive]).toEqual(['', 1]);
  expect(batches.flat().sort((a, b) => a - b)).toEqual([...Array(1000).keys()]);
  expect(batches).toEqual(batches.map((ids) => ids.toSorted((a, b) => a - b)));
  expect(Math.max(...bodies.map(({ length }) => length))).toBeLessThanOrEqual(20_000);

  const lines = bodies.flatMap((body) => body.split(/(?<=\n)/));
  const sizes = lines
    .sort((a, b) => JSON.parse(a).id - JSON.parse(b).id)
    .map(({ length }) => length);
  const rule = { capacity: 16_384, maxOverflow: 20_000 - 16_384, maxItems: 50 };
  expect(bodies.length).toBeLessThan(
    packOnline(sizes, { ...rule, algorithm: 'next-fit' }).binCount,
  );
});

test('it goes on after an outage of a minute', async () => {
  let [downSince, failures] = [Infinity, 0];
  const { batches, stderr } = await post((accepted) => {
    downSince = accepted < 5 ? Infinity : Math.min(downSince, performance.now());
    const isDown =
      accepted >= 5 && (performance.now() - downSince < 60_000 / SPEED || failures < 6);
    return isDown ? [503, 0, 429][failures++ % 3] : undefined;
  });
  expect([stderr, batches.flat().sort((a, b) => a - b)]).toEqual(['', [...Array(1000).keys()]]);
});

test('when the endpoint refuses a batch for good, it knows which events are left', async () => {
  const { batches, stderr } = await post((accepted) => (accepted < 5 ? undefined : 400));
  expect([batches.length, stderr]).toEqual([
    5,
    expect.stringMatching(/400; \d+ events were taken and not sent/),
  ]);
});
