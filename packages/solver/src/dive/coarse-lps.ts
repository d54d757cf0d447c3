// LPs of estimated sizes or in blocks, from coarse to fine. Each starts from the duals of those before it.
import type { Task } from '@ooebp/core/internal';
import { dealAndPolish, diveOnce, diveOn } from './dive.js';
import { blocksOfDrift, blocksOfEnds } from '../search/blocks.js';
import { measureByClasses } from '../groups/classes.js';
import { roundUses } from '../groups/deal.js';
import { groupItems, type Measure, measureByLevels, measureBySizes } from '../groups/grouping.js';
import { searchWhileGaining } from '../heuristics/local-search.js';
import { layersOf } from '../kernel/knapsack.js';
import type { Search } from '../search/search.js';
import { GroupLp } from '../relaxation/group-lp.js';

/** One LP. It has `levels` with so many `rows` in each block, or `classes`, or else the real sizes. */
interface Resolution {
  readonly blocks?: number | 'ends';
  readonly levels?: number;
  readonly rows?: number;
  readonly classes?: number;
  /** How its solution becomes a packing, if at all. */
  readonly packing?: 'deal' | 'dive' | 'dives';
}

/** The LPs before any other method, and those that then take turns with the others. */
interface Ladder {
  readonly first: readonly Resolution[];
  readonly later: readonly Resolution[];
}

// HiGHS takes about a second for 700 rows, and the knapsack a millisecond for a million cells.
const COARSEST: Resolution = { levels: 512, rows: 50 };
/** The two ends of a steady mix cost up to about a bin. */
const ENDS: Resolution = { blocks: 'ends', levels: 1024, rows: 24 };
const STEADY: readonly Resolution[] = [
  { levels: 1024, rows: 300, packing: 'deal' },
  ENDS,
  { levels: 1024, rows: 1024, packing: 'deal' },
  { blocks: 6, levels: 1024, rows: 100, packing: 'deal' },
];
const LADDERS = {
  someRuns: { first: [COARSEST], later: [] },
  /** Counting items makes the knapsack of the real sizes slow. */
  countedRuns: { first: [COARSEST, { classes: 50, packing: 'dive' }], later: [] },
  manyRuns: { first: [COARSEST, { levels: 1024, rows: 200, packing: 'deal' }], later: [] },
  longRuns: {
    first: [COARSEST, { levels: 1024, rows: 200 }, { classes: 300, packing: 'dive' }],
    later: [],
  },
  sorted: {
    first: [COARSEST, { levels: 2048, rows: 300 }, { classes: 500, packing: 'dive' }],
    later: [
      { levels: 4096, rows: 900 },
      { classes: 1200, packing: 'dive' },
    ],
  },
  drifting: {
    first: [
      { blocks: 8, levels: 333, rows: 12 },
      { blocks: 24, levels: 333, rows: 16, packing: 'deal' },
    ],
    later: [{ blocks: 32, levels: 333, rows: 28, packing: 'deal' }],
  },
  fewSizes: { first: [{ packing: 'dive' }], later: [ENDS, STEADY[3], { packing: 'dives' }] },
  steady: { first: [COARSEST], later: STEADY },
} satisfies Record<string, Ladder>;

const PARAMETERS = {
  /** Up to so many runs, their own LP needs no duals to start from. Past `manyRuns`, a second coarse one pays. */
  fewRuns: 100,
  manyRuns: 400,
  /** Where sorted runs are this long, classes give a good packing well before the runs' own LP does. */
  longRun: 10,
  /** Of shuffled sizes, up to so many different ones are kept as they are. */
  fewSizes: 300,
  /** The first LP of a steady mix must be worth this many times the fluid for the next to be urgent. */
  beyondVolume: 1.0005,
  /** A fractional solution is dealt out only if the best packing is this share and so many bins above it. */
  dealAbove: 0.005,
  dealAboveBins: 4,
  /** To group the items, and to spread the duals over them. */
  workPerItem: 100,
};

