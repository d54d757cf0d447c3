// Posts log events to an HTTP endpoint in batches of about 16 kB:  node post-batches.js URL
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
    const response = await fetch(process.argv[2], { method: 'POST', body: items.join('') });
    if (!response.ok) {
      throw new Error(`the endpoint answered ${response.status}`);
    }
  },
  // After three retries, with a growing pause, the batcher stops.
  onError: (_error, { items }) => ({ retry: items }),
  closeTimeout: 30_000,
});

try {
  for (let id = 0; id < 1000; id++) {
    const event = { id, text: 'x'.repeat(200 + ((id * 7919) % 1800)) };
    // This waits while the endpoint is behind.
    await batcher.add(`${JSON.stringify(event)}\n`);
  }
  await batcher.close();
} catch (error) {
  const unsent = batcher.rest().flatMap(({ items }) => items);
  console.error(`${error.message}; ${unsent.length} events were taken and not sent`);
  process.exitCode = 1;
}
