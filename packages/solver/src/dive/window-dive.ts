// Builds packings from front to back by rounding the LP of a moving window. Few items cross any one
// position, so a window of about a hundred loses little against the whole LP.
import type { Task } from '@ooebp/core/internal';
import type { Engine } from '@ooebp/ilp/internal';
import { patternOfItems } from '../kernel/pattern.js';
import { type PartialPacking, repair } from '../repair/repair.js';
import type { Search } from '../search.js';
import { withEngine } from '../with-engine.js';
import type { PartSettings } from './part-lp.js';
import { advanceWindow, type Progress } from './window.js';

const PARAMETERS = {
  /** Each attempt after the first may widen the window by up to this share. */
  widening: 0.6,
  /** The dive stops where the rest of the sequence is below this share of a window. */
  shortRest: 0.3,
  /** With more items in a bin, a window holds too few bins. */
  mostItemsPerBin: 12,
  /**
   * A dive comes before the LP from this length on, where the LP takes as long. It needs this share of
   * fillers, which are below this share of the capacity, and so many bins between the fluid and the bound.
   */
  early: { length: 500, fillerShare: 0.03, fillerSize: 1 / 6, slack: 0.05 },
};

/** A guide asks for items from further off, which needs a wide window. */
export type WindowSettings = PartSettings & { readonly width: number };

/** A bin without a closer costs a little more, so that the LP prefers real ones. */
const COMMON = { rounds: 3, unclosedCost: 1.001 };
/** For a first dive, where the repair wins back what is lost. */
export const HURRIED = {
  ...COMMON,
  width: 110,
  firstRounds: 5,
  negligible: 0.008,
  rowsPerBin: 120,
};
export const CAREFUL = {
  ...COMMON,
  width: 180,
  firstRounds: 30,
  negligible: 0.003,
  rowsPerBin: 280,
};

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

export function suitsWindows({ sequence, incumbent }: Search): boolean {
  return sequence.length <= PARAMETERS.mostItemsPerBin * incumbent.binCount;
}

/** A dive wastes most in its last bins, so it stops short of them and leaves those items open. */
export function* diveShort(
  search: Search,
  engine: Engine,
  settings: WindowSettings,
): Task<PartialPacking | undefined> {
  const { length } = search.sequence;
  const { width } = settings;
  let progress: Progress | undefined = { bins: [], ready: [], waiting: [], next: 0, hints: [] };
  for (let end = 0; progress;) {
    const { bins, ready, waiting, next }: Progress = progress;
    // A window reaches further than the last one, even if that decided nothing.
    end = Math.max(end + 1, next + Math.max(width - waiting.length, width >> 1));
    if (end + PARAMETERS.shortRest * width >= length) {
      const rest = Array.from({ length: length - next }, (_, k) => next + k);
      const hints = [...ready.map((body) => patternOfItems(body)), ...(search.guide?.uses ?? [])];
      return { bins, open: [...waiting, ...ready.flat(), ...rest], closers: [], hints };
    }
    progress = yield* advanceWindow(search, engine, progress, end, settings);
  }
  return undefined;
}

/** Dives without end, and has the repair finish each dive. */
export function* diveByWindows(search: Search, settings: WindowSettings): Task {
  search.hasDived = true;
  for (let attempt = 0; ; attempt++) {
    const extra = attempt === 0 ? 0 : PARAMETERS.widening * search.effort.random.fraction();
    const width = Math.round(settings.width * (1 + extra));
    yield* withEngine(search, function* (engine) {
      const packing = yield* diveShort(search, engine, { ...settings, width });
      if (packing) {
        yield* search.statistics.track('repair', repair(search, engine, packing, attempt));
      }
    });
  }
}
