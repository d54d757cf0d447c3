import { expect, test, vi } from 'vitest';
import { createBatcher, SizeError } from '../../src/index.js';
import { useFakeClock } from './clock.js';

const sleep = (milliseconds: number) => new Promise((resolve) => setTimeout(resolve, milliseconds));

test.each([1, 3])(
  'a slow sender, with %i calls at once, holds the producer back',
  async (concurrency) => {
    useFakeClock();
    const started: number[] = [];
    let [added, sent] = [0, 0];
    const send = async ({ bin }) => {
      started.push(bin);
      await sleep(100);
      sent++;
    };
    const batcher = createBatcher<number>({ capacity: 10, concurrency, send });
    const producing = (async () => {
      for (; added < 12; added++) {
        await batcher.add(10);
      }
      await batcher.close();
      return sent;
    })();
    await vi.advanceTimersByTimeAsync(99);
    expect([added, started.length]).toEqual([concurrency, concurrency]);
    await vi.runAllTimersAsync();
    expect([await producing, started]).toEqual([12, [...Array(12).keys()]]);
  },
);

test('it sends on time, on flush and on close, and then refuses items', async () => {
  useFakeClock();
  const sent: unknown[] = [];
  const batcher = createBatcher<number>({
    capacity: 10,
    maxWait: 50,
    send: ({ items, reason }) => sent.push([items, reason]),
  });
  await batcher.add(1);
  await vi.advanceTimersByTimeAsync(50);
  await batcher.add(2);
  await expect(batcher.add(-1)).rejects.toThrow(SizeError);
  await batcher.flush();
  await batcher.add(3);
  await batcher.close();
  await expect(batcher.add(4)).rejects.toMatchObject({ code: 'closed' });
  expect(sent).toEqual([
    [[1], 'max-wait'],
    [[2], 'flush'],
    [[3], 'end'],
  ]);
});

test('a flush waits for the batches before it, and not for later ones', async () => {
  useFakeClock();
  const batcher = createBatcher<number>({ capacity: 10, send: () => sleep(100) });
  void batcher.add(1);
  const flushed = vi.fn();
  void batcher.flush().then(flushed);
  void batcher.add(10);
  await vi.advanceTimersByTimeAsync(99);
  expect(flushed).not.toHaveBeenCalled();
  await vi.advanceTimersByTimeAsync(1);
  expect(flushed).toHaveBeenCalled();
  await vi.runAllTimersAsync();
});

test.each(['throws', 'rejects'])(
  'if the sender %s, the batcher stops and keeps all that is unsent',
  async (how) => {
    useFakeClock();
    const sent: number[] = [];
    const deliver = ({ bin, items }) => {
      if (bin === 2) {
        throw new Error('down');
      }
      sent.push(...items);
    };
    const send = how === 'throws' ? deliver : (batch) => Promise.resolve(batch).then(deliver);
    const batcher = createBatcher<number>({
      capacity: 10,
      maxWait: 50,
      size: () => 4,
      key: (item) => item % 2,
      send,
    } as any);
    let taken = 0;
    const produce = async () => {
      for (; ; taken++) {
        await batcher.add(taken);
      }
    };
    await expect(produce()).rejects.toThrow('down');
    await expect(batcher.close()).rejects.toThrow('down');
    expect(vi.getTimerCount()).toBe(0);
    const all = [...sent, ...batcher.rest().flatMap(({ items }) => items)];
    expect(all.sort((a, b) => a - b)).toEqual([...Array(taken).keys()]);
  },
);

test('an abort sends the open batches', async () => {
  useFakeClock();
  const controller = new AbortController();
  const send = vi.fn();
  const batcher = createBatcher<number>({
    capacity: 10,
    maxWait: 50,
    signal: controller.signal,
    send,
  });
  await batcher.add(1);
  controller.abort(new Error('enough'));
  await expect(batcher.add(2)).rejects.toThrow('enough');
  await batcher.close();
  expect(send.mock.calls).toMatchObject([[{ items: [1], reason: 'abort' }]]);
});
