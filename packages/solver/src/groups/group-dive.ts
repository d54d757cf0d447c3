import type { Task } from '@ooebp/core/internal';
import type { Effort } from '../effort.js';
import { EPSILON } from '../kernel/prices.js';
import { rulerSequence } from '../restarts.js';
import type { BinGenerator } from './generate-bins.js';
import { type GroupLp, lotsOf, mostTimes, type Pattern, type Use } from './group-lp.js';

const PARAMETERS = {
  /** Rounds of pricing after a step: usually, and to get the LP back within the target. */
  usualRounds: 2,
  mostRounds: 12,
  /** A step that uses up less than this share of the LP's slack is not worth any pricing. */
  negligibleShare: 0.01,
  /** One pattern is rounded up at a time, for every so many that are in use. */
  patternsPerRounding: 40,
  /** Classes are only estimates, and the local search goes over their bins anyway. */
  classPatternsPerRounding: 8,
  /** The least number of steps that a new attempt takes back. */
  retreat: 3,
  /** Later attempts add up to this to the fractions that they choose by, so that each goes its own way. */
  noise: 0.4,
};

interface Step {
  readonly taken: readonly Use[];
  /** The patterns that the LP used before this step. */
  readonly before: readonly Pattern[];
}

/**
 * Rounds an LP whose rows are whole groups: it takes the whole part of each pattern, drops the
 * patterns that ask for more than is left, and prices again. Where no part is whole, it rounds the
 * largest fractions up.
 */
export class GroupDiver {
  private readonly lp: GroupLp;
  private readonly generator: BinGenerator;
  private readonly effort: Effort;
  /** By group, the items that no step has taken. The generator makes its bins from these. */
  private readonly left: Int32Array;
  private readonly steps: Step[] = [];
  private attempts = 0;
  private wholeBins = 0;

  /** The LP must be solved. */
  constructor(lp: GroupLp, generator: BinGenerator, effort: Effort) {
    this.lp = lp;
    this.generator = generator;
    this.effort = effort;
    this.left = generator.copies;
  }

  /**
   * The patterns of a packing, or nothing if the LP passes `limit` bins. After the first attempt, each
   * takes back some of the one before: mostly a little, since it is the end that goes wrong.
   */
  *dive(limit: number): Task<Use[] | undefined> {
    const attempt = this.attempts++;
    const noise = attempt === 0 ? 0 : PARAMETERS.noise;
    if (attempt > 0) {
      this.retreat(PARAMETERS.retreat * rulerSequence(attempt));
      if (!(yield* this.resolve(limit, limit))) {
        return undefined;
      }
    }
    for (let bins = this.bins; bins <= limit + EPSILON; bins = this.bins) {
      const uses = this.lp.uses().filter(({ body }) => body.length > 0);
      if (uses.length === 0) {
        const closers = Array.from(this.left, (times, closer) => ({ body: [], closer, times }));
        return this.steps.flatMap(({ taken }) => taken).concat(closers);
      }
      const taken = this.round(uses, noise);
      this.steps.push({ taken, before: uses });
      this.lp.takeOut(taken, this.left);
      const target = Math.ceil(bins - EPSILON);
      if (!(yield* this.resolve(bins + PARAMETERS.negligibleShare * (target - bins), target))) {
        break;
      }
    }
    return undefined;
  }

  private get bins(): number {
    return this.wholeBins + this.lp.solution.objective;
  }

  private round(uses: readonly Use[], noise: number): Use[] {
    const taken = uses.flatMap((use) => this.take(use, Math.floor(use.times + EPSILON)));
    if (taken.length > 0) {
      return taken;
    }
    const isRough = this.lp.grouping.kind === 'classes';
    const patterns = isRough ? PARAMETERS.classPatternsPerRounding : PARAMETERS.patternsPerRounding;
    const ranked = uses.map((use) => ({
      use,
      rank: use.times + noise * this.effort.random.fraction(),
    }));
    for (const { use } of ranked.sort((a, b) => b.rank - a.rank)) {
      if (taken.length * patterns < uses.length) {
        taken.push(...this.take(use, 1));
      }
    }
    return taken;
  }

  private take(use: Use, wanted: number): Use[] {
    const times = Math.min(wanted, mostTimes(use, this.left));
    return times === 0 ? [] : [this.count(use, times)];
  }

  /** A negative number of times puts the items back. */
  private count(pattern: Pattern, times: number): Use {
    for (const [group, copies] of lotsOf(pattern)) {
      this.left[group] -= copies * times;
    }
    if (pattern.closer >= 0) {
      this.wholeBins += times;
    }
    return { ...pattern, times };
  }

  private retreat(count: number): void {
    const undone = this.steps.splice(-count);
    const returned = undone.flatMap(({ taken }) => taken.map((use) => this.count(use, -use.times)));
    for (const { body, closer } of undone.flatMap(({ before }) => before)) {
      this.lp.addBin(body, closer);
    }
    this.lp.takeOut(returned, this.left);
  }

  /** Prices for a few rounds to reach `goal`, and for more to reach `target`. Returns whether HiGHS solved it. */
  private *resolve(goal: number, target: number): Task<boolean> {
    const { usualRounds, mostRounds } = PARAMETERS;
    const isRough = this.lp.grouping.kind === 'classes';
    for (let round = 0; yield* this.lp.solve(); round++) {
      const rounds = this.bins > target + EPSILON && !isRough ? mostRounds : usualRounds;
      if (this.bins <= goal + EPSILON || round >= rounds) {
        return true;
      }
      if ((yield* this.generator.generate()) === 0) {
        return true;
      }
    }
    return false;
  }
}
