import { hasStock, isSplit, planMarkup, type PlanView } from '@ooebp/io';
import { expose } from 'comlink';
import type { Forms } from '../forms.js';
import type { Fit, HeldFile, Work } from '../state/view-state.js';
import type { StockCells } from '../stock-table.js';
import type { FileKind } from './files.js';
import { finish, type Finished } from './finished.js';
import { type Inspected, inspected, type Read, readSource } from './inspection.js';
import { type Job, type JobProgress, readJob } from './job.js';
import { attempt, type Outcome } from './outcome.js';
import type { Step } from './scheme-steps.js';
import { layoutOf } from './source.js';
import { cellsOfFile } from './stock.js';
import { type Results, type Signals, solveJob } from './turns.js';
import { findingsOf, headlineOf } from './verdict.js';
import type { Weights } from './weights.js';

export interface Packed extends Pick<Finished, 'errors' | 'invalid' | 'compact'> {
  readonly name: string;
  readonly headline: string;
  readonly findings: readonly string[];
  /** What was read and how, and what was assumed. */
  readonly reading: string;
  readonly hasHardLimit: boolean;
  readonly patternCount: number;
  /** Only if weights prove the bound: that bound. */
  readonly weighedBound?: number;
  /** Only for the approximation scheme. */
  readonly steps?: readonly Step[];
  readonly downloads: readonly FileKind[];
}

type PackWork = Work<Forms['pack']>;

const PRICE_PROOFS = ['prices', 'groups', 'curves'];

let running = { stop: new AbortController(), discard: new AbortController() };
let lastRead: { key: string; read: Promise<Read<Job>> } | undefined;
let latest: Finished | undefined;

/** The page asks what was read and then for a packing, and a large file should be read once for both. */
function readOnce(work: PackWork): Promise<Read<Job>> {
  const key = JSON.stringify([work.form, work.file?.id]);
  if (lastRead?.key !== key) {
    lastRead = { key, read: readSource(work, readJob) };
  }
  return lastRead.read;
}

async function summaryOf(finished: Finished, solved: Results): Promise<Packed> {
  const { job, plan, done, errors, invalid, compact } = finished;
  const [[problem, result]] = done;
  const isSingle = !job.table && !job.stock && !compact;
  const isWeighed = isSingle && PRICE_PROOFS.includes(result.proof?.kind ?? '');
  const hasSteps = !job.table && 'stages' in result;
  return {
    name: plan.name,
    headline: headlineOf(plan),
    findings: findingsOf(finished, solved),
    reading: [`${plan.reading}.`, ...plan.notes.slice(errors.length)].join(' '),
    errors,
    invalid,
    hasHardLimit: problem.instance.maxOverflow?.gt(0) ?? false,
    patternCount: plan.totals.patternCount,
    weighedBound: isWeighed ? plan.totals.lowerBound.value : undefined,
    steps: hasSteps ? (await import('./scheme-steps.js')).stepsOf(problem, result) : undefined,
    // A picture holds the bins of one problem and one capacity.
    downloads: [
      'xlsx',
      'html',
      'txt',
      'csv',
      'json',
      ...(isSingle ? ['svg' as const] : []),
      ...(job.stock ? ['stock' as const] : []),
    ],
    compact,
  };
}

async function pack(
  job: Job,
  signals: Signals,
  onProgress: (progress: JobProgress) => void,
): Promise<Packed> {
  const solved = await solveJob(job, signals, onProgress);
  signals.discard.throwIfAborted();
  latest = finish(job, solved);
  return summaryOf(latest, solved);
}

const api = {
  inspect: async (work: PackWork): Promise<Inspected> => inspected(await readOnce(work)),

  async pack(
    work: PackWork,
    onProgress: (progress: JobProgress) => void,
  ): Promise<Outcome<Packed> & { fit: Fit }> {
    Object.values(running).forEach((controller) => controller.abort());
    running = { stop: new AbortController(), discard: new AbortController() };
    const signals = { stop: running.stop.signal, discard: running.discard.signal };
    const { value, failure, fit } = await readOnce(work);
    if (failure) {
      return { failure, fit };
    }
    return {
      ...(await attempt(() => pack(value, signals, (point) => void onProgress(point)))),
      fit,
    };
  },

  stop: (): void => running.stop.abort(),

  readStock: ({ bytes }: HeldFile, form: Forms['pack']): Promise<Outcome<StockCells>> =>
    attempt(() =>
      cellsOfFile(bytes, { ...layoutOf({ form }), groupBy: form.groupBy || undefined }),
    ),

  markup: (view: PlanView): string => (latest ? planMarkup(latest.plan, view) : ''),

  async weights(): Promise<Weights | undefined> {
    const [problem, result] = latest?.done[0] ?? [];
    if (!problem || !result || isSplit(result) || hasStock(result)) {
      return undefined;
    }
    return (await import('./weights.js')).weightsOf(problem.instance, result);
  },

  file: (kind: FileKind): Promise<Outcome<File>> =>
    attempt(async () => (await import('./files.js')).fileOf(kind, latest as Finished)),
};

export type PackWorker = typeof api;
expose(api);
