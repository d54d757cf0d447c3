/** So many standard errors make a drift. Sizes in random order then pass for one about once in a thousand looks. */
const ERRORS = 3;

export type SavedTrend = [mean: number, variance: number, step: number, last: number];

/** Von Neumann's test: sizes drift if neighbours differ less than any two do. The past then says little of the future. */
export class Trend {
  isDrifting = false;
  variance = 0.5;
  private mean = 0.5;
  /** Half the mean square of the difference between neighbours. In random order, it is the variance. */
  private step = 0.5;
  private last = 0.5;
  /** What follows from the count. That soon stops growing, and divisions are slow. */
  private count = 0;
  private weight = 0.5;
  private stepWeight = 0.5;
  private leastRatio = 0.5;

  /** `count` is how many sizes are remembered, this one included. */
  observe(size: number, count: number): void {
    if (count !== this.count) {
      this.weighFor(count);
    }
    const { weight } = this;
    this.mean += (size - this.mean) * weight;
    this.variance += ((size - this.mean) * (size - this.mean) - this.variance) * weight;
    this.step += (0.5 * (size - this.last) * (size - this.last) - this.step) * this.stepWeight;
    this.last = size;
    this.isDrifting = this.step < this.variance * this.leastRatio;
  }

  private weighFor(count: number): void {
    this.count = count;
    this.weight = 1 / count;
    this.stepWeight = 1 / Math.max(1, count - 1);
    this.leastRatio = 1 - ERRORS / Math.sqrt(count);
  }

  save(): SavedTrend {
    return [this.mean, this.variance, this.step, this.last];
  }

  restore(saved: SavedTrend): void {
    [this.mean, this.variance, this.step, this.last] = saved;
  }
}
