import type { OpenBin, OpenBins } from './open-bins.js';
import { SizeModel } from './size-model.js';
import { CELL, cellOf, CELLS, FULL, lesser, ROUNDING } from './ticks.js';

// Snapshots resume with the same decisions only while these stay as they are.
/** The scale is 1 / sqrt(expected length), which is at most MAX_AHEAD above the items seen, and HORIZON. */
const MAX_AHEAD = 1000;
const HORIZON = 40_000;
/** The number of open bins aimed for is this over the scale. */
const STOCK = 0.4;
/** Each open bin above that number lowers the threshold for closing by this times the scale. */
const PRESSURE = 0.15;
const BASE_PRESSURE = (PRESSURE * STOCK * FULL) | 0;
/** As a share of the threshold. More would waste closers whenever the guard keeps many bins open. */
const MAX_PRESSURE = 0.05;
/** A fit that leaves less than this times the scale needs no second opinion. */
const GOOD_FIT = 0.6;
/** A closing that loses less than this is taken without a look at the other moves. */
const CLEAR_GAIN = -CELL;
/** About the number of recent items that the model reflects. */
const MEMORY = 1000;

/** The expected length of a stream is this many items, plus so many times those seen. */
const LEAST_LENGTH = 10;
const LENGTH_PER_SEEN = 3;
/** Under a cap, the learner aims for this share of it, which leaves it a choice. */
const CAP_SHARE = 0.9;
/** The model is updated after so many items, plus one for so many seen, and before its memory has faded. */
const FIRST_UPDATE = 4;
const SEEN_PER_UPDATE = 8;
const LONGEST_UPDATE = 0.7 * MEMORY;
/** More open bins, or more bins with the same room, are not counted. That keeps the products within 31 bits. */
const MOST_PRESSING = 1000;
const MOST_CROWDING = 100;
/** A roomier bin has at least this much more room than the tightest, plus one of eight steps. */
const ROOMIER_GAP = 3 * CELL;
const ROOMIER_STEP = 2 * CELL;

/** Dearer than any move. */
const FORBIDDEN = 3 * FULL;

/** `scarcity` runs from 0, if bins may be closed at will, to this. Above it, none may be. */
export const MAX_SCARCITY = 256;

/** threshold × (1 + scarcity / (2 × MAX_SCARCITY)), in whole numbers: it rises by up to a half. */
function raisedThreshold(threshold: number, scarcity: number): number {
  return threshold + Math.imul((threshold / (2 * MAX_SCARCITY)) | 0, scarcity);
}

/** Goes through the eight steps in a scattered order as the count runs, since 5 and 8 share no factor. */
function extraRoom(count: number): number {
  return ROOMIER_GAP + ((count * 5) % 8) * ROOMIER_STEP;
}

export interface SavedLearner {
  readonly seen: number;
  readonly untilUpdate: number;
  readonly threshold: number;
  readonly losses: number[];
  readonly counts: number[];
}

/**
 * Chooses the move that loses least. A loss is room that stays unused, or size that a closer has too
 * little or a body item too much. All of them are in ticks.
 */
export class Learner {
  /** After `choose`: the bin for the item, or nothing for a new one. */
  bin: OpenBin | undefined = undefined;
  /** After `choose`: whether the item may close that bin. If not, it surely does not. */
  closes = false;
  private readonly bins: OpenBins;
  private readonly model = new SizeModel();
  private readonly leastScale: number;
  /** The items seen by the next update. */
  private seen = FIRST_UPDATE;
  private untilUpdate = FIRST_UPDATE;
  // The model and the constants above, in ticks and bins, as of the last update.
  private readonly losses = new Int32Array(CELLS);
  private threshold = 0;
  private scale = 0;
  private goodFit = 0;
  private pressurePerBin = 0;
  private maxPressure = 0;

  constructor(bins: OpenBins, maxOpenBins: number) {
    this.bins = bins;
    this.leastScale = Math.max(1 / Math.sqrt(HORIZON), STOCK / (CAP_SHARE * maxOpenBins));
    this.adopt();
  }

  /** A 1-item has `FULL` ticks. */
  observe(size: number): void {
    this.model.counts[cellOf(size)]++;
    if (--this.untilUpdate === 0) {
      this.update();
    }
  }

