import type { Preview } from '@ooebp/io';
import { proxy } from 'comlink';
import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { Alert } from '../components/alert.js';
import { SelectField, TextField } from '../components/fields.js';
import { useWorker } from '../components/hooks.js';
import { Share } from '../components/share.js';
import type { Forms, ViewProps } from '../forms.js';
import { RuleFields } from '../source/rule-fields.js';
import { SourceFields } from '../source/source-fields.js';
import type { JobProgress } from '../workers/job.js';
import type { Failure } from '../workers/outcome.js';
import type { Packed, PackWorker } from '../workers/pack.js';
import { ProgressChart } from './progress-chart.js';
import { Result } from './result.js';

const GOALS = [
  ['', 'Fewest bins of a capacity'],
  ['split', 'Even loads over a fixed number of bins'],
] as const;
const FIRST_BINS = '4';
const METHODS = [
  ['solver', 'Exact solver'],
  ['aptas', 'Approximation scheme'],
] as const;
const VARIANTS = [
  ['ordered', 'as given'],
  ['max', 'largest last'],
  ['min', 'smallest last'],
] as const;

/** Keeps the points where something changed, and the newest. */
function extended(history: readonly JobProgress[], point: JobProgress): JobProgress[] {
  const isFlat =
    history.length > 1 &&
    history
      .slice(-2)
      .every(
        ({ binCount, lowerBound }) =>
          binCount === point.binCount && lowerBound === point.lowerBound,
      );
  return [...(isFlat ? history.slice(0, -1) : history), point];
}

function describeProgress(latest: JobProgress | undefined, isSplit: boolean): string {
  if (!latest) {
    return 'Reading…';
  }
  const [best, bound] = [latest.binCount, latest.lowerBound].map((each) =>
    each.toLocaleString('en'),
  );
  const group = latest.group === undefined ? '' : `${latest.group}: `;
  return isSplit
    ? `${group}A largest load of ${best} so far; none can be below ${bound}`
    : `${group}${best} bins so far; no packing has fewer than ${bound}`;
}

interface Inputs {
  readonly form: Forms['pack'];
  readonly file: File | undefined;
}

function areSame(a: Inputs, b: Inputs): boolean {
  const fields = Object.keys(a.form) as (keyof Inputs['form'])[];
  return a.file === b.file && fields.every((field) => a.form[field] === b.form[field]);
}

export function PackView({ form, update, dropped }: ViewProps<'pack'>): JSX.Element {
  const [worker, crash] = useWorker<PackWorker>(
    () => new Worker(new URL('../workers/pack.ts', import.meta.url), { type: 'module' }),
  );
  const [file, setFile] = useState<File>();
  /** Those of the last run. */
  const [used, setUsed] = useState<Inputs>({ form, file });
  const [running, setRunning] = useState(false);
  const [history, setHistory] = useState<JobProgress[]>([]);
  const [packed, setPacked] = useState<Packed>();
  const [failure, setFailure] = useState<Failure>();
  const [preview, setPreview] = useState<Preview>();
  const runs = useRef(0);
  const result = useRef<HTMLElement>(null);

  const pack = async (inputs: Inputs): Promise<void> => {
    const run = ++runs.current;
    setUsed(inputs);
    setRunning(true);
    setFailure(undefined);
    setHistory([]);
    const onProgress = (point: JobProgress): void =>
      void (run === runs.current && setHistory((points) => extended(points, point)));
    const outcome = await worker.pack(inputs.form, inputs.file, proxy(onProgress));
    if (run !== runs.current) {
      return;
    }
    setRunning(false);
    setPacked(outcome.value);
    setPreview(outcome.preview);
    setFailure(outcome.error === undefined ? undefined : outcome);
  };
  useEffect(() => void (runs.current === 0 && pack(used)), []);

  /** On a phone the result is a screen away, and the keyboard goes there with the eye. */
  const showResult = (): void => {
    const { top, bottom } = (result.current as HTMLElement).getBoundingClientRect();
    if (top < 0 || top > innerHeight) {
      result.current?.scrollIntoView({ block: 'start' });
    }
    if (bottom < 0 || matchMedia('(max-width: 899px)').matches) {
      result.current?.focus({ preventScroll: true });
    }
  };
  const field = (name: keyof Forms['pack'], label: string): Parameters<typeof TextField>[0] => ({
    label,
    value: form[name],
    invalid: failure?.field === name,
    onChange: (value) => update({ [name]: value }),
  });
  const [isSplit, wasSplit] = [form, used.form].map(({ goal }) => goal === 'split');
  const isStale = !areSame(used, { form, file });
  const latest = history.at(-1);
  const showsChart =
    latest && latest.group === undefined && (runs.current > 1 || latest.seconds > 1);
  return (
    <div class="columns">
      <form
        class="panel stack on-screen"
        aria-label="What to pack"
        onSubmit={(event) => {
          event.preventDefault();
          void pack({ form, file });
          showResult();
        }}
      >
        <SourceFields
          {...{ form, file, dropped, preview }}
          invalid={failure?.field}
          names={packed?.names ?? []}
          onChange={(change, source, isNew) => {
            update(change);
            setFile(source);
            if (isNew) {
              void pack({ form: { ...form, ...change }, file: source });
            }
          }}
        >
          <SelectField
            {...field('goal', 'Aim')}
            options={GOALS}
            onChange={(goal) => update({ goal, bins: form.bins || FIRST_BINS })}
          />
          <RuleFields form={form} update={update} invalid={failure?.field}>
            {isSplit && <TextField {...field('bins', 'Number of bins')} />}
          </RuleFields>
        </SourceFields>
        {!isSplit && <SelectField {...field('method', 'Method')} options={METHODS} />}
        <div class="pairs">
          {!isSplit && form.method === 'aptas' && (
            <>
              <TextField {...field('intervals', 'Intervals')} />
              <TextField {...field('groups', 'Groups')} />
            </>
          )}
          {!isSplit && <SelectField {...field('variant', 'Order in a bin')} options={VARIANTS} />}
          <TextField {...field('timeLimit', 'Time limit (s)')} />
        </div>
        <div class="row">
          <button type="submit" class="primary">
            Pack
          </button>
        </div>
        <Share view="pack" form={form} hasFile={!!file} />
      </form>
      <section
        class={`panel stack ${isStale ? 'stale' : ''}`}
        aria-label="Result"
        ref={result}
        tabIndex={-1}
        aria-busy={running}
      >
        {isStale && (
          <div class="chip notice" role="status">
            <strong>Out of date: the inputs have changed since this result.</strong>
            <button type="button" class="on-screen" onClick={() => void pack({ form, file })}>
              Update it
            </button>
          </div>
        )}
        {running && (
          <div class="row spread">
            <h2>{describeProgress(latest, wasSplit)}</h2>
            <button type="button" onClick={() => void worker.stop()}>
              Stop
            </button>
          </div>
        )}
        <Alert message={crash ?? failure?.error} />
        {!running && packed && <Result worker={worker} packed={packed} />}
        {showsChart && history.length > 3 && <ProgressChart history={history} isSplit={wasSplit} />}
      </section>
    </div>
  );
}