/** Under a hard limit, the fluid's duals of sorted sizes are as good as a coarse LP's. */
export function hasFewRuns({ layout, sequence: { rule } }: Search): boolean {
  const isPlain = layout.isSorted && rule.hardLimit < Infinity && layersOf(rule) === 1;
  return layout.runs <= (isPlain ? PARAMETERS.manyRuns : PARAMETERS.fewRuns);
}

function ladderFor({ sequence, layout }: Search): Ladder {
  const { shape, runs, isSorted } = layout;
  if (shape === 'runs' && runs <= PARAMETERS.manyRuns) {
    return isSorted && layersOf(sequence.rule) > 1 ? LADDERS.countedRuns : LADDERS.someRuns;
  }
  if (shape === 'runs') {
    return isSorted && sequence.length > PARAMETERS.longRun * runs
      ? LADDERS.longRuns
      : LADDERS.manyRuns;
  }
  const seen = new Set<number>();
  const hasFewSizes =
    shape === 'steady' && sequence.safe.every((size) => seen.add(size).size <= PARAMETERS.fewSizes);
  return hasFewSizes ? LADDERS.fewSizes : LADDERS[shape];
}

export class CoarseLps {
  private readonly search: Search;
  /** The steps that `begin` has left for later. */
  private waiting: Resolution[] = [];

  constructor(search: Search) {
    this.search = search;
  }

  /** The steps that usually close most of the gap. */
  *begin(): Task {
    const { search } = this;
    const { sequence, incumbent, layout, statistics } = search;
    const fluid = incumbent.dualsValue;
    const ladder = ladderFor(search);
    this.waiting = [...ladder.later];
    for (const resolution of ladder.first) {
      yield* this.solve(resolution);
      // Where order hardly matters, better duals are often all that the local search lacks.
      if (layout.isSorted && sequence.rule.hardLimit < Infinity) {
        yield* statistics.track('local search', searchWhileGaining(search));
      }
    }
    // Where volume alone decides, the fluid's duals are right already.
    if (ladder === LADDERS.steady && incumbent.dualsValue > fluid * PARAMETERS.beyondVolume) {
      yield* this.solve(this.waiting.shift() as Resolution);
    }
  }

  /** The finer steps. Where sizes are few, it dives without end. */
  *goOn(): Task {
    for (const resolution of this.waiting) {
      yield* this.solve(resolution);
    }
  }

  private measureFor({ levels, classes }: Resolution): Measure {
    const { sequence } = this.search;
    if (levels !== undefined) {
      return measureByLevels(sequence, levels);
    }
    return classes === undefined ? measureBySizes(sequence) : measureByClasses(sequence, classes);
  }

  private *solve(resolution: Resolution): Task {
    const { search } = this;
    const { sequence } = search;
    const { blocks = 1, rows = Infinity, packing } = resolution;
    const ends = blocks === 'ends' ? blocksOfEnds(sequence) : blocksOfDrift(sequence, blocks);
    const grouping = yield* groupItems(sequence, ends, this.measureFor(resolution));
    search.effort.work += PARAMETERS.workPerItem * sequence.length;
    yield* this.use(new GroupLp(search, grouping, rows), packing);
  }

  private *use(lp: GroupLp, packing: Resolution['packing']): Task {
    const { search } = this;
    const { incumbent, effort, statistics } = search;
    const { master, grouping } = lp;
    try {
      if (!(yield* lp.solve())) {
        return;
      }
      const margin = Math.max(PARAMETERS.dealAbove * master.value, PARAMETERS.dealAboveBins);
      if (
        packing === 'deal' &&
        incumbent.value >= Math.max(master.value, incumbent.bound) + margin
      ) {
        const uses = master.uses();
        roundUses(uses, effort.random);
        yield* dealAndPolish(search, grouping, uses, master.value);
      } else if (packing === 'dive' || packing === 'dives') {
        yield* statistics.track(
          'dive',
          packing === 'dive' ? diveOnce(search, lp) : diveOn(search, lp),
        );
      }
    } finally {
      master.lp.dispose();
    }
  }
}