  /** Returns whether any move is allowed. */
  choose(size: number, mayOpen: boolean, scarcity: number): boolean {
    const { bins, threshold } = this;
    // Each open bin is unfinished work, and the more there are, the more that weighs.
    const backlog =
      Math.imul(lesser(bins.count, MOST_PRESSING), this.pressurePerBin) - BASE_PRESSURE;
    const pressure = lesser(backlog, mayOpen ? this.maxPressure : FULL);
    const fullest = scarcity > MAX_SCARCITY ? undefined : bins.fullest();
    let least = FORBIDDEN;
    if (fullest !== undefined && fullest.room <= size + ROUNDING) {
      const shortfall = raisedThreshold(threshold, scarcity) - pressure - size;
      least = shortfall + fullest.room - this.lossAt(fullest.room, 0);
    }
    this.bin = fullest;
    this.closes = true;
    if (least < CLEAR_GAIN) {
      return true;
    }
    if (mayOpen) {
      least = this.consider(
        undefined,
        this.lossAt(FULL - size, 1) + pressure - lesser(pressure, 0),
        least,
      );
    }
    return this.considerFits(size, least) < FORBIDDEN;
  }

  private considerFits(size: number, given: number): number {
    const tightest = this.bins.bestFit(size);
    if (tightest === undefined) {
      return given;
    }
    const least = this.consider(tightest, this.lossOfFit(tightest.room, size), given);
    if (tightest.room - size < this.goodFit) {
      return least;
    }
    // The tightest fit may leave a gap that nothing fills, so a roomier bin, varied in turn, competes.
    const roomier = this.bins.bestFit(tightest.room + extraRoom(this.untilUpdate));
    return roomier === undefined
      ? least
      : this.consider(roomier, this.lossOfFit(roomier.room, size), least);
  }

  private consider(bin: OpenBin | undefined, loss: number, least: number): number {
    if (loss >= least) {
      return least;
    }
    this.bin = bin;
    this.closes = false;
    return loss;
  }

  private lossOfFit(room: number, size: number): number {
    return this.lossAt(room - size, 1) - this.lossAt(room, 0);
  }

  /** Of a bin with this room, which `joins` others like it, or is one of them already. */
  private lossAt(room: number, joins: number): number {
    const others = lesser(this.bins.crowds[cellOf(room)] + joins - 1, MOST_CROWDING);
    return lesser(room, this.losses[cellOf(room)] + Math.imul(this.scale, others));
  }

  /** It falls as the stream grows: a longer stream can afford to keep more bins waiting for better fits. */
  private scaleNow(): number {
    const expected = Math.min(LEAST_LENGTH + LENGTH_PER_SEEN * this.seen, this.seen + MAX_AHEAD);
    return Math.max(this.leastScale, 1 / Math.sqrt(expected));
  }

  private update(): void {
    this.untilUpdate =
      Math.min(LONGEST_UPDATE, FIRST_UPDATE + Math.floor(this.seen / SEEN_PER_UPDATE)) | 0;
    this.seen += this.untilUpdate;
    this.model.update(this.scaleNow(), 1 - this.untilUpdate / MEMORY);
    this.adopt();
  }

  private adopt(): void {
    const { model } = this;
    const scale = this.scaleNow();
    for (let cell = 0; cell < CELLS; cell++) {
      this.losses[cell] = model.losses[cell] * FULL;
    }
    this.threshold = (model.threshold * FULL) | 0;
    this.scale = (scale * FULL) | 0;
    this.goodFit = (GOOD_FIT * scale * FULL) | 0;
    this.pressurePerBin = (PRESSURE * scale * FULL) | 0;
    this.maxPressure = (MAX_PRESSURE * model.threshold * FULL) | 0;
  }

  save(): SavedLearner {
    const { seen, untilUpdate, model } = this;
    return {
      seen,
      untilUpdate,
      threshold: model.threshold,
      losses: [...model.losses],
      counts: [...model.counts],
    };
  }

  restore({ seen, untilUpdate, threshold, losses, counts }: SavedLearner): void {
    Object.assign(this, { seen, untilUpdate });
    this.model.threshold = threshold;
    this.model.losses.set(losses);
    this.model.counts.set(counts);
    this.adopt();
  }
}
