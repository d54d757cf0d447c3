import type { Task } from '@ooebp/core/internal';
import type { Search } from '../search/search.js';
import { runWhile } from '../work/take-turns.js';
import { EjectionChains, type Pieces } from './ejection-chains.js';
import { Exchange } from './exchange.js';
import { LinkedBins } from './linked-bins.js';
import { RoomMaker } from './make-room.js';

const PARAMETERS = {
  /** An exchange is sought in the bins that close near the loose item, and in a few random ones. */
  nearbyBins: 32,
  distantBins: 8,
  /** Other loose items that may enter a bin together with it. */
  maxPartners: 1,
  /** A wide gap is taken on a share at a time, and a narrow one with a bin to spare. */
  emptiedShare: 0.25,
  usualEmptied: 12,
  /** So many of the cheapest bins are passed over, so that each start differs from the last. */
  sparedShare: 0.3,
  /** More loose items than this must shrink to this share within so many rounds. */
  manyLoose: 50,
  stallShare: 0.85,
  stallRounds: 6,
  /** Bins of many items are emptied only until so many are loose. */
  maxLoose: 2000,
  /** A picked item gains this times the square of its dual: large items are the hard ones to place. */
  dualGrowth: 0.005,
  /** Tiny items grow as if they had this dual. */
  leastGrowingDual: 0.05,
  /** Late items cost a little more, so that the loose ones tend to be early and fit more bins. */
  lateness: 0.005,
  /** Exchanges between two passes of ejection chains. They then take about equal time. */
  exchangesPerBin: 0.005,
  leastExchanges: 256,
  /** The share of those passes that move closers. */
  closerPasses: 0.25,
  /** Under a hard limit, this share of them ignores the order instead. */
  tightPasses: 0.75,
  /** Up to this length, saving a packing costs so little that each exchange is checked for one. */
  shortSequence: 4000,
  /** An endless search starts afresh after so many idle rounds. */
  patiencePerItem: 3,
  mostPatience: 1000,
  /** A search that only gets a try ends after this much work without a gain. */
  idleWork: 1e7,
  idleWorkPerItem: 1e4,
  mostIdleWork: 1e8,
  /** Unless there is a hard limit, the fluid's duals mislead such a try, so it gets only this much in all. */
  misledWork: 1.5e7,
  /** The figures above suit bins of up to so many items. `crowdingOf` scales some of them, by at most this factor. */
  fewItems: 4,
  mostCrowding: 4,
  /** Where places are scarce, all duals are about equal. This share of its size is added, so that small items end up loose. */
  sizeTilt: 0.1,
  /** A round stops making room after so many failures. */
  roomFailures: 4,
  workPerBinTried: 45,
  workPerItemPassed: 7,
  workToStartPerItem: 100,
  workToSavePerItem: 30,
};

/** 1 for bins of few items, and more where they hold many. Each item then has a small dual, and an emptied bin frees many. */
function crowdingOf({ sequence, incumbent }: Search): number {
  const { fewItems, mostCrowding } = PARAMETERS;
  return Math.max(1, Math.min(mostCrowding, sequence.length / incumbent.value / fewItems));
}

/**
 * Empties the cheapest bins, and trades the loose items against cheaper ones, until the loose items
 * need fewer bins than were emptied. An item grows dearer while it is loose, so the search moves on.
 */
class LocalSearch {
  /** In sequence order. */
  private loose: number[] = [];
  private readonly search: Search;
  private readonly bins: LinkedBins;
  private readonly duals: Float64Array;
  private readonly exchange: Exchange;
  private readonly chains: EjectionChains;
  private readonly roomMaker: RoomMaker | undefined;
  private readonly manyLoose: number;
  private readonly dualGrowth: number;
  private keptBins: number;
  /** Dealing leaves out the smallest item of each overfull body, so the smallest are the first to be matched anew. */
  private isFreshlyDealt: boolean;
  private readonly looseCounts: number[] = [];

  constructor(search: Search, binOf: Int32Array, duals: Float64Array) {
    const { sequence, effort } = search;
    this.search = search;
    this.bins = new LinkedBins(sequence, binOf);
    this.keptBins = this.bins.closer.length;
    for (let item = 0; item < binOf.length; item++) {
      if (binOf[item] < 0) {
        this.loose.push(item);
      }
    }
    this.isFreshlyDealt = this.loose.length > 0;
    if (!this.isFreshlyDealt) {
      this.emptyCheapestBins(duals);
    }
    const { safe, rule } = sequence;
    const countsItems = rule.bodyItems < Infinity;
    const crowding = countsItems ? crowdingOf(search) : 1;
    const tilt = countsItems ? PARAMETERS.sizeTilt / rule.capacity : 0;
    const lateness = (PARAMETERS.lateness * crowding) / duals.length;
    this.manyLoose = PARAMETERS.manyLoose * crowding ** 2;
    this.dualGrowth = PARAMETERS.dualGrowth * crowding ** 2;
    this.duals = duals.map(
      (dual, item) => (dual + tilt * Math.min(safe[item], rule.capacity)) * (1 + lateness * item),
    );
    this.exchange = new Exchange(sequence, this.bins, this.duals, effort.random);
    const maxLoose = Math.min(sequence.length, 2 * this.loose.length + PARAMETERS.maxLoose);
    this.chains = new EjectionChains(sequence, this.bins, this.duals, maxLoose, effort);
    this.roomMaker = countsItems ? new RoomMaker(sequence, this.bins, effort) : undefined;
    effort.work += PARAMETERS.workToStartPerItem * sequence.length;
  }

