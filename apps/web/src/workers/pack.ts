import type { AptasResult } from '@ooebp/aptas';
import { type Instance, sortedForVariant, type StopReason, type Variant } from '@ooebp/core';
import {
  describeCosts,
  type PackingResult,
  packingToCsv,
  packingToSvg,
  type Problem,
  resultToJson,
  shapeBins,
} from '@ooebp/io';
import { packOnline } from '@ooebp/online';
import { type Progress, solve, type SolveResult } from '@ooebp/solver';
import { expose } from 'comlink';
import type { Forms } from '../forms.js';
import { type Drawing, drawInstance } from './drawing.js';
import { attempt, numberOf, type Outcome } from './outcome.js';
import { loadSource, type SourceSummary } from './source.js';
import { type Weights, weightsOf } from './weights.js';

export interface Packed extends SourceSummary, Progress {
  readonly name: string;
  readonly proof: string;
  readonly stoppedBy: StopReason;
  readonly detail?: string;
  /** The bins that the plain rule would have used. */
  readonly nextFit: number;
}

let controller = new AbortController();
let latest: { problem: Problem; result: PackingResult & { variant?: Variant } } | undefined;

/** Under the variant `min`, only decreasing sizes make Next Fit's bins valid. */
function nextFitCount(instance: Instance, variant: Variant | undefined): number {
  const arriving = variant === 'min' ? sortedForVariant(instance, variant) : instance;
  return packOnline(arriving, { algorithm: 'next-fit' }).binCount;
}

async function pack(
  form: Forms['pack'],
  file: File | undefined,
  onProgress: (progress: Progress) => void,
): Promise<Packed> {
  controller.abort();
  const { signal } = (controller = new AbortController());
  const { problem, summary } = await loadSource({ form, file });
  const options = {
    timeLimit: numberOf(form.timeLimit),
    signal,
    onProgress: (progress: Progress) => void onProgress(progress),
  };
  const result: SolveResult<unknown> & Partial<Pick<AptasResult<unknown>, 'stages'>> =
    form.method === 'aptas'
      ? await (
          await import('@ooebp/aptas')
        ).approximate(problem.instance, {
          ...options,
          intervals: numberOf(form.intervals),
          groups: numberOf(form.groups),
        })
      : await solve(problem.instance, {
          ...options,
          variant: form.variant as Variant,
          threads: navigator.hardwareConcurrency,
        });
  if (signal === controller.signal) {
    latest = { problem, result };
  }
  const { binCount, lowerBound, seconds, stoppedBy, proof } = result;
  const details = (result.faults ?? []).map((fault) => `A method failed (${fault}).`);
  if (result.stages) {
    details.unshift(
      `The scheme used ${result.stages.groups} groups and ${result.stages.columns} configurations.`,
    );
  }
  details.push(describeCosts(problem, result));
  return {
    ...summary,
    name: problem.name,
    binCount,
    lowerBound,
    seconds,
    stoppedBy,
    proof: proof.kind,
    nextFit: nextFitCount(problem.instance, result.variant),
    detail: details.join(' '),
  };
}

const api = {
  pack: (...args: Parameters<typeof pack>): Promise<Outcome<Packed>> =>
    attempt(() => pack(...args)),

  stop: (): void => controller.abort(),

  draw(from: number, count: number, width: number): Drawing | undefined {
    if (!latest) {
      return undefined;
    }
    const { problem, result } = latest;
    const shapes = shapeBins(
      problem.instance,
      result,
      from,
      Math.min(from + count, result.binCount),
      6 / width,
    );
    return drawInstance(problem.instance, shapes, width, false);
  },

  weights: (): Weights | undefined => latest && weightsOf(latest.problem.instance, latest.result),

  file(kind: 'csv' | 'json' | 'svg'): Blob | undefined {
    const write = { csv: packingToCsv, json: resultToJson, svg: packingToSvg }[kind];
    const type = { csv: 'text/csv', json: 'application/json', svg: 'image/svg+xml' }[kind];
    return latest && new Blob([write(latest.problem, latest.result)], { type });
  },
};

export type PackWorker = typeof api;
expose(api);
