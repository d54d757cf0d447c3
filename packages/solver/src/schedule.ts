import { findSuffixClosers, suffixProofOf, type Task } from '@ooebp/core/internal';
import { countingBounds } from './bounds/counting.js';
import { fluidInSlices, startingPrices } from './bounds/fluid.js';
import { Diver } from './dive/dive.js';
import { CAREFUL, HURRIED, type Pace } from './dive/rounding.js';
import { hasFewRuns, Refinement, type Shape, shapeOf } from './groups/refinement.js';
import { packGreedily } from './heuristics/greedy.js';
import { searchLocally } from './heuristics/local-search.js';
import { packByMaxWeight, suitsMaxWeight } from './heuristics/max-weight.js';
import { fluidPlan, type Plan, sharesOf } from './lp/plan.js';
import { rootBound } from './lp/root-bound.js';
import { repair } from './repair/repair.js';
import type { Search } from './search.js';
import { type Strand, takeTurns, withinWork } from './take-turns.js';
import { branchAndPrice } from './tree/branch-and-price.js';
import { withEngine } from './with-engine.js';

/** Patience is in rounds of the local search. Shares are of the work, beside 1 for the main method. */
const PARAMETERS = {
  /** Up to this length, an LP with a row for each item takes about a second, and is the main method. */
  shortSequence: 1200,
  /** Up to this length, the search tree ends sooner than any heuristic would help. */
  tinySequence: 16,
  tinyTreeShare: 50,
  /** The tree's share is 1 at this length, and falls with its square. */
  treeLength: 400,
  leastTreeShare: 0.25,
  mostTreeShare: 1.5,
  /** Mostly it is the packing that is short, so the dive first gets this much work for each item. */
  treeDelayPerItem: 1.5e6,
  /** An LP within so many bins of the bound suggests that the bound is short, so the tree gets more. */
  narrowSlack: 0.03,
  narrowSlackFactor: 2,
  /**
   * A dive comes before the LP from this length on, where the LP takes as long. It needs this share of
   * fillers, which are below this share of the capacity, and so many bins between the fluid and the bound.
   */
  earlyDive: { length: 500, fillerShare: 0.03, fillerSize: 1 / 6, slack: 0.05 },
  /** The work of hurried dives, before the plan is made any finer: about one draft and the start of its repair. */
  hurriedWorkPerItem: 1.7e6,
  mostHurriedWork: 8.5e8,
  /** With more items in a bin, the repair's LP would hold too few bins. */
  repairedItemsPerBin: 8,
  /** The reserves that max-weight packing tries, in bins, times the square root of the length. */
  reserves: [0.5, 0.8],
  /** The first local search, which often ends the run before HiGHS is loaded. */
  firstPatiencePerItem: 1,
  firstWork: 3e8,
  /** A short sequence's LP comes sooner than a late success of that search. */
  firstWorkIfShort: 1e8,
  /** Unless the sizes are steady, the fluid's prices mislead it, so it soon waits for the LP's. */
  firstWorkIfUnsteady: 1.5e7,
  /** Later ones start afresh after so many idle rounds. */
  patiencePerItem: 3,
  mostPatience: 1000,
  /** Its share beside the dive. */
  shortLocalShare: 0.05,
  /** On a long sequence, the local search has this much work to itself before any finer LP. */
  headStartPerItem: 2.5e4,
  /** On runs the group LP is exact, and leaves little for any other method to find. */
  runsShare: 6,
  refinementShare: 0.5,
  /** Beside the group LP, the methods by items have a share of 1 up to this length, which then falls with its square. */
  itemLpLength: 300,
  /** With less time than this left, an LP with a row for each item would only overrun the limit. */
  exactSecondsPerItem: 2e-3,
  /** In a team, the shares of the bounding methods grow by this for each thread. */
  boundSharePerThread: 1.5,
  /** Once a method has failed, no proof may come, so the others get only about ten more seconds. */
  workAfterFault: 1e10,
};

/** A thread's place among those that work on the instance. */
export interface Role {
  readonly index: number;
  readonly threads: number;
}

const ALONE: Role = { index: 0, threads: 1 };

/** The last thread does the whole team's work on the bound, and the others do none of it. */
function boundFactor({ index, threads }: Role): number {
  if (threads === 1) {
    return 1;
  }
  return index === threads - 1 ? PARAMETERS.boundSharePerThread * threads : 0;
}

function* repeat(method: () => Task): Task {
  for (;;) {
    yield* method();
    yield;
  }
}

function strand({ effort }: Search, name: string, share: number, task: Task): Strand {
  return { task: effort.run.failsafe(name, task), share };
}

