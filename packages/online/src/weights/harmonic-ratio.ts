import { type Fraction, OoebpError } from '@ooebp/core';
import { fraction } from '@ooebp/core/internal';
import { formatBeta, type HarmonicParameters } from '../harmonic/parameters.js';
import { closeBody, extremeItems, type HeaviestBin, heaviestBin } from './heaviest-bin.js';
import { type BodyFinder, heaviestBody } from './heaviest-body.js';
import { harmonicWeights, type Weights } from './weight-function.js';

export type BinKind = 'w' | 'v' | 'mixed';

/**
 * Claim 22 fails in Section 6: a bin may hold one class-1 item of I_1, at weight 1/2, and go on with
 * items of I_2. All its other items weigh at most v.
 */
function heaviestMixedBin(v: Weights, findBody: BodyFinder): HeaviestBin {
  const half = fraction(1, 2);
  const { weight, items, tiny } = findBody(v.pieces, half);
  const early = { size: half, weight: half, justBelow: false };
  return closeBody({ weight: weight.add(half), items: [early, ...items], tiny }, v);
}

/** The heaviest bin of each kind that an optimal packing can have (Claims 22 to 24). */
export function heaviestBins(
  parameters: HarmonicParameters,
  findBody: BodyFinder = heaviestBody,
): [BinKind, HeaviestBin][] {
  const v = harmonicWeights(parameters, 'v');
  const bins: [BinKind, HeaviestBin][] = [
    ['w', heaviestBin(harmonicWeights(parameters, 'w'), findBody)],
    ['v', heaviestBin(v, findBody)],
  ];
  return parameters.oneItems ? bins : [...bins, ['mixed', heaviestMixedBin(v, findBody)]];
}

export function largest(values: readonly Fraction[]): Fraction {
  return values.reduce((a, b) => (b.gt(a) ? b : a));
}

/** The densest item's weight per size plus the heaviest item, which no bin exceeds. */
function densityBound(parameters: HarmonicParameters): Fraction {
  const items = (['w', 'v'] as const).flatMap((kind) =>
    extremeItems(harmonicWeights(parameters, kind)),
  );
  const densities = items
    .filter(({ size }) => size.n > 0n)
    .map(({ size, weight }) => weight.div(size));
  return largest(densities).add(largest(items.map(({ weight }) => weight)));
}

function findRatio(parameters: HarmonicParameters): Fraction {
  try {
    return largest(heaviestBins(parameters).map(([, bin]) => bin.weight));
  } catch (error) {
    if (error instanceof OoebpError && error.code === 'out-of-reach') {
      return densityBound(parameters);
    }
    throw error;
  }
}

/** An experiment makes thousands of packers from a few settings, and each states its guarantee. */
const knownRatios = /* @__PURE__ */ new Map<string, Fraction>();
const MOST_KNOWN = 64;

/** The exact supremum, or a weaker bound for the rare beta that puts it out of reach. */
export function provenRatio(parameters: HarmonicParameters): Fraction {
  const key = JSON.stringify({ ...parameters, beta: formatBeta(parameters.beta) });
  const ratio = knownRatios.get(key) ?? findRatio(parameters);
  if (knownRatios.size < MOST_KNOWN) {
    knownRatios.set(key, ratio);
  }
  return ratio;
}
