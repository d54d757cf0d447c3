// First duals for a stock, from bins that can be filled like a fluid. They only guide: the knapsack says what they prove.
import { type Job, type JobType, totalOf } from './job.js';

/** The sequence starts in so many chunks, and each chunk's rate is found in so many steps. */
const CHUNKS = 200;
const STEPS = 30;

interface Chunk {
  readonly from: number;
  readonly to: number;
  readonly rate: number;
}

/** A few bins set no price, since more of another type are needed beside them. */
function plentifulTypes({ types, sizes, counts }: Job): JobType[] {
  const volume = totalOf(sizes.map((size, run) => size * counts[run]));
  const priced = types.filter(({ price, count }) => price > 0 && count > 0);
  const plentiful = priced.filter(({ count, full }) => count * full >= volume);
  return plentiful.length > 0 ? plentiful : priced;
}

/**
 * An item is worth its size at some rate, or if that is less, what is left of a bin's price once its body is paid at that
 * rate. Rates never fall along the sequence, since a body comes before its closer. So neighbours whose best rates do are pooled.
 */
function openEndDuals(job: Job, types: readonly JobType[], mostRate: number): Float64Array {
  const { sizes, counts, overflowPrice } = job;
  const dualsAt = (rate: number): ((run: number) => number) => {
    const rest = Math.min(...types.map(({ price, room }) => price - rate * room));
    return (run) => Math.min(rate * sizes[run], rest + overflowPrice * sizes[run]);
  };
  const chunkOf = (from: number, to: number): Chunk => {
    const worthAt = (rate: number): number => {
      const dualOf = dualsAt(rate);
      return counts.subarray(from, to).reduce((sum, count, k) => sum + count * dualOf(from + k), 0);
    };
    let [low, high] = [Math.min(overflowPrice, mostRate), mostRate];
    for (let step = 0; step < STEPS; step++) {
      const [a, b] = [(3 * low + 2 * high) / 5, (2 * low + 3 * high) / 5];
      [low, high] = worthAt(a) < worthAt(b) ? [a, high] : [low, b];
    }
    return { from, to, rate: low };
  };
  const chunks: Chunk[] = [];
  const length = Math.ceil(sizes.length / CHUNKS);
  for (let from = 0; from < sizes.length; from += length) {
    let chunk = chunkOf(from, Math.min(from + length, sizes.length));
    for (let last; (last = chunks.at(-1)) && last.rate > chunk.rate; chunks.pop()) {
      chunk = chunkOf(last.from, chunk.to);
    }
    chunks.push(chunk);
  }
  const duals = new Float64Array(sizes.length);
  for (const { from, to, rate } of chunks) {
    const dualOf = dualsAt(rate);
    duals.set(
      Array.from({ length: to - from }, (_, k) => dualOf(from + k)),
      from,
    );
  }
  return duals;
}

/** By run, in money: the better of those for an open end, and of the sizes at the least price of a bin that is filled to its limit. */
export function fluidDualsOf(job: Job): Float64Array {
  const { sizes, counts, values, overflowPrice } = job;
  const types = plentifulTypes(job);
  const largest = sizes.reduce((a, b) => Math.max(a, b), 0);
  const rateOf = (overflowOf: (type: JobType) => number): number =>
    Math.min(
      ...types.map(
        (type) => (type.price + overflowPrice * overflowOf(type)) / (type.full + overflowOf(type)),
      ),
    );
  const plain =
    types.length > 0
      ? rateOf(() => 0)
      : overflowPrice || 1 / Math.max(1, ...job.types.map(({ full }) => full));
  const filled = Math.min(
    plain,
    rateOf(({ full, hardLimit }) => Math.min(hardLimit - full, largest)),
  );
  const hasOpenEnd = filled < plain;
  const candidates = [
    sizes.map((size) => size * filled),
    ...(hasOpenEnd ? [openEndDuals(job, types, plain)] : []),
  ];
  const capped = candidates.map((duals) =>
    duals.map((dual, run) => Math.max(0, Math.min(dual, values[run]))),
  );
  const worthOf = (duals: Float64Array): number =>
    totalOf(duals.map((dual, run) => dual * counts[run]));
  return capped.reduce((a, b) => (worthOf(b) > worthOf(a) ? b : a));
}
