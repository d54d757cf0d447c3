import {
  type BoundedPacking,
  createInstance,
  type InstanceOptions,
  type Items,
  type ProgressOptions,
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

export interface AptasOptions<T>
  extends InstanceOptions<T>, RunOptions, ProgressOptions, ResolutionOptions {
  /** Try every certificate, and solve each IP to optimality. It is refused at once where out of reach. */
  readonly exhaustive?: boolean;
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

  const { lowerBound } = scheme;
  const task = options.exhaustive ? scheme.searchAll(() => false) : scheme.search();
  const standing = (): Pick<AptasResult<T>, 'binCount' | 'lowerBound'> => ({
    binCount: scheme.best.binCount,
    lowerBound,
  });
  const stoppedBy = await run.search(task, instance.itemCount, standing, options);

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
