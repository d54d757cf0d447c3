import { Random } from '@ooebp/core';
import { type Entry, listCollection, reportContradictions } from './collection.js';
import { type Figures, isProven, type Job, measure, type PoolFlags } from './pool.js';
import { median, printTable, share } from './table.js';

type EntryJob = Job & { readonly entry: Entry };
type Measured = EntryJob & Figures;

export interface Flags extends PoolFlags {
  readonly sets?: string;
  readonly sample?: number;
  readonly textbook?: number;
  readonly open?: boolean;
}

const groupOf = ({ set }: Entry): string =>
  /^R\d+$/.test(set) || set === 'BKW' ? set : '2DPackLib';
const excessOf = (run: Measured): number =>
  run.binCount - (run.entry.published?.best ?? run.binCount);

function sampleOf(entries: readonly Entry[], count: number, random: Random): Entry[] {
  const keyed = entries
    .map((entry) => ({ entry, key: random.double() }))
    .sort((a, b) => a.key - b.key);
  const taken = new Map<string, number>();
  const chosen = keyed.filter(
    ({ entry }) =>
      (taken
        .set(groupOf(entry), (taken.get(groupOf(entry)) ?? 0) + 1)
        .get(groupOf(entry)) as number) <= count,
  );
  const kept = new Set(chosen.map(({ entry }) => entry));
  return entries.filter((entry) => kept.has(entry));
}

function printSummary(runs: readonly Measured[]): void {
  const row = (label: string, group: readonly Measured[]): (string | number)[] => {
    const known = group.filter(({ entry }) => entry.published);
    const theirs = known.flatMap(({ entry }) => entry.published ?? []);
    return [
      label,
      group.length,
      share(group, isProven),
      share(theirs, ({ proven, seconds }) => proven && seconds <= group[0].timeLimit),
      share(group, (run) => isProven(run) && run.seconds <= 1),
      share(known, (run) => excessOf(run) <= 0),
      share(known, (run) => excessOf(run) <= 1),
      known.length > 0 ? Math.max(...known.map(excessOf)) : '-',
      median(group.map(({ seconds }) => seconds)).toFixed(3),
      theirs.length > 0 ? median(theirs.map(({ seconds }) => seconds)).toFixed(2) : '-',
    ];
  };
  const labels = [...new Set(runs.map(({ entry }) => groupOf(entry)))];
  printTable([
    [
      'set',
      'instances',
      'proven',
      'published',
      'in 1 s',
      'at best',
      'within 1',
      'worst excess',
      'median s',
      'published s',
    ],
    ...labels.map((label) =>
      row(
        label,
        runs.filter(({ entry }) => groupOf(entry) === label),
      ),
    ),
    row('all', runs),
  ]);
}

export async function benchInstances(folder: string, flags: Flags): Promise<void> {
  const { timeLimit, seed, sets, sample = Infinity, textbook = 0, open } = flags;
  const random = new Random(seed);
  const wanted = (entry: Entry): boolean =>
    !sets || sets.split(',').some((set) => set === entry.set || set === groupOf(entry));
  const entries = sampleOf(
    listCollection(folder).filter((entry) => wanted(entry) && !(open && entry.published?.proven)),
    sample,
    random,
  );
  if (entries.length === 0) {
    throw new Error('no instance matches');
  }
  const baseline = sampleOf(entries, textbook, random);
  const jobsFor = (method: Job['method'], list: Entry[]): EntryJob[] =>
    list.map((entry) => ({ entry, method, timeLimit, seed }));
  const runs = await measure(
    [...jobsFor('solver', entries), ...jobsFor('textbook', baseline)],
    flags,
  );
  const ours = runs.slice(0, entries.length);
  console.log(
    `\nThe solver, with ${timeLimit} s an instance. Every packing and proof was verified.`,
  );
  printSummary(ours);
  if (baseline.length > 0) {
    console.log('\nThe textbook model in HiGHS, with the same limit.');
    printSummary(runs.slice(entries.length));
  }
  if (open) {
    const row = (run: Measured): (string | number)[] => {
      const { name, published } = run.entry;
      return [
        name,
        published?.best ?? '-',
        run.binCount,
        run.lowerBound,
        isProven(run) ? run.proof : 'open',
        run.seconds.toFixed(2),
      ];
    };
    printTable([['instance', 'published', 'bins', 'bound', 'proof', 'seconds'], ...ours.map(row)]);
  }
  reportContradictions(ours);
}
