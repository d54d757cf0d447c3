import { type Fraction, OptionError, type Size } from '@ooebp/core';
import {
  checkObject,
  formatRatio,
  fraction,
  isList,
  parseOption,
  toFloat,
  toFraction,
} from '@ooebp/core/internal';
import type { PackerOptions } from '@ooebp/online';
import {
  harmonicWeights,
  type HeaviestBin,
  heaviestBin,
  heaviestBins,
  nf2Weights,
  settingsFrom,
  type WeighedItem,
  type Weights,
} from '@ooebp/online/internal';

/** An exact value as `p/q`, and the same as a number. */
export interface Ratio {
  readonly ratio: string;
  readonly decimal: number;
}

export function ratioOf(value: Fraction): Ratio {
  return { ratio: formatRatio(value), decimal: toFloat(value) };
}

/** An item of the heaviest bin. Its size is a share of the capacity. */
export interface WitnessItem {
  readonly size: string;
  readonly weight: string;
  /** The weight is the limit for sizes just below `size`. */
  readonly justBelow: boolean;
}

/** The supremum of a bin's weight, and the bin that reaches it or comes arbitrarily close. */
export interface WorstBin extends Ratio {
  readonly body: readonly WitnessItem[];
  /** Tiny items fill the body with just under this total size. */
  readonly tiny: string;
  readonly closer: WitnessItem;
}

/** From `from` up to the next piece, or to 1, a size weighs `base + slope * size`. */
export interface WeightPiece<N = Size> {
  readonly from: N;
  readonly base?: N;
  readonly slope?: N;
}

/** Sizes are shares of the capacity. The first piece starts at 0 and has no base. */
export interface WeightFunction<N = Size> {
  readonly pieces: readonly WeightPiece<N>[];
  /** The weight of a 1-item. Leave it out if there are none. */
  readonly oneItem?: N;
}

/** The algorithm to analyse, `harmonic` by default. */
export type AnalysisOptions = Pick<PackerOptions, 'algorithm' | 'classes' | 'beta'>;

/** The ratio that an algorithm's weights prove, with the heaviest bins. */
export interface Analysis extends Ratio {
  readonly algorithm: string;
  /** `w` is for the items up to the split of Section 5, `v` for those after, and `mixed` for both. */
  readonly bins: Readonly<Partial<Record<'w' | 'v' | 'mixed', WorstBin>>>;
  /** Which of them sets the ratio. */
  readonly worst: 'w' | 'v' | 'mixed';
}

function witnessOf({ weight, body, closer }: HeaviestBin): WorstBin {
  const describe = (item: WeighedItem): WitnessItem => ({
    size: formatRatio(item.size),
    weight: formatRatio(item.weight),
    justBelow: item.justBelow,
  });
  return {
    ...ratioOf(weight),
    body: body.items.map(describe),
    tiny: formatRatio(body.tiny),
    closer: describe(closer),
  };
}

function parseWeights({ pieces, oneItem }: WeightFunction): Weights {
  if (!isList(pieces) || pieces.length === 0) {
    throw new OptionError('pieces', 'must be a list of at least one piece');
  }
  const read = (name: string, value: unknown): Fraction => toFraction(parseOption(name, value));
  // A piece may fall, or lie below its tangent at 0, as long as no weight is negative.
  const signed = (name: string, value: unknown): Fraction => {
    if (typeof value === 'string' && value.trim().startsWith('-')) {
      return read(name, value.trim().slice(1)).neg();
    }
    if ((typeof value === 'number' || typeof value === 'bigint') && value < 0) {
      return read(name, -value).neg();
    }
    return (value as Fraction)?.s === -1n
      ? read(name, { ...(value as Fraction), s: 1n }).neg()
      : read(name, value ?? 0);
  };
  const starts = pieces.map((piece, i) => read(`pieces[${i}].from`, piece?.from));
  const parsed = pieces.map((piece, i) => {
    const name = `pieces[${i}]`;
    const [from, to] = [starts[i], starts[i + 1] ?? fraction(1)];
    const [base, slope] = [
      signed(`${name}.base`, piece.base),
      signed(`${name}.slope`, piece.slope),
    ];
    if (from.gte(to)) {
      throw new OptionError(`${name}.from`, 'must be below the next piece’s, and below 1');
    }
    if (i === 0 && (from.n !== 0n || base.n !== 0n)) {
      throw new OptionError(
        name,
        'must start at 0 and have no base, or a bin of tiny items has no bound',
      );
    }
    if ([from, to].some((size) => base.add(slope.mul(size)).lt(0n))) {
      throw new OptionError(name, 'has negative weights');
    }
    return { from, to, base, slope };
  });
  return { pieces: parsed, ...(oneItem !== undefined && { oneItem: read('oneItem', oneItem) }) };
}

/**
 * The exact supremum of a bin's weight under any piecewise linear weights, by branch and bound.
 * @throws `OptionError` if the pieces are out of order, or give a negative or unbounded weight.
 */
export function worstBin(weights: WeightFunction): WorstBin {
  return witnessOf(heaviestBin(parseWeights(checkObject('weights', weights))));
}

/** A closed bin holds at least the capacity, whatever the algorithm. */
function sizeWeights(): Weights {
  return {
    pieces: [{ from: fraction(0), to: fraction(1), base: fraction(0), slope: fraction(1) }],
    oneItem: fraction(1),
  };
}

function resolve(
  options: AnalysisOptions,
): ReturnType<typeof settingsFrom> & { readonly simple: Weights } {
  checkObject('options', options);
  const settings = settingsFrom({ ...options, algorithm: options.algorithm ?? 'harmonic' });
  return { ...settings, simple: settings.algorithm === 'nf2' ? nf2Weights() : sizeWeights() };
}

/**
 * The weights under which an algorithm's bins weigh 1 on average. The default algorithm is
 * `harmonic`.
 * @throws `OptionError` for a bad option.
 */
export function weightFunctions(
  options: AnalysisOptions = {},
): Partial<Record<'w' | 'v', WeightFunction<string>>> {
  const { parameters, simple } = resolve(options);
  const format = ({ pieces, oneItem }: Weights): WeightFunction<string> => ({
    pieces: pieces.map(({ from, base, slope }) => ({
      from: formatRatio(from),
      base: formatRatio(base),
      slope: formatRatio(slope),
    })),
    ...(oneItem && { oneItem: formatRatio(oneItem) }),
  });
  if (!parameters) {
    return { w: format(simple) };
  }
  return {
    w: format(harmonicWeights(parameters, 'w')),
    v: format(harmonicWeights(parameters, 'v')),
  };
}

/**
 * The asymptotic ratio that an algorithm's weights prove, with the heaviest bins. The default
 * algorithm is `harmonic`.
 * @throws `OptionError` for a bad option.
 */
export function analyzeRatio(options: AnalysisOptions = {}): Analysis {
  const { algorithm, parameters, simple } = resolve(options);
  const bins = parameters ? heaviestBins(parameters) : [['w', heaviestBin(simple)] as const];
  const [worst, { weight }] = [...bins].reduce((a, b) => (b[1].weight.gt(a[1].weight) ? b : a));
  return {
    ...ratioOf(weight),
    algorithm,
    worst,
    bins: Object.fromEntries(bins.map(([kind, bin]) => [kind, witnessOf(bin)])),
  };
}
