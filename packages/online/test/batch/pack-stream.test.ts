import { randomIntegers } from '@ooebp/test-kit';
import { expect, test, vi } from 'vitest';
import { type FinishedBin, packOnline, packStream, SizeError } from '../../src/index.js';
import { collect, useFakeClock } from './clock.js';

const options = {
  algorithm: 'next-fit',
  capacity: 10,
  size: (job: { hours: number }) => job.hours,
} as const;

test('it yields bins as they close, takes no item early, and flushes the rest', async () => {
  let taken = 0;
  async function* jobs() {
    for (const hours of [6, 6, 20, 3]) {
      yield (taken++, { hours });
    }
  }
  const seen = [];
  for await (const { bin, items, closed } of packStream(jobs(), options)) {
    seen.push([bin, items.map((job) => job.hours), closed, taken]);
  }
  expect(seen).toEqual([
    [0, [6, 6], true, 2],
    [1, [20], true, 3],
    [2, [3], false, 4],
  ]);
});

test('stopping early closes the source', async () => {
  let closed = false;
  function* endless() {
    try {
      for (;;) {
        yield { hours: 4 };
      }
    } finally {
      closed = true;
    }
  }
  for await (const { bin } of packStream(endless(), options)) {
    if (bin === 5) {
      break;
    }
  }
  expect(closed).toBe(true);
});

test('a bad item loses none of those before it', async () => {
  const seen: FinishedBin<unknown>[] = [];
  const consume = async () => {
    for await (const bin of packStream([{ hours: 2 }, { hours: -1 }], options)) {
      seen.push(bin);
    }
  };
  await expect(consume()).rejects.toThrow(SizeError);
  expect(seen).toEqual([{ bin: 0, items: [{ hours: 2 }], closed: false }]);
});

test.each([
  { algorithm: 'adaptive' },
  { algorithm: 'harmonic' },
  { maxOpenBins: 3 },
  { classes: 12 },
] as const)('with %j, the batches are that packer’s bins', async (named) => {
  const sizes = randomIntegers(1, 2000, 1, 600);
  const batches = await collect(packStream(sizes, { capacity: 1000, ...named }));
  expect(batches.sort((a, b) => a.bin - b.bin).map(({ items }) => items)).toEqual(
    packOnline(sizes, { capacity: 1000, ...named }).bins,
  );
  expect([batches[0].reason, Object.keys(batches[0])]).toEqual([
    expect.stringMatching(/full|end/),
    ['bin', 'items', 'closed'],
  ]);
});

test.each([{}, { maxWait: 60_000 }])(
  'with %j, promises in a list are awaited, and a failing source loses nothing',
  async (waiting) => {
    function* source() {
      yield Promise.resolve(1);
      throw new Error('gone');
    }
    const seen: unknown[] = [];
    await expect(
      collect(packStream<any>(source(), { capacity: 10, ...waiting }), seen),
    ).rejects.toThrow('gone');
    expect(seen).toEqual([{ bin: 0, items: [1], closed: false, reason: 'error' }]);
  },
);

/** A source that delivers what it is given, and is silent otherwise. */
function tap() {
  let controller!: ReadableStreamDefaultController<number>;
  const stream = new ReadableStream<number>({ start: (given) => void (controller = given) });
  async function* source() {
    yield* stream as any;
  }
  return { source: source() as AsyncGenerator<number>, controller };
}

test('a batch goes out on time while the source is silent', async () => {
  useFakeClock();
  const { source, controller } = tap();
  const seen: any[] = [];
  const done = collect(packStream(source, { capacity: 10, maxWait: 100 }), seen);
  controller.enqueue(1);
  await vi.advanceTimersByTimeAsync(60);
  controller.enqueue(2);
  await vi.advanceTimersByTimeAsync(39);
  expect(seen).toEqual([]);
  await vi.advanceTimersByTimeAsync(1);
  expect(seen).toEqual([{ bin: 0, items: [1, 2], closed: false, reason: 'max-wait' }]);
  controller.enqueue(3);
  controller.close();
  expect((await done)[1]).toMatchObject({ items: [3], reason: 'end' });
});

test('so it does while the source never pauses', async () => {
  useFakeClock();
  const now = vi.spyOn(performance, 'now');
  function* source() {
    for (let time = 0; time < 25; time++) {
      now.mockReturnValue(10 * time);
      yield 1;
    }
  }
  const batches = await collect(packStream(source(), { capacity: 1000, maxWait: 95 }));
  now.mockRestore();
  expect(batches.map(({ items }) => items.length)).toEqual([10, 10, 5]);
});

test('an abort ends a silent stream, and an item that was on its way is kept', async () => {
  useFakeClock();
  const { source, controller } = tap();
  const aborter = new AbortController();
  const batches = packStream(source, { capacity: 10, maxWait: 100, signal: aborter.signal });
  const seen: any[] = [];
  const failed = expect(collect(batches, seen)).rejects.toThrow('enough');
  controller.enqueue(1);
  await vi.advanceTimersByTimeAsync(10);
  aborter.abort(new Error('enough'));
  await failed;
  expect(seen).toMatchObject([{ items: [1], reason: 'abort' }]);
  controller.enqueue(2);
  await batches.idle();
  expect(vi.getTimerCount()).toBe(0);
  expect(batches.rest()).toMatchObject([{ items: [2] }]);
});

test.each([{}, { maxWait: 100 }])(
  'with %j, a consumer that stops early gets the rest, once',
  async (waiting) => {
    useFakeClock();
    let read = 0;
    let isClosed = false;
    function* source() {
      try {
        for (const size of randomIntegers(1, 1000, 1, 40)) {
          yield { id: read++, size };
        }
      } finally {
        isClosed = true;
      }
    }
    const batches = packStream(source(), { capacity: 100, size: ({ size }) => size, ...waiting });
    const seen = [];
    for await (const batch of batches) {
      if (seen.push(batch) === 20) {
        break;
      }
    }
    expect([isClosed, vi.getTimerCount()]).toEqual([true, 0]);
    const ids = [...seen, ...batches.rest()].flatMap(({ items }) => items.map(({ id }) => id));
    expect(ids.sort((a, b) => a - b)).toEqual([...Array(read).keys()]);
    expect(batches.rest()).toEqual([]);
  },
);

test('a consumer that stops with an error, as a Node stream does, loses no batch', async () => {
  const batches = packStream([3, 4, 8], { capacity: 10, key: (size) => size % 2 });
  await batches.next();
  await expect(batches.throw(new Error('the sink failed'))).rejects.toThrow('the sink failed');
  expect(batches.rest()).toMatchObject([{ items: [3] }]);
});
