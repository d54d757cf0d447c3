// The solver without any overflow, beside the published times, Best Fit Decreasing and the arc-flow model.
import { readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { type Entry, reportContradictions } from './collection.js';
import { type Figures, isProven, type Job, measure, type PoolFlags } from './pool.js';
import { median, printTable, share } from './table.js';

type Measured = Figures & { readonly entry: Entry };

/** The rows of `published.csv` are a file, its best bins, whether those are proven, and the seconds. */
function listEntries(folder: string): Entry[] {
  const [, ...rows] = readFileSync(join(folder, 'published.csv'), 'utf8').trim().split(/\r?\n/);
  return rows.map((row) => {
    const [file, best, proven, seconds] = row.split(',');
    return {
      set: dirname(file).replace(/^Irnich.*/, 'Irnich'),
      name: basename(file, '.txt'),
      path: join(folder, file),
      format: 'bpplib',
      published: { best: Number(best), proven: proven === 'yes', seconds: Number(seconds) },
    };
  });
}

/** The published results in the form of ours. */
function publishedRun(entry: Entry): Measured {
  const { best = 0, proven = false, seconds = Infinity } = entry.published ?? {};
  return { entry, binCount: best, lowerBound: proven ? best : 0, proof: '', seconds };
}

function figuresOf(runs: readonly Measured[], timeLimit: number): string[] {
  const provenIn = (limit: number): string =>
    share(runs, (run) => isProven(run) && run.seconds <= limit);
  return [provenIn(1), provenIn(timeLimit), median(runs.map(({ seconds }) => seconds)).toFixed(3)];
}

export async function benchClassical(
  folder: string,
  flags: PoolFlags & { readonly peers?: boolean },
): Promise<void> {
  const { timeLimit, seed } = flags;
  const entries = listEntries(folder);
  const methods: Job['method'][] = flags.peers ? ['solver', 'best-fit', 'arc-flow'] : ['solver'];
  const runs = await measure(
    methods.flatMap((method) =>
      entries.map((entry) => ({ entry, method, timeLimit, seed, limits: 'classical' })),
    ),
    flags,
  );
  const ours = runs.slice(0, entries.length);
  const headings = ['in 1 s', `in ${timeLimit} s`, 'median s'];
  const row = (label: string, group: readonly Measured[]): (string | number)[] => [
    label,
    group.length,
    ...figuresOf(group, timeLimit),
    ...figuresOf(
      group.map(({ entry }) => publishedRun(entry)),
      timeLimit,
    ),
  ];
  printTable([
    ['set', 'instances', ...headings, ...headings.map((heading) => `published: ${heading}`)],
    ...[...new Set(entries.map(({ set }) => set))].map((set) =>
      row(
        set,
        ours.filter(({ entry }) => entry.set === set),
      ),
    ),
    row('all', ours),
  ]);
  printTable([
    ['method', ...headings, 'at the published best'],
    ...methods.map((method) => {
      const own = runs.filter((run) => run.method === method);
      return [
        method,
        ...figuresOf(own, timeLimit),
        share(own, (run) => run.binCount === run.entry.published?.best),
      ];
    }),
  ]);
  reportContradictions(ours);
}
