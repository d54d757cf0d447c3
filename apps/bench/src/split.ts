// `split` beside the published times, the longest-first rule and an npm package for the same job.
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { Random } from '@ooebp/core';
import { split, verifySplit } from '@ooebp/solver';
import greedyPartitioning from 'greedy-number-partitioning';
import { median, printTable, share } from './table.js';

interface Flags {
  readonly timeLimit: number;
  readonly seed: number;
  readonly threads: number;
  readonly every: number;
}

interface Measured {
  readonly largestLoad: number;
  readonly lowerBound: number;
  readonly seconds: number;
}

const SUITE = { tests: 20_000, shards: 64, timeLimit: 1 };

/** Test times in milliseconds. */
const SUITES: Record<string, (random: Random) => number> = {
  'heavy-tailed': (random) => Math.ceil(20 / (1e-4 + random.fraction()) ** 0.8),
  'uniform, 1 to 5,000': (random) => 1 + random.below(5000),
  'uniform, 1,000 to 5,000': (random) => 1000 + random.below(4001),
  'uniform, 30,000 to 40,000': (random) => 30_000 + random.below(10_001),
  'two kinds': (random) =>
    random.below(10) === 0 ? 20_000 + random.below(40_000) : 200 + random.below(300),
};

async function ours(sizes: number[], bins: number, flags: Omit<Flags, 'every'>): Promise<Measured> {
  const result = await split(sizes, { ...flags, bins });
  const verdict = verifySplit(sizes, result, { bins });
  if (!verdict.valid || verdict.checkedBound !== result.lowerBound || result.faults) {
    throw new Error(`a split is not confirmed: ${JSON.stringify([verdict, result.faults])}`);
  }
  return {
    largestLoad: Number(result.largestLoad),
    lowerBound: Number(result.lowerBound),
    seconds: result.seconds,
  };
}

function longestFirst(sizes: readonly number[], bins: number): number {
  const loads = new Array<number>(bins).fill(0);
  for (const size of sizes.toSorted((a, b) => b - a)) {
    loads[loads.indexOf(Math.min(...loads))] += size;
  }
  return Math.max(...loads);
}

function byPackage(sizes: readonly number[], bins: number): number {
  const parts = greedyPartitioning([...sizes], bins);
  return Math.max(...parts.map((part) => part.reduce((sum, size) => sum + size, 0)));
}

const above = (load: number, bound: number): number => (100 * (load - bound)) / bound;

/** The rows of `published.csv` are a file, its least largest load, whether that is proven, and the seconds. */
async function benchPublished(folder: string, flags: Flags): Promise<void> {
  const [, ...rows] = readFileSync(join(folder, 'published.csv'), 'utf8').trim().split(/\r?\n/);
  const runs: (Measured & { set: string; best: number; published: number; peers: number[] })[] = [];
  for (const row of rows.filter((_, k) => k % flags.every === 0)) {
    const [file, best, proven, seconds] = row.split(',');
    const [, bins, ...sizes] = readFileSync(join(folder, file), 'utf8')
      .trim()
      .split(/\s+/)
      .map(Number);
    const run = await ours(sizes, bins, flags);
    if (run.lowerBound > Number(best) || (proven === 'yes' && run.largestLoad < Number(best))) {
      throw new Error(`${file} contradicts the published result`);
    }
    const peers = [longestFirst(sizes, bins), byPackage(sizes, bins)];
    runs.push({
      ...run,
      set: dirname(file),
      best: Number(best),
      published: proven === 'yes' ? Number(seconds) : Infinity,
      peers,
    });
  }
  const timesOf = (times: readonly number[]): string[] => [
    share(times, (seconds) => seconds <= 1),
    share(times, (seconds) => seconds <= flags.timeLimit),
    median(times).toFixed(3),
  ];
  const qualityOf = (loads: readonly number[]): string[] => [
    share([...loads.keys()], (k) => loads[k] <= runs[k].best),
    `${Math.max(...loads.map((load, k) => above(load, runs[k].best))).toFixed(2)}%`,
  ];
  const untimed = ['', '', ''];
  printTable([
    [
      `${runs.length} instances`,
      'proven in 1 s',
      `in ${flags.timeLimit} s`,
      'median s',
      'at the optimum',
      'worst excess',
    ],
    [
      'split',
      ...timesOf(runs.map((run) => (run.largestLoad === run.lowerBound ? run.seconds : Infinity))),
      ...qualityOf(runs.map((run) => run.largestLoad)),
    ],
    [
      'published',
      ...timesOf(runs.map((run) => run.published)),
      ...qualityOf(runs.map((run) => run.best)),
    ],
    ['longest first', ...untimed, ...qualityOf(runs.map((run) => run.peers[0]))],
    ['greedy-number-partitioning', ...untimed, ...qualityOf(runs.map((run) => run.peers[1]))],
  ]);
}

async function benchSuites(flags: Flags): Promise<void> {
  const rows = [['test times', 'split', 's', 'longest first', 'greedy-number-partitioning']];
  for (const [name, draw] of Object.entries(SUITES)) {
    const random = new Random(flags.seed);
    const sizes = Array.from({ length: SUITE.tests }, () => draw(random));
    const { largestLoad, lowerBound, seconds } = await ours(sizes, SUITE.shards, {
      ...flags,
      timeLimit: SUITE.timeLimit,
    });
    const [own, ...peers] = [
      largestLoad,
      longestFirst(sizes, SUITE.shards),
      byPackage(sizes, SUITE.shards),
    ].map((load) => `${above(load, lowerBound).toFixed(4)}%`);
    rows.push([name, own, seconds.toFixed(2), ...peers]);
  }
  printTable(rows);
}

export async function benchSplit(folder: string | undefined, flags: Flags): Promise<void> {
  await benchSuites(flags);
  if (folder !== undefined) {
    await benchPublished(folder, flags);
  }
}
