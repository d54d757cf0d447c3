import { Random } from '@ooebp/core';
import { type BatchOptions, createBatcher, createBatchStream, packStream } from '@ooebp/online';
import { inOwnProcess } from './own-process.js';
import { median, printTable } from './table.js';

interface Message {
  readonly id: number;
  readonly bytes: number;
}

const ROUNDS = 5;
const OPEN_BATCHES = [1, 2, 4, 8, 16, 32];
/** Web streams take so long for each chunk that they get a tenth of the messages. */
const STREAM_SHARE = 0.1;
const OPTIONS = { capacity: 16_384, size: (message: Message): number => message.bytes };

function messagesOf(count: number): Message[] {
  const random = new Random(5);
  return Array.from({ length: count }, (_, id) => ({ id, bytes: 200 + random.below(1801) }));
}

/** The hand-written rule: it returns a batch once that reaches the capacity. */
function thresholdRule(): (message: Message) => Message[] | undefined {
  let [batch, load]: [Message[], number] = [[], 0];
  return (message) => {
    batch.push(message);
    load += message.bytes;
    if (load < OPTIONS.capacity) {
      return undefined;
    }
    const full = batch;
    [batch, load] = [[], 0];
    return full;
  };
}

async function* thresholdIterable(source: AsyncIterable<Message>): AsyncGenerator<Message[]> {
  const add = thresholdRule();
  for await (const message of source) {
    const batch = add(message);
    if (batch) {
      yield batch;
    }
  }
}

function thresholdStream(): TransformStream<Message, Message[]> {
  const add = thresholdRule();
  return new TransformStream({
    transform(message, controller): void {
      const batch = add(message);
      if (batch) {
        controller.enqueue(batch);
      }
    },
  });
}

async function* arriving(messages: readonly Message[]): AsyncGenerator<Message> {
  for (const message of messages) {
    yield message;
  }
}

async function consume(batches: AsyncIterable<unknown>): Promise<void> {
  for await (const batch of batches) {
    void batch;
  }
}

async function pump(
  messages: readonly Message[],
  { readable, writable }: TransformStream<Message, unknown>,
): Promise<void> {
  const reading = readable.pipeTo(new WritableStream());
  const writer = writable.getWriter();
  for (const message of messages) {
    await writer.write(message);
  }
  await writer.close();
  await reading;
}

type Contender = (messages: readonly Message[]) => Promise<void>;

const send = async (): Promise<void> => {};

const byHand: Contender = async (messages) => {
  const rule = thresholdRule();
  const add = async (message: Message): Promise<void> => {
    if (rule(message)) {
      await send();
    }
  };
  for (const message of messages) {
    await add(message);
  }
};

function byBatcher(options: BatchOptions<Message>): Contender {
  return async (messages) => {
    const batcher = createBatcher({ ...options, send });
    for (const message of messages) {
      await batcher.add(message);
    }
    await batcher.close();
  };
}

const WAITING = { ...OPTIONS, maxWait: 1000 };

/** By shape, the hand-written batcher and ours. */
const CONTESTS: Record<string, [Contender, Contender]> = {
  packStream: [
    (messages) => consume(thresholdIterable(arriving(messages))),
    (messages) => consume(packStream(arriving(messages), OPTIONS)),
  ],
  'packStream, maxWait': [
    (messages) => consume(thresholdIterable(arriving(messages))),
    (messages) => consume(packStream(arriving(messages), WAITING)),
  ],
  createBatcher: [byHand, byBatcher(OPTIONS)],
  'createBatcher, maxWait': [byHand, byBatcher(WAITING)],
  createBatchStream: [
    (messages) => pump(messages, thresholdStream()),
    (messages) => pump(messages, createBatchStream(OPTIONS)),
  ],
};

/** Millions of items a second for both contenders, in turns. */
async function race(name: string, count: number): Promise<number[]> {
  const messages = messagesOf(name === 'createBatchStream' ? count * STREAM_SHARE : count);
  const rates: number[][] = [[], []];
  for (let round = 0; round < ROUNDS; round++) {
    for (const [side, contender] of CONTESTS[name].entries()) {
      const startedAt = performance.now();
      await contender(messages);
      rates[side].push(messages.length / (performance.now() - startedAt) / 1000);
    }
  }
  return rates.map(median);
}

/** A wait is counted in the messages that came after an item and before its batch went. */
async function quality(
  messages: readonly Message[],
  maxOpenBatches: number,
  maxOverflow?: number,
): Promise<{ batches: number; meanWait: number; mostWait: number }> {
  let [newest, batches, totalWait, mostWait] = [0, 0, 0, 0];
  function* source(): Generator<Message> {
    for (; newest < messages.length; newest++) {
      yield messages[newest];
    }
  }
  for await (const { items } of packStream(source(), { ...OPTIONS, maxOpenBatches, maxOverflow })) {
    batches++;
    for (const { id } of items) {
      totalWait += newest - id;
    }
    mostWait = Math.max(mostWait, newest - items[0].id);
  }
  return { batches, meanWait: totalWait / messages.length, mostWait };
}

/** Each shape gets a process of its own, as in a program that uses just that one. */
export async function benchBatching({
  items,
  only,
}: {
  items: number;
  only?: string;
}): Promise<void> {
  if (only) {
    return console.log(JSON.stringify(await race(only, items)));
  }
  const command = ['batching', '--items', String(items)];
  printTable([
    ['shape', 'by hand, million items/s', 'ooebp, million items/s', 'times its time'],
    ...Object.keys(CONTESTS).map((name) => {
      const [hand, ours] = inOwnProcess<number[]>(command, name);
      return [name, hand.toFixed(2), ours.toFixed(2), (hand / ours).toFixed(2)];
    }),
  ]);
  const messages = messagesOf(100_000);
  for (const maxOverflow of [undefined, 0]) {
    const runs = await Promise.all(
      OPEN_BATCHES.map((open) => quality(messages, open, maxOverflow)),
    );
    const fewer = runs.map(
      ({ batches }) => `${(100 - (100 * batches) / runs[0].batches).toFixed(1)}%`,
    );
    printTable([
      [`maxOpenBatches, ${maxOverflow === 0 ? 'no' : 'any'} overflow`, ...OPEN_BATCHES],
      ['batches', ...runs.map(({ batches }) => batches.toLocaleString('en'))],
      ['fewer than Next Fit', ...fewer],
      ['mean wait, in messages', ...runs.map(({ meanWait }) => meanWait.toFixed(0))],
      ['longest wait', ...runs.map(({ mostWait }) => mostWait)],
    ]);
  }
}
