import { expect, test } from 'vitest';
import { type FinishedBin, packStream, SizeError } from '../src/index.js';

const options = {
  algorithm: 'next-fit',
  capacity: 10,
  size: (job: { hours: number }) => job.hours,
} as const;

test('it yields bins as they close, takes no item early, and flushes the rest', async () => {
  let taken = 0;
  async function* jobs() {
    for (const hours of [6, 6, 20, 3]) yield (taken++, { hours });
  }
  const seen = [];
  for await (const { bin, items, closed } of packStream(jobs(), options))
    seen.push([bin, items.map((job) => job.hours), closed, taken]);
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
      for (;;) yield { hours: 4 };
    } finally {
      closed = true;
    }
  }
  for await (const { bin } of packStream(endless(), options)) if (bin === 5) break;
  expect(closed).toBe(true);
});

test('a bad item loses none of those before it', async () => {
  const seen: FinishedBin<unknown>[] = [];
  const consume = async () => {
    for await (const bin of packStream([{ hours: 2 }, { hours: -1 }], options)) seen.push(bin);
  };
  await expect(consume()).rejects.toThrow(SizeError);
  expect(seen).toEqual([{ bin: 0, items: [{ hours: 2 }], closed: false }]);
});
