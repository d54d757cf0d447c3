import { OoebpError } from '@ooebp/core';
import { awaited, findSuffixClosers, suffixProofOf, type Task } from '@ooebp/core/internal';
import { type Engine, loadEngine } from '@ooebp/ilp/internal';
import { countingBounds } from './bounds/counting.js';
import { Diver } from './dive/dive.js';
import { packGreedily } from './heuristics/greedy.js';
import { searchLocally } from './heuristics/local-search.js';
import { rootBound } from './lp/root-bound.js';
import { resolveParts } from './parts.js';
import type { Search } from './search.js';
import { takeTurns, withinWork } from './take-turns.js';
import { branchAndPrice } from './tree/branch-and-price.js';

const MAX_RESTARTS = 3;
/** Up to this, the tree ends sooner than any heuristic would help. */
const SHORT_SEQUENCE = 16;
/** Above this, the whole LP takes many seconds, and a dive without its plan comes first. */
const MEDIUM_SEQUENCE = 1500;
/** Above this, a dive takes many seconds too, and the worst parts are the better use of them. */
const LONG_SEQUENCE = 4000;
/** With less time than this left, the whole LP is out of reach and would only overrun the limit. */
const EXACT_SECONDS_PER_ITEM = 2e-4;

/** Runs a method that needs HiGHS. If that aborts, the method starts over, and in the end is left out. */
function* withEngine<R>(method: (engine: Engine) => Task<R>): Task<R | undefined> {
  for (let restarts = 0; restarts <= MAX_RESTARTS; restarts++) {
    const engine = yield* awaited(loadEngine());
    try {
      return yield* method(engine);
    } catch (error) {
      if (!(error instanceof OoebpError) || !engine.broken) throw error;
    }
  }
  return undefined;
}

function* repeat(method: () => Task): Task {
  for (;;) {
    yield* method();
    yield;
  }
}

function diveOnce(part: Search): Task {
  return withEngine((engine) => new Diver(part).dive(engine, part.incumbent.binCount));
}

/** A small part is solved exactly, unless that takes more than a fraction of a second. */
function* solveSmallPart(part: Search): Task {
  yield* diveOnce(part);
  yield* withinWork(
    withEngine((engine) => branchAndPrice(part, engine, [])),
    part.effort,
    1e8,
  );
}

/** The methods that can prove any instance, given time. */
function* proveOptimal(search: Search): Task {
  const { sequence, incumbent, effort } = search;
  let diver = new Diver(search);
  const dive = (): Task => withEngine((engine) => diver.dive(engine, incumbent.binCount - 1));
  if (sequence.length > MEDIUM_SEQUENCE) yield* dive();
  yield;
  const plan = yield* withEngine((engine) => rootBound(search, engine));
  if (plan) diver = new Diver(search, plan);
  yield;
  const hints = plan?.bodies.map(({ items }) => items) ?? [];
  const guide = plan?.prices.items.map((price, item) =>
    Math.min(price, 1 - (plan.prices.bodies[item - 1] ?? 0)),
  );
  // Where the LP is close to a whole number, the bound is the likelier one to be short.
  const doubt = plan && incumbent.lowerBound - plan.bins < 0.03 ? 3 : 1;
  const treeShare =
    sequence.length <= SHORT_SEQUENCE ? 50 : doubt * Math.min(2, (300 / sequence.length) ** 2);
  yield* takeTurns(
    [
      { task: repeat(dive), share: 1 },
      { task: withEngine((engine) => branchAndPrice(search, engine, hints)), share: treeShare },
      { task: repeat(() => searchLocally(search, 60 * sequence.length, guide)), share: 0.4 },
      { task: resolveParts(search, 100, solveSmallPart), share: 0.05 },
    ],
    effort,
  );
}

/** All methods, cheapest first. The caller stops it once the incumbent is proven optimal. */
export function* schedule(search: Search): Task {
  const { sequence, incumbent, effort } = search;
  const { count, isCloser } = yield* findSuffixClosers(sequence.down, sequence.rule);
  incumbent.offerBound(count, () => suffixProofOf(sequence));
  yield;
  yield* packGreedily(search, isCloser, 'oldest');
  yield;
  yield* countingBounds(search);
  yield* packGreedily(search, isCloser, 'largest');
  yield;
  yield* searchLocally(search, Math.min(20 * sequence.length, 25_000));
  yield;
  if (sequence.length <= LONG_SEQUENCE) return yield* proveOptimal(search);
  const parts = { task: resolveParts(search, 600, diveOnce), share: 1 };
  const local = { task: repeat(() => searchLocally(search, 50_000)), share: 0.3 };
  const exact = { task: proveOptimal(search), share: (LONG_SEQUENCE / sequence.length) ** 2 * 4 };
  yield* takeTurns(
    effort.run.secondsLeft > EXACT_SECONDS_PER_ITEM * sequence.length
      ? [parts, local, exact]
      : [parts, local],
    effort,
  );
}
