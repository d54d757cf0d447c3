// Which group LPs are solved, from coarse to fine. Each starts from the prices of those before it.
import type { Task } from '@ooebp/core/internal';
import { searchLocally } from '../heuristics/local-search.js';
import type { Search } from '../search.js';
import { withEngine } from '../with-engine.js';
import {
  blocksOfDrift,
  blocksOfEnds,
  blocksOfRuns,
  countRuns,
  isDrifting,
  isSorted,
  type Layout,
} from './blocks.js';
import { measureByClasses } from './classes.js';
import { dealItems, roundUses } from './deal.js';
import { GroupDiver } from './group-dive.js';
import type { Use } from './group-lp.js';
import {
  type Grouping,
  groupItems,
  type Measure,
  measureByLevels,
  measureBySizes,
} from './grouping.js';
import { type GroupSolution, solveGroups } from './relaxation.js';

/** A grouping by levels, and the rows of its LP for each block. */
interface Resolution {
  readonly blocks: number;
  readonly levels: number;
  readonly knots: number;
}

/** HiGHS takes about a second for 700 rows, and the knapsack a millisecond for a million cells. */
const PARAMETERS = {
  /** Up to so many runs, each gets a row. Past `fewRuns`, a coarse LP first finds prices to start from. */
  maxRuns: 1200,
  fewRuns: 100,
  /** Under limits, so many runs get a row each even if they are single items. */
  maxLimitedRuns: 600,
  warmUp: { blocks: 1, levels: 512, knots: 50 },
  /** Past so many runs, their LP is slow enough that a second coarse one pays. */
  manyRuns: 400,
  secondWarmUp: { blocks: 1, levels: 1024, knots: 200, classes: 300 },
  /** Where sorted runs are this long, classes give a good packing well before the runs' own LP does. */
  longRun: 10,
  /** Of sorted sizes, each step takes a bound from levels and a packing from classes. */
  sorted: [
    { blocks: 1, levels: 2048, knots: 300, classes: 500 },
    { blocks: 1, levels: 4096, knots: 900, classes: 1200 },
  ],
  /** Of shuffled sizes, up to so many different ones are kept as they are. */
  fewSizes: 300,
  /** The first LP must be worth this many times the fluid for finer ones to be urgent. */
  beyondVolume: 1.0005,
  /** A steady mix needs fine sizes, and a drifting one many blocks. */
  steady: [
    { blocks: 1, levels: 1024, knots: 300 },
    { blocks: 1, levels: 1024, knots: 1024 },
    { blocks: 6, levels: 1024, knots: 100 },
  ],
  /** The two ends of a steady mix cost up to about a bin. */
  ends: { levels: 1024, knots: 24 },
  drifting: [
    { blocks: 8, levels: 256, knots: 12 },
    { blocks: 24, levels: 333, knots: 10 },
    { blocks: 48, levels: 500, knots: 16 },
  ],
  /** A fractional solution is dealt out only if the best packing is this share and so many bins above it. */
  dealAbove: 0.005,
  dealAboveBins: 4,
  /** Rounds of local search without a gain, before a dealt packing is left to the others. */
  polishPatience: 15,
};

/** `runs`: few runs of equal sizes. `sorted`: too many for a row each. The others are in no order. */
export type Shape = 'runs' | 'sorted' | 'drifting' | 'steady';

export function shapeOf({ sequence }: Search): Shape {
  const runs = countRuns(sequence);
  if (sequence.rule.isLimited && runs <= PARAMETERS.maxLimitedRuns) {
    return 'runs';
  }
  if (isSorted(sequence)) {
    return runs <= PARAMETERS.maxRuns ? 'runs' : 'sorted';
  }
  if (runs <= Math.min(PARAMETERS.maxRuns, sequence.length / 2)) {
    return 'runs';
  }
  return isDrifting(sequence) ? 'drifting' : 'steady';
}

export function hasFewRuns({ sequence }: Search): boolean {
  return countRuns(sequence) <= PARAMETERS.fewRuns;
}

function hasFewSizes({ sequence }: Search): boolean {
  const seen = new Set<number>();
  return sequence.safe.every((size) => seen.add(size).size <= PARAMETERS.fewSizes);
}

export class Refinement {
  private readonly search: Search;
  private readonly shape: Shape;
  private layout: Layout;
  /** Steps that `begin` has left for later. */
  private readonly postponed: (() => Task)[] = [];

  constructor(search: Search, shape: Shape) {
    this.search = search;
    this.shape = shape;
    this.layout = { ends: [search.sequence.length], binds: [false] };
  }

  /** The steps that usually close most of the gap. Nothing else is worth the time before them. */
  *begin(): Task {
    const { shape, postponed } = this;
    const { warmUp, sorted, drifting } = PARAMETERS;
    if (shape === 'runs') {
      yield* this.beginRuns();
      postponed.push(() => this.diveRuns());
    } else if (shape === 'sorted') {
      yield* this.solveLevels(warmUp, false);
      yield* this.solveSorted(sorted[0]);
      postponed.push(() => this.solveSorted(sorted[1]));
    } else if (shape === 'drifting') {
      yield* this.solveLevels(drifting[0], false);
      yield* this.solveLevels(drifting[1], true);
      postponed.push(...drifting.slice(2).map((step) => () => this.solveLevels(step, true)));
    } else {
      yield* this.beginSteady();
    }
  }

