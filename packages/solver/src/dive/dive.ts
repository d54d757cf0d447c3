import type { Task } from '@ooebp/core/internal';
import type { Engine } from '@ooebp/ilp/internal';
import type { Plan } from '../lp/root-bound.js';
import { rulerSequence } from '../restarts.js';
import type { Search } from '../search.js';
import { finishedBins, START } from './state.js';
import { diveStep } from './step.js';

const PARAMETERS = {
  /** A window holds about this many bins, within these numbers of items. */
  binsPerWindow: 12,
  narrowest: 130,
  usualWidest: 600,
  /** A plan asks for items from further off, which needs a wider window. */
  wideningForPlan: 1.4,
  /** Each of the first few attempts may widen the window by up to this much more. */
  wideningPerAttempt: 0.4,
  wideningAttempts: 3,
  /** A dive is given up when so many items wait, or its window has to be twice as wide. */
  maxWaiting: 1200,
  /** The least number of items that a new attempt takes back. */
  retreat: 120,
};

/**
 * Builds packings from front to back by rounding the pattern LP of a moving window. Few items cross
 * any one position, so a window of about a hundred loses little against the whole LP.
 */
export class Diver {
  private readonly search: Search;
  /** A solution of the whole LP, to follow. */
  private readonly plan: Plan | undefined;
  private attempts = 0;
  /** Where the last dive ended. */
  private state = START;

  constructor(search: Search, plan?: Plan) {
    this.search = search;
    this.plan = plan;
  }

  /**
   * One dive for a packing of at most `limit` bins. After the first, each takes back some of the one
   * before: mostly a little, since it is the end that goes wrong, and ever more rarely a lot.
   */
  *dive(engine: Engine, limit: number): Task {
    const { sequence, incumbent } = this.search;
    const attempt = this.attempts++;
    const width = this.widthFor(attempt);
    const resumeAt =
      Math.min(this.state.next, sequence.length - width) -
      PARAMETERS.retreat * rulerSequence(attempt);
    while (this.state.previous && this.state.next > resumeAt) this.state = this.state.previous;

    for (let stalls = 0; this.state.next < sequence.length;) {
      if (
        width << stalls > 2 * PARAMETERS.maxWaiting ||
        this.state.waiting.length > PARAMETERS.maxWaiting
      )
        return;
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

  private widthFor(attempt: number): number {
    const { sequence, incumbent, effort } = this.search;
    const { binsPerWindow, narrowest, usualWidest, wideningPerAttempt, wideningAttempts } =
      PARAMETERS;
    const usual = (binsPerWindow * sequence.length) / incumbent.binCount;
    const extra =
      effort.random.fraction() * Math.min(attempt, wideningAttempts) * wideningPerAttempt;
    const widening = (this.plan ? PARAMETERS.wideningForPlan : 1) + extra;
    return Math.round(Math.min(usualWidest, Math.max(narrowest, usual)) * widening);
  }
}
