import { findSuffixClosers, suffixProofOf, type Task } from '@ooebp/core/internal';
import { countingBounds } from './bounds/counting.js';
import { fluidInSlices, startingPrices } from './bounds/fluid.js';
import { Diver } from './dive/dive.js';
import { hasFewRuns, Refinement, type Shape, shapeOf } from './groups/refinement.js';
import { packGreedily } from './heuristics/greedy.js';
import { searchLocally } from './heuristics/local-search.js';
import { type Plan, rootBound } from './lp/root-bound.js';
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
  treeLength: 300,
  mostTreeShare: 2,
  /** Mostly it is the packing that is short, so the dive first gets this much work for each item. */
  treeDelayPerItem: 2e6,
  /** An LP within so many bins of the bound suggests that the bound is short, so the tree gets more. */
  narrowSlack: 0.03,
  narrowSlackFactor: 3,
  /** The first local search, which often ends the run before HiGHS is loaded. */
  firstPatiencePerItem: 1,
  firstWork: 3e8,
  /** Unless the sizes are steady, the fluid's prices mislead it, so it soon waits for the LP's. */
  firstWorkIfUnsteady: 1.5e7,
  /** Later ones start afresh after so many idle rounds. */
  patiencePerItem: 3,
  mostPatience: 1000,
  /** Its share beside the dive. */
  shortLocalShare: 1,
  /** On a long sequence, the local search has this much work to itself before any finer LP. */
  headStartPerItem: 2.5e4,
  /** On runs the group LP is exact, and leaves little for any other method to find. */
  runsShare: 6,
  refinementShare: 0.5,
  /** With less time than this left, an LP with a row for each item would only overrun the limit. */
  exactSecondsPerItem: 2e-3,
  /** Once a method has failed, no proof may come, so the others get only about ten more seconds. */
  workAfterFault: 1e10,
};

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
  if (sequence.length <= PARAMETERS.tinySequence) return PARAMETERS.tinyTreeShare;
  const share = Math.min(PARAMETERS.mostTreeShare, (PARAMETERS.treeLength / sequence.length) ** 2);
  const isNarrow = plan && incumbent.lowerBound - plan.bins < PARAMETERS.narrowSlack;
  return isNarrow ? PARAMETERS.narrowSlackFactor * share : share;
}

/** The methods with a row for each item. Given time, they prove any instance. */
function* proveByItems(search: Search): Task {
  const { sequence, incumbent, effort } = search;
  const plan = yield* effort.run.failsafe(
    'pattern LP',
    withEngine((engine) => rootBound(search, engine)),
  );
  yield;
  const diver = new Diver(search, plan);
  const dives = repeat(() => withEngine((engine) => diver.dive(engine, incumbent.binCount - 1)));
  const hints = plan?.bodies.map(({ items }) => items) ?? [];
  const tree = withEngine((engine) => branchAndPrice(search, engine, hints));
  const prices = plan?.prices.items.map((price, item) =>
    Math.min(price, 1 - (plan.prices.bodies[item - 1] ?? 0)),
  );
  const delay =
    sequence.length <= PARAMETERS.tinySequence ? 0 : PARAMETERS.treeDelayPerItem * sequence.length;
  yield* takeTurns(
    [
      // A window's future knows no limits. Under them, the group LP does the diving.
      ...(sequence.rule.isLimited ? [] : [strand(search, 'dive', 1, dives)]),
      { ...strand(search, 'branch-and-price', treeShare(search, plan), tree), delay },
      localSearches(
        search,
        PARAMETERS.shortLocalShare,
        sequence.rule.isLimited ? undefined : prices,
      ),
    ],
    effort,
  );
}

/** What needs no LP, and ends most runs. */
function* cheapMethods(search: Search, shape: Shape, isCloser: Uint8Array): Task {
  const { sequence, effort } = search;
  const isShort = sequence.length <= PARAMETERS.shortSequence;
  const isOrderly = shape === 'runs' || shape === 'sorted';
  yield* packGreedily(search, isCloser, isOrderly ? 'largest' : 'oldest');
  yield;
  yield* countingBounds(search);
  if (isShort || shape === 'steady')
    yield* packGreedily(search, isCloser, isOrderly ? 'oldest' : 'largest');
  yield;
  const patience = PARAMETERS.firstPatiencePerItem * sequence.length;
  const work = shape === 'steady' ? PARAMETERS.firstWork : PARAMETERS.firstWorkIfUnsteady;
  yield* withinWork(searchLocally(search, patience), effort, work);
}

/** The methods with a row for each group, beside the local search, and beside all others if there is time. */
function* proveByGroups(search: Search, shape: Shape): Task {
  const {
    sequence: { length },
    effort,
  } = search;
  const isShort = length <= PARAMETERS.shortSequence;
  const refinement = new Refinement(search, shape);
  yield* effort.run.failsafe('group LP', refinement.begin());
  if (!isShort && shape !== 'runs') {
    yield* withinWork(localSearches(search, 1).task, effort, PARAMETERS.headStartPerItem * length);
  }
  const share = shape === 'runs' ? PARAMETERS.runsShare : PARAMETERS.refinementShare;
  const strands = [strand(search, 'group LP', isShort ? 1 : share, refinement.goOn())];
  if (!isShort || shape !== 'runs') strands.push(localSearches(search, 1));
  if (isShort || effort.run.secondsLeft > PARAMETERS.exactSecondsPerItem * length) {
    strands.push({
      task: proveByItems(search),
      share: Math.min(1, (PARAMETERS.treeLength / length) ** 2),
    });
  }
  yield* takeTurns(strands, effort);
}

function* allMethods(search: Search): Task {
  const { sequence, incumbent, effort } = search;
  const { down, rule, length } = sequence;
  const { count, isCloser } = yield* findSuffixClosers(down, rule);
  incumbent.offerBound(count, () => suffixProofOf(sequence));
  yield;
  const { prices, bins } = startingPrices(down, rule, yield* fluidInSlices(down, rule));
  incumbent.offerPrices(prices, bins);
  const shape = shapeOf(search);
  const isShort = length <= PARAMETERS.shortSequence;
  // The LP of a few runs is solved sooner than a long sequence is packed greedily.
  if (isShort || !hasFewRuns(search))
    yield* effort.run.failsafe('heuristics', cheapMethods(search, shape, isCloser));
  yield;
  if (isShort && shape !== 'runs' && !rule.isLimited) yield* proveByItems(search);
  else yield* proveByGroups(search, shape);
}

/** All methods, cheapest first. The caller stops it once the incumbent is proven optimal. */
export function* schedule(search: Search): Task {
  const { effort } = search;
  const methods = effort.run.failsafe('solver', allMethods(search));
  try {
    while (effort.run.faults.size === 0) {
      const step = methods.next();
      if (step.done) return;
      yield step.value;
    }
    yield* withinWork(methods, effort, PARAMETERS.workAfterFault);
  } finally {
    methods.return(undefined);
  }
}
