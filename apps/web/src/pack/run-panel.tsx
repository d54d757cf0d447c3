import type { Remote } from 'comlink';
import type { JSX } from 'preact';
import { Alert } from '../components/alert.js';
import { Rivals } from '../components/rivals.js';
import type { PackWorker } from '../workers/pack.js';
import { ProgressChart } from './progress-chart.js';
import { Result } from './result.js';
import type { Run } from './use-run.js';

interface Props {
  readonly worker: Remote<PackWorker>;
  readonly run: Run;
  readonly isStale: boolean;
  /** The first example's run is too short to be worth the plotting library. */
  readonly isFirst: boolean;
  readonly crash: string | undefined;
  /** Packs again, after this change. */
  readonly onPack: (change: Record<string, string>) => void;
}

function describeProgress({ history, work: { form } }: Run): string {
  const latest = history.at(-1);
  if (!latest) {
    return 'Reading…';
  }
  const [best, bound] = [latest.best, latest.bound].map((each) => each.toLocaleString('en'));
  const group = latest.group === undefined ? '' : `${latest.group}: `;
  return form.goal
    ? `${group}A ${form.goal === 'split' ? 'largest load' : 'price'} of ${best} so far; none can be below ${bound}`
    : `${group}${best} bins so far; no packing has fewer than ${bound}`;
}

export function RunPanel({ worker, run, isStale, isFirst, crash, onPack }: Props): JSX.Element {
  const { history, outcome } = run;
  const showsChart = !isFirst && history.length > 3 && history[0].group === undefined;
  return (
    <>
      {isStale && (
        <div class="chip notice" role="status">
          <strong>Out of date: the inputs have changed since this result.</strong>
          <button type="button" class="on-screen" onClick={() => onPack({})}>
            Update it
          </button>
        </div>
      )}
      {!outcome && (
        <div class="row spread">
          <h2>{describeProgress(run)}</h2>
          <button type="button" onClick={() => void worker.stop()}>
            Stop
          </button>
        </div>
      )}
      <Alert message={crash ?? outcome?.failure?.error} />
      {!isStale && <Rivals failure={outcome?.failure} onChoose={onPack} />}
      {outcome?.value && <Result worker={worker} packed={outcome.value} />}
      {showsChart && <ProgressChart history={history} goal={run.work.form.goal} />}
    </>
  );
}