function localSearches(search: Search, share: number, prices?: Float64Array): Strand {
  const patience = Math.min(
    PARAMETERS.patiencePerItem * search.sequence.length,
    PARAMETERS.mostPatience,
  );
  return strand(
    search,
    'local search',
    share,
    repeat(() => searchLocally(search, patience, { prices })),
  );
}

function treeShare({ sequence, incumbent }: Search, plan: Plan | undefined): number {
  if (sequence.length <= PARAMETERS.tinySequence) {
    return PARAMETERS.tinyTreeShare;
  }
  const { treeLength, leastTreeShare, mostTreeShare } = PARAMETERS;
  const share = Math.max(
    leastTreeShare,
    Math.min(mostTreeShare, (treeLength / sequence.length) ** 2),
  );
  const isNarrow = plan && incumbent.lowerBound - plan.bins < PARAMETERS.narrowSlack;
  return isNarrow ? PARAMETERS.narrowSlackFactor * share : share;
}

/** Each dive is finished by the repair, unless bins hold so many items that it could free only a few. */
function dives(search: Search, plan: Plan | undefined, pace: Pace): Task {
  const { sequence, incumbent } = search;
  const diver = new Diver(search, plan);
  if (sequence.length > PARAMETERS.repairedItemsPerBin * incumbent.binCount) {
    return repeat(() => withEngine((engine) => diver.dive(engine, incumbent.binCount - 1)));
  }
  const guide = plan ?? fluidPlan(sequence);
  let attempt = 0;
  return repeat(() =>
    withEngine(function* (engine) {
      const draft = yield* diver.draft(engine, incumbent.binCount, pace);
      if (draft) {
        yield* repair(search, engine, guide, draft, incumbent.binCount - 1, attempt++);
      }
    }),
  );
}

/**
 * Where small items fill what others leave, the fluid is near the LP and guides a dive nearly as well.
 * In a team it is always worth a try, since the last thread solves the LP meanwhile.
 */
function divesEarly({ sequence, incumbent }: Search, role: Role): boolean {
  const { down, rule } = sequence;
  const { length, fillerShare, fillerSize, slack } = PARAMETERS.earlyDive;
  if (rule.isLimited) {
    return false;
  }
  if (role.threads > 1) {
    return boundFactor(role) === 0;
  }
  const fillers = down.filter((size) => size < fillerSize * rule.capacity);
  return (
    sequence.length >= length &&
    fillers.length >= fillerShare * sequence.length &&
    incumbent.lowerBound - incumbent.pricesWorth > slack
  );
}

/** The methods that look for packings by a plan, or without one by the fluid. */
function packers(search: Search, plan: Plan | undefined, pace: Pace): Strand[] {
  const { shortLocalShare } = PARAMETERS;
  // A window's future knows no limits. Under them, the group LP does the diving.
  if (search.sequence.rule.isLimited) {
    return [localSearches(search, shortLocalShare)];
  }
  return [
    strand(search, 'dive', 1, dives(search, plan, pace)),
    localSearches(search, shortLocalShare, plan && sharesOf(plan)),
  ];
}

/** The methods with a row for each item. Given time, they prove any instance. */
function* proveByItems(search: Search, role: Role): Task {
  const { sequence, effort } = search;
  // A tiny sequence waits for no heuristic.
  const length = sequence.length <= PARAMETERS.tinySequence ? 0 : sequence.length;
  const hurry = (plan?: Plan): Task =>
    withinWork(
      takeTurns(packers(search, plan, HURRIED), effort),
      effort,
      Math.min(PARAMETERS.hurriedWorkPerItem * length, PARAMETERS.mostHurriedWork),
    );
  const isEarly = divesEarly(search, role);
  if (isEarly) {
    yield* hurry();
  }
  const mayHurry = !isEarly && !sequence.rule.isLimited;
  const plan = yield* effort.run.failsafe(
    'pattern LP',
    withEngine((engine) => rootBound(search, engine, mayHurry ? hurry : undefined)),
  );
  yield;
  const strands = packers(search, plan, CAREFUL);
  const share = boundFactor(role) * treeShare(search, plan);
  if (share > 0) {
    const hints = plan?.bodies.map(({ items }) => items) ?? [];
    const tree = withEngine((engine) => branchAndPrice(search, engine, hints));
    const delay = PARAMETERS.treeDelayPerItem * length;
    strands.push({ ...strand(search, 'branch-and-price', share, tree), delay });
  }
  yield* takeTurns(strands, effort);
}

