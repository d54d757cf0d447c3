// The rule of a bin, enforced move by move on an algorithm of the user's.
import { OoebpError, OptionError } from '@ooebp/core';
import { quote } from '@ooebp/core/internal';

/** The limits that an algorithm must keep. `maxOverflow` is in the unit of its sizes. */
export interface PackerLimits {
  readonly maxOverflow?: number;
  readonly maxItems?: number;
  readonly maxOpenBins?: number;
}

/**
 * A `PackerFactory` that may also keep limits, which are passed only if there are any. The capacity and
 * all sizes are whole numbers, so plain floats are exact.
 */
export type OwnAlgorithm = (
  capacity: number,
  limits?: PackerLimits,
) => {
  /** Places the next item, and returns its bin: any whole number from 0. A new number opens a bin. */
  add(size: number): number;
  /** A bin that `add` has just given up before it was full, if any. It no longer counts as open. */
  readonly justGaveUp?: number;
};

interface Bin {
  /** Bins are numbered by their first items, whatever the packer calls them. */
  readonly number: number;
  load: number;
  itemCount: number;
  isOpen: boolean;
}

export interface Match {
  readonly capacity: number;
  readonly limits?: PackerLimits;
  /** How an error begins, such as `The packer`. */
  readonly player: string;
  /** How an error ends, if its numbers are not the user's own. */
  readonly footnote?: string;
}

export class Referee {
  openBinCount = 0;
  private readonly match: Match;
  private readonly limits: Required<PackerLimits>;
  private readonly packer: ReturnType<OwnAlgorithm>;
  private readonly bins = new Map<number, Bin>();

  constructor(createPacker: OwnAlgorithm, match: Match) {
    const { capacity, limits = {} } = match;
    this.match = match;
    this.limits = { maxOverflow: Infinity, maxItems: Infinity, maxOpenBins: Infinity, ...limits };
    const hasLimits = Object.keys(limits).length > 0;
    this.packer = hasLimits ? createPacker(capacity, limits) : createPacker(capacity);
    if (typeof this.packer?.add !== 'function') {
      throw new OptionError('createPacker', 'must return an object with a method add');
    }
  }

  get binCount(): number {
    return this.bins.size;
  }

  /** Has the packer place an item, and returns the number of its bin. */
  offer(size: number, item: number): number {
    const choice = this.packer.add(size);
    const given = this.bins.get(this.packer.justGaveUp ?? -1);
    if (given) {
      this.close(given);
    }
    const bin = this.bins.get(choice) ?? this.open(choice);
    const foul = this.foulOf(choice, bin, size);
    if (foul) {
      throw this.illegalMove(item, choice, foul);
    }
    bin.load += size;
    if (++bin.itemCount >= this.limits.maxItems || bin.load >= this.match.capacity) {
      this.close(bin);
    }
    if (this.openBinCount > this.limits.maxOpenBins) {
      const excess = `leaves ${this.openBinCount} bins open, and the limit is ${this.limits.maxOpenBins}`;
      throw this.illegalMove(item, choice, excess);
    }
    return bin.number;
  }

  private open(choice: number): Bin {
    const bin = { number: this.bins.size, load: 0, itemCount: 0, isOpen: true };
    this.bins.set(choice, bin);
    this.openBinCount++;
    return bin;
  }

  private close(bin: Bin): void {
    if (bin.isOpen) {
      bin.isOpen = false;
      this.openBinCount--;
    }
  }

  private foulOf(choice: number, bin: Bin, size: number): string | undefined {
    const { capacity } = this.match;
    const hardLimit = capacity + this.limits.maxOverflow;
    if (!Number.isInteger(choice) || choice < 0) {
      return 'is not a bin: add must return a whole number from 0';
    }
    if (bin.load >= capacity) {
      return `is not an open bin: bin ${choice} has the load ${bin.load}, and the capacity is ${capacity}`;
    }
    if (bin.itemCount >= this.limits.maxItems) {
      return `is not an open bin: bin ${choice} holds the most items, ${bin.itemCount}`;
    }
    if (!bin.isOpen) {
      return `is not an open bin: bin ${choice} was given up`;
    }
    return bin.load + size > hardLimit
      ? `takes bin ${choice} to the load ${bin.load + size}, above the hard limit of ${hardLimit}`
      : undefined;
  }

  private illegalMove(item: number, choice: unknown, foul: string): OoebpError {
    const { player, footnote } = this.match;
    const move = `${player} put the item at index ${item} into ${quote(choice)}, which ${foul}`;
    return new OoebpError('option', footnote ? `${move} (${footnote})` : move);
  }
}
