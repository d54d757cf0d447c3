// The schedule for long runs. Most bins come from the LP or from a sample, and the usual methods pack what is left.
import { awaited, type Task } from '@ooebp/core/internal';
import { offerFluidDuals } from '../bounds/starting-duals.js';
import { runImmediateMethods, runSchedule } from '../schedule/schedule.js';
import { Search } from '../search/search.js';
import { Kinds } from '../tidy/stacks.js';
import { runWhile, takeTurns, type Turn } from '../work/take-turns.js';
import type { CountedLp } from './counted-lp.js';
import { type Bins, fillRuns, nextFitOfRuns, takeOut } from './fill-runs.js';
import { binsIn, type RunSearch } from './run-search.js';
import { boundRunsBySuffixes } from './suffix-of-runs.js';

const PARAMETERS = {
  /** Past so many runs, their LP takes too long, and the greedy rule's work grows with their square. */
  mostLpRuns: 1200,
  mostGreedyRuns: 5000,
  /** The most items that are expanded, and so many more for each run. */
  mostExpanded: 50_000,
  expandedPerRun: 20,
  /** The LP is solved again while it leaves more than so many items for each run. Each time leaves a millionth. */
  leftPerRun: 20,
  mostResolves: 8,
  /** The work for what is left in the first attempt, and its growth from one to the next. */
  firstBudget: 4e8,
  growth: 1.5,
  /** The dive's work, for each unit that the usual methods get. It ends most runs. */
  diveShare: 2,
};

const totalOf = (counts: Float64Array): number => counts.reduce((sum, count) => sum + count, 0);

const isFew = (left: Float64Array): boolean => totalOf(left) <= PARAMETERS.leftPerRun * left.length;

/** Packs so many items of each run with the usual methods, until they are done or the budget is spent. */
function* packExpanded(
  search: RunSearch,
  counts: Float64Array,
  budget: number,
  onBetter: (bins: () => Bins[]) => void,
): Task {
  const { sequence, effort } = search;
  const runOf = new Int32Array(totalOf(counts));
  counts.reduce((from, count, run) => (runOf.fill(run, from, from + count), from + count), 0);
  const part = new Search(sequence.select(runOf), effort);
  const kinds = new Kinds(part.sequence);
  const runs = [...counts.keys()].filter((run) => counts[run] > 0);
  const bins = (): Bins[] =>
    kinds.stacksOf(part.incumbent.binOf).map(({ lots, times }) => ({
      lots: lots.map(([kind, copies]) => [runs[kind], copies]),
      times,
    }));
  let offered = -1;
  const offer = (): void => {
    if (offered < part.incumbent.gains.packings) {
      offered = part.incumbent.gains.packings;
      onBetter(bins);
    }
  };
  runImmediateMethods(part);
  yield* runWhile(
    runSchedule(part),
    effort,
    (spent) => (offer(), spent < budget && !part.isSettled),
  );
  offer();
}

function* packSimply(search: RunSearch, counts: Float64Array): Task<Bins[]> {
  const { sequence, effort } = search;
  const plain = nextFitOfRuns(sequence, counts);
  const filled =
    sequence.length <= PARAMETERS.mostGreedyRuns
      ? yield* fillRuns(sequence, counts, effort)
      : plain;
  return binsIn(filled) < binsIn(plain) ? filled : plain;
}

/** Offers these bins with those of all other items. Too many of those are packed by a sample, whose bins are then repeated. */
function* packRest(search: RunSearch, fixed: readonly Bins[], budget: number): Task {
  const left = search.counts.slice();
  fixed.forEach((bins) => takeOut(bins, left));
  search.offerStacks([...fixed, ...(yield* packSimply(search, left))]);
  const most = PARAMETERS.mostExpanded + PARAMETERS.expandedPerRun * left.length;
  const repeats = Math.ceil(totalOf(left) / most);
  const sample = left.map((count) => Math.floor(count / repeats));
  let packed = (): Bins[] => [];
  if (repeats === 1) {
    yield* packExpanded(search, left, budget, (bins) => search.offerStacks([...fixed, ...bins()]));
  } else if (repeats > 1) {
    yield* packExpanded(search, sample, budget, (bins) => (packed = bins));
    const repeated = packed().map(({ lots, times }) => ({ lots, times: times * repeats }));
    yield* packRest(search, [...fixed, ...repeated], budget / 2);
  }
}

