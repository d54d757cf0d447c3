import { tries } from '@ooebp/test-kit';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { BatcherFullError, createBatcher, OptionError } from '../../src/index.js';
import { useFakeClock } from './clock.js';

const upTo = (count: number) => [...Array(count).keys()];

/** A batcher of two items a batch, whose receiver is stuck until `recover` is called. */
function stuckBatcher(options: object) {
  const sent: number[] = [];
  const dropped: [number, string][] = [];
  let recover = () => {};
  const recovery = new Promise<void>((resolve) => (recover = resolve));
  const batcher = createBatcher<number>({
    maxItems: 2,
    maxHeldItems: 6,
    send: ({ items }) => recovery.then(() => sent.push(...items)),
    onDrop: (item, reason) => dropped.push([item, reason]),
    ...options,
  });
  return { batcher, sent, dropped, recover };
}

test.each([{}, { ordered: true, concurrency: 2 }])(
  'with %j, drop-oldest keeps the batch under way and the newest items',
  async (options) => {
    const { batcher, sent, dropped, recover } = stuckBatcher({
      whenFull: 'drop-oldest',
      ...options,
    });
    upTo(1000).forEach((item) => batcher.add(item));
    expect(batcher.stats()).toMatchObject({ heldItems: 6, droppedItems: 994, waitingItems: 4 });
    recover();
    await batcher.close();
    expect(sent).toEqual([0, 1, 996, 997, 998, 999]);
    expect(dropped).toEqual(upTo(994).map((k) => [k + 2, 'oldest']));
    expect(batcher.stats()).toMatchObject({ heldItems: 0, deliveredItems: 6, items: 6 });
  },
);

test('refuse keeps the oldest, and a caller that does not await add is told by onDrop alone', async () => {
  const { batcher, sent, dropped, recover } = stuckBatcher({ whenFull: 'refuse' });
  upTo(8).forEach((item) => batcher.add(item));
  await expect(batcher.add(8)).rejects.toBeInstanceOf(BatcherFullError);
  await expect(batcher.deliver(9)).rejects.toBeInstanceOf(BatcherFullError);
  recover();
  await batcher.flush();
  await batcher.add(10);
  await batcher.close();
  expect([sent, dropped]).toEqual([
    [...upTo(6), 10],
    [6, 7, 8, 9].map((item) => [item, 'refused']),
  ]);
});

test('wait takes items up to the bound at once, and the others in order as room comes', async () => {
  useFakeClock();
  const { batcher, sent, dropped, recover } = stuckBatcher({});
  const taken: number[] = [];
  const calls = upTo(20).map((item) => batcher.add(item).then(() => taken.push(item)));
  await vi.advanceTimersByTimeAsync(1000);
  expect([taken, batcher.stats().heldItems]).toEqual([upTo(6), 6]);
  recover();
  await Promise.all(calls);
  await batcher.close();
  expect([sent, dropped]).toEqual([upTo(20), []]);
});

test('items that still wait for room when close gives up are left for rest', async () => {
  useFakeClock();
  const { batcher } = stuckBatcher({ closeTimeout: 10 });
  const calls = upTo(20).map((item) => batcher.add(item));
  const closing = expect(batcher.close()).rejects.toThrow('did not close');
  await Promise.all([closing, vi.advanceTimersByTimeAsync(10), ...calls]);
  expect(batcher.rest().flatMap(({ items }) => items)).toEqual(upTo(20));
});

test('a bound below the capacity, or below one item, does not make it wait for ever', async () => {
  const sent: number[] = [];
  const send = ({ items }) => sent.push(...items);
  const batcher = createBatcher({ capacity: 1000, maxHeldSize: 10, send });
  for (const size of [3, 9, 1, 50, 2]) {
    await batcher.add(size);
  }
  await batcher.close();
  expect(sent).toEqual([3, 9, 1, 50, 2]);
});

test('an onDrop that throws stops the batcher, and still gets each item', async () => {
  const onDrop = vi.fn(() => {
    throw new Error('disk full');
  });
  const { batcher, recover } = stuckBatcher({ whenFull: 'drop-oldest', onDrop });
  await Promise.allSettled(upTo(7).map((item) => batcher.add(item)));
  recover();
  await expect(batcher.close()).rejects.toThrow('disk full');
  expect(onDrop.mock.calls.map((call: any) => call[0])).toEqual([2, 3]);
  expect(batcher.rest().flatMap(({ items }) => items)).toEqual([4, 5, 6]);
});

