/** So many standard errors make a drift. Sizes in random order then pass for one about once in a thousand looks. */
const ERRORS = 3;

export type SavedTrend = [mean: number, variance: number, step: number, last: number];

/** Von Neumann's test: sizes drift if neighbours differ less than any two do. The past then says little of the future. */
export class Trend {
  isDrifting = false;
  private mean = 0.5;
  private variance = 0.5;
  /** Half the mean square of the difference between neighbours. In random order, it is the variance. */
  private step = 0.5;
  private last = 0.5;

  /** `count` is how many sizes are remembered, this one included. */
  observe(size: number, count: number): void {
    this.mean += (size - this.mean) / count;
    this.variance += ((size - this.mean) * (size - this.mean) - this.variance) / count;
    this.step +=
      (((size - this.last) * (size - this.last)) / 2 - this.step) / Math.max(1, count - 1);
    this.last = size;
    this.isDrifting = this.step < this.variance * (1 - ERRORS / Math.sqrt(count));
  }

  save(): SavedTrend {
    return [this.mean, this.variance, this.step, this.last];
  }

  restore(saved: SavedTrend): void {
    [this.mean, this.variance, this.step, this.last] = saved;
  }
}
