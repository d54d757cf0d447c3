import type { Random, Run } from '@ooebp/core/internal';

/** About two milliseconds. */
const WORK_BETWEEN_YIELDS = 2e6;

/** What the methods of one run share: its clock, its random numbers, and a count of their work. */
export class Effort {
  readonly run: Run;
  readonly random: Random;
  /**
   * Roughly nanoseconds, but counted from steps and not from a clock. The methods take turns by it,
   * so a seed gives the same run on any machine.
   */
  work = 0;
  private yieldAt = 0;

  constructor(run: Run, random: Random) {
    this.run = run;
    this.random = random;
  }

  /** Whether a loop whose steps differ widely in cost should yield now. */
  isDue(): boolean {
    if (this.work < this.yieldAt) {
      return false;
    }
    this.yieldAt = this.work + WORK_BETWEEN_YIELDS;
    return true;
  }
}
