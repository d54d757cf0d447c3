import type { Progress } from '@ooebp/solver';
import { proxy } from 'comlink';
import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { Alert } from '../components/alert.js';
import { SelectField, TextField } from '../components/fields.js';
import { useWorker } from '../components/hooks.js';
import { Share } from '../components/share.js';
import { SourceFields } from '../components/source-fields.js';
import type { Forms, ViewProps } from '../forms.js';
import type { Failure } from '../workers/outcome.js';
import type { Packed, PackWorker } from '../workers/pack.js';
import { ProgressChart } from './progress-chart.js';
import { Result } from './result.js';

const METHODS = [
  ['solver', 'Exact solver'],
  ['aptas', 'Approximation scheme'],
] as const;
const VARIANTS = [
  ['ordered', 'last item'],
  ['max', 'largest item'],
  ['min', 'smallest item'],
] as const;

/** Keeps the points where something changed, and the newest. */
function extended(history: readonly Progress[], point: Progress): Progress[] {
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

export function PackView({ form, update }: ViewProps<'pack'>): JSX.Element {
  const [worker, crash] = useWorker<PackWorker>(
    () => new Worker(new URL('../workers/pack.ts', import.meta.url), { type: 'module' }),
  );
  const [file, setFile] = useState<File>();
  const [running, setRunning] = useState(false);
  const [history, setHistory] = useState<Progress[]>([]);
  const [packed, setPacked] = useState<Packed>();
  const [failure, setFailure] = useState<Failure>();
  const runs = useRef(0);
  const result = useRef<HTMLElement>(null);

  const pack = async (given: Forms['pack'], source: File | undefined): Promise<void> => {
    const run = ++runs.current;
    setRunning(true);
    setFailure(undefined);
    setHistory([]);
    const onProgress = (point: Progress): void =>
      void (run === runs.current && setHistory((points) => extended(points, point)));
    const outcome = await worker.pack(given, source, proxy(onProgress));
    if (run !== runs.current) {
      return;
    }
    setRunning(false);
    setPacked(outcome.value);
    setFailure(outcome.error === undefined ? undefined : outcome);
  };
  useEffect(() => void pack(form, undefined), []);

  const field = (name: keyof Forms['pack'], label: string): Parameters<typeof TextField>[0] => {
    return {
      label,
      value: form[name],
      invalid: failure?.field === name,
      onChange: (value) => update({ [name]: value }),
    };
  };
  const latest = history.at(-1);
  return (
    <div class="columns">
      <form
        class="panel stack"
        aria-label="What to pack"
        onSubmit={(event) => {
          event.preventDefault();
          void pack(form, file);
          // On a phone, the result is a screen away.
          result.current?.scrollIntoView({ block: 'nearest' });
        }}
      >
        <SourceFields
          form={form}
          file={file}
          invalid={failure?.field}
          names={packed?.names ?? []}
          onChange={(change, source, isNew) => {
            update(change);
            setFile(source);
            if (isNew) {
              void pack({ ...form, ...change }, source);
            }
          }}
        />
        <SelectField {...field('method', 'Method')} options={METHODS} />
        <div class="pairs">
          {form.method === 'aptas' ? (
            <>
              <TextField {...field('intervals', 'Intervals')} />
              <TextField {...field('groups', 'Groups')} />
            </>
          ) : (
            <SelectField {...field('variant', 'May overflow')} options={VARIANTS} />
          )}
          <TextField {...field('timeLimit', 'Time limit (s)')} />
        </div>
        <div class="row">
          <button type="submit" class="primary">
            Pack
          </button>
        </div>
        <Share view="pack" form={form} hasFile={!!file} />
      </form>
      <section class="panel stack" aria-label="Result" ref={result} aria-busy={running}>
        {running && (
          <div class="row spread">
            <h2>
              {latest
                ? `${latest.binCount.toLocaleString('en')} bins so far; no packing has fewer than ${latest.lowerBound.toLocaleString('en')}`
                : 'Reading…'}
            </h2>
            <button type="button" onClick={() => void worker.stop()}>
              Stop
            </button>
          </div>
        )}
        <Alert message={crash ?? failure?.error} />
        {!running && packed && <Result worker={worker} packed={packed} />}
        {latest && (runs.current > 1 || latest.seconds > 1) && <ProgressChart history={history} />}
      </section>
    </div>
  );
}