/** Offers the LP's bound, and returns the whole parts of its bins, which it takes out of `left`. */
function* wholeBinsOf(lp: CountedLp, left: Float64Array): Task<Bins[]> {
  const bins: Bins[] = [];
  let isSolved = yield* lp.solve();
  for (let round = 0; isSolved; round++) {
    const taken = lp.takeWholeBins(lp.master.uses(), left);
    bins.push(...taken);
    const isDone = isFew(left) || taken.length === 0;
    isSolved = !isDone && round < PARAMETERS.mostResolves && (yield* lp.solveFor(left));
  }
  return bins;
}

/** Rounds the LP of what its whole parts have left. It has the right columns already, which a new LP would have to find. */
function* diveIntoRest(search: RunSearch, lp: CountedLp, whole: Bins[], left: Float64Array): Task {
  if (isFew(left) && (yield* lp.solveFor(left))) {
    const { diveFor } = yield* awaited(import('../dive/dive.js'));
    yield* diveFor(search, lp.generation, binsIn(whole), (uses) => {
      const bins = lp.takeWholeBins(uses, left.slice());
      return packRest(search, [...whole, ...bins], PARAMETERS.firstBudget);
    });
  }
}

/** The rest may need a bin more than the LP says, so each attempt gives some more bins back. A bound on it proves nothing of the whole. */
function* packRests(search: RunSearch, whole: readonly Bins[]): Task {
  for (let spare = 0, budget = PARAMETERS.firstBudget; ; spare++, budget *= PARAMETERS.growth) {
    const fixed = whole
      .map(({ lots, times }) => ({ lots, times: times - spare }))
      .filter(({ times }) => times > 0);
    yield* packRest(search, fixed, budget);
    yield;
  }
}

/** The caller stops it once the search is over. */
export function* solveRuns(search: RunSearch): Task {
  const { sequence, counts, effort, statistics } = search;
  const method = <R>(name: string, task: Task<R>): Task<R | undefined> =>
    effort.driver.failsafe(name, statistics.track(name, task));
  const left = counts.slice();
  let lp: CountedLp | undefined;
  function* packGreedily(): Task {
    search.offerStacks(yield* packSimply(search, counts));
  }
  function* solveLp(): Task<Bins[]> {
    yield* offerFluidDuals(search);
    const loaded = yield* awaited(import('./counted-lp.js'));
    return yield* wholeBinsOf((lp = new loaded.CountedLp(search)), left);
  }
  try {
    yield* method('greedy', packGreedily());
    yield;
    const hasLp = sequence.length <= PARAMETERS.mostLpRuns;
    const whole = hasLp ? yield* method('root LP', solveLp()) : undefined;
    const turn = (task: Task<unknown>, share: number): Turn => ({
      task: task as Task,
      share: () => share,
      isReady: () => true,
    });
    const turns = [turn(method('remainder', packRests(search, whole ?? [])), 1)];
    if (lp && whole) {
      turns.push(
        turn(method('dives', diveIntoRest(search, lp, whole, left)), PARAMETERS.diveShare),
      );
    }
    yield* takeTurns(turns, effort);
  } finally {
    lp?.master.lp.dispose();
  }
}

/** It runs whatever the time limit. */
export function boundRuns(search: RunSearch): void {
  search.statistics.switchTo('suffix bound');
  boundRunsBySuffixes(search);
  search.statistics.switchTo(undefined);
}
