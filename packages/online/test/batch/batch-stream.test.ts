import { expect, test, vi } from 'vitest';
import { createBatchStream, SizeError } from '../../src/index.js';
import { collect, useFakeClock } from './clock.js';

const from = (source: Iterable<unknown>): ReadableStream => (ReadableStream as any).from(source);
const itemsOf = (batches: any[]) => batches.map(({ items, reason }) => [items, reason]);

test('it is a TransformStream from items to batches', async () => {
  const stream = createBatchStream({ capacity: 10 });
  expect(stream).toBeInstanceOf(TransformStream);
  expect(itemsOf(await collect(from([6, 6, 3]).pipeThrough(stream) as any))).toEqual([
    [[6, 6], 'full'],
    [[3], 'end'],
  ]);
});

test('a batch goes out on time', async () => {
  useFakeClock();
  const { readable, writable } = createBatchStream({ capacity: 10, maxWait: 50 });
  await writable.getWriter().write(1);
  await vi.advanceTimersByTimeAsync(50);
  expect((await readable.getReader().read()).value).toMatchObject({
    items: [1],
    reason: 'max-wait',
  });
});

function* failing() {
  yield 3;
  throw new RangeError('gone');
}

test.each([
  ['a bad item', () => [3, -1], SizeError, 'error'],
  ['a failing source', failing, RangeError, 'abort'],
])('after %s, the open batches are read before the error', async (_, source, kind, reason) => {
  useFakeClock();
  const seen: unknown[] = [];
  await expect(
    collect(
      from(source()).pipeThrough(createBatchStream({ capacity: 10, maxWait: 50 })) as any,
      seen,
    ),
  ).rejects.toThrow(kind);
  expect(itemsOf(seen)).toEqual([[[3], reason]]);
});

test('so they are after the signal', async () => {
  const controller = new AbortController();
  const { readable, writable } = createBatchStream({ capacity: 10, signal: controller.signal });
  const writer = writable.getWriter();
  await writer.write(3);
  controller.abort(new Error('enough'));
  const seen: unknown[] = [];
  await expect(collect(readable as any, seen)).rejects.toThrow('enough');
  await expect(writer.write(4)).rejects.toThrow('enough');
  expect(itemsOf(seen)).toEqual([[[3], 'abort']]);
});

test('a slow reader holds the writer back, and one that cancels gets the rest', async () => {
  useFakeClock();
  const stream = createBatchStream<number>({ capacity: 10, maxWait: 50, size: () => 4 });
  const writer = stream.writable.getWriter();
  let written = 0;
  const writing = (async () => {
    for (; ; written++) {
      await writer.write(written);
    }
  })().catch((error) => error);
  const reader = stream.readable.getReader();
  const first = (await reader.read()).value!;
  await vi.advanceTimersByTimeAsync(0);
  expect(written).toBeLessThan(30);
  await reader.cancel('enough');
  expect(await writing).toBe('enough');
  const all = [first, ...stream.rest()].flatMap(({ items }) => items);
  expect(all.sort((a, b) => a - b)).toEqual([...Array(written).keys()]);
});

test('a batch for a read that was called off is still read before an error', async () => {
  const { readable, writable } = createBatchStream({ capacity: 10 });
  const [reader, writer] = [readable.getReader(), writable.getWriter()];
  const calledOff = reader.read().catch(() => {});
  await writer.write(3);
  reader.releaseLock();
  await calledOff;
  await writer.abort(new Error('enough'));
  await new Promise((resolve) => setTimeout(resolve));
  const seen: unknown[] = [];
  await expect(collect(readable as any, seen)).rejects.toThrow('enough');
  expect(itemsOf(seen)).toEqual([[[3], 'abort']]);
});
