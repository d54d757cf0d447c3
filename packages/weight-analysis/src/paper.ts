import type { Fraction } from '@ooebp/core';
import { fraction, parseFormatted, sumExact, toFloat } from '@ooebp/core/internal';
import { type Algorithm, createPacker } from '@ooebp/online';
import {
  classWeight,
  type HarmonicParameters,
  largest,
  parametersFor,
  sequenceT,
  seriesR,
} from '@ooebp/online/internal';
import { playAdversary } from './adversary.js';
import {
  elevenBatches,
  elevenBatchUnit,
  limitRatio,
  THIRTEEN_BATCH_UNIT,
  thirteenBatches,
} from './hard-inputs/batched.js';
import { hardInput, type HardInputName } from './hard-inputs/catalogue.js';
import { ENDINGS } from './hard-inputs/section-7.js';
import {
  denominatorOf,
  heaviestFrom,
  lowerBound,
  offlineInLimit,
  stagesOf,
} from './lower-bound.js';
import { type AnalysisOptions, analyzeRatio } from './ratio.js';

/** One figure of the paper, and the value computed here. */
export interface Figure {
  readonly where: string;
  readonly what: string;
  /** How the computed value should relate to the paper's. `≈` means to the digits printed. */
  readonly relation: '=' | '≈' | '≤';
  readonly claimed: string;
  readonly computed: number;
  readonly agrees: boolean;
}

export function figure(
  where: string,
  what: string,
  relation: Figure['relation'],
  claimed: string,
  value: Fraction,
): Figure {
  const difference = value.sub(parseFormatted(claimed));
  const lastDigit = fraction(1, 10n ** BigInt(claimed.split('.')[1]?.length ?? 0));
  const agrees = {
    '=': difference.n === 0n,
    '≈': difference.abs().lt(lastDigit),
    '≤': difference.lte(0n),
  }[relation];
  return { where, what, relation, claimed, computed: toFloat(value), agrees };
}

function supremum(options: AnalysisOptions, kind?: 'w' | 'v'): Fraction {
  const analysis = analyzeRatio(options);
  return parseFormatted((kind && analysis.bins[kind]?.ratio) || analysis.ratio);
}

function preset(algorithm: Algorithm, classes?: number): HarmonicParameters {
  return parametersFor(algorithm, { classes }) as HarmonicParameters;
}

function binsOn(name: HardInputName, n: number, algorithm: Algorithm): Fraction {
  const packer = createPacker({ algorithm });
  for (const size of hardInput(name, { n }).sizes()) {
    packer.add(size);
  }
  return fraction(packer.binCount);
}

function firstSections(): Figure[] {
  const { prefixes } = playAdversary(
    (capacity) => createPacker({ algorithm: 'next-fit', capacity }),
    { strategy: 'proposition-13', n: 10 },
  );
  return [
    figure('Section 3', 'ratio of Next Fit', '=', '2', supremum({ algorithm: 'next-fit' })),
    figure(
      'Section 3',
      'bins of Next Fit on its example, N = 10',
      '=',
      '20',
      binsOn('next-fit', 10, 'next-fit'),
    ),
    figure('Proposition 12', 'ratio of NF2', '=', '3/2', supremum({ algorithm: 'nf2' })),
    figure('Section 3', 'bins of NF2 on its example, N = 5', '=', '15', binsOn('nf2', 5, 'nf2')),
    figure(
      'Proposition 13',
      'bins of Next Fit over offline bins, N = 10',
      '=',
      '20/11',
      parseFormatted(prefixes[prefixes.length - 1].ratio),
    ),
  ];
}

