import type { Random, Driver } from '@ooebp/core/internal';

/** The unit of work that users see. It is what our benchmark machine does in a second. */
export const WORK_PER_SECOND = 6e8;

/**
 * The first value of a field that later holds fractions. V8 takes a plain 0 for a small integer, and at the
 * first fraction it discards all code that it has compiled for the class.
 */
export const FLOAT_ZERO = -0;

/** About a millisecond, and twenty before V8 has compiled the code. */
const WORK_BETWEEN_YIELDS = 5e5;

/** What the methods of one run share: its clock, its random numbers, and a count of their work. */
export class Effort {
  readonly driver: Driver;
  readonly random: Random;
  /**
   * In units of a nanosecond or two, but counted from steps and not from a clock. The methods take turns
   * by it, so a seed gives the same run on any machine.
   */
  work = FLOAT_ZERO;
  private yieldAt = FLOAT_ZERO;
  private readonly limit: number;

  constructor(driver: Driver, random: Random, workLimit: number = Infinity) {
    this.driver = driver;
    this.random = random;
    this.limit = workLimit * WORK_PER_SECOND;
    driver.clock.countBy(() => this.work / WORK_PER_SECOND);
  }

  get isSpent(): boolean {
    return this.work >= this.limit;
  }

  get left(): number {
    return this.limit - this.work;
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
