// Posts log events to an HTTP endpoint in batches of about 16 kB, and outlasts an outage:  node post-batches.js URL
import process from 'node:process';
import { createBatcher } from '@ooebp/online';

const batcher = createBatcher({
  capacity: 16_384,
  // The endpoint takes at most 20,000 bytes and 50 events in one request.
  maxOverflow: 20_000 - 16_384,
  maxItems: 50,
  maxWait: 200,
  size: (line) => Buffer.byteLength(line),
  async send({ items }) {
    // Without a timeout, one request that hangs would hold up all others.
    const signal = globalThis.AbortSignal.timeout(10_000);
    const response = await fetch(process.argv[2], { method: 'POST', body: items.join(''), signal });
    await response.arrayBuffer();
    if (!response.ok) {
      const isFinal = response.status < 500 && response.status !== 429;
      throw Object.assign(new Error(`the endpoint answered ${response.status}`), { isFinal });
    }
  },
  // An endpoint that is down gets the batch again, after a pause that grows to five seconds.
  onError(error, { items }) {
    if (error.isFinal) {
      throw error;
    }
    return { retry: items };
  },
  maxRetries: Infinity,
  maxRetryDelay: 5000,
  // Meanwhile, events gather up to this many bytes. For a producer that cannot wait, use 'drop-oldest' and onDrop.
  maxHeldSize: 500_000,
  whenFull: 'wait',
  closeTimeout: 300_000,
});

try {
  for (let id = 0; id < 1000; id++) {
    const event = { id, text: 'x'.repeat(200 + ((id * 7919) % 1800)) };
    await batcher.add(`${JSON.stringify(event)}\n`);
  }
  await batcher.close();
  const { deliveredItems, retriedItems } = batcher.stats();
  console.log(`${deliveredItems} events delivered, after ${retriedItems} retries of an event`);
} catch (error) {
  const unsent = batcher.rest().flatMap(({ items }) => items);
  console.error(`${error.message}; ${unsent.length} events were taken and not sent`);
  process.exitCode = 1;
}
