// A job with too many runs for an LP has a coarse one: blocks of neighbours, and in each block levels of size.
import { Rows } from '../kernel/groups.js';
import type { Job } from './job.js';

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
  mostLevels: number,
  blocksFor: (levelCount: number) => number,
  pick: (a: number, b: number) => number,
): Coarse {
  const levels = levelsOf(job, mostLevels);
  const levelCount = 1 + levels.reduce((a, b) => Math.max(a, b), 0);
  const blocks = Math.min(MOST_BLOCKS, Math.max(1, Math.floor(blocksFor(levelCount))));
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
 * About so many rows of an LP for a job's groups, and one for each type. A group without a row counts towards its two
 * neighbours in its block, by its size. That loses far less than rounding its size does.
 */
export function rowsFor({ job: { sizes, types }, blockOf }: Coarse, most: number): Rows {
  const stride = Math.max(1, Math.ceil(sizes.length / most));
  const all = Array.from({ length: sizes.length + types.length }, (_, group) => group);
  const isInner = (group: number): boolean =>
    group < sizes.length &&
    blockOf[group - 1] === blockOf[group] &&
    blockOf[group] === blockOf[group + 1];
  const groups = Int32Array.from(all.filter((group) => !isInner(group) || group % stride === 0));
  let row = -1;
  const rowOf = Int32Array.from(all, (group) => (groups[row + 1] === group ? ++row : row));
  const shares = Float64Array.from(all, (group) => {
    const [below, above] = [groups[rowOf[group]], groups[rowOf[group] + 1]];
    return group === below ? 0 : (sizes[group] - sizes[below]) / (sizes[above] - sizes[below] || 1);
  });
  return new Rows(groups, rowOf, shares);
}
