// The slowest shard of the next run, by `split` and by the runners' own rules, on times that vary.
import { Random } from '@ooebp/core';
import { mergeTimes, problemOfTimes, readTestReport } from '@ooebp/io';
import { split } from '@ooebp/solver';
import {
  byCount,
  byHash,
  durationBasedChunks,
  type Durations,
  leastDuration,
  type Test,
} from './shard-rules.js';
import { printTable } from './table.js';

/** Spreads are standard deviations of a time's logarithm. */
const MODEL = {
  /** Between files, and between the tests of one. */
  fileSpread: 1,
  testSpread: 0.7,
  mostTestsInFile: 12,
  /** From run to run, for a file's tests together and for each alone. */
  fileNoise: 0.15,
  testNoise: 0.15,
  /** These files are in no report yet. */
  newShare: 0.02,
  pastRuns: 3,
  nextRuns: 20,
};

const SUITES = [
  { files: 60, shards: 4 },
  { files: 300, shards: 8 },
  { files: 300, shards: 24 },
  { files: 2000, shards: 32 },
];

/** What the command line uses for tests. */
const TOLERANCE = 1e-3;

interface ModelTest extends Test {
  readonly seconds: number;
  readonly isNew: boolean;
}

interface Suite {
  readonly tests: readonly ModelTest[];
  readonly shards: number;
  readonly past: readonly Durations[];
}

/** A log-normal factor, by the Box-Muller transform. */
function factor(random: Random, spread: number): number {
  const radius = Math.sqrt(-2 * Math.log(1 - random.fraction()));
  return Math.exp(spread * radius * Math.cos(2 * Math.PI * random.fraction()));
}

function drawTests(random: Random, files: number): ModelTest[] {
  return Array.from({ length: files }, (_, k) => {
    const file = `tests/test_${String(k).padStart(4, '0')}.py`;
    const [scale, isNew] = [factor(random, MODEL.fileSpread), random.fraction() < MODEL.newShare];
    return Array.from({ length: 1 + random.below(MODEL.mostTestsInFile) }, (__, i) => {
      const id = `${file}::test_${i}`;
      return { file, id, isNew, seconds: scale * factor(random, MODEL.testSpread) };
    });
  }).flat();
}

function drawRun(random: Random, tests: readonly ModelTest[]): number[] {
  const byFile = new Map<string, number>();
  return tests.map(({ file, seconds }) => {
    byFile.set(file, byFile.get(file) ?? factor(random, MODEL.fileNoise));
    const time = seconds * (byFile.get(file) as number) * factor(random, MODEL.testNoise);
    return Number(time.toFixed(3));
  });
}

async function bySplit(
  { tests, shards, past }: Suite,
  key: 'file' | 'id',
  runs: number,
): Promise<number[]> {
  const texts = past.slice(-runs).map((run) => JSON.stringify(Object.fromEntries(run)));
  const reports = await Promise.all(texts.map((text) => readTestReport(text)));
  const times = mergeTimes(reports, { tests: tests.map((test) => test[key]) });
  const { instance } = problemOfTimes(times, { bins: shards });
  const { assignment } = await split(instance, { bins: shards, tolerance: TOLERANCE });
  const shardOf = new Map(times.tests.map(({ name }, item) => [name, assignment[item]]));
  return tests.map((test) => shardOf.get(test[key]) as number);
}

const lastOf = ({ past }: Suite): Durations => past[past.length - 1];

const RULES: Record<string, (suite: Suite) => number[] | Promise<number[]>> = {
  'files: Jest’s and Vitest’s --shard': ({ tests, shards }) => byHash(tests, shards),
  'files: Playwright’s --shard': ({ tests, shards }) => byCount(tests, shards),
  'files: split, from the last run': (suite) => bySplit(suite, 'file', 1),
  [`files: split, from ${MODEL.pastRuns} runs`]: (suite) => bySplit(suite, 'file', MODEL.pastRuns),
  'tests: pytest-split, duration_based_chunks': (suite) =>
    durationBasedChunks(suite.tests, suite.shards, lastOf(suite)),
  'tests: pytest-split, least_duration': (suite) =>
    leastDuration(suite.tests, suite.shards, lastOf(suite)),
  'tests: split, from the last run': (suite) => bySplit(suite, 'id', 1),
  [`tests: split, from ${MODEL.pastRuns} runs`]: (suite) => bySplit(suite, 'id', MODEL.pastRuns),
};

/** The slowest shard's time over the mean of all. */
function imbalanceOf(
  assignment: readonly number[],
  times: readonly number[],
  shards: number,
): number {
  const loads = new Array<number>(shards).fill(0);
  assignment.forEach((shard, test) => (loads[shard] += times[test]));
  return (shards * Math.max(...loads)) / loads.reduce((a, b) => a + b);
}

export async function benchShards(flags: { suites: number; seed: number }): Promise<void> {
  const rows = Object.keys(RULES).map((name) => [name]);
  for (const { files, shards } of SUITES) {
    const random = new Random(flags.seed);
    const sums = rows.map(() => 0);
    for (let drawn = 0; drawn < flags.suites; drawn++) {
      const tests = drawTests(random, files);
      const draw = (length: number): number[][] =>
        Array.from({ length }, () => drawRun(random, tests));
      const past = draw(MODEL.pastRuns).map(
        (times) => new Map(tests.flatMap(({ id, isNew }, i) => (isNew ? [] : [[id, times[i]]]))),
      );
      const next = draw(MODEL.nextRuns);
      for (const [k, rule] of Object.values(RULES).entries()) {
        const assignment = await rule({ tests, shards, past });
        next.forEach((times) => (sums[k] += imbalanceOf(assignment, times, shards)));
      }
    }
    const count = flags.suites * MODEL.nextRuns;
    rows.forEach((row, k) => row.push(`${(100 * (sums[k] / count - 1)).toFixed(1)}%`));
  }
  const titles = SUITES.map(({ files, shards }) => `${files} files, ${shards} shards`);
  printTable([['slowest shard above the mean', ...titles], ...rows]);
}
