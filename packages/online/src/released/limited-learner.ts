// The learner that wrote snapshots of format 2. It only replays the journals of its day, and must never change.
import type { Gate } from '../limited/gate.js';
import type { LimitedBin } from '../limited/limited-bin.js';
import { LossModel, type Shares } from './loss-model.js';

// Snapshots resume with the same decisions only while these stay as they are.
const PARAMETERS = {
  /** About the number of recent items that the model reflects, and the most between two updates. */
  memory: 1000,
  longestUpdate: 500,
  /** Next Fit counts as wasteful once it has so many bins more than the number of items needs. */
  wastedBins: 2,
  /** The charge for waiting is this over the number of bins that the learner can afford to keep open. */
  charge: 0.03,
  /** In bins: the cost of a new bin when all others are open already. It grows evenly up to that. */
  pressure: 0.12,
};

export interface SavedLimitedLearner {
  readonly seen: number;
  readonly updateAt: number;
  readonly charge: number;
  readonly nextFit: [finished: number, load: number, items: number];
  /** The statistics now, and as of the last update. Each is the volume, and then the counts. */
  readonly statistics: number[];
  readonly updatedFrom: number[];
}

/**
 * Chooses the move that loses least, by a model of recent sizes. It also follows what Next Fit would
 * have done, and opens a bin by choice only while that keeps it level with Next Fit.
 */
export class LimitedLearner {
  private readonly perUnit: number;
  private readonly shares: Shares;
  private readonly maxOpenBins: number;
  private readonly model: LossModel;
  private seen = 0;
  private updateAt = 1;
  private charge = 0;
  private updatedFrom: number[] = [];
  private nextFit = { finished: 0, load: 0, items: 0 };

  constructor(capacity: number, shares: Shares, maxOpenBins: number) {
    this.perUnit = 1 / capacity;
    this.shares = shares;
    this.maxOpenBins = maxOpenBins;
    this.model = new LossModel(shares);
  }

  /** The bin for the item in hand, or nothing for a new one. */
  choose(gate: Gate, bins: readonly LimitedBin[], binCount: number): LimitedBin | undefined {
    const { model, perUnit } = this;
    const size = model.effectiveSize(gate.size * perUnit);
    this.followNextFit(size);
    const spareBins = this.affordableBins() - binCount;
    this.observe(size, bins.length + spareBins);
    let chosen: LimitedBin | undefined;
    let least = spareBins > 0 ? this.lossOfNewBin(size, bins) : Infinity;
    for (const bin of bins) {
      const load = bin.estimate * perUnit;
      const loss = this.lossWith(size, load, bin.itemCount) - model.openLoss(load, bin.itemCount);
      if (loss >= least || !gate.fits(bin)) {
        continue;
      }
      chosen = bin;
      least = loss;
    }
    return chosen;
  }

  /** The position of the bin that loses least by being given up. */
  leastPromising(bins: readonly LimitedBin[]): number {
    let best = 0;
    for (let k = 1; k < bins.length; k++) {
      if (this.lossOfGivingUp(bins[k]) < this.lossOfGivingUp(bins[best])) {
        best = k;
      }
    }
    return best;
  }

  /** As many as Next Fit has used. One ahead of it is what lets the learner start, if there is anything to gain. */
  private affordableBins(): number {
    const { finished, items } = this.nextFit;
    const isWasteful = finished > this.seen / this.shares.maxItems + PARAMETERS.wastedBins;
    return items > 0 || isWasteful ? finished + 1 : finished;
  }

  private lossOfGivingUp({ estimate, itemCount: items }: LimitedBin): number {
    const share = estimate * this.perUnit;
    return this.model.finalLoss(share, 0, items) - this.model.openLoss(share, items);
  }

  private lossOfNewBin(size: number, bins: readonly LimitedBin[]): number {
    // Some bin has to be opened for the items to come, so an empty one's loss is not due to this move.
    const loss =
      this.lossWith(size, 0, 0) -
      this.model.openLoss(0, 0) +
      (PARAMETERS.pressure * bins.length) / this.maxOpenBins;
    if (bins.length < this.maxOpenBins) {
      return loss;
    }
    // Without a hard limit every item fits every open bin, so none is ever given up.
    if (this.shares.hardLimit === Infinity) {
      return Infinity;
    }
    return loss + this.lossOfGivingUp(bins[this.leastPromising(bins)]);
  }

  private lossWith(size: number, load: number, items: number): number {
    const { model } = this;
    if (load + size >= 1 || items + 1 === this.shares.maxItems) {
      return model.finalLoss(load, size, items + 1);
    }
    return model.bodyLoss(size) + model.openLoss(load + size, items + 1);
  }

  private observe(size: number, openBins: number): void {
    this.model.observe(size);
    if (++this.seen < this.updateAt) {
      return;
    }
    const interval = Math.min(PARAMETERS.longestUpdate, 1 + (this.seen >> 2));
    this.updateAt += interval;
    this.charge = PARAMETERS.charge / Math.max(1, Math.min(openBins, this.maxOpenBins));
    this.update();
    this.model.fade(1 - interval / PARAMETERS.memory);
  }

  private update(): void {
    this.updatedFrom = this.statistics;
    this.model.update(this.charge);
  }

  private followNextFit(size: number): void {
    const { nextFit, shares } = this;
    const finish = (): void => {
      nextFit.finished++;
      nextFit.load = nextFit.items = 0;
    };
    // The margin keeps rounding from counting a bin that Next Fit would not use.
    if (nextFit.load + size > Math.min(shares.hardLimit, 2) + 1e-9) {
      finish();
    }
    nextFit.load += size;
    if (++nextFit.items === shares.maxItems || nextFit.load >= 1 - 1e-9) {
      finish();
    }
  }

  private get statistics(): number[] {
    return [this.model.volume, ...this.model.counts];
  }

  private set statistics([volume, ...counts]: number[]) {
    this.model.volume = volume;
    this.model.counts.set(counts);
  }

  save(): SavedLimitedLearner {
    const { seen, updateAt, charge, statistics, updatedFrom } = this;
    const { finished, load, items } = this.nextFit;
    return { seen, updateAt, charge, nextFit: [finished, load, items], statistics, updatedFrom };
  }

  restore({
    seen,
    updateAt,
    charge,
    nextFit: [finished, load, items],
    statistics,
    updatedFrom,
  }: SavedLimitedLearner): void {
    this.seen = seen;
    this.updateAt = updateAt;
    this.charge = charge;
    this.nextFit = { finished, load, items };
    if (seen === 0) {
      return;
    }
    this.statistics = updatedFrom;
    this.update();
    this.statistics = statistics;
  }
}
