import type { Task } from '@ooebp/core/internal';
import type { Engine } from '@ooebp/ilp/internal';
import { patternOfItems } from '../kernel/pattern.js';
import type { LpSolution } from '../relaxation/lp-solution.js';
import { type PartialPacking, repair, suitsRepair } from '../repair/repair.js';
import { rulerSequence } from '../restarts.js';
import type { Search } from '../search.js';
import { repeat } from '../take-turns.js';
import { withEngine } from '../with-engine.js';
import { finishedBins, START } from './state.js';
import { CAREFUL, diveStep, type StepOptions, type WindowSettings } from './window-step.js';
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
  /**
   * A dive comes before the LP from this length on, where the LP takes as long. It needs this share of
   * fillers, which are below this share of the capacity, and so many bins between the fluid and the bound.
   */
  early: { length: 500, fillerShare: 0.03, fillerSize: 1 / 6, slack: 0.05 },
};

/**
 * Builds packings from front to back by rounding the pattern LP of a moving window. Few items cross
 * any one position, so a window of about a hundred loses little against the whole LP.
 */
export class WindowDiver {
  private readonly search: Search;
  /** A solution of the whole LP, to follow. */
  private readonly guide: LpSolution | undefined;
  private attempts = 0;
  /** Where the last dive ended. */
  private state = START;

  constructor(search: Search, guide?: LpSolution) {
    this.search = search;
    this.guide = guide;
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
    if (yield* this.advance(engine, { limit, width, settings: CAREFUL }, () => false)) {
      this.search.incumbent.offerBins(finishedBins(this.state));
    }
  }

  /** A new dive that stops before its last window, and leaves those items open. */
  *diveShort(
    engine: Engine,
    limit: number,
    settings: WindowSettings = CAREFUL,
  ): Task<PartialPacking | undefined> {
    const { sequence } = this.search;
    const width = this.widthFor(this.attempts++, settings);
    const isAtEnd = (): boolean => endOfWindow(sequence, this.state, width) === sequence.length;
    this.state = START;
    if (!(yield* this.advance(engine, { limit, width, settings }, isAtEnd))) {
      return undefined;
    }
    const { waiting, ready, next } = this.state;
    const rest = Array.from({ length: sequence.length - next }, (_, k) => next + k);
    const open = [...waiting, ...ready.flat(), ...rest];
    const hints = [...ready.map((body) => patternOfItems(body)), ...(this.guide?.uses ?? [])];
    return { bins: finishedBins(this.state), open, closers: [], hints };
  }

  /** Returns false if the dive was given up. */
  private *advance(
    engine: Engine,
    { limit, width, settings }: Omit<StepOptions, 'guide'>,
    isFarEnough: () => boolean,
  ): Task<boolean> {
    const { search, guide } = this;
    const { maxWaiting } = PARAMETERS;
    for (let stalls = 0; this.state.next < search.sequence.length && !isFarEnough();) {
      const { next, waiting } = this.state;
      if (width << stalls > 2 * maxWaiting || waiting.length > maxWaiting) {
        return false;
      }
      const state = yield* diveStep(search, engine, this.state, {
        width: width << stalls,
        limit,
        guide,
        settings,
      });
      if (!state) {
        return false;
      }
      stalls = state.next > next || state.waiting.length < waiting.length ? 0 : stalls + 1;
      this.state = state;
    }
    return true;
  }

  private widthFor(attempt: number, settings: WindowSettings): number {
    const { sequence, incumbent, effort } = this.search;
    const { binsPerWindow, narrowest, usualWidest, wideningPerAttempt, wideningAttempts } =
      PARAMETERS;
    const usual = (binsPerWindow * sequence.length) / incumbent.binCount;
    const extra =
      effort.random.fraction() * Math.min(attempt, wideningAttempts) * wideningPerAttempt;
    const widening = this.guide ? settings.widening.byLp : settings.widening.byFluid;
    return Math.round(Math.min(usualWidest, Math.max(narrowest, usual)) * (widening + extra));
  }
}

/** Where small items fill what others leave, the fluid is near the LP and guides a dive nearly as well. */
export function suitsEarlyDive({ sequence, incumbent }: Search): boolean {
  const { length, fillerShare, fillerSize, slack } = PARAMETERS.early;
  const fillers = sequence.down.filter((size) => size < fillerSize * sequence.rule.capacity);
  return (
    sequence.length >= length &&
    fillers.length >= fillerShare * sequence.length &&
    incumbent.lowerBound - incumbent.pricesWorth > slack
  );
}

/** Dives without end, by the root's solution or else by the fluid. Where it can, the repair finishes each dive. */
export function diveByWindows(search: Search, settings: WindowSettings): Task {
  const diver = new WindowDiver(search, search.guide);
  search.hasDived = true;
  if (!suitsRepair(search)) {
    return repeat(() => withEngine(search, (engine) => diver.dive(engine, search.target)));
  }
  let attempt = 0;
  return repeat(() =>
    withEngine(search, function* (engine) {
      const packing = yield* diver.diveShort(engine, search.target + 1, settings);
      if (packing) {
        yield* search.statistics.track('repair', repair(search, engine, packing, attempt++));
      }
    }),
  );
}
