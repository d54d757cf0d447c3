import {
  type BoundedPacking,
  createInstance,
  type InstanceOptions,
  type Items,
  type RunOptions,
  type StopReason,
} from '@ooebp/core';
import {
  boundedPacking,
  formatRatio,
  gridOf,
  Run,
  suffixProofOf,
  toFloat,
} from '@ooebp/core/internal';
import { resolutionOf, type ResolutionOptions, theoremOf } from './resolution.js';
import { Scheme, type Stages } from './scheme.js';

export interface Progress {
  readonly binCount: number;
  readonly lowerBound: number;
  readonly seconds: number;
}

export interface AptasOptions<T> extends InstanceOptions<T>, RunOptions, ResolutionOptions {
  /** Try every certificate, and solve each IP to optimality. It is refused at once where out of reach. */
  readonly exhaustive?: boolean;
  /** Called at the start, at each improvement, several times a second in between, and at the end. */
  readonly onProgress?: (progress: Progress) => void;
}

export interface AptasResult<T> extends BoundedPacking<T> {
  readonly resolution: {
    readonly intervals: number;
    readonly groups: number;
    readonly smallBelow: string;
  };
  /** Interval i holds the positions from `certificate[i]` to before `certificate[i + 1]`. */
  readonly certificate: readonly number[];
  readonly certificatesTried: number;
  readonly stages: Stages;
  /** Only with `epsilon`. `holds` says that this packing is shown to have at most a * OPT + b bins. */
  readonly theorem?: { readonly a: number; readonly b: number; readonly holds: boolean };
  /** `binCount` over `lowerBound`: the ratio to the optimum is at most this. */
  readonly provenRatio: number;
  readonly stoppedBy: StopReason;
}

/** What it takes to finish a pass over all items and build the result. */
const SECONDS_PER_ITEM = 1e-7;

/** Packs by the approximation scheme of Section 2. */
export async function approximate<T>(
  items: Items<T>,
  options: AptasOptions<T> = {},
): Promise<AptasResult<T>> {
  const run = new Run(options);
  const resolution = resolutionOf(options);
  const instance = createInstance(items, options);
  const scheme = new Scheme(instance, resolution, run);
  if (options.exhaustive) scheme.checkWithinReach();
  run.reserve(instance.itemCount * SECONDS_PER_ITEM);

  const { lowerBound } = scheme;
  let reported = Infinity;
  const report = (): void =>
    options.onProgress?.({
      binCount: (reported = scheme.best.binCount),
      lowerBound,
      seconds: run.seconds,
    });
  const isDone = (): boolean => (scheme.best.binCount < reported && report(), false);
  const stoppedBy = await run.drive(
    options.exhaustive ? scheme.searchAll(() => false) : scheme.search(),
    isDone,
    report,
  );
  report();

  const { binOf, binCount, certificate, stages } = scheme.best;
  const { intervals, groups, smallBelow, epsilon } = resolution;
  const theorem = epsilon && theoremOf(epsilon);
  return boundedPacking(instance, binOf, {
    lowerBound,
    proof: suffixProofOf(gridOf(instance)),
    resolution: { intervals, groups, smallBelow: formatRatio(smallBelow) },
    certificate,
    certificatesTried: scheme.certificatesTried,
    stages,
    ...(theorem && {
      theorem: {
        a: toFloat(theorem.a),
        b: toFloat(theorem.b),
        holds: scheme.meetsTheorem || scheme.triedAll,
      },
    }),
    provenRatio: binCount === lowerBound ? 1 : binCount / lowerBound,
    stoppedBy,
    seconds: run.seconds,
  });
}
