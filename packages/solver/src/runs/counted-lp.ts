// With large counts, the LP of the runs is nearly the answer: its whole parts leave only a few bins open.
import { compareExact, formatExact, type Task } from '@ooebp/core/internal';
import type { Grouping } from '../groups/grouping.js';
import { masterGroups } from '../groups/master-groups.js';
import { Groups } from '../kernel/groups.js';
import { TABLE_CELLS } from '../kernel/pricer.js';
import { SimplexLp } from '../lp/simplex-lp.js';
import { offerGroupBound } from '../relaxation/group-proof.js';
import { Relaxation } from '../relaxation/relaxation.js';
import { NO_CLOSER, Patterns } from '../store/patterns.js';
import type { Lot } from '../tidy/stacks.js';
import { type Bins, mostBins, takeOut } from './fill-runs.js';
import { lotsOf } from './run-list.js';
import type { RunSearch } from './run-search.js';

const PARAMETERS = {
  /** The counts are scaled down to this total, where the LP's tolerances still mean something. */
  scaledTotal: 1e5,
  /** The LP ends so many bins above its bound, before scaling. */
  precision: 1e-3,
  /** The dual of a bin in a proof. The kernel's own would lose a bin for every hundred million items. */
  fineBinDual: 2 ** 44,
  /** Of a scaled value. */
  noise: 1e-6,
};

/** A group for each run. A block ends where a size comes again. */
function groupRuns({ sequence, counts }: RunSearch): Grouping {
  const bySize: number[][] = [[]];
  const ends = [0];
  const seen = new Set<string>();
  const groups = Array.from(counts, (count, run) => {
    const size = formatExact(sequence.exactSizeOf(run));
    if (seen.has(size)) {
      seen.clear();
      bySize.push([]);
      ends.push(ends[ends.length - 1]);
    }
    const block = bySize.length - 1;
    seen.add(size);
    bySize[block].push(run);
    ends[block] += count;
    return {
      block,
      size: sequence.safe[run],
      first: run,
      last: run,
      reach: run,
      copies: count,
      wholeItems: count,
      rest: 0,
    };
  });
  for (const block of bySize) {
    block.sort((a, b) => compareExact(sequence.exactSizeOf(a), sequence.exactSizeOf(b)));
  }
  const groupOf = Int32Array.from(counts.keys());
  return { groups, ends, bySize, groupOf, rule: sequence.rule, kind: 'sizes', unit: 1 };
}

const scaleFor = (counts: Float64Array): number =>
  Math.max(1, counts.reduce((sum, count) => sum + count, 0) / PARAMETERS.scaledTotal);

export class CountedLp extends Relaxation {
  private readonly grouping: Grouping;
  private readonly runs: RunSearch;
  /** The items that one unit of the LP stands for. */
  private scale: number;

  constructor(search: RunSearch) {
    const grouping = groupRuns(search);
    const scale = scaleFor(search.counts);
    const demands = search.counts.map((count) => count / scale);
    const groups = new Groups({ ...masterGroups(grouping, Infinity), demands });
    const guess = Float64Array.from(groups.rows.groups, (run) => search.incumbent.duals[run]);
    super(search, new SimplexLp(search), groups, guess, TABLE_CELLS.whole);
    this.grouping = grouping;
    this.runs = search;
    this.scale = scale;
  }

  /** Offers its bound. Returns whether it could be solved. */
  *solve(): Task<boolean> {
    const { runs, master, grouping } = this;
    const seeds = new Patterns();
    for (const { lots, load } of runs.stacks) {
      const [closer] = lots[lots.length - 1];
      const { safe, rule } = runs.sequence;
      const isSafe = load - safe[closer] <= rule.roomBeside(safe[closer]);
      if (isSafe && lots.every(([run, copies]) => copies <= master.left[run])) {
        for (const [run, copies] of lots.filter(([run, copies]) => run !== closer || copies > 1)) {
          seeds.addLot(run, run === closer ? copies - 1 : copies);
        }
        seeds.add(closer, 1);
      }
    }
    master.addAll(seeds);
    yield* this.judgeGuess();
    yield* this.generation.seed(this.center);
    if (
      !(yield* this.converge({ precision: PARAMETERS.precision / this.scale, isPatient: true }))
    ) {
      return false;
    }
    const fine = master
      .duals()
      .rows.map((dual) => Math.floor(Math.max(0, Math.min(2, dual)) * PARAMETERS.fineBinDual));
    for (const duals of [fine, this.best.rows]) {
      yield* offerGroupBound(runs, grouping, master.groups, duals);
    }
    return true;
  }

  /** Solves it again for fewer items. Returns whether it could. */
  solveFor(left: Float64Array): Task<boolean> {
    this.scale = scaleFor(left);
    this.generation.center = undefined;
    this.master.setDemands(left, this.scale);
    return this.generation.run(() => false);
  }

  /** The whole parts of these patterns' bins, which it takes out of `left`. */
  takeWholeBins(uses: Patterns, left: Float64Array): Bins[] {
    const { scale } = this;
    const taken: Bins[] = [];
    for (const { lots, times: share } of this.matchedBins(uses)) {
      const wanted = Math.floor((share - PARAMETERS.noise) * scale + 2 * PARAMETERS.noise);
      const bins = { lots, times: Math.min(wanted, mostBins(lots, left)) };
      if (bins.times > 0) {
        takeOut(bins, left);
        taken.push(bins);
      }
    }
    return taken;
  }

  /** The patterns as bins, each used any fraction of a time. A closer takes the latest bodies before it. */
  private matchedBins(uses: Patterns): Bins[] {
    const { chain } = this.master;
    const bins: Bins[] = [];
    const bodies = Array.from({ length: chain.length }, (): { lots: Lot[]; times: number }[] => []);
    const closers: { run: number; times: number }[] = [];
    for (let use = 0; use < uses.count; use++) {
      const [closer, times] = [uses.closers[use], uses.times[use]];
      const lots = uses.bodyOf(use).map((run, k): Lot => [run, uses.copies[uses.starts[use] + k]]);
      if (closer === NO_CLOSER) {
        bodies[chain.after[uses.endOf(use)]].push({ lots, times });
      } else if (lots.length > 0) {
        bins.push({ lots: lotsOf([...lots, [closer, 1]]), times });
      } else {
        closers.push({ run: closer, times });
      }
    }
    const waiting: (typeof bodies)[number] = [];
    let link = 0;
    for (const closer of closers.sort((a, b) => chain.before[a.run] - chain.before[b.run])) {
      while (link <= chain.before[closer.run]) {
        waiting.push(...bodies[link++]);
      }
      for (let body; closer.times > 0 && (body = waiting.pop());) {
        const times = Math.min(closer.times, body.times);
        bins.push({ lots: lotsOf([...body.lots, [closer.run, 1]]), times });
        closer.times -= times;
        if ((body.times -= times) > 0) {
          waiting.push(body);
        }
      }
      bins.push({ lots: [[closer.run, 1]], times: closer.times });
    }
    // A body without a closer is a bin too, unless its last item is a tight one.
    const { safe, rule } = this.runs.sequence;
    const unclosed = [...waiting, ...bodies.slice(link).flat()].filter(({ lots }) => {
      const last = safe[lots[lots.length - 1][0]];
      return (
        lots.reduce((load, [run, copies]) => load + copies * safe[run], -last) <=
        rule.roomBeside(last)
      );
    });
    return [...bins, ...unclosed].sort((a, b) => b.times - a.times);
  }
}