function section5(): Figure[] {
  const parameters = preset('harmonic');
  const claimed = {
    w: ['0.471', '0.22056078', '0.139', '0.08', '0.08'],
    v: ['0.529', '0.389719611', '0.287', '0.23', '0.184'],
  };
  const batched = (terms: number): Fraction =>
    limitRatio(elevenBatches(elevenBatchUnit(terms), terms), preset('harmonic', 250_000));
  return [
    figure(
      'Section 5',
      'C',
      '≈',
      '0.04978822',
      sumExact(sequenceT(5).map((t) => fraction(1, t - 1n))),
    ),
    figure('Section 5', 'R', '≈', '1.691560779', seriesR()),
    figure(
      'Section 5',
      'beta_2 (its later digits come from a rounded R)',
      '≈',
      '0.434052654',
      parameters.beta.get(2) as Fraction,
    ),
    ...(['w', 'v'] as const).flatMap((kind) => {
      return claimed[kind].map((value, i) =>
        figure(
          'Section 5',
          `${kind} of class ${i + 1}`,
          '≤',
          value,
          classWeight(parameters, kind, i + 1),
        ),
      );
    }),
    figure('Section 5', 'ratio on the 11 batches', '=', '1563/924', batched(2)),
    figure('Section 5', 'ratio with three terms of t_i', '≈', '1.691560779', batched(3)),
    figure('Claim 23', 'heaviest bin under w', '≈', '1.691560779', supremum({}, 'w')),
    figure(
      'Claim 24',
      'heaviest bin under v, M = 1000 (it tends to R)',
      '≈',
      '1.69156078',
      supremum({ classes: 1000 }, 'v'),
    ),
    figure('Theorem 25', 'ratio, M = 500', '≤', '1.691561', supremum({})),
  ];
}

function section6(): Figure[] {
  const parameters = preset('harmonic-no-ones');
  const limit = limitRatio(
    thirteenBatches(THIRTEEN_BATCH_UNIT),
    preset('harmonic-no-ones', 100_001),
  );
  return [
    figure('Section 6', 'Q', '≈', '1.0834859544', classWeight(parameters, 'v', 3).mul(4n)),
    figure('Section 6', 'v of class 2', '≤', '0.361162018', classWeight(parameters, 'v', 2)),
    figure(
      'Section 6',
      'ratio, M = 100',
      '≤',
      '1.44465',
      supremum({ algorithm: 'harmonic-no-ones' }),
    ),
    figure('Section 6', 'ratio on the 13 batches', '≈', '1.4346912167', limit),
  ];
}

function section7(): Figure[] {
  const stages = stagesOf(20, true, offlineInLimit);
  const heaviest = (fromEnd: number): Fraction => heaviestFrom(stages.slice(-fromEnd));
  const perItem = (prefix: string): Fraction => {
    const { offlineBinCount, batches } = hardInput('section-7', { prefix });
    return fraction(offlineBinCount, batches[0].count);
  };
  return [
    figure(
      'Corollary 27',
      'OPT(I_k) over its bound, at most, N = 3',
      '≤',
      '1',
      largest([1, 2, 3].map((k) => perItem(`I${k}`).div(offlineInLimit(k)))),
    ),
    ...ENDINGS.map((name, i) =>
      figure('Lemma 28', `OPT(${name}) / M`, '≤', ['3/8', '2/3', '1', '1'][i], perItem(name)),
    ),
    ...[
      ['A_1', '2'],
      ['A_2', '4'],
      ['A_3', '6'],
      ['W_1', '8'],
      ['W_2', '62/7'],
    ].map(([name, value], i) => figure('Lemma 29', name, '=', value, heaviest(i + 1))),
    figure('Section 7', 'denominator', '≈', '4.39542395578318', denominatorOf(stages)),
    figure(
      'Section 7',
      'lower bound with 1-items',
      '≈',
      '1.6304835981151',
      parseFormatted(lowerBound().ratio),
    ),
    figure(
      'Section 7',
      'lower bound without 1-items',
      '≈',
      '1.41575234447271',
      parseFormatted(lowerBound({ oneItems: false }).ratio),
    ),
  ];
}

/**
 * Each figure that the paper claims, beside the one computed here. A disagreement is no error: see
 * `agrees`.
 */
export function checkPaper(): Figure[] {
  return [...firstSections(), ...section5(), ...section6(), ...section7()];
}
