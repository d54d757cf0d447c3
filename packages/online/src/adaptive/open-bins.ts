import { LevelSet } from '@ooebp/core/internal';
import { Load, type SavedLoad } from '../load.js';
import { CELL_SHIFT, CELLS, FULL, roomTicks } from './ticks.js';

const LEVELS = 1024;
const LEVEL_SHIFT = 18;

export class OpenBin {
  number = 0;
  readonly load = new Load();
  /** In ticks, as of when it was last filed. */
  room = 0;
  level = 0;
  /** The next in its queue. */
  next: OpenBin | undefined = undefined;
}

export type SavedBin = [number: number, load: SavedLoad];

/** The open bins that any item may enter, in a queue for each level of load. */
export class OpenBins {
  count = 0;
  /** By cell of room. */
  readonly crowds = new Int32Array(CELLS);
  private readonly perUnit: number;
  private readonly heads = new Array<OpenBin | undefined>(LEVELS).fill(undefined);
  private readonly tails = new Array<OpenBin | undefined>(LEVELS).fill(undefined);
  private readonly filled = new LevelSet(LEVELS);
  /** Closed bins, kept so that opening one allocates nothing. */
  private spare: OpenBin | undefined = undefined;

  constructor(capacity: number) {
    this.perUnit = 1 / capacity;
  }

  create(number: number): OpenBin {
    const bin = this.spare ?? new OpenBin();
    this.spare = bin.next;
    bin.next = undefined;
    bin.number = number;
    return bin;
  }

  recycle(bin: OpenBin): void {
    bin.load.clear();
    bin.next = this.spare;
    this.spare = bin;
  }

  file(bin: OpenBin): void {
    bin.room = roomTicks(bin.load.estimate * this.perUnit);
    const level = (bin.level = (FULL - 1 - bin.room) >> LEVEL_SHIFT);
    const tail = this.tails[level];
    bin.next = undefined;
    if (tail === undefined) {
      this.heads[level] = bin;
      this.filled.add(level);
    } else {
      tail.next = bin;
    }
    this.tails[level] = bin;
    this.crowds[bin.room >> CELL_SHIFT]++;
    this.count++;
  }

  /** The bin must be one that a search has just returned. */
  take(bin: OpenBin): void {
    const { level } = bin;
    if ((this.heads[level] = bin.next) === undefined) {
      this.tails[level] = undefined;
      this.filled.delete(level);
    }
    this.crowds[bin.room >> CELL_SHIFT]--;
    this.count--;
  }

  fullest(): OpenBin | undefined {
    return this.firstBelow(LEVELS);
  }

  /** About the fullest bin with more than this room, in ticks. */
  bestFit(ticks: number): OpenBin | undefined {
    if (ticks >= FULL) {
      return undefined;
    }
    const level = (FULL - 1 - ticks) >> LEVEL_SHIFT;
    const bin = this.heads[level];
    return bin !== undefined && bin.room > ticks ? bin : this.firstBelow(level);
  }

  toArray(): OpenBin[] {
    const bins: OpenBin[] = [];
    for (const head of this.heads) {
      for (let bin = head; bin; bin = bin.next) {
        bins.push(bin);
      }
    }
    return bins;
  }

  restoreBin([number, load]: SavedBin): OpenBin {
    const bin = this.create(number);
    bin.load.restore(load);
    return bin;
  }

  private firstBelow(limit: number): OpenBin | undefined {
    const level = this.filled.highestBelow(limit);
    return level < 0 ? undefined : this.heads[level];
  }
}

export function saveBin({ number, load }: OpenBin): SavedBin {
  return [number, load.save()];
}
