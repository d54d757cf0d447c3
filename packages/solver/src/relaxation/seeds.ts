// Columns to start an LP from. With good ones, a few rounds of pricing do the work of hundreds.
import type { Task } from '@ooebp/core/internal';
import { closerThreshold, isSurelyCloser } from '../bounds/fluid.js';
import type { Master } from '../kernel/master.js';
import { NO_CLOSER, Patterns } from '../store/patterns.js';
import { FLOAT_ZERO } from '../work/effort.js';

const PARAMETERS = {
  bodiesPerItem: 3,
  /** A body's other items come from this many before its last one. A short span keeps the basis sparse. Each has a bit of one word. */
  span: 30,
  /** Of so many random bodies, the fullest is kept. */
  attemptsPerBody: 5,
  /** Random items that do not fit, before a body is finished with the best fit. */
  maxMisses: 8,
  workPerAttempt: 150,
};

/** Draws nearly full bodies from the items that came last. */
class BodyDrawer {
  /** In order. */
  readonly recent: number[] = [];
  private readonly master: Master;
  private readonly sizes: Float64Array;
  private readonly body = new Patterns();
  /** The room that the last draw has left. */
  private rest = FLOAT_ZERO;

  constructor(master: Master, sizes: Float64Array) {
    this.master = master;
    this.sizes = sizes;
  }

  /** Adds the fullest of some bodies that end with this item. Items above `largest` are likely closers. */
  addBody(last: number, largest: number): void {
    const { master, recent, body } = this;
    let best = 0;
    let bestRest = Infinity;
    for (let attempt = 0; attempt < PARAMETERS.attemptsPerBody && bestRest > 0; attempt++) {
      const chosen = this.draw(master.groups.rule.room - this.sizes[last], largest);
      if (this.rest < bestRest) {
        best = chosen;
        bestRest = this.rest;
      }
      master.effort.work += PARAMETERS.workPerAttempt;
    }
    body.truncate(0);
    for (; best !== 0; best &= best - 1) {
      body.addLot(recent[31 - Math.clz32(best & -best)], 1);
    }
    body.addLot(last, 1);
    master.add(body, body.add(NO_CLOSER, 1), false, 0);
  }

  /** Returns a bit for each recent item that it takes. */
  private draw(space: number, largest: number): number {
    const { recent, sizes } = this;
    const { effort, groups } = this.master;
    let places = groups.rule.bodyItems - 1;
    let room = space;
    let chosen = 0;
    for (let misses = 0; room > largest && places > 1 && misses < PARAMETERS.maxMisses;) {
      const k = effort.random.below(recent.length);
      const taken = sizes[recent[k]] <= room ? 1 - ((chosen >> k) & 1) : 0;
      chosen |= taken << k;
      room -= taken * sizes[recent[k]];
      places -= taken;
      misses += 1 - taken;
    }
    let fit = 0;
    let fitSize = -1;
    for (let k = 0; places > 0 && k < recent.length; k++) {
      const size = sizes[recent[k]];
      if (size <= room && size > fitSize && ((chosen >> k) & 1) === 0) {
        fit = 1 << k;
        fitSize = size;
      }
    }
    this.rest = room - Math.max(0, fitSize);
    return chosen | fit;
  }
}

/** Gives each item a few nearly full bodies that end with it. Each group must be one item. */
export function* seedBodies(master: Master, safe: Float64Array, rates: Float64Array): Task {
  const { rule } = master.groups;
  const drawer = new BodyDrawer(master, safe);
  const { recent } = drawer;
  for (let last = 0; rule.bodyItems > 0 && last <= master.chain.lastServed; last++) {
    if (isSurelyCloser(safe[last], rates[last], rule)) {
      continue;
    }
    for (let k = 0; k < PARAMETERS.bodiesPerItem && recent.length > 0; k++) {
      drawer.addBody(last, closerThreshold(rates[last], rule));
    }
    if (recent.push(last) > PARAMETERS.span) {
      recent.shift();
    }
    if (master.effort.isDue()) {
      yield;
    }
  }
}

/** Adds one in `every` bins of a packing, so that the LP starts out about as good as that. */
export function seedPacking(
  master: Master,
  groupOf: Int32Array,
  binOf: Int32Array,
  every: number,
): void {
  const { rule, sizes } = master.groups;
  const sampled = new Map<number, number[]>();
  const isSeen = new Uint8Array(binOf.length);
  for (let item = binOf.length - 1, seen = 0; item >= 0; item--) {
    const bin = binOf[item];
    if (!isSeen[bin] && seen++ % every === 0) {
      sampled.set(bin, []);
    }
    isSeen[bin] = 1;
    sampled.get(bin)?.push(groupOf[item]);
  }
  const bins = new Patterns();
  for (const groups of sampled.values()) {
    const body = groups.slice(1).sort((a, b) => a - b);
    const load = body.reduce((sum, group) => sum + sizes[group], 0);
    if (rule.takes(load, body.length, sizes[groups[0]])) {
      bins.addItems(body, groups[0]);
    }
  }
  master.addAll(bins);
}
