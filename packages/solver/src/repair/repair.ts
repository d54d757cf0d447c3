import type { Task } from '@ooebp/core/internal';
import { matchClosers } from '../kernel/match-closers.js';
import { orderOf } from '../store/arrays.js';
import type { Patterns } from '../store/patterns.js';
import { partsOf } from '../kernel/rounding.js';
import type { LpSolution } from '../kernel/lp-solution.js';
import type { Search } from '../search/search.js';
import { coverExactly, MOST_ITEMS } from './exact-cover.js';
import { Neighbourhood } from './neighbourhood.js';

const PARAMETERS = {
  /** Items in one LP, by attempt in turn. Narrow ones are quick, and wide ones see further. */
  widths: [150, 200],
  /** Those of them that stay open for the exact cover. */
  openItems: 36,
  /** Where that many make too many bodies, this share of them. */
  fewerOpenItems: 0.8,
  /** The mean step of the sweep, and how near it comes to the ends. */
  stride: 50,
  margin: 20,
  /** A bin's distance from the sweep is stretched by up to this at random, and shrinks by its loss times this. */
  distanceNoise: 1,
  lossWeight: 50,
  /** In bins: the mean rise that is accepted, and what each refusal adds to it. */
  temperature: 0.004,
  drift: 0.001,
  /** In bins: the most that rounding may add to an LP, even in the first step. */
  mostRise: 0.3,
  /** In bins, about the LP's error. An LP that is further above the target gets a closer to spare. */
  tolerance: 1e-3,
  /** While the packing is above the target, this share of the steps that could do without that closer try to. */
  tightShare: 0.6,
  /** Bodies are fixed sooner if they lie up to so many items behind the sweep, or hold a large item. */
  farBehind: 150,
  distanceUrgency: 0.5,
  sizeUrgency: 0.3,
  /** It gives up after so many steps without a new best value, which must be better by so many bins. */
  patience: 25,
  patiencePerItem: 0.04,
  leastGain: 0.001,
  /** So many such steps for each item, and the dives have stalled. */
  stallPerItem: 0.01,
  workPerItem: 60,
};

type Items = readonly number[];

/** Whole bins, and the items that are still open. */
export interface PartialPacking {
  readonly bins: readonly Items[];
  readonly open: Items;
  /** Those of them that were closers in the last LP, and the patterns that it used for the others. */
  readonly closers: Items;
  readonly hints: Patterns;
}

/**
 * A large neighbourhood search. A partial packing's value is its whole bins plus the LP of its open items. Each
 * step frees some bins and rounds the LP of those and the open items anew, as a sweep moves to and fro.
 * Once the value is within the target, each step also tries to pack the open items exactly.
 */
class Repair {
  value = Infinity;
  private packing: PartialPacking;
  private readonly search: Search;
  private readonly guide: LpSolution;
  private readonly shares: Float64Array;
  private readonly target: number;
  private position: number;
  private direction = -1;
  private openItems = PARAMETERS.openItems;

  constructor(search: Search, guide: LpSolution, packing: PartialPacking, target: number) {
    this.search = search;
    this.guide = guide;
    this.shares = search.incumbent.duals;
    this.packing = packing;
    this.target = target;
    this.position = search.sequence.length;
  }

  *step(width: number): Task {
    const { open, closers, hints } = this.packing;
    this.moveSweep();
    const { freed, kept } = this.chooseBins(width);
    const items = [...open, ...freed.flat()].sort((a, b) => a - b);
    const wasCloser = new Set([...closers, ...freed.map((bin) => bin[bin.length - 1])]);
    const part = new Neighbourhood(this.search, items, wasCloser);
    const hinted = hints.count;
    freed.forEach((bin) => hints.addBin(bin));
    yield* part.start(hints, this.guide);
    hints.truncate(hinted);
    if (yield* this.round(part, kept.length)) {
      this.accept(part, kept);
    } else {
      this.value += PARAMETERS.drift;
    }
  }

  private moveSweep(): void {
    const { sequence, effort } = this.search;
    const { stride, margin } = PARAMETERS;
    const position = this.position + 2 * stride * this.direction * effort.random.fraction();
    this.position = Math.max(margin, Math.min(sequence.length - margin, position));
    if (position !== this.position) {
      this.direction = position < this.position ? 1 : -1;
    }
  }

  /** Frees the bins near the sweep, and sooner those that waste much by the LP's duals. */
  private chooseBins(width: number): { freed: Items[]; kept: Items[] } {
    const { shares, position } = this;
    const { effort } = this.search;
    const { margin, distanceNoise, lossWeight } = PARAMETERS;
    const { bins } = this.packing;
    const ranks = new Float64Array(bins.length);
    for (let bin = 0; bin < bins.length; bin++) {
      const items = bins[bin];
      let loss = 1;
      let distance = margin;
      for (let k = 0; k < items.length; k++) {
        loss -= shares[items[k]];
        distance += Math.abs(items[k] - position) / items.length;
      }
      const stretch = 1 + distanceNoise * effort.random.fraction();
      ranks[bin] = (distance * stretch) / (1 + lossWeight * Math.max(0, loss));
    }
    const ranked = Array.from(orderOf(ranks), (bin) => bins[bin]);
    effort.work += PARAMETERS.workPerItem * shares.length;
    let count = 0;
    for (let size = this.packing.open.length; count < ranked.length && size < width; count++) {
      size += ranked[count].length;
    }
    return { freed: ranked.slice(0, count), kept: ranked.slice(count) };
  }

