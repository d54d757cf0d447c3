// All algorithms on one instance, beside the best that is known offline.
import {
  type BoundedPacking,
  type Instance,
  OptionError,
  prefixBounds,
  type RunOptions,
  sortedForVariant,
  type StopReason,
  suffixBound,
  type Variant,
} from '@ooebp/core';
import { checkInteger, checkObject, NO_BIN, selectItems } from '@ooebp/core/internal';
import type { Guarantee } from '@ooebp/online';
import type { Runner } from './entrants.js';
import type { Subject } from './inputs.js';

/** What an experiment keeps of the solver's result. */
export interface Solved extends Pick<
  BoundedPacking<unknown>,
  'binCount' | 'lowerBound' | 'seconds'
> {
  readonly stoppedBy: StopReason;
}

/** How each instance is packed and judged. */
export interface TrialOptions extends RunOptions {
  /**
   * `solve` of `@ooebp/solver`. It gets `timeLimit` for each instance. By default no optimum is
   * sought, and ratios are to the suffix bound.
   */
  readonly solve?:
    | ((instance: Instance, options: RunOptions & { readonly variant: Variant }) => Promise<Solved>)
    | undefined;
  /**
   * The optimum's variant, by default `ordered`. With `max` the algorithms keep the given order, which
   * is the paper's unfair variant. With `min` they get the items by decreasing size.
   */
  readonly variant?: Variant | undefined;
  /** At so many evenly spread points of each sequence, the ratio so far is recorded. The default is 0. */
  readonly checkpoints?: number | undefined;
}

/** One algorithm on one instance. */
export interface Run {
  readonly algorithm: string;
  readonly binCount: number;
  /** `binCount` over the trial's `lowerBound`, so never below the ratio to the optimum. It is 1 without items. */
  readonly ratio: number;
  /** The most bins that were open between two items. For the batcher, it is the cap. */
  readonly peakOpenBins: number;
  readonly seconds: number;
  /** Only for our packers. */
  readonly guarantee?: Guarantee;
  /** Only for an algorithm of your own, as in `runPacker`. */
  readonly sizesRounded?: boolean;
  /** After the first `itemCount` items: the bins so far, over the suffix bound of those items. */
  readonly checkpoints: readonly { readonly itemCount: number; readonly ratio: number }[];
}

/** All algorithms on one instance. */
export interface Trial {
  readonly name: string;
  /** Only for a generated instance: the name of its kind. */
  readonly generator?: string;
  /** Only for a random instance. */
  readonly seed?: number;
  readonly itemCount: number;
  /** The better of the suffix bound and the solver's. */
  readonly lowerBound: number;
  /** The fewest bins of any packing that was found, or that the paper gives. */
  readonly bestBinCount: number;
  /** `optimum` if those two are equal. */
  readonly ratioTo: 'optimum' | 'bound';
  /** Only with `solve`. */
  readonly solver?: Solved;
  readonly runs: readonly Run[];
}

function ratioOfBins(binCount: number, bound: number): number {
  return bound === 0 ? 1 : binCount / bound;
}

/** Section 3: only the guarantees that rest on total weight alone hold against an optimum that reorders. */
function againstReordering(guarantee: Guarantee): Guarantee {
  const isNf2 = guarantee.ratio === '3/2' && guarantee.assumesNoOneItems;
  return { ...guarantee, applies: guarantee.applies && (guarantee.decimal >= 2 || isNf2) };
}

/** The bins in use after so many items, for each of the increasing `lengths`. */
function binsAfter(binOf: ArrayLike<number>, lengths: readonly number[]): number[] {
  const isUsed = new Uint8Array(binOf.length);
  let [item, binCount] = [0, 0];
  return lengths.map((length) => {
    for (; item < length; item++) {
      if (binOf[item] !== NO_BIN && !isUsed[binOf[item]]) {
        isUsed[binOf[item]] = 1;
        binCount++;
      }
    }
    return binCount;
  });
}

function boundsAfter(arriving: Instance, lengths: readonly number[], variant: Variant): number[] {
  if (variant !== 'max') {
    return prefixBounds(arriving, lengths);
  }
  return lengths.map((length) => {
    const prefix = selectItems(arriving, [...Array(length).keys()]);
    return suffixBound(sortedForVariant(prefix, variant)).lowerBound;
  });
}

async function solvedBy(options: TrialOptions, instance: Instance): Promise<Solved | undefined> {
  const { solve, timeLimit, signal, variant = 'ordered' } = options;
  if (!solve) {
    return undefined;
  }
  const result = checkObject(
    'solve’s result',
    await solve(instance, { timeLimit, signal, variant }),
  );
  const { binCount, lowerBound, seconds, stoppedBy } = result;
  checkInteger('solve’s lowerBound', lowerBound, 0, checkInteger('solve’s binCount', binCount, 0));
  return { binCount, lowerBound, seconds, stoppedBy };
}

export async function runTrial(
  { instance, known, ...label }: Subject,
  runners: readonly Runner[],
  options: TrialOptions,
): Promise<Trial> {
  const { variant = 'ordered', checkpoints = 0 } = options;
  const { itemCount } = instance;
  const arriving = variant === 'min' ? sortedForVariant(instance, variant) : instance;
  const stops = Math.min(checkpoints, itemCount);
  const lengths = Array.from({ length: stops }, (_, k) =>
    Math.round(((k + 1) * itemCount) / stops),
  );
  const bounds = boundsAfter(arriving, lengths, variant);

  const runs: Omit<Run, 'ratio'>[] = [];
  for (const runner of runners) {
    const startedAt = performance.now();
    const { binOf, guarantee, ...details } = await runner.pack(arriving, label.name);
    const seconds = (performance.now() - startedAt) / 1000;
    const counts = binsAfter(binOf, [...lengths, itemCount]);
    runs.push({
      algorithm: runner.name,
      binCount: counts[stops],
      ...details,
      seconds,
      ...(guarantee && { guarantee: variant === 'max' ? againstReordering(guarantee) : guarantee }),
      checkpoints: lengths.map((length, k) => ({
        itemCount: length,
        ratio: ratioOfBins(counts[k], bounds[k]),
      })),
    });
  }

  const solver = await solvedBy(options, instance);
  // A solver with no time has not reached even the suffix bound.
  const [suffix] = boundsAfter(arriving, [itemCount], variant);
  const lowerBound = Math.max(suffix, solver?.lowerBound ?? 0);
  // Every valid packing is one of the maximum variant too.
  const papers = known && (variant === known.variant || variant === 'max') ? known : undefined;
  const bestBinCount = Math.min(
    ...[solver, papers, ...runs].map((packing) => packing?.binCount ?? Infinity),
  );
  if (bestBinCount < lowerBound) {
    throw new OptionError('solve', `its result for ${label.name} contradicts a packing or a bound`);
  }
  return {
    ...label,
    itemCount,
    lowerBound,
    bestBinCount,
    ratioTo: bestBinCount === lowerBound ? 'optimum' : 'bound',
    ...(solver && { solver }),
    runs: runs.map((run) => ({ ...run, ratio: ratioOfBins(run.binCount, lowerBound) })),
  };
}
