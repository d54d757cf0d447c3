// The batcher beside Next Fit under `maxWait`, on a simulated clock.
import { Random } from '@ooebp/core';
import { type BatchOptions, packStream } from '@ooebp/online';
import { printTable } from './table.js';

interface Message {
  readonly bytes: number;
  readonly key: number;
  /** In milliseconds. */
  readonly time: number;
}

type Draw = (random: Random) => number;

const exponential = (random: Random, mean: number): number => -mean * Math.log(1 - random.double());

const SIZES: Draw[] = [
  (random) => 200 + random.below(1801),
  (random) => (random.double() < 0.8 ? 300 + random.below(100) : 3000 + random.below(900)),
  (random) => Math.min(3900, Math.ceil(exponential(random, 1000))),
];
/** Each has a mean of 1. */
const GAPS: Record<string, Draw> = {
  steady: () => 1,
  random: (random) => exponential(random, 1),
  bursts: (random) => exponential(random, random.double() < 0.03 ? 30.1 : 0.1),
};
/** Messages a second for each key, and the capacity that goes with each rate. */
const TRAFFIC = [
  { rate: 10, capacity: 4000 },
  { rate: 1000, capacity: 16_384 },
];
const KEYS = 5;
const RULES: Record<string, (perBatch: number) => BatchOptions<Message, unknown>> = {
  'any overflow': () => ({}),
  'no overflow': () => ({ maxOverflow: 0 }),
  'both limits': (perBatch) => ({ maxOverflow: 500, maxItems: Math.ceil(1.3 * perBatch) }),
  [`${KEYS} keys`]: () => ({ key: (message) => message.key }),
};
/** In multiples of the time that a batch takes to fill. */
const WAITS = [0.5, 1, 1.4, 2, 3, 5, 20];

/** The source never pauses, so no timer fires, and the batcher goes by this clock alone. */
async function countBatches(
  messages: readonly Message[],
  options: BatchOptions<Message, unknown>,
): Promise<number> {
  let now = 0;
  performance.now = (): number => now;
  function* source(): Generator<Message> {
    for (const message of messages) {
      now = message.time;
      yield message;
    }
  }
  const batches = packStream(source(), { ...options, size: ({ bytes }) => bytes });
  let count = 0;
  while (!(await batches.next()).done) {
    count++;
  }
  return count;
}

/** For each kind of sizes and of traffic, our batches over those of Next Fit. */
async function ratiosFor(
  { gap, rule, wait }: { gap: Draw; rule: (typeof RULES)[string]; wait: number },
  length: number,
  random: Random,
): Promise<number[]> {
  const ratios = [];
  for (const size of SIZES) {
    for (const { rate, capacity } of TRAFFIC) {
      const meanGap = 1000 / rate / (rule(1).key ? KEYS : 1);
      let time = 0;
      const messages = Array.from({ length }, () => ({
        bytes: size(random),
        key: random.below(KEYS),
        time: (time += meanGap * gap(random)),
      }));
      const perBatch = (capacity * length) / messages.reduce((sum, { bytes }) => sum + bytes, 0);
      const options = { capacity, maxWait: (wait * perBatch * 1000) / rate, ...rule(perBatch) };
      const plain = await countBatches(messages, { ...options, maxOpenBatches: 1 });
      ratios.push((await countBatches(messages, options)) / plain);
    }
  }
  return ratios;
}

const percent = (ratio: number): string =>
  `${ratio > 1 ? '+' : ''}${(100 * ratio - 100).toFixed(1)}%`;

export async function benchDeadlines({
  items,
  seed,
}: {
  items: number;
  seed: number;
}): Promise<void> {
  const random = new Random(seed);
  const rows = [['arrivals', 'rule', ...WAITS.map((wait) => `wait ${wait}`), 'worst run']];
  for (const [arrivals, gap] of Object.entries(GAPS)) {
    for (const [name, rule] of Object.entries(RULES)) {
      const cells = [];
      for (const wait of WAITS) {
        cells.push(await ratiosFor({ gap, rule, wait }, items, random));
      }
      const means = cells.map((ratios) => ratios.reduce((a, b) => a + b) / ratios.length);
      rows.push([arrivals, name, ...[...means, Math.max(...cells.flat())].map(percent)]);
    }
  }
  printTable(rows);
}
