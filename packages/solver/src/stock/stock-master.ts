// A stock in the kernel's master LP. Each type of bin is one more group, whose "item" closes every bin of that type.
// So a type's row counts its bins, an item on its own is left out, and a type on its own is an empty bin.
import { BinRule } from '@ooebp/core/internal';
import { Groups, MOST_COPIES, Rows } from '../kernel/groups.js';
import { Master, type OfPattern } from '../kernel/master.js';
import type { LinearProgram } from '../lp/linear-program.js';
import type { Patterns } from '../store/patterns.js';
import type { Lot } from '../tidy/stacks.js';
import type { Effort } from '../work/effort.js';
import { type Job, LEFT_OUT, priceOfBin, totalOf, type TypedBins } from './job.js';

/** In the LP's money: leaving out an item that must be packed. It only keeps the LP feasible, and no bound depends on it. */
export const SHORTAGE_COST = 64;

/** The money that the LP counts as 1: a power of two, near the dearest bin. */
export function moneyScaleOf({ types, sizes, values, overflowPrice }: Job): number {
  const largest = sizes.reduce((a, b) => Math.max(a, b), 0);
  const bins = types.map(
    ({ price, full, hardLimit }) => price + overflowPrice * Math.min(largest, hardLimit - full),
  );
  const dearest = values.reduce(
    (most, value) => (value < Infinity ? Math.max(most, value / SHORTAGE_COST) : most),
    Math.max(1, ...bins),
  );
  return 2 ** Math.ceil(Math.log2(dearest));
}

function binsAt({ sizes }: Job, patterns: Patterns, pattern: number): TypedBins {
  const { starts, groups, copies, closers, times } = patterns;
  const lots: Lot[] = [];
  for (let lot = starts[pattern]; lot < starts[pattern + 1]; lot++) {
    lots.push([groups[lot], copies[lot]]);
  }
  const type = closers[pattern] - sizes.length;
  return type < 0
    ? { type: LEFT_OUT, lots: [[closers[pattern], 1]], times: times[pattern] }
    : { type, lots, times: times[pattern] };
}

export function binsOf(job: Job, patterns: Patterns): TypedBins[] {
  return Array.from({ length: patterns.count }, (_, pattern) => binsAt(job, patterns, pattern));
}

export function addBins(
  { sizes }: Job,
  patterns: Patterns,
  { type, lots, times }: TypedBins,
): number {
  if (type === LEFT_OUT) {
    return patterns.add(lots[0][0], times);
  }
  lots.forEach(([run, copies]) => patterns.addLot(run, copies));
  return patterns.add(sizes.length + type, times);
}

/** One unit of the LP stands for `itemScale` items. By default, each run and each type has a row. */
export function stockMaster(
  job: Job,
  lp: LinearProgram,
  effort: Effort,
  itemScale: number,
  rows?: Rows,
): Master {
  const { sizes, counts, types, bodyItems } = job;
  const moneyScale = moneyScaleOf(job);
  const capacity = Math.max(...types.map(({ room }) => room)) + 1;
  const all = Int32Array.from({ length: sizes.length + types.length }, (_, group) => group);
  const itemCount = totalOf(counts);
  const groups = new Groups({
    rule: new BinRule(capacity, Infinity, bodyItems),
    sizes: Float64Array.from(all, (group) => sizes[group] ?? capacity),
    counts: Int32Array.from(all, (group) =>
      Math.min(
        MOST_COPIES,
        counts[group] ??
          Math.min(types[group - sizes.length].count, Math.ceil(itemCount / itemScale)),
      ),
    ),
    demands: Float64Array.from(all, (group) => (counts[group] ?? 0) / itemScale),
    reach: all,
    rows: rows ?? new Rows(all, all, new Float64Array(all.length)),
    links: [all.length - 1],
    closers: 'any',
    isTight: new Uint8Array(all.length).fill(1),
    fits: undefined,
  });
  const costOf: OfPattern<number> = (patterns, pattern) => {
    const { type, lots } = binsAt(job, patterns, pattern);
    return Math.min(
      SHORTAGE_COST,
      (lots.length === 0 ? types[type].price : priceOfBin(job, type, lots)) / moneyScale,
    );
  };
  const master = new Master(lp, groups, effort, { costOf });
  types.forEach(
    ({ count }, type) => (lp.rowUppers[groups.rows.rowOf[sizes.length + type]] = count / itemScale),
  );
  return master;
}
