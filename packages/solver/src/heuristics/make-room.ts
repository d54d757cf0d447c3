// Under a limit on items, some bins have places but no room, and others have room but no places.
// Swaps of larger items for smaller ones move the room to the places. No single swap gains anything,
// so exchanges and ejection chains do not find them.
import type { GridSequence } from '@ooebp/core/internal';
import type { Effort } from '../work/effort.js';
import type { LinkedBins } from './linked-bins.js';

/** Partners for a swap are sought in so many neighbouring bins, which is all of them on a few thousand items. */
const MOST_PARTNER_BINS = 256;
/** In a bin of more items, only the largest so many are swapped. */
const MOST_SWAPS = 12;
const WORK_PER_ITEM = 4;

/** `larger` leaves the bin that needs room, and `smaller` comes to it from `partner`. */
interface Swap {
  readonly larger: number;
  readonly smaller: number;
  readonly partner: number;
}

export class RoomMaker {
  private readonly sequence: GridSequence;
  private readonly bins: LinkedBins;
  private readonly effort: Effort;

  constructor(sequence: GridSequence, bins: LinkedBins, effort: Effort) {
    this.sequence = sequence;
    this.bins = bins;
    this.effort = effort;
  }

  /** Tries to put the item into a random bin with a free place. If that fails, nothing has changed. */
  place(item: number): boolean {
    const { bins } = this;
    const { safe } = this.sequence;
    const bin = this.binWithPlace(item);
    if (bin < 0) {
      return false;
    }
    const body = bins.itemsOf(bin).slice(0, -1);
    const largest = body.sort((a, b) => safe[b] - safe[a]).slice(0, MOST_SWAPS);
    const swaps: Swap[] = [];
    const lack = (): number => safe[item] - bins.spareRoom(bin);
    for (let k = 0; k < largest.length && lack() > 0; k++) {
      const swap = this.bestSwap(bin, largest[k], lack());
      if (swap) {
        this.trade(bin, swap.larger, swap.partner, swap.smaller);
        swaps.push(swap);
      }
    }
    if (lack() <= 0) {
      bins.insert(bin, item);
      return true;
    }
    for (const { larger, smaller, partner } of swaps.reverse()) {
      this.trade(bin, smaller, partner, larger);
    }
    return false;
  }

  /** From a random bin on, the first that closes after the item and has a free place, or -1. */
  private binWithPlace(item: number): number {
    const { closer, count } = this.bins;
    const { bodyItems } = this.sequence.rule;
    const start = this.effort.random.below(closer.length);
    for (let k = 0; k < closer.length; k++) {
      const bin = (start + k) % closer.length;
      this.effort.work += WORK_PER_ITEM;
      if (closer[bin] > item && count[bin] <= bodyItems) {
        return bin;
      }
    }
    return -1;
  }

  /** The swap whose gain in room is nearest to `lack`, and not below it if that can be. Closers stay as they are. */
  private bestSwap(bin: number, larger: number, lack: number): Swap | undefined {
    const { safe } = this.sequence;
    const { closer, earlier, count, home } = this.bins;
    const from = Math.min(home[larger], Math.max(0, closer.length - MOST_PARTNER_BINS));
    const to = Math.min(closer.length, from + MOST_PARTNER_BINS);
    let best: Swap | undefined;
    let bestGain = 0;
    for (let partner = from; partner < to; partner++) {
      const spare = partner !== bin && closer[partner] > larger ? this.bins.spareRoom(partner) : 0;
      if (spare <= 0) {
        continue;
      }
      this.effort.work += WORK_PER_ITEM * count[partner];
      for (let smaller = earlier[closer[partner]]; smaller >= 0; smaller = earlier[smaller]) {
        const gain = safe[larger] - safe[smaller];
        const isNearer = bestGain < lack ? gain > bestGain : gain >= lack && gain < bestGain;
        if (isNearer && gain <= spare && smaller < closer[bin]) {
          best = { larger, smaller, partner };
          bestGain = gain;
        }
      }
    }
    return best;
  }

  private trade(bin: number, leaving: number, partner: number, entering: number): void {
    const { bins } = this;
    bins.remove(bin, leaving);
    bins.remove(partner, entering);
    bins.insert(bin, entering);
    bins.insert(partner, leaving);
  }
}