  /** The finer steps. Where sizes are few, it dives without end. */
  *goOn(): Task {
    for (const step of this.postponed) {
      yield* step();
    }
  }

  private *beginRuns(): Task {
    const { sequence } = this.search;
    const { fewRuns, manyRuns, longRun, warmUp, secondWarmUp } = PARAMETERS;
    const runs = countRuns(sequence);
    if (runs > fewRuns) {
      yield* this.solveLevels(warmUp, false);
    }
    if (runs <= manyRuns) {
      return;
    }
    if (sequence.length > longRun * runs && isSorted(sequence)) {
      yield* this.solveSorted(secondWarmUp);
    } else {
      yield* this.solveLevels(secondWarmUp, true);
    }
  }

  private *beginSteady(): Task {
    const { search, postponed } = this;
    const [first, ...finer] = PARAMETERS.steady.map((step) => () => this.solveLevels(step, true));
    if (hasFewSizes(search)) {
      const sizes = measureBySizes(search.sequence);
      yield* this.solve(sizes, undefined, Infinity, (solution) => this.diveOnce(solution));
      postponed.push(
        () => this.solveEnds(),
        ...finer.slice(-1),
        () => this.solve(sizes, undefined, Infinity, (solution) => this.diveOn(solution)),
      );
      return;
    }
    const fluid = search.incumbent.pricesWorth;
    yield* this.solveLevels(PARAMETERS.warmUp, false);
    // Where volume alone decides, the fluid's prices are right already.
    if (search.incumbent.pricesWorth > fluid * PARAMETERS.beyondVolume) {
      yield* first();
    } else {
      postponed.push(first);
    }
    postponed.push(() => this.solveEnds(), ...finer);
  }

  private solveEnds(): Task {
    const { sequence } = this.search;
    const { levels, knots } = PARAMETERS.ends;
    return this.solve(measureByLevels(sequence, levels), blocksOfEnds(sequence), knots);
  }

  private *solve(
    measure: Measure,
    ends: readonly number[] | undefined,
    knots: number,
    then?: (solution: GroupSolution) => Task,
  ): Task {
    const { search } = this;
    const grouping = yield* groupItems(search.sequence, ends ?? [search.sequence.length], measure);
    yield* withEngine((engine) => solveGroups(search, engine, grouping, knots, then));
  }

  private solveLevels({ blocks, levels, knots }: Resolution, mayDeal: boolean): Task {
    const { sequence } = this.search;
    const ends = blocks === 1 ? undefined : blocksOfDrift(sequence, blocks, this.layout);
    return this.solve(measureByLevels(sequence, levels), ends, knots, (solution) =>
      this.useLevels(solution, mayDeal),
    );
  }

  private *useLevels({ lp, generator, bins }: GroupSolution, mayDeal: boolean): Task {
    const { incumbent, effort } = this.search;
    this.layout = { ends: lp.grouping.ends, binds: generator.bindingEnds() };
    const margin = Math.max(PARAMETERS.dealAbove * bins, PARAMETERS.dealAboveBins);
    if (!mayDeal || incumbent.binCount < Math.max(bins, incumbent.lowerBound) + margin) {
      return;
    }
    yield* this.deal(lp.grouping, roundUses(lp.uses(), effort.random), bins);
  }

  private *solveSorted(step: Resolution & { readonly classes: number }): Task {
    yield* this.solveLevels(step, false);
    const measure = measureByClasses(this.search.sequence, step.classes);
    yield* this.solve(measure, undefined, Infinity, (solution) => this.diveOnce(solution));
  }

  private *diveOnce({ lp, generator }: GroupSolution): Task {
    const uses = yield* new GroupDiver(lp, generator, this.search.effort).dive(Infinity);
    if (uses) {
      yield* this.deal(lp.grouping, uses, Infinity);
    }
  }

  private diveRuns(): Task {
    const { sequence } = this.search;
    return this.solve(measureBySizes(sequence), blocksOfRuns(sequence), Infinity, (solution) =>
      this.diveOn(solution),
    );
  }

  private *diveOn({ lp, generator }: GroupSolution): Task {
    const { incumbent, effort } = this.search;
    const diver = new GroupDiver(lp, generator, effort);
    for (;;) {
      const uses = yield* diver.dive(incumbent.binCount - 1);
      if (uses) {
        yield* this.deal(lp.grouping, uses, Infinity);
      }
      yield;
    }
  }

  private *deal(grouping: Grouping, uses: readonly Use[], plannedBins: number): Task {
    const { search } = this;
    const dealt = yield* dealItems(
      search.sequence,
      grouping,
      uses,
      plannedBins,
      search.effort.random,
    );
    yield* searchLocally(search, PARAMETERS.polishPatience, { start: dealt });
  }
}
