// A job with too many runs for an LP has a coarse one: blocks of neighbours, and in each block levels of size.
import type { Lot } from '../tidy/stacks.js';
import { lotsOf } from '../runs/run-list.js';
import { type Job, priceOfBin, totalOf, type TypedBins } from './job.js';

/** Its runs are groups of another job's. By block and then by size, they may go into a bin in more ways than those. */
export interface Coarse {
  readonly job: Job;
  /** By run of the other job. */
  readonly groupOf: Int32Array;
  readonly blockOf: readonly number[];
}

/** More blocks than this add rows, and hardly any order. */
const MOST_BLOCKS = 24;

/** By run, its level among at most so many, of equal width. Runs of one size and value share one if there are enough. */
function levelsOf({ sizes, values }: Job, most: number): Int32Array {
  const bySize = [...sizes.keys()].sort(
    (a, b) => sizes[a] - sizes[b] || values[a] - values[b] || 0,
  );
  const levels = new Int32Array(sizes.length);
  const span = sizes[bySize[bySize.length - 1]] - sizes[bySize[0]];
  for (const width of [-1, 0, span / (most - 1)]) {
    let [level, first] = [0, bySize[0]];
    for (const run of bySize) {
      const isNew =
        width < 0
          ? sizes[run] !== sizes[first] || values[run] !== values[first]
          : sizes[run] - sizes[first] > width;
      [level, first] = isNew ? [level + 1, run] : [level, first];
      levels[run] = level;
    }
    if (level < most) {
      break;
    }
  }
  return levels;
}

/** With `Math.min` as `pick` it is a relaxation, and with `Math.max` its bins hold any items of their groups. */
export function coarsened(
  job: Job,
  rows: number,
  isAnyOrder: boolean,
  pick: (a: number, b: number) => number,
): Coarse {
  const levels = levelsOf(job, rows);
  const levelCount = 1 + levels.reduce((a, b) => Math.max(a, b), 0);
  const blocks = isAnyOrder ? 1 : Math.min(MOST_BLOCKS, Math.max(1, Math.floor(rows / levelCount)));
  const keys = levels.map(
    (level, run) => Math.floor((run * blocks) / levels.length) * levelCount + level,
  );
  const used = [...new Set(keys)].sort((a, b) => a - b);
  const numbers = new Map(used.map((key, group) => [key, group]));
  const groupOf = keys.map((key) => numbers.get(key) as number);
  const [sizes, counts, values] = [NaN, 0, Infinity].map((start) =>
    new Float64Array(used.length).fill(start),
  );
  groupOf.forEach((group, run) => {
    sizes[group] = counts[group] === 0 ? job.sizes[run] : pick(sizes[group], job.sizes[run]);
    values[group] = Math.min(values[group], job.values[run]);
    counts[group] += job.counts[run];
  });
  return {
    job: { ...job, sizes, counts, values },
    groupOf,
    blockOf: used.map((key) => Math.floor(key / levelCount)),
  };
}

/**
 * Gives real items to a coarse job's bins: a group's last items are its closers, and the earliest closer gets the
 * earliest bodies. Items that come too late for their bin are in none.
 */
export function deal(
  job: Job,
  { job: coarse, groupOf }: Coarse,
  planned: readonly TypedBins[],
): TypedBins[] {
  const items = Array.from(coarse.counts, (): number[] => []);
  groupOf.forEach((group, run) => {
    for (let copy = 0; copy < job.counts[run]; copy++) {
      items[group].push(run);
    }
  });
  // The dearest items are the last to be left out.
  for (const [group, left] of leftOutOf(coarse, planned).entries()) {
    const kept = items[group]
      .toSorted((a, b) => job.values[b] - job.values[a] || 0)
      .slice(0, items[group].length - left);
    items[group] = kept.sort((a, b) => a - b);
  }
  const bins = planned.flatMap((each) => Array<TypedBins>(each.times).fill(each));
  // Equal bins would otherwise all take their items from one stretch of the sequence.
  const spread = planned.flatMap(({ times }) =>
    Array.from({ length: times }, (_, k) => (k + 0.5) / times),
  );
  const closed = [...bins.keys()]
    .sort((a, b) => spread[b] - spread[a])
    .map((k) => ({
      ...bins[k],
      closer: items[bins[k].lots[bins[k].lots.length - 1][0]].pop() as number,
    }));
  const next = new Int32Array(items.length);
  return closed
    .sort((a, b) => a.closer - b.closer)
    .map(({ type, lots, closer }) => {
      const body = lots.flatMap(([group, copies], k) =>
        items[group].slice(next[group], (next[group] += copies - Number(k === lots.length - 1))),
      );
      const binOf = (runs: readonly number[]): Lot[] =>
        lotsOf([...runs, closer].map((run) => [run, 1]));
      const whole = binOf(body);
      return {
        type,
        lots:
          priceOfBin(job, type, whole) < Infinity
            ? whole
            : binOf(body.filter((run) => run <= closer)),
        times: 1,
      };
    });
}

function leftOutOf(job: Job, bins: readonly TypedBins[]): Float64Array {
  const left = job.counts.slice();
  bins.forEach(({ lots, times }) => lots.forEach(([run, copies]) => (left[run] -= copies * times)));
  return totalOf(left) > 0 ? left : new Float64Array();
}
