import { spawnSync } from 'node:child_process';
import { Duplex, Readable, Writable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { tries } from '@ooebp/test-kit';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { createBatcher, createBatchStream, packStream } from '../../src/index.js';
import { collect, useFakeClock } from './clock.js';

const sleep = (milliseconds: number) => new Promise((resolve) => setTimeout(resolve, milliseconds));

test('a batch that is due keeps filling until a busy sender can take it', async () => {
  useFakeClock();
  const batcher = createBatcher<number>({ capacity: 1e6, maxWait: 10, send: () => sleep(50) });
  for (let item = 0; item < 2000; item++) {
    void batcher.add(1);
    await vi.advanceTimersByTimeAsync(1);
  }
  expect(batcher.stats()).toMatchObject({
    batches: { 'max-wait': 40 },
    longestWait: 50,
    waitingItems: 40,
  });
  await Promise.all([batcher.close(), vi.runAllTimersAsync()]);
});

test('a busy key does not starve one whose batch is due', async () => {
  useFakeClock();
  const keys: string[] = [];
  const send = ({ key }) => (keys.push(key), sleep(20));
  const batcher = createBatcher<number, string>({
    capacity: 10,
    maxWait: 30,
    key: (size) => (size < 10 ? 'quiet' : 'busy'),
    send,
  });
  const producing = (async () => {
    for (const size of [1, ...Array(20).fill(10)]) {
      await batcher.add(size);
    }
    await batcher.close();
  })();
  await Promise.all([producing, vi.runAllTimersAsync()]);
  expect(keys.indexOf('quiet')).toBeLessThan(5);
});

test('whatever fails, each item arrives once or is left, and with ordered each key’s come in order', async () => {
  useFakeClock();
  const script = fc.array(
    fc.tuple(fc.nat(30), fc.constantFrom('ok', 'ok', 'ok', 'half', 'throw')),
    { minLength: 7 },
  );
  const items = fc.array(fc.record({ key: fc.nat(3), size: fc.nat(9), pause: fc.nat(4) }), {
    size: 'medium',
  });
  const settings = fc.record({
    ordered: fc.boolean(),
    concurrency: fc.integer({ min: 1, max: 4 }),
    maxWait: fc.constantFrom(0, 5, Infinity),
    maxRetries: fc.nat(4),
    maxPendingItems: fc.constantFrom(3, Infinity),
  });
  await fc.assert(
    fc.asyncProperty(script, items, settings, async (steps, given, options) => {
      const all = given.map((item, id) => ({ ...item, id }));
      const arrived: typeof all = [];
      const busy: number[] = [];
      let [calls, overlaps] = [0, 0];
      const batcher = createBatcher<(typeof all)[0], number>({
        ...options,
        capacity: 12,
        retryDelay: 3,
        size: ({ size }) => size,
        key: ({ key }) => key,
        onError: (_, batch) => ({ retry: batch.items }),
        async send({ items, key }) {
          const [time, fate] = steps[calls++ % steps.length];
          overlaps += Number(
            busy.length >= options.concurrency || (options.ordered && busy.includes(key)),
          );
          busy.push(key);
          await sleep(time);
          busy.splice(busy.indexOf(key), 1);
          if (fate === 'throw') {
            throw new Error('down');
          }
          const count = fate === 'ok' ? items.length : items.length >> 1;
          arrived.push(...items.slice(0, count));
          return { retry: items.slice(count) };
        },
      });
      const fates: Promise<boolean>[] = [];
      for (const item of all) {
        fates.push(
          batcher.deliver(item).then(
            () => true,
            () => false,
          ),
        );
        await vi.advanceTimersByTimeAsync(item.pause);
      }
      await Promise.all([batcher.close().catch(() => {}), vi.runAllTimersAsync()]);
      const taken = [...arrived, ...batcher.rest().flatMap((batch) => batch.items)];
      expect(taken.map(({ id }) => id).sort((a, b) => a - b)).toEqual([...taken.keys()]);
      expect(await Promise.all(fates)).toEqual(all.map((item) => arrived.includes(item)));
      expect([overlaps, batcher.stats().waitingItems]).toEqual([0, 0]);
      if (options.ordered) {
        const byKey = taken.toSorted((a, b) => a.key - b.key);
        expect(byKey).toEqual(byKey.toSorted((a, b) => a.key - b.key || a.id - b.id));
      }
    }),
    tries(50),
  );
});

test('retries are bounded, and onError may let items go', async () => {
  useFakeClock();
  const seen: unknown[] = [];
  const batcher = createBatcher<string>({
    maxItems: 2,
    maxRetries: 2,
    send: ({ items, retry }) => (
      seen.push([performance.now() - start, retry, ...items]),
      { retry: items.filter((item) => item === 'bad') }
    ),
    onError: (error, { items }) => void seen.push([(error as { code: string }).code, ...items]),
  });
  const start = performance.now();
  const fates = Promise.allSettled(['bad', 'good', 'later'].map((item) => batcher.deliver(item)));
  await Promise.all([batcher.close(), vi.runAllTimersAsync()]);
  expect(seen).toEqual([
    [0, undefined, 'bad', 'good'],
    [100, 1, 'bad'],
    [300, 2, 'bad'],
    ['unsent', 'bad'],
    [300, undefined, 'later'],
  ]);
  expect((await fates).map(({ status }) => status)).toEqual(['rejected', 'fulfilled', 'fulfilled']);
});

test('a failure that nobody hears is loud, and one that is heard later does not fail the process', () => {
  const run = (then: string) =>
    spawnSync(
      process.execPath,
      [
        '--input-type=module',
        '-e',
        `
      import { createBatcher } from './dist/index.js';
      const batcher = createBatcher({ capacity: 9, maxWait: 1, send() { throw new Error('down'); } });
      await batcher.add(1);
      ${then}`,
      ],
      { encoding: 'utf8' },
    );
  expect(run('')).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/not sent: Error: down/),
  });
  expect(run('setTimeout(() => batcher.close().catch(() => {}), 50)').status).toBe(0);
});

