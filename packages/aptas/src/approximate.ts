import {
  type AnySize,
  type BoundedPacking,
  createInstance,
  type InstanceOptions,
  type Items,
  type ProgressOptions,
  type RunOptions,
  type Size,
  type SizedItems,
  type SizeOf,
  type StopReason,
  type Variant,
  type WithContents,
  type WithSize,
} from '@ooebp/core';
import {
  boundedPacking,
  chargedOf,
  checkChoice,
  formatRatio,
  optionNameCheck,
  gridOf,
  refuseLimits,
  Driver,
  sequenceFor,
  suffixProofOf,
  toFloat,
} from '@ooebp/core/internal';
import { MODEL_FORMATS } from '@ooebp/ilp/internal';
import { checkCertificate } from './certificate.js';
import { type Explanation, explanationOf } from './explanation.js';
import { type ExportedIp, exportIp } from './export-ip.js';
import { resolutionFor, type ResolutionOptions, theoremOf } from './resolution.js';
import { Scheme, type Source, type Stages } from './scheme.js';

/** The rule of a bin, and how finely the scheme works. It refuses `maxOverflow` and `maxItems`. */
export interface AptasOptions<T>
  extends InstanceOptions<T>, RunOptions, ProgressOptions, ResolutionOptions {
  /** Try every certificate, and solve each integer program to optimality. The default is false. */
  readonly exhaustive?: boolean | undefined;
  /** Which item of a bin may overflow: its last (`ordered`, the default), largest or smallest. */
  readonly variant?: Variant | undefined;
  /**
   * The only certificate to try, such as that of `makeNice`: positions from 0 to the number of items,
   * in the variant's order. It sets `intervals`. By default, the scheme guesses.
   */
  readonly certificate?: readonly number[] | undefined;
  /** Whether the result has an `explanation`. The default is false. */
  readonly explain?: boolean | undefined;
  /** The format in which the result has its configuration IP, as `ip`. By default it has none. */
  readonly exportIp?: 'lp' | 'mps' | undefined;
}

/** A packing by the scheme, with what its steps did. */
export interface AptasResult<T> extends BoundedPacking<T> {
  readonly variant: Variant;
  readonly resolution: {
    readonly intervals: number;
    readonly groups: number;
    readonly smallBelow: string;
  };
  /** Interval i holds the positions from `certificate[i]` to before `certificate[i + 1]`, in the variant's order. */
  readonly certificate: readonly number[];
  readonly certificatesTried: number;
  readonly stages: Stages;
  readonly source: Source;
  /** Only with `epsilon`. `holds` says that this packing is shown to have at most a * OPT + b bins. */
  readonly theorem?: { readonly a: number; readonly b: number; readonly holds: boolean };
  /** `binCount` over `lowerBound`: the ratio to the optimum is at most this. */
  readonly provenRatio: number;
  readonly stoppedBy: StopReason;
  /** Only if a step failed: what went wrong. The packing and the bound are valid all the same. */
  readonly faults?: readonly string[];
  /** Only with `explain`. */
  readonly explanation?: Explanation;
  /** Only with `exportIp`. */
  readonly ip?: ExportedIp;
}

const checkNames = /* @__PURE__ */ optionNameCheck<AptasOptions<unknown>>([
  'epsilon',
  'intervals',
  'groups',
  'smallBelow',
  'exhaustive',
  'variant',
  'certificate',
  'explain',
  'exportIp',
]);

/**
 * Packs by the approximation scheme of the paper's Section 2. For real data, `solve` is better.
 * @throws `SizeError` for an item whose size cannot be used, and `OptionError` for a bad option.
 * @throws `OoebpError` with the code `out-of-reach` if an `exhaustive` search would be too large.
 */
export function approximate<T, S extends Size = AnySize>(
  items: SizedItems<T, S>,
  options?: AptasOptions<T>,
): Promise<AptasResult<T> & WithContents<T>>;
/** The same for items of your own, with the option `size` to measure them. */
export function approximate<T, F extends SizeOf<T> = never>(
  items: Items<T>,
  options: WithSize<AptasOptions<T>, T, F>,
): Promise<AptasResult<T> & WithContents<T>>;
export async function approximate<T>(
  items: Items<T>,
  options: AptasOptions<T> = {},
): Promise<AptasResult<T> & WithContents<T>> {
  const driver = new Driver(options);
  checkNames(options);
  const format =
    options.exportIp === undefined
      ? undefined
      : checkChoice('exportIp', options.exportIp, MODEL_FORMATS);
  const instance = createInstance(items, options);
  const given =
    options.certificate === undefined
      ? undefined
      : checkCertificate(options.certificate, instance.itemCount);
  const resolution = resolutionFor(options, given);
  refuseLimits(instance, 'the approximation scheme', 'solve');
  const { variant = 'ordered' } = options;
  const sequence = sequenceFor(chargedOf(instance).instance, variant);
  const ordered = sequence.toInstance();
  const scheme = new Scheme(ordered, resolution, driver, given);
  if (options.exhaustive) {
    scheme.checkWithinReach();
  }

  const { lowerBound } = scheme;
  const task = options.exhaustive ? scheme.searchAll(() => false) : scheme.search();
  const standing = (): Pick<AptasResult<T>, 'binCount' | 'lowerBound'> => ({
    binCount: scheme.best.binCount,
    lowerBound,
  });
  const stoppedBy = await driver.search(
    driver.failsafe('scheme', task),
    instance.itemCount,
    standing,
    options,
  );

  const { binOf, binCount, certificate, stages, source } = scheme.best;
  const { intervals, groups, smallBelow, epsilon } = resolution;
  const theorem = epsilon && theoremOf(epsilon);
  const result = boundedPacking(instance, sequence.byOrigin(binOf), {
    lowerBound,
    proof: suffixProofOf(gridOf(ordered)),
    variant,
    resolution: { intervals, groups, smallBelow: formatRatio(smallBelow) },
    certificate,
    certificatesTried: scheme.certificatesTried,
    stages,
    source,
    ...(theorem && {
      theorem: {
        a: toFloat(theorem.a),
        b: toFloat(theorem.b),
        holds: scheme.meetsTheorem || scheme.triedAll,
      },
    }),
    provenRatio: binCount === lowerBound ? 1 : binCount / lowerBound,
    stoppedBy,
    ...driver.faultsField,
    ...(format && { ip: exportIp(scheme.best, ordered.capacity, format) }),
    seconds: driver.seconds,
  });
  if (!options.explain) {
    return result;
  }
  const explanation = explanationOf(scheme.best, sequence, ordered.capacity, result.assignment);
  return Object.assign(result, { explanation });
}
