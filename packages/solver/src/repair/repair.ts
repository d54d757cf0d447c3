import type { Task } from '@ooebp/core/internal';
import type { Engine } from '@ooebp/ilp/internal';
import { matchClosers } from '../kernel/match-closers.js';
import { type Plan, sharesOf } from '../lp/plan.js';
import type { Search } from '../search.js';
import { coverExactly, MOST_ITEMS } from './exact-cover.js';
import { Neighbourhood } from './neighbourhood.js';

const PARAMETERS = {
  /** Items in one LP, by attempt in turn. Narrow ones are quick, and wide ones see further. */
  widths: [105, 140],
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
  /** In bins. An LP that is further above the target gets a closer to spare. */
  tolerance: 1e-5,
  /** While the draft is above the target, this share of the steps that could do without that closer try to. */
  tightShare: 0.6,
  /** Bodies are fixed sooner if they lie up to so many items behind the sweep, or hold a large item. */
  farBehind: 150,
  distanceUrgency: 0.5,
  sizeUrgency: 0.3,
  /** It gives up after so many steps without a new best value, which must be better by so many bins. */
  patience: 25,
  patiencePerItem: 0.04,
  leastGain: 0.001,
  workPerItem: 300,
};

type Items = readonly number[];

/** Whole bins, and the items that are still open. */
export interface Draft {
  readonly bins: readonly Items[];
  readonly open: Items;
  /** Those of them that were closers in the last LP, and the bodies that it used for the others. */
  readonly closers: Items;
  readonly hints: readonly Items[];
}

/**
 * A large neighbourhood search. A draft's value is its whole bins plus the LP of its open items. Each
 * step frees some bins and rounds the LP of those and the open items anew, as a sweep moves to and fro.
 * Once the value is within the target, each step also tries to pack the open items exactly.
 */
class Repair {
  value = Infinity;
  private draft: Draft;
  private readonly search: Search;
  private readonly plan: Plan;
  private readonly shares: Float64Array;
  private readonly target: number;
  private position: number;
  private direction = -1;
  private openItems = PARAMETERS.openItems;

  constructor(search: Search, plan: Plan, draft: Draft, target: number) {
    this.search = search;
    this.plan = plan;
    this.shares = sharesOf(plan);
    this.draft = draft;
    this.target = target;
    this.position = search.sequence.length;
  }