test.each([{ maxPendingItems: 3 }, { maxPendingSize: 7 }])(
  'past %j over all keys, the oldest batches go',
  async (bound) => {
    const batches = await collect(
      packStream([0, 1, 2, 3, 4], { capacity: 100, size: () => 2, key: (item) => item, ...bound }),
    );
    expect(batches.map(({ key, reason }) => `${key} ${reason}`)).toEqual([
      '0 max-pending',
      '1 max-pending',
      '2 end',
      '3 end',
      '4 end',
    ]);
  },
);

test.each([{}, { capacity: Infinity }, { size: () => 5 }])(
  'with %o, maxItems batches by count',
  async (options) => {
    const batches = packStream([{}, {}, {}, {}, {}], { maxItems: 2, ...options });
    expect((await collect(batches)).map(({ items }) => items.length)).toEqual([2, 2, 1]);
    expect(batches.stats()).toMatchObject({
      batches: { 'max-items': 2, end: 1 },
      items: 5,
      meanFill: 5 / 6,
    });
  },
);

test('an abort ends the wait of add, and close gives up in time', async () => {
  useFakeClock();
  const controller = new AbortController();
  const batcher = createBatcher<number>({
    capacity: 1,
    closeTimeout: 500,
    signal: controller.signal,
    send: () => new Promise(() => {}),
  });
  await batcher.add(1);
  const waiting = batcher.add(2);
  controller.abort();
  await waiting;
  const closing = expect(batcher[Symbol.asyncDispose]()).rejects.toThrow(
    /did not close within 500 ms/,
  );
  await Promise.all([closing, vi.advanceTimersByTimeAsync(500)]);
  expect(batcher.rest().map(({ items }) => items)).toEqual([[1], [2]]);
});

async function* failing() {
  yield* [10, 3];
  await sleep(5);
  throw new Error('gone');
}

test('as the end of a pipeline, it sends the open batch when the source fails', async () => {
  const sent: unknown[] = [];
  const batcher = createBatcher<number>({
    capacity: 10,
    send: ({ items }) => sleep(1).then(() => sent.push(items)),
  });
  await expect(pipeline(Readable.from(failing()), batcher.consume)).rejects.toThrow('gone');
  await batcher.close();
  expect(sent).toEqual([[10], [3]]);
});

test.each(['iterable', 'Web stream'])(
  'in the middle of a pipeline, the %s keeps the open batch',
  async (shape) => {
    const written: unknown[] = [];
    const sink = new Writable({
      objectMode: true,
      write: ({ items }, _, done) => void (written.push(items), setTimeout(done, 30)),
    });
    const options = { capacity: 10, keepOnError: true };
    const batches =
      shape === 'iterable' ? packStream(failing(), options) : createBatchStream(options);
    const steps =
      shape === 'iterable'
        ? [Readable.from(batches as never)]
        : [Readable.from(failing()), Duplex.fromWeb(batches as never, { objectMode: true })];
    await expect(pipeline([...steps, sink])).rejects.toThrow('gone');
    expect([written, batches.rest().map(({ items }) => items)]).toEqual([[[10]], [[3]]]);
  },
);

test('without a hard limit, sizes that come in bursts still make fewer batches than under Next Fit', async () => {
  const sizes = Array.from({ length: 2000 }, (_, k) => (k & 128 ? 50 : 300) + ((k * 337) % 60));
  const count = async (maxOpenBatches: number) =>
    (await collect(packStream(sizes, { capacity: 1000, maxOpenBatches }))).length;
  expect(await count(4)).toBeLessThan(0.97 * (await count(1)));
});

test('after a failure and a close that gives up, each key’s batches are left in order', async () => {
  useFakeClock();
  const batcher = createBatcher({
    maxItems: 1,
    ordered: true,
    concurrency: 2,
    closeTimeout: 50,
    key: (item: string) => item[0],
    send: ({ key }) => (key === 'a' ? new Promise(() => {}) : Promise.reject(new Error('down'))),
  });
  ['a0', 'a1', 'b0', 'a2', 'b1'].forEach((item) => batcher.add(item));
  const closing = expect(batcher.close()).rejects.toThrow('down');
  await vi.advanceTimersByTimeAsync(50);
  await closing;
  const left = batcher.rest().flatMap(({ items }) => items);
  expect(['a', 'b'].map((key) => left.filter((item) => item[0] === key))).toEqual([
    ['a0', 'a1', 'a2'],
    ['b0', 'b1'],
  ]);
});