  /** Called once a round. Many loose items that hardly get fewer need bins of their own. */
  isPromising(): boolean {
    const { stallRounds, stallShare } = PARAMETERS;
    const { length } = this.loose;
    if (length <= this.manyLoose) {
      return length > 0;
    }
    this.looseCounts.push(length);
    return length < stallShare * (this.looseCounts.at(-stallRounds) ?? Infinity);
  }

  /** Whether it is better than this value, with the loose items packed by Next Fit. */
  beats(value: number): boolean {
    return this.search.objective.isBetter(this.keptBins + this.packLoose(), value);
  }

  toPacking(): Int32Array {
    const binOf = this.bins.toBinOf();
    this.packLoose(binOf);
    return binOf;
  }

  /** Some exchanges, some swaps that make room, and a pass of ejection chains. It may end early if it beats the value `best`. */
  *round(best: number): Task {
    const { sequence, effort } = this.search;
    if (this.isFreshlyDealt) {
      this.isFreshlyDealt = false;
      return yield* this.followChains('smallest');
    }
    const exchanges = PARAMETERS.leastExchanges + PARAMETERS.exchangesPerBin * this.keptBins;
    for (let step = 0; step < exchanges && this.loose.length > 0; step++) {
      if (effort.isDue()) {
        yield;
      }
      const hasMoved = this.exchangeOne();
      // With many items loose, nearly every exchange gains, and a round that ends early would count as a stall.
      const isClose = this.loose.length <= PARAMETERS.manyLoose;
      if (hasMoved && isClose && sequence.length <= PARAMETERS.shortSequence && this.beats(best)) {
        return;
      }
    }
    yield* this.makeRoom();
    const { random } = effort;
    if (sequence.rule.hardLimit < Infinity && random.fraction() < PARAMETERS.tightPasses) {
      yield* this.followChains('tight');
    } else {
      yield* this.followChains(random.fraction() < PARAMETERS.closerPasses ? 'closers' : 'random');
    }
  }

  /** Places random loose items by swaps, until that has failed a few times. */
  private *makeRoom(): Task {
    const { loose, roomMaker } = this;
    const { effort } = this.search;
    for (let failures = 0; roomMaker && loose.length > 0 && failures < PARAMETERS.roomFailures;) {
      const slot = effort.random.below(loose.length);
      if (roomMaker.place(loose[slot])) {
        loose.splice(slot, 1);
      } else {
        failures++;
      }
      if (effort.isDue()) {
        yield;
      }
    }
  }

  private *followChains(pieces: Pieces): Task {
    this.loose = (yield* this.chains.pass(pieces, this.loose)).sort((a, b) => a - b);
  }

  /** Cheapest first. But an exchange frees only two items, so among many small ones a bulky item would stay loose. */
  private inOrderOfEmptying(duals: Float64Array): Iterable<number> {
    const { safe, rule } = this.search.sequence;
    const { closer, earlier } = this.bins;
    const order = this.bins.byWorth(duals);
    if (crowdingOf(this.search) === 1) {
      return order;
    }
    const isBulky = closer.map((last) => {
      let largest = rule.isTight(safe[last]) ? safe[last] : 0;
      for (let item = earlier[last]; item >= 0; item = earlier[item]) {
        largest = Math.max(largest, safe[item]);
      }
      return 2 * largest > rule.capacity ? 1 : 0;
    });
    return [...order.filter((bin) => !isBulky[bin]), ...order.filter((bin) => isBulky[bin])];
  }

  private emptyCheapestBins(duals: Float64Array): void {
    const gap = this.keptBins - this.search.incumbent.bound;
    // Aiming below the bound keeps more items loose, and so more trades open.
    const wanted = Math.max(
      Math.min(gap + 1, PARAMETERS.usualEmptied),
      PARAMETERS.emptiedShare * gap,
    );
    let left = Math.min(wanted, this.keptBins - 1);
    for (const bin of this.inOrderOfEmptying(duals)) {
      if (left <= 0) {
        break;
      }
      if (this.search.effort.random.fraction() < PARAMETERS.sparedShare) {
        continue;
      }
      left--;
      const items = this.bins.itemsOf(bin);
      if (this.loose.length + items.length > PARAMETERS.maxLoose) {
        break;
      }
      for (const item of items.reverse()) {
        this.release(bin, item);
      }
      this.keptBins--;
    }
  }

