// An LP of estimated sizes or in blocks. It starts from the duals of the best relaxation so far.
import type { Task } from '@ooebp/core/internal';
import { measureByClasses } from '../groups/classes.js';
import { roundUses } from '../groups/deal.js';
import { groupItems, type Measure, measureByLevels, measureBySizes } from '../groups/grouping.js';
import { GroupLp } from '../relaxation/group-lp.js';
import { blocksOfDrift } from '../search/blocks.js';
import type { Search } from '../search/search.js';
import { dealAndPolish, diveOnce, diveOn } from './dive.js';

/** It has `levels` with so many `rows` in each block, or `classes`, or else the real sizes. */
export interface Resolution {
  readonly blocks?: number;
  readonly levels?: number;
  readonly rows?: number;
  readonly classes?: number;
  /** How its solution becomes a packing, if at all. */
  readonly packing?: 'deal' | 'dive' | 'dives';
}

const PARAMETERS = {
  /** A fractional solution is dealt out only if the best packing is this share and so many bins above it. */
  dealAbove: 0.005,
  dealAboveBins: 4,
  /** To group the items, and to spread the duals over them. */
  workPerItem: 100,
};

function measureFor({ sequence }: Search, { levels, classes }: Resolution): Measure {
  if (levels !== undefined) {
    return measureByLevels(sequence, levels);
  }
  return classes === undefined ? measureBySizes(sequence) : measureByClasses(sequence, classes);
}

function* deal(search: Search, { master, grouping }: GroupLp): Task {
  const { incumbent, effort } = search;
  const margin = Math.max(PARAMETERS.dealAbove * master.value, PARAMETERS.dealAboveBins);
  if (!incumbent.meets(Math.max(master.value, incumbent.bound) + margin)) {
    const uses = master.uses();
    roundUses(uses, effort.random);
    yield* dealAndPolish(search, grouping, uses, master.value);
  }
}

export function* solveCoarseLp(search: Search, resolution: Resolution): Task {
  const { sequence, effort, statistics } = search;
  const { blocks = 1, rows = Infinity, packing } = resolution;
  const ends = blocksOfDrift(sequence, blocks);
  const grouping = yield* groupItems(sequence, ends, measureFor(search, resolution));
  effort.work += PARAMETERS.workPerItem * sequence.length;
  const lp = new GroupLp(search, grouping, rows);
  try {
    if (!(yield* lp.solve()) || !packing) {
      return;
    }
    yield* packing === 'deal'
      ? deal(search, lp)
      : statistics.track('dive', packing === 'dive' ? diveOnce(search, lp) : diveOn(search, lp));
  } finally {
    lp.master.lp.dispose();
  }
}