test('endless retries outlast an outage, at a delay that stops growing', async () => {
  useFakeClock();
  const triedAt: number[] = [];
  const startedAt = performance.now();
  const batcher = createBatcher({
    maxItems: 2,
    maxRetries: Infinity,
    maxRetryDelay: 500,
    send: ({ items }) => ({
      retry: triedAt.push(performance.now() - startedAt) < 2000 ? items : [],
    }),
  });
  const arrivals = Promise.all([batcher.deliver('a'), batcher.deliver('b')]);
  await vi.runAllTimersAsync();
  await arrivals;
  expect(triedAt.slice(0, 6)).toEqual([0, 100, 300, 700, 1200, 1700]);
  expect(batcher.stats()).toMatchObject({ deliveredItems: 2, retriedItems: 2 * 1999 });
});

test('whatever the receiver does, the bound holds, and each item is delivered or dropped once', async () => {
  useFakeClock();
  const settings = fc.record({
    whenFull: fc.constantFrom('wait', 'refuse', 'drop-oldest'),
    maxHeldItems: fc.integer({ min: 1, max: 20 }),
    maxHeldSize: fc.constantFrom(9, 40, Infinity),
    maxWait: fc.constantFrom(5, Infinity),
    concurrency: fc.integer({ min: 1, max: 3 }),
    ordered: fc.boolean(),
  });
  const event = fc.record({ size: fc.nat(9), key: fc.nat(2), pause: fc.constantFrom(0, 0, 0, 3) });
  const answer = fc.tuple(fc.constantFrom(0, 1, 40), fc.constantFrom('ok', 'ok', 'part', 'throw'));
  const events = fc.array(event, { minLength: 30, maxLength: 60 });
  await fc.assert(
    fc.asyncProperty(
      settings,
      events,
      fc.infiniteStream(answer),
      async (options, items, answers) => {
        const [delivered, dropped]: (typeof items)[] = [[], []];
        const held = new Set<(typeof items)[0]>();
        let retried = 0;
        const batcher = createBatcher<(typeof items)[0], number>({
          ...options,
          capacity: 12,
          size: ({ size }) => size,
          key: (item) => (held.add(item), item.key),
          retryDelay: 1,
          async send({ items, retry }) {
            const [delay, outcome] = answers.next().value;
            retried += retry ? items.length : 0;
            await new Promise((resolve) => setTimeout(resolve, delay));
            if (outcome === 'throw') {
              throw new Error('down');
            }
            const arrived = outcome === 'ok' ? items : items.slice(0, 1);
            delivered.push(...arrived);
            arrived.forEach((item) => held.delete(item));
            return { retry: items.slice(arrived.length) };
          },
          onError: (_, { items, retry }) => (retry ? undefined : { retry: items.slice(1) }),
          onDrop: (item) => (held.delete(item), dropped.push(item)),
        });
        const outcomes = [];
        for (const item of items) {
          outcomes.push(
            batcher.deliver(item).then(
              () => true,
              () => false,
            ),
          );
          await vi.advanceTimersByTimeAsync(item.pause);
          expect(batcher.stats().heldItems).toBe(held.size);
          expect(held.size).toBeLessThanOrEqual(options.maxHeldItems);
          expect([...held].reduce((sum, { size }) => sum + size, 0)).toBeLessThanOrEqual(
            options.maxHeldSize,
          );
        }
        await Promise.all([batcher.close(), vi.runAllTimersAsync()]);
        const places = (list: typeof items) => list.map((item) => items.indexOf(item));
        expect(places([...delivered, ...dropped]).sort((a, b) => a - b)).toEqual(
          upTo(items.length),
        );
        expect(await Promise.all(outcomes)).toEqual(items.map((item) => delivered.includes(item)));
        for (const key of options.ordered ? upTo(3) : []) {
          const order = places(delivered.filter((item) => item.key === key));
          expect(order).toEqual(order.toSorted((a, b) => a - b));
        }
        expect(batcher.stats()).toMatchObject({
          deliveredItems: delivered.length,
          droppedItems: dropped.length,
          retriedItems: retried,
          heldItems: 0,
          waitingItems: 0,
        });
      },
    ),
    tries(60),
  );
});

test.each([
  [{ maxHeldItems: 0 }, 'maxHeldItems'],
  [{ maxHeldSize: '1MB' }, 'maxHeldSize'],
  [{ whenFull: 'refuse' }, 'whenFull'],
  [{ maxHeldItems: 5, whenFull: 'drop' }, 'whenFull'],
  [{ maxHeldItems: 5, whenFull: 'drop-oldest' }, 'onDrop'],
  [{ onDrop: [] }, 'onDrop'],
  [{ maxRetryDelay: -1 }, 'maxRetryDelay'],
])('it rejects %j', (options: any, option) => {
  const create = () => createBatcher({ send() {}, ...options });
  expect(create).toThrow(OptionError);
  expect(create).toThrow(`${option}:`);
});
