// Rounds the LP with a row for each item, from front to back.
import type { Task } from '@ooebp/core/internal';
import { matchClosers } from '../kernel/match-closers.js';
import { NO_CLOSER, type Patterns } from '../store/patterns.js';
import { partsOf, Rounding } from '../kernel/rounding.js';
import { ItemLp } from '../relaxation/item-lp.js';
import { type PartialPacking, repair } from '../repair/repair.js';
import type { Search } from '../search/search.js';

const PARAMETERS = {
  /** The open rows for each bin that a step rounds up: this over the slack in bins, within these limits. */
  pace: { bySlack: 4, hurried: 35, careful: 100 },
  /** A dive wastes most in its last bins, so it leaves so many items to the repair. */
  openItems: 70,
  /** All but the first dive add up to this to the values that they choose by. */
  noise: 0.2,
};

/** Every step is priced once, and until no row lacks much: rounding such a solution strands items. */
const STEPS = { rounds: 1, negligible: -Infinity, mostShortfall: 0.05 };

/** A dive from a solved LP that stops short of the last bins. */
export function* diveShort(search: Search, lp: ItemLp, isFirst: boolean): Task<PartialPacking> {
  const { sequence, effort } = search;
  const { master, generation } = lp;
  const { bySlack, hurried, careful } = PARAMETERS.pace;
  const wanted = isFirst ? bySlack / Math.abs(search.target - master.value) : careful;
  const rowsPerBin = Math.max(hurried, Math.min(careful, wanted));
  const rounding = new Rounding(generation, search.objective, { ...STEPS, rowsPerBin });
  const noise = isFirst ? 0 : PARAMETERS.noise;
  // Going from front to back strands fewer items than taking the most used patterns anywhere.
  const urgencyOf = (list: Patterns, pattern: number): number => {
    if (!list.hasBody(pattern)) {
      return 0;
    }
    const last = list.closers[pattern] === NO_CLOSER ? list.endOf(pattern) : list.closers[pattern];
    return noise * effort.random.fraction() - last / sequence.length;
  };
  yield* rounding.round({
    ceiling: Infinity,
    takesClosers: true,
    urgencyOf,
    isEnough: () => master.openRows <= PARAMETERS.openItems,
  });
  const taken = partsOf(rounding.taken);
  const { bins, unmatched } = matchClosers(sequence, taken.bodies, taken.closers);
  const closers = bins.filter((bin) => bin.length === 1).flat();
  const hints = master.uses();
  unmatched.forEach((body) => hints.addItems(body));
  return {
    bins: [...taken.bins, ...bins.filter((bin) => bin.length > 1)],
    open: [...master.undecided, ...closers, ...unmatched.flat()],
    closers,
    hints,
  };
}

/** The root LP of items, and the dives from its solution. */
export class ItemDives {
  private readonly search: Search;
  /** The first dive goes on with this very LP. */
  private root: ItemLp | undefined;

  constructor(search: Search) {
    this.search = search;
  }

  solveRoot(): Task {
    this.root = new ItemLp(this.search);
    return this.root.solve();
  }

  /** Dives without end, and has the repair finish each dive. */
  *diveOn(): Task {
    const { search } = this;
    // The first attempt is over or under way by the time that a worker starts.
    const { index, threads } = search.role;
    for (let attempt = threads > 1 ? index + 1 : 0; search.guide; attempt++) {
      const { guide, statistics } = search;
      const lp = this.root ?? new ItemLp(search);
      if (lp !== this.root) {
        yield* lp.resume(guide);
        yield* lp.master.solve();
      }
      this.root = undefined;
      const packing = yield* diveShort(search, lp, attempt === 0);
      yield* statistics.track('repair', repair(search, guide, packing, attempt));
    }
  }
}