  /** Makes the best exchange for one loose item, and returns whether there was any. */
  private exchangeOne(): boolean {
    const { loose, exchange, bins, duals } = this;
    const { effort } = this.search;
    const { random } = effort;
    const { nearbyBins, distantBins, maxPartners } = PARAMETERS;
    const slot = random.below(loose.length);
    const item = loose[slot];
    const partners: number[] = [];
    for (let k = 1; k < loose.length && k <= maxPartners; k++) {
      partners.push(loose[(slot + k) % loose.length]);
    }

    const count = bins.closer.length;
    const from = Math.max(0, Math.min(bins.home[item] - (nearbyBins >> 2), count - nearbyBins));
    const to = Math.min(count, from + nearbyBins);
    exchange.reset();
    exchange.tryBins(from, to, item, partners);
    for (let k = 0; k < distantBins && count > nearbyBins; k++) {
      const bin = random.below(count);
      exchange.tryBins(bin, bin + 1, item, partners);
    }
    const tried = Math.min(count, nearbyBins + distantBins) * (1 + partners.length);
    effort.work += PARAMETERS.workPerBinTried * tried + 2 * loose.length;
    effort.work += PARAMETERS.workPerItemPassed * exchange.passedOver;

    const growing = Math.min(Math.max(duals[item], PARAMETERS.leastGrowingDual), 1);
    duals[item] += this.dualGrowth * growing ** 2;
    if (exchange.bin < 0) {
      return false;
    }
    for (const other of exchange.leaving) {
      if (other >= 0) {
        this.release(exchange.bin, other);
      }
    }
    for (const other of exchange.entering) {
      if (other < 0) {
        continue;
      }
      bins.insert(exchange.bin, other);
      loose.splice(loose.indexOf(other), 1);
    }
    return true;
  }

  /** Next Fit on the loose items. Returns its number of bins. */
  private packLoose(binOf?: Int32Array): number {
    const { safe, rule } = this.search.sequence;
    let [binCount, first, load, count] = [0, -1, Infinity, 0];
    for (const item of this.loose) {
      if (!rule.takes(load, count, safe[item])) {
        binCount++;
        first = item;
        load = count = 0;
      }
      load += safe[item];
      count++;
      if (binOf) {
        binOf[item] = first;
      }
    }
    return binCount;
  }

  private release(bin: number, item: number): void {
    const { loose } = this;
    this.bins.remove(bin, item);
    let slot = loose.length;
    for (; slot > 0 && loose[slot - 1] > item; slot--) {
      loose[slot] = loose[slot - 1];
    }
    loose[slot] = item;
  }
}

/**
 * Removes bins from the best packing until `patience` rounds in a row remove none.
 * @param start A packing to work on instead. It has -1 for items that are not packed yet.
 */
export function* searchLocally(search: Search, patience: number, start?: Int32Array): Task {
  const { objective, incumbent, effort } = search;
  let { binOf, value } = incumbent;
  if (start) {
    binOf = start;
    value = start.includes(-1) ? Infinity : incumbent.offerPacking(start);
  }
  // Another method may have found a better packing in the meantime.
  const isOvertaken = (): boolean => !start && objective.isBetter(incumbent.value, value);
  for (let idle = 0; idle < patience && !search.isSettled; idle++) {
    // A packing that has caught up with the best one is the other searches' from here on.
    if (start && binOf === incumbent.binOf) {
      return;
    }
    if (isOvertaken()) {
      ({ binOf, value } = incumbent);
    }
    const local = new LocalSearch(search, binOf, incumbent.duals);
    do {
      yield* local.round(value);
      if (local.beats(value)) {
        binOf = local.toPacking();
        value = incumbent.offerPacking(binOf);
        effort.work += PARAMETERS.workToSavePerItem * binOf.length;
        idle = 0;
        yield;
      }
      if (effort.isDue()) {
        yield;
      }
    } while (local.isPromising() && !isOvertaken() && ++idle < patience);
  }
}

export function* searchWithoutEnd(search: Search): Task {
  const { patiencePerItem, mostPatience } = PARAMETERS;
  const patience = Math.min(patiencePerItem * search.sequence.length, mostPatience);
  for (;;) {
    yield* searchLocally(search, patience);
    yield;
  }
}

/** Searches until it has gone some hundredths of a second without a gain. */
export function searchWhileGaining(search: Search): Task {
  const { sequence, incumbent, effort } = search;
  const { idleWork, idleWorkPerItem, mostIdleWork } = PARAMETERS;
  const work = Math.min(idleWork + idleWorkPerItem * sequence.length, mostIdleWork);
  const most = sequence.rule.hardLimit < Infinity ? 3 * mostIdleWork : PARAMETERS.misledWork;
  let [gains, gainedAt] = [incumbent.gains.packings, 0];
  return runWhile(searchWithoutEnd(search), effort, (spent) => {
    gainedAt = incumbent.gains.packings > gains ? spent : gainedAt;
    gains = incumbent.gains.packings;
    return spent < Math.min(gainedAt + work, most);
  });
}
