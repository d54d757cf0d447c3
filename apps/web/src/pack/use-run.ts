// The Pack view's last run: what it was for, how it is going, and what came of it.
import { proxy, type Remote } from 'comlink';
import { useRef, useState } from 'preact/hooks';
import type { Forms } from '../forms.js';
import type { Work } from '../state/view-state.js';
import type { JobProgress } from '../workers/job.js';
import type { Outcome } from '../workers/outcome.js';
import type { Packed, PackWorker } from '../workers/pack.js';

type PackWork = Work<Forms['pack']>;

export interface Run {
  readonly work: PackWork;
  readonly history: readonly JobProgress[];
  /** There is none while it runs. */
  readonly outcome?: Outcome<Packed>;
}

/** Keeps the points where something changed, and the newest. */
function extended(history: readonly JobProgress[], point: JobProgress): JobProgress[] {
  const isFlat =
    history.length > 1 &&
    history.slice(-2).every(({ best, bound }) => best === point.best && bound === point.bound);
  return [...(isFlat ? history.slice(0, -1) : history), point];
}

export function isFor({ work: used }: Run, { form, file }: PackWork): boolean {
  const fields = Object.keys(form) as (keyof typeof form)[];
  return used.file === file && fields.every((field) => used.form[field] === form[field]);
}

export function useRun(
  worker: Remote<PackWorker>,
  first: PackWork,
): [Run, (work: PackWork) => Promise<void>] {
  const [run, setRun] = useState<Run>({ work: first, history: [] });
  const count = useRef(0);
  const start = async (work: PackWork): Promise<void> => {
    const own = ++count.current;
    const change = (next: (run: Run) => Run): void => void (own === count.current && setRun(next));
    change(() => ({ work, history: [] }));
    const onProgress = (point: JobProgress): void =>
      change((current) => ({ ...current, history: extended(current.history, point) }));
    const { fit, ...outcome } = await worker.pack(work, proxy(onProgress));
    const used = { ...work, form: { ...work.form, ...(work.revision && fit.change) } };
    change(({ history }) => ({ work: used, history, outcome }));
  };
  return [run, start];
}
