import {
  groupsToCsv,
  isSplit,
  packingToCsv,
  packingToSvg,
  type Plan,
  planMarkup,
  planOf,
  planOfGroups,
  planToHtml,
  planToText,
  planToXlsx,
  type PlanView,
  type Preview,
  resultToJson,
  splitToJson,
} from '@ooebp/io';
import { expose } from 'comlink';
import type { Forms } from '../forms.js';
import { type Job, type JobProgress, readJob, type Solved, solveProblem } from './job.js';
import { attempt, attemptReading, type Outcome } from './outcome.js';
import { type SourceSummary, withLabels } from './source.js';
import { type Done, findingsOf, headlineOf } from './verdict.js';
import { type Weights, weightsOf } from './weights.js';

export interface Packed extends SourceSummary {
  readonly name: string;
  readonly headline: string;
  readonly findings: readonly string[];
  readonly patternCount: number;
  readonly isSplit: boolean;
  /** Only if weights prove the bound: that bound. */
  readonly weighedBound?: number;
  readonly downloads: readonly FileKind[];
}

interface Finished extends Job {
  /** By problem. */
  readonly results: readonly (Solved | undefined)[];
  readonly done: Done;
  readonly plan: Plan;
}

const WRITERS = {
  xlsx: ({ plan }) => planToXlsx(plan),
  html: ({ plan }) => planToHtml(plan),
  txt: ({ plan }) => planToText(plan),
  csv: ({ table, results, done }) =>
    table ? groupsToCsv(table, results) : packingToCsv(...done[0]),
  json: ({ done }) =>
    done
      .map(([problem, result]) =>
        isSplit(result) ? splitToJson(problem, result) : resultToJson(problem, result),
      )
      .join('\n'),
  svg: ({ done }) => packingToSvg(...done[0]),
} satisfies Record<string, (finished: Finished) => string | Promise<Uint8Array>>;

export type FileKind = keyof typeof WRITERS;

const TYPES: Record<FileKind, string> = {
  xlsx: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
  html: 'text/html',
  txt: 'text/plain',
  csv: 'text/csv',
  json: 'application/json',
  svg: 'image/svg+xml',
};
const PRICE_PROOFS = ['prices', 'groups', 'curves'];

let controller = new AbortController();
let latest: Finished | undefined;

function summaryOf({ plan, done, table, problems, names }: Finished): Packed {
  const [[problem, result]] = done;
  const isWeighed = !table && PRICE_PROOFS.includes(result.proof.kind);
  return {
    name: plan.name,
    reading: plan.reading,
    notes: plan.notes.map(withLabels),
    hasHardLimit: problem.instance.maxOverflow?.gt(0) ?? false,
    names,
    headline: headlineOf(plan, problems.length - done.length),
    findings: findingsOf(plan, done),
    patternCount: plan.totals.patternCount,
    isSplit: isSplit(result),
    weighedBound: isWeighed ? plan.totals.lowerBound.value : undefined,
    // A picture holds one problem.
    downloads: (Object.keys(WRITERS) as FileKind[]).filter((kind) => !table || kind !== 'svg'),
  };
}

async function pack(
  form: Forms['pack'],
  file: File | undefined,
  onProgress: (progress: JobProgress) => void,
  onPreview: (preview: Preview) => void,
): Promise<Packed> {
  controller.abort();
  const { signal } = (controller = new AbortController());
  const job = await readJob(form, file, onPreview);
  const results: (Solved | undefined)[] = [];
  for (const problem of job.problems) {
    results.push(
      problem &&
        (await solveProblem(problem, form, signal, (progress) => void onProgress(progress))),
    );
  }
  const done = job.problems.flatMap((problem, k) =>
    problem ? [[problem, results[k] as Solved] as const] : [],
  );
  const plan = job.table ? planOfGroups(job.table, results) : planOf(...done[0]);
  const finished = { ...job, results, done, plan };
  if (signal === controller.signal) {
    latest = finished;
  }
  return summaryOf(finished);
}

const api = {
  pack: (
    form: Forms['pack'],
    file: File | undefined,
    onProgress: (progress: JobProgress) => void,
  ): ReturnType<typeof attemptReading<Packed>> =>
    attemptReading((onPreview) => pack(form, file, onProgress, onPreview)),

  stop: (): void => controller.abort(),

  markup: (view: PlanView): string => (latest ? planMarkup(latest.plan, view) : ''),

  weights(): Weights | undefined {
    const [problem, result] = latest?.done[0] ?? [];
    return problem && result && !isSplit(result) ? weightsOf(problem.instance, result) : undefined;
  },

  file: (kind: FileKind): Promise<Outcome<Blob>> =>
    attempt(
      async () =>
        new Blob([(await WRITERS[kind](latest as Finished)) as BlobPart], { type: TYPES[kind] }),
    ),
};

export type PackWorker = typeof api;
expose(api);