  *step(engine: Engine, width: number): Task {
    const { sequence, effort } = this.search;
    const { open, closers, hints } = this.draft;
    this.moveSweep();
    const { freed, kept } = this.chooseBins(width);
    const items = [...open, ...freed.flat()].sort((a, b) => a - b);
    const local = new Map(items.map((item, k) => [item, k]));
    const wasCloser = new Set([...closers, ...freed.map((bin) => bin[bin.length - 1])]);
    const prices = {
      items: Float64Array.from(items, (item) => this.plan.prices.items[item]),
      bodies: Float64Array.from(items, (item) => this.plan.prices.bodies[item - 1] ?? 0),
    };
    const part = new Neighbourhood(
      engine,
      sequence.select(items),
      prices,
      (k) => wasCloser.has(items[k]),
      effort,
    );
    try {
      const bodies = [
        ...hints,
        ...freed.filter((bin) => bin.length > 1).map((bin) => bin.slice(0, -1)),
      ];
      const isBetter =
        (yield* part.start(bodies.map((body) => body.map((item) => local.get(item) as number)))) &&
        (yield* this.round(part, items, kept.length));
      if (isBetter) {
        this.accept(part, items, kept);
      } else {
        this.value += PARAMETERS.drift;
      }
    } finally {
      part.lp.model.dispose();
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

  /** Frees the bins near the sweep, and sooner those that waste much by the plan's prices. */
  private chooseBins(width: number): { freed: Items[]; kept: Items[] } {
    const { shares, position } = this;
    const { effort } = this.search;
    const { margin, distanceNoise, lossWeight } = PARAMETERS;
    const rankOf = (bin: Items): number => {
      const loss = Math.max(0, 1 - bin.reduce((sum, item) => sum + shares[item], 0));
      const distance = bin.reduce((sum, item) => sum + Math.abs(item - position), 0) / bin.length;
      return (
        ((distance + margin) * (1 + distanceNoise * effort.random.fraction())) /
        (1 + lossWeight * loss)
      );
    };
    const ranked = this.draft.bins
      .map((bin) => ({ bin, rank: rankOf(bin) }))
      .sort((a, b) => a.rank - b.rank)
      .map(({ bin }) => bin);
    effort.work += PARAMETERS.workPerItem * shares.length;
    let count = 0;
    for (let size = this.draft.open.length; count < ranked.length && size < width; count++) {
      size += ranked[count].length;
    }
    return { freed: ranked.slice(0, count), kept: ranked.slice(count) };
  }

  /** Returns whether the rounded LP is good enough to take the draft's place. */
  private *round(part: Neighbourhood, items: Items, keptCount: number): Task<boolean> {
    const { random } = this.search.effort;
    const { temperature, tolerance, tightShare, margin, farBehind, distanceUrgency, sizeUrgency } =
      PARAMETERS;
    const { down, rule } = part.lp.sequence;
    const limit = this.target - keptCount;
    const ceiling = this.value - keptCount - temperature * Math.log(1 - random.fraction());
    const isTight =
      part.value < limit + tolerance &&
      (this.value < this.target || random.fraction() < tightShare);
    const closerCount = isTight ? limit : Math.max(limit + 1, Math.ceil(part.value));
    const ahead = this.position + margin * this.direction;
    const urgency = (body: Items): number => {
      const distance = body.reduce((sum, k) => sum + Math.abs(items[k] - ahead), 0) / body.length;
      const largest = Math.max(...body.map((k) => down[k])) / rule.capacity;
      return distanceUrgency * Math.min(1, distance / farBehind) + sizeUrgency * largest;
    };
    return (
      (yield* part.settleClosers(closerCount, ceiling)) &&
      (yield* part.fixBodies(this.openItems, urgency, ceiling))
    );
  }

  private accept(part: Neighbourhood, items: Items, kept: readonly Items[]): void {
    const globally = (list: Items): number[] => list.map((k) => items[k]);
    const { bins, unmatched } = matchClosers(part.lp.sequence, part.fixed, part.closers);
    const freeClosers = bins.filter((bin) => bin.length === 1).flat();
    const { undecided } = part;
    this.value = kept.length + part.value;
    this.draft = {
      bins: kept.concat(bins.filter((bin) => bin.length > 1).map(globally)),
      open: globally([...undecided, ...unmatched.flat(), ...freeClosers]),
      closers: globally(freeClosers),
      hints: part.openBodies.map(globally),
    };
    const isWithinTarget = kept.length + bins.length <= this.target && unmatched.length === 0;
    const remainder =
      isWithinTarget && undecided.length <= MOST_ITEMS ? part.remainder(freeClosers) : undefined;
    const { sequence, incumbent, effort } = this.search;
    const cover = remainder ? coverExactly(remainder, effort) : 'none';
    if (cover === 'too-many') {
      this.openItems *= PARAMETERS.fewerOpenItems;
    }
    if (typeof cover === 'string') {
      return;
    }
    const bodies = cover.map((body) => body.map((k) => items[undecided[k]]));
    const last = matchClosers(sequence, bodies, this.draft.closers);
    incumbent.offerBins([...this.draft.bins, ...last.bins, ...last.unmatched]);
  }
}

/** Works on a draft until some method finds a packing of `target` bins, or it no longer gets better. */
export function* repair(
  search: Search,
  engine: Engine,
  plan: Plan,
  draft: Draft,
  target: number,
  attempt: number = 0,
): Task {
  const width = PARAMETERS.widths[attempt % PARAMETERS.widths.length];
  const patience = PARAMETERS.patience + PARAMETERS.patiencePerItem * search.sequence.length;
  const state = new Repair(search, plan, draft, target);
  for (
    let idle = 0, best = Infinity;
    idle < patience && search.incumbent.binCount > target;
    idle++
  ) {
    yield* state.step(engine, width);
    if (state.value < best - PARAMETERS.leastGain) {
      [best, idle] = [state.value, 0];
    }
    yield;
  }
}
