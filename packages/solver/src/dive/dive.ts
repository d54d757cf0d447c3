import type { Task } from '@ooebp/core/internal';
import type { Engine } from '@ooebp/ilp/internal';
import type { Plan } from '../lp/plan.js';
import type { Draft } from '../repair/repair.js';
import { rulerSequence } from '../restarts.js';
import type { Search } from '../search.js';
import { CAREFUL, type Pace } from './rounding.js';
import { finishedBins, START } from './state.js';
import { diveStep, type StepOptions } from './step.js';
import { endOfWindow } from './window.js';

const PARAMETERS = {
  /** A window holds about this many bins, within these numbers of items. */
  binsPerWindow: 12,
  narrowest: 130,
  usualWidest: 600,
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
    const attempt = this.attempts++;
    const width = this.widthFor(attempt, CAREFUL);
    const resumeAt =
      Math.min(this.state.next, this.search.sequence.length - width) -
      PARAMETERS.retreat * rulerSequence(attempt);
    while (this.state.previous && this.state.next > resumeAt) {
      this.state = this.state.previous;
    }
    if (yield* this.advance(engine, { limit, width, pace: CAREFUL }, () => false)) {
      this.search.incumbent.offerBins(finishedBins(this.state));
    }
  }

  /** A new dive that stops before its last window, and leaves those items open. */
  *draft(engine: Engine, limit: number, pace: Pace = CAREFUL): Task<Draft | undefined> {
    const { sequence } = this.search;
    const width = this.widthFor(this.attempts++, pace);
    const isAtEnd = (): boolean => endOfWindow(sequence, this.state, width) === sequence.length;
    this.state = START;
    if (!(yield* this.advance(engine, { limit, width, pace }, isAtEnd))) {
      return undefined;
    }
    const { waiting, ready, next } = this.state;
    const rest = Array.from({ length: sequence.length - next }, (_, k) => next + k);
    const open = new Set([...waiting, ...ready.flat(), ...rest]);
    const planned = this.plan?.bodies.map(({ items }) => items) ?? [];
    const hints = [...ready, ...planned.filter((body) => body.every((item) => open.has(item)))];
    return { bins: finishedBins(this.state), open: [...open], closers: [], hints };
  }

  /** Returns false if the dive was given up. */
  private *advance(
    engine: Engine,
    { limit, width, pace }: Omit<StepOptions, 'plan'>,
    isFarEnough: () => boolean,
  ): Task<boolean> {
    const { search, plan } = this;
    const { maxWaiting } = PARAMETERS;
    for (let stalls = 0; this.state.next < search.sequence.length && !isFarEnough();) {
      const { next, waiting } = this.state;
      if (width << stalls > 2 * maxWaiting || waiting.length > maxWaiting) {
        return false;
      }
      const state = yield* diveStep(search, engine, this.state, {
        width: width << stalls,
        limit,
        plan,
        pace,
      });
      if (!state) {
        return false;
      }
      stalls = state.next > next || state.waiting.length < waiting.length ? 0 : stalls + 1;
      this.state = state;
    }
    return true;
  }

  private widthFor(attempt: number, pace: Pace): number {
    const { sequence, incumbent, effort } = this.search;
    const { binsPerWindow, narrowest, usualWidest, wideningPerAttempt, wideningAttempts } =
      PARAMETERS;
    const usual = (binsPerWindow * sequence.length) / incumbent.binCount;
    const extra =
      effort.random.fraction() * Math.min(attempt, wideningAttempts) * wideningPerAttempt;
    const widening = this.plan ? pace.widening.byPlan : pace.widening.byFluid;
    return Math.round(Math.min(usualWidest, Math.max(narrowest, usual)) * (widening + extra));
  }
}
