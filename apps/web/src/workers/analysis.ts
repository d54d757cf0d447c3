import { OptionError, quote, sizeToNumber } from '@ooebp/core';
import { presetParameters } from '@ooebp/online';
import {
  type Analysis,
  type AnalysisOptions,
  analyzeRatio,
  lowerBound,
  tune,
  weightFunctions,
  type WorstBin,
} from '@ooebp/weight-analysis';
import { expose } from 'comlink';
import type { Forms } from '../forms.js';
import { type Drawing, drawingOf } from './drawing.js';
import { attempt, numberOf, type Outcome } from './outcome.js';

export interface Analysed {
  readonly analysis: Analysis;
  readonly lowerBound: number;
  /** With the paper's M and beta. */
  readonly paper: number;
  /** The ends of each piece of each weight function. */
  readonly curves: readonly (readonly { size: number; weight: number }[])[];
  readonly beta: Record<string, string>;
}

/** The tuner's result as a form, with the ratio of that very form. */
export interface Proposal {
  readonly form: Forms['analysis'];
  readonly ratio: string;
}

const MAX_CLASSES = 5000;
/** The tuner's fractions are too long to read. A ratio is shown with one decimal less than this. */
const BETA_DECIMALS = 8;

/** The base of a piece may be negative, which no size is. */
function valueOf(text: string = '0'): number {
  return text.startsWith('-') ? -sizeToNumber(text.slice(1)) : sizeToNumber(text);
}

function classesOf(form: Forms['analysis']): number {
  const classes = numberOf(form.classes);
  if (Number.isInteger(classes) && classes >= 2 && classes <= MAX_CLASSES) {
    return classes;
  }
  throw new OptionError(
    'classes',
    `must be a whole number from 2 to ${MAX_CLASSES}, not ${quote(classes)}`,
  );
}

const references = new Map<boolean, Pick<Analysed, 'lowerBound' | 'paper'>>();

function analyse(form: Forms['analysis']): Analysed {
  const oneItems = form.section !== '6';
  const algorithm = oneItems ? 'harmonic' : 'harmonic-no-ones';
  const classes = classesOf(form);
  // Values for classes above M are kept in the form, for when M grows again.
  const typed =
    form.beta === ''
      ? undefined
      : Object.entries(JSON.parse(form.beta) as Record<string, string>).filter(
          ([key]) => Number(key) <= classes,
        );
  const options: AnalysisOptions = { algorithm, classes, beta: typed && Object.fromEntries(typed) };
  const reference = references.get(oneItems) ?? {
    lowerBound: lowerBound({ oneItems }).decimal,
    paper: analyzeRatio({ algorithm }).decimal,
  };
  references.set(oneItems, reference);
  const curves = Object.values(weightFunctions(options)).map(({ pieces }) =>
    pieces.flatMap(({ from, base, slope }, i) =>
      [valueOf(from), valueOf(pieces[i + 1]?.from ?? '1')].map((size) => ({
        size,
        weight: valueOf(base) + valueOf(slope) * size,
      })),
    ),
  );
  return {
    ...reference,
    analysis: analyzeRatio(options),
    curves,
    beta: presetParameters(algorithm).beta,
  };
}

async function propose(given: Forms['analysis']): Promise<Proposal> {
  const tuned = await tune({ oneItems: given.section !== '6', classes: classesOf(given) });
  const decimals = Object.entries(tuned.beta).map(([sizeClass, share]) => [
    sizeClass,
    sizeToNumber(share)
      .toFixed(BETA_DECIMALS)
      .replace(/\.?0+$/, ''),
  ]);
  const form = { ...given, beta: JSON.stringify(Object.fromEntries(decimals)) };
  return { form, ratio: analyse(form).analysis.ratio };
}

const api = {
  analyse: (form: Forms['analysis']): Promise<Outcome<Analysed>> => attempt(() => analyse(form)),

  tune: (form: Forms['analysis']): Promise<Outcome<Proposal>> => attempt(() => propose(form)),

  draw({ body, tiny, closer }: WorstBin, width: number): Drawing {
    const items = [
      ...body.map(({ size }) => ({ name: undefined, size })),
      ...(tiny === '0' ? [] : [{ name: 'tiny items', size: tiny }]),
      { name: undefined, size: closer.size },
    ];
    let end = 0;
    const segments = items.map(({ size }, item) => ({
      item,
      count: 1,
      start: end,
      end: (end += valueOf(size)),
      closes: item === items.length - 1,
    }));
    return drawingOf([{ bin: 0, segments }], width, (item) => items[item], { longest: 2 });
  },
};

export type AnalysisWorker = typeof api;
expose(api);
