import type { Task } from '@ooebp/core/internal';
import type { Engine } from '@ooebp/ilp/internal';
import type { Plan } from '../lp/root-bound.js';
import type { Search } from '../search.js';
import { finishedBins, START } from './state.js';
import { diveStep } from './step.js';

const NARROWEST = 130;
const WIDEST = 1200;

/**
 * Builds packings from front to back by rounding the pattern LP of a moving window. Few items cross
 * any one position, so a window of about a hundred loses little against the whole LP.
 */
export class Diver {
  private readonly search: Search;
  private plan: Plan | undefined;
  /** Dives since the last plan. */
  private attempts = 0;
  /** Where the last dive ended. */
  private state = START;

  constructor(search: Search) {
    this.search = search;
  }

  /** Later dives follow this solution of the whole LP. */
  follow(plan: Plan): void {
    this.plan = plan;
    this.attempts = 0;
    this.state = START;
  }

  /**
   * One dive for a packing of at most `limit` bins. After the first, each takes back some of the one
   * before: mostly a little, since it is the end that goes wrong, and ever more rarely a lot.
   */
  *dive(engine: Engine, limit: number): Task {
    const { sequence, incumbent, effort } = this.search;
    const attempt = this.attempts++;
    const itemsPerBin = sequence.length / incumbent.binCount;
    const widening = (this.plan ? 1.4 : 1) + effort.random.fraction() * Math.min(attempt, 3) * 0.4;
    const width = Math.round(Math.min(600, Math.max(NARROWEST, 12 * itemsPerBin)) * widening);
    const resumeAt =
      Math.min(this.state.next, sequence.length - width) - 120 * (attempt & -attempt);
    while (this.state.previous && this.state.next > resumeAt) this.state = this.state.previous;

    for (let stalls = 0; this.state.next < sequence.length;) {
      if (width << stalls > 2 * WIDEST || this.state.waiting.length > WIDEST) return;
      const state = yield* diveStep(this.search, engine, this.state, {
        width: width << stalls,
        limit,
        plan: this.plan,
      });
      if (!state) return;
      stalls =
        state.next > this.state.next || state.waiting.length < this.state.waiting.length
          ? 0
          : stalls + 1;
      this.state = state;
    }
    incumbent.offerBins(finishedBins(this.state));
  }
}
