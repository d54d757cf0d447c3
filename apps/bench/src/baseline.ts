// Two builds side by side. Each instance runs in both, one right after the other.

interface Timed {
  readonly binCount: number;
  readonly lowerBound: number;
  readonly seconds: number;
  readonly processSeconds?: number;
}

export interface Pair {
  readonly ours: Timed;
  readonly theirs: Timed;
}

/** Below so many seconds, a run is mostly noise. */
const NOTICEABLE = 0.05;

function row(label: string, pairs: readonly Pair[]): (string | number)[] {
  const both = (count: (run: Timed) => number): number[] =>
    (['ours', 'theirs'] as const).map((side) =>
      pairs.reduce((sum, pair) => sum + count(pair[side]), 0),
    );
  const ratio = (time: (run: Timed) => number): string => {
    const [ours, theirs] = both((run) => Math.log(time(run)));
    return Math.exp((ours - theirs) / pairs.length).toFixed(2);
  };
  return [
    label,
    pairs.length,
    ratio(({ seconds }) => seconds),
    ratio(({ processSeconds = NaN }) => processSeconds),
    ...both(({ binCount, lowerBound }) => (binCount === lowerBound ? 1 : 0)),
    ...both(({ binCount, lowerBound }) => binCount - lowerBound),
  ];
}

/** A table. Its times are geometric means of ours over the baseline's. */
export function compareWithBaseline(pairs: readonly Pair[]): (string | number)[][] {
  const slow = pairs.filter(({ theirs }) => theirs.seconds > NOTICEABLE);
  return [
    [
      'runs',
      'instances',
      'solving time',
      'process time',
      'proven',
      'baseline: proven',
      'bins above the bounds',
      'baseline: above',
    ],
    row('all', pairs),
    ...(slow.length > 0 ? [row(`baseline over ${NOTICEABLE} s`, slow)] : []),
  ];
}