  /** Returns whether the rounded LP is good enough to take the packing's place. */
  private *round(part: Neighbourhood, keptCount: number): Task<boolean> {
    const { random } = this.search.effort;
    const { temperature, tolerance, tightShare, margin, farBehind, distanceUrgency, sizeUrgency } =
      PARAMETERS;
    const { down, rule } = part.part;
    const limit = this.target - keptCount;
    const ceiling = Math.min(
      this.value - keptCount - temperature * Math.log(1 - random.fraction()),
      part.master.value + PARAMETERS.mostRise,
    );
    const isTight =
      part.master.value < limit + tolerance &&
      (this.value === Infinity || this.value < this.target || random.fraction() < tightShare);
    const closerCount = isTight ? limit : Math.max(limit + 1, Math.ceil(part.master.value));
    const ahead = this.position + margin * this.direction;
    const urgencyOf = (list: Patterns, pattern: number): number => {
      const members = list.groupsOf(pattern);
      let distance = 0;
      let largest = 0;
      for (let k = 0; k < members.length; k++) {
        distance += Math.abs(part.items[members[k]] - ahead) / members.length;
        largest = Math.max(largest, down[members[k]] / rule.capacity);
      }
      return distanceUrgency * Math.min(1, distance / farBehind) + sizeUrgency * largest;
    };
    const isEnough = (): boolean => part.master.openRows <= this.openItems;
    return (
      (yield* part.settleClosers(closerCount, ceiling)) &&
      (yield* part.rounding.round({ ceiling, urgencyOf, isEnough })) &&
      (yield* part.rounding.solve(-Infinity, ceiling))
    );
  }

  private accept(part: Neighbourhood, kept: readonly Items[]): void {
    const { master, items } = part;
    const { undecided } = master;
    const globally = (list: Items): number[] => part.globally(list);
    const taken = partsOf(part.rounding.taken);
    const { bins, unmatched } = matchClosers(part.part, taken.bodies, taken.closers);
    const freeClosers = bins.filter((bin) => bin.length === 1).flat();
    // Any value within the target will do. A lower one would only turn good steps away.
    this.value = Math.max(kept.length + master.value, this.target - PARAMETERS.tolerance);
    this.packing = {
      bins: kept.concat([...taken.bins, ...bins.filter((bin) => bin.length > 1)].map(globally)),
      open: globally([...undecided, ...unmatched.flat(), ...freeClosers]),
      closers: globally(freeClosers),
      hints: part.hints(),
    };
    const spareBins = this.target - this.packing.bins.length - freeClosers.length;
    const mayCover = spareBins >= 0 && unmatched.length === 0 && undecided.length <= MOST_ITEMS;
    const remainder = mayCover
      ? part.remainder(freeClosers, Math.min(spareBins, MOST_ITEMS))
      : undefined;
    const { sequence, incumbent, effort } = this.search;
    const cover = remainder ? coverExactly(remainder, effort) : 'none';
    if (cover === 'too-many') {
      this.openItems *= PARAMETERS.fewerOpenItems;
    }
    if (typeof cover === 'string') {
      return;
    }
    const [wholeBins, bodies] = [true, false].map((kind) =>
      cover
        .filter(({ closes }) => closes === kind)
        .map((each) => each.items.map((k) => items[undecided[k]])),
    );
    const last = matchClosers(sequence, bodies, this.packing.closers);
    incumbent.offerBins([...this.packing.bins, ...wholeBins, ...last.bins, ...last.unmatched]);
  }
}

/** Works on a partial packing until some method meets the present target, or it no longer gets better. */
export function* repair(
  search: Search,
  guide: LpSolution,
  packing: PartialPacking,
  attempt: number = 0,
): Task {
  const { sequence, incumbent, target } = search;
  const width = PARAMETERS.widths[attempt % PARAMETERS.widths.length];
  const patience = PARAMETERS.patience + PARAMETERS.patiencePerItem * sequence.length;
  const state = new Repair(search, guide, packing, target);
  for (let idle = 0, best = Infinity; idle < patience && !incumbent.meets(target); idle++) {
    yield* state.step(width);
    if (state.value < best - PARAMETERS.leastGain) {
      [best, idle] = [state.value, 0];
    }
    search.hasStalled ||= idle >= PARAMETERS.stallPerItem * sequence.length;
    yield;
  }
}