/** What needs no LP, and ends most runs. */
function* cheapMethods(search: Search, shape: Shape, isCloser: Uint8Array): Task {
  const { sequence, effort } = search;
  const isShort = sequence.length <= PARAMETERS.shortSequence;
  const isOrderly = shape === 'runs' || shape === 'sorted';
  yield* packGreedily(search, isCloser, isOrderly ? 'largest' : 'oldest');
  yield;
  yield* countingBounds(search);
  if (isShort || shape === 'steady') {
    yield* packGreedily(search, isCloser, isOrderly ? 'oldest' : 'largest');
  }
  yield;
  if (!isShort && shape === 'steady' && suitsMaxWeight(search)) {
    for (const reserve of PARAMETERS.reserves) {
      yield* packByMaxWeight(search, reserve * Math.sqrt(sequence.length));
      yield;
    }
  }
  const patience = PARAMETERS.firstPatiencePerItem * sequence.length;
  const steadyWork = isShort ? PARAMETERS.firstWorkIfShort : PARAMETERS.firstWork;
  const work = shape === 'steady' ? steadyWork : PARAMETERS.firstWorkIfUnsteady;
  yield* withinWork(searchLocally(search, patience), effort, work);
}

/** The methods with a row for each group, beside the local search, and beside all others if there is time. */
function* proveByGroups(search: Search, shape: Shape, role: Role): Task {
  const {
    sequence: { length },
    effort,
  } = search;
  const isShort = length <= PARAMETERS.shortSequence;
  const refinement = new Refinement(search, shape);
  yield* effort.run.failsafe('group LP', refinement.begin());
  const factor = Math.max(1, boundFactor(role));
  if (!isShort && shape !== 'runs' && factor === 1) {
    yield* withinWork(localSearches(search, 1).task, effort, PARAMETERS.headStartPerItem * length);
  }
  const share = shape === 'runs' ? PARAMETERS.runsShare : PARAMETERS.refinementShare;
  const strands = [strand(search, 'group LP', factor * (isShort ? 1 : share), refinement.goOn())];
  if (!isShort || shape !== 'runs') {
    strands.push(localSearches(search, 1));
  }
  if (isShort || effort.run.secondsLeft > PARAMETERS.exactSecondsPerItem * length) {
    strands.push({
      task: proveByItems(search, role),
      share: Math.min(1, (PARAMETERS.itemLpLength / length) ** 2),
    });
  }
  yield* takeTurns(strands, effort);
}

/** Gives the heuristics their first prices. */
function* survey(search: Search): Task<Shape> {
  const { down, rule } = search.sequence;
  const fluid = yield* fluidInSlices(down, rule);
  yield;
  const { prices, bins } = startingPrices(down, rule, fluid);
  search.incumbent.offerPrices(prices, bins);
  yield;
  return shapeOf(search);
}

function closeGap(search: Search, shape: Shape, role: Role): Task {
  const { length, rule } = search.sequence;
  const isByItems = length <= PARAMETERS.shortSequence && shape !== 'runs' && !rule.isLimited;
  return isByItems ? proveByItems(search, role) : proveByGroups(search, shape, role);
}

function* allMethods(search: Search, team: (() => Task<boolean>) | undefined): Task {
  const { sequence, incumbent, effort } = search;
  const { count, isCloser } = yield* findSuffixClosers(sequence.down, sequence.rule);
  incumbent.offerBound(count, () => suffixProofOf(sequence));
  yield;
  const shape = yield* survey(search);
  yield;
  // The LP of a few runs is solved sooner than a long sequence is packed greedily.
  if (sequence.length <= PARAMETERS.shortSequence || !hasFewRuns(search)) {
    yield* effort.run.failsafe('heuristics', cheapMethods(search, shape, isCloser));
  }
  yield;
  if (!team || !(yield* team())) {
    yield* closeGap(search, shape, ALONE);
  }
}

/** Runs the methods, but after a fault in one of them only for a while longer. */
function* untilFault({ effort }: Search, task: Task): Task {
  const methods = effort.run.failsafe('solver', task);
  try {
    while (effort.run.faults.size === 0) {
      const step = methods.next();
      if (step.done) {
        return;
      }
      yield step.value;
    }
    yield* withinWork(methods, effort, PARAMETERS.workAfterFault);
  } finally {
    methods.return(undefined);
  }
}

/**
 * All methods, cheapest first. The caller stops it once the incumbent is proven optimal. `team` has
 * workers run all but the cheap ones, and returns whether they could.
 */
export function schedule(search: Search, team?: () => Task<boolean>): Task {
  return untilFault(search, allMethods(search, team));
}

/** What a worker runs. */
export function scheduleInTeam(search: Search, role: Role): Task {
  function* methods(): Task {
    yield* closeGap(search, yield* survey(search), role);
  }
  return untilFault(search, methods());
}
