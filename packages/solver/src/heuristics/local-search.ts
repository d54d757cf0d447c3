import type { Task } from '@ooebp/core/internal';
import { fluidInSlices, fluidPrices } from '../bounds/fluid.js';
import type { Search } from '../search.js';
import { Exchange } from './exchange.js';
import { LinkedBins } from './linked-bins.js';

const NEARBY_BINS = 40;
const DISTANT_BINS = 8;
const MAX_PARTNERS = 3;
const MAX_EMPTIED = 12;
const MAX_LOOSE = 2000;
/** A picked item gains this times the square of its price: large items are the hard ones to place. */
const PRICE_GROWTH = 0.005;
/** Late items cost a little more, so that the loose ones tend to be early and fit more bins. */
const LATENESS = 0.005;

/**
 * Empties the cheapest bins, and trades the loose items against cheaper ones, until the loose items
 * need fewer bins than were emptied. An item grows dearer while it is loose, so the search moves on.
 */
class LocalSearch {
  private readonly loose: number[] = [];
  private readonly search: Search;
  private readonly bins: LinkedBins;
  private readonly prices: Float64Array;
  private readonly exchange: Exchange;
  private readonly keptBins: number;

  constructor(search: Search, prices: Float64Array) {
    const { sequence, incumbent, effort } = search;
    this.search = search;
    this.bins = new LinkedBins(sequence, incumbent.binOf, incumbent.binCount);
    this.prices = prices;
    this.exchange = new Exchange(sequence, this.bins, prices, effort.random);
    // Aiming below the bound keeps more items loose, and so more trades open.
    const wanted = Math.min(incumbent.gap + 1, MAX_EMPTIED, incumbent.binCount - 1);
    this.keptBins = incumbent.binCount;
    for (const bin of this.bins.byWorth(prices).subarray(0, wanted)) {
      const items = this.bins.itemsOf(bin);
      if (this.loose.length + items.length > MAX_LOOSE) break;
      for (const item of items.reverse()) this.release(bin, item);
      this.keptBins--;
    }
    prices.forEach(
      (price, item) => (prices[item] = price * (1 + (LATENESS * item) / prices.length)),
    );
  }

  /** Makes the best trade for one loose item. Returns whether the packing is now the best known. */
  step(): boolean {
    const { loose, exchange, bins } = this;
    const { effort, incumbent } = this.search;
    const { random } = effort;
    const slot = random.below(loose.length);
    const item = loose[slot];
    const partners: number[] = [];
    for (let k = 1; k < loose.length && k <= MAX_PARTNERS; k++)
      partners.push(loose[(slot + k) % loose.length]);

    const count = bins.closer.length;
    const from = Math.max(0, Math.min(bins.home[item] - (NEARBY_BINS >> 2), count - NEARBY_BINS));
    const to = Math.min(count, from + NEARBY_BINS);
    exchange.reset();
    for (let bin = from; bin < to; bin++) exchange.tryBin(bin, item, partners);
    for (let k = 0; k < DISTANT_BINS && count > NEARBY_BINS; k++) {
      exchange.tryBin(random.below(count), item, partners);
    }
    effort.work +=
      40 * Math.min(count, NEARBY_BINS + DISTANT_BINS) * (1 + partners.length) + 20 * loose.length;

    this.prices[item] += PRICE_GROWTH * Math.min(Math.max(this.prices[item], 0.05), 1) ** 2;
    if (exchange.bin < 0) return false;
    for (const other of exchange.leaving) if (other >= 0) this.release(exchange.bin, other);
    for (const other of exchange.entering) {
      if (other < 0) continue;
      bins.insert(exchange.bin, other);
      loose.splice(loose.indexOf(other), 1);
    }
    if (this.keptBins + this.packLoose() >= incumbent.binCount) return false;
    const binOf = bins.toBinOf();
    this.packLoose(binOf);
    incumbent.offerPacking(binOf);
    return true;
  }

  get isSpent(): boolean {
    return this.loose.length === 0;
  }

  /** Next Fit on the loose items, which are kept in order. Returns its number of bins. */
  private packLoose(binOf?: Int32Array): number {
    const { up, rule } = this.search.sequence;
    let [count, first, load] = [0, -1, Infinity];
    for (const item of this.loose) {
      if (load > rule.room) {
        count++;
        first = item;
        load = 0;
      }
      load += up[item];
      if (binOf) binOf[item] = first;
    }
    return count;
  }

  private release(bin: number, item: number): void {
    const { loose } = this;
    this.bins.remove(bin, item);
    let slot = loose.length;
    for (; slot > 0 && loose[slot - 1] > item; slot--) loose[slot] = loose[slot - 1];
    loose[slot] = item;
  }
}

/** Removes bins from the best packing until `patience` steps in a row remove none. `guide` replaces the fluid's prices. */
export function* searchLocally(search: Search, patience: number, guide?: Float64Array): Task {
  const { sequence, incumbent, effort } = search;
  const { rates } = yield* fluidInSlices(sequence.down, sequence.rule);
  for (let idle = 0; idle < patience && incumbent.gap > 0;) {
    const before = incumbent.binCount;
    const local = new LocalSearch(
      search,
      guide?.slice() ?? fluidPrices(sequence.down, sequence.rule, rates),
    );
    effort.work += 300 * sequence.length;
    for (; idle < patience && !local.isSpent; idle++) {
      if (idle % 64 === 0) yield;
      if (local.step()) idle = -1;
    }
    if (incumbent.binCount === before) return;
    yield;
  }
}
