// How the runners and pytest-split share out tests, after their source. Each returns every test's shard.
import { createHash } from 'node:crypto';

export interface Test {
  readonly file: string;
  readonly id: string;
}

/** Stored times by a test's id. */
export type Durations = ReadonlyMap<string, number>;

const total = (values: readonly number[]): number => values.reduce((a, b) => a + b, 0);

/** Of `count` things in a row, the first shards take one more than the rest. */
function shardAt(position: number, count: number, shards: number): number {
  const [each, extra] = [Math.floor(count / shards), count % shards];
  const inLarger = extra * (each + 1);
  return position < inLarger
    ? Math.floor(position / (each + 1))
    : extra + Math.floor((position - inLarger) / each);
}

/** Jest 30 and Vitest 4 give each shard as many files, in the order of their paths' hashes. */
export function byHash(tests: readonly Test[], shards: number): number[] {
  const files = [...new Set(tests.map(({ file }) => file))]
    .map((file) => ({ file, hash: createHash('sha1').update(file).digest('hex') }))
    .sort((a, b) => (a.hash < b.hash ? -1 : 1));
  const shardOf = new Map(files.map(({ file }, i) => [file, shardAt(i, files.length, shards)]));
  return tests.map(({ file }) => shardOf.get(file) as number);
}

/** Playwright gives each shard as many tests, in their order. A file goes where its first test does. */
export function byCount(tests: readonly Test[], shards: number): number[] {
  const shardOf = new Map<string, number>();
  return tests.map(({ file }, i) => {
    shardOf.set(file, shardOf.get(file) ?? shardAt(i, tests.length, shards));
    return shardOf.get(file) as number;
  });
}

/** pytest-split gives a new test the mean of the others. */
function timesOf(tests: readonly Test[], durations: Durations): number[] {
  const known = tests.flatMap(({ id }) => durations.get(id) ?? []);
  return tests.map(({ id }) => durations.get(id) ?? total(known) / known.length);
}

/** pytest-split's default: tests stay in order, and a shard ends once it has its share of the time. */
export function durationBasedChunks(
  tests: readonly Test[],
  shards: number,
  durations: Durations,
): number[] {
  const times = timesOf(tests, durations);
  const share = total(times) / shards;
  let [shard, load] = [0, 0];
  return times.map((time) => {
    if (load >= share) {
      [shard, load] = [shard + 1, 0];
    }
    load += time;
    return shard;
  });
}

/** pytest-split's other rule is longest first. */
export function leastDuration(
  tests: readonly Test[],
  shards: number,
  durations: Durations,
): number[] {
  const times = timesOf(tests, durations);
  const loads = new Array<number>(shards).fill(0);
  const assignment = new Array<number>(tests.length);
  for (const test of [...times.keys()].sort((a, b) => times[b] - times[a])) {
    assignment[test] = loads.indexOf(Math.min(...loads));
    loads[assignment[test]] += times[test];
  }
  return assignment;
}
