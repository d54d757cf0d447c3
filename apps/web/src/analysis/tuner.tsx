import { roundedUp } from '@ooebp/io';
import type { Remote } from 'comlink';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { Alert } from '../components/alert.js';
import type { Forms } from '../forms.js';
import type { AnalysisWorker, Proposal } from '../workers/analysis.js';
import type { Outcome } from '../workers/outcome.js';

interface Props {
  readonly worker: Remote<AnalysisWorker>;
  readonly form: Forms['analysis'];
  readonly onAccept: (form: Forms['analysis']) => void;
}

/** The tuner runs beside the form, and changes that only when its offer is taken. */
export function Tuner({ worker, form, onAccept }: Props): JSX.Element {
  const [run, setRun] = useState<{ form: Props['form']; outcome?: Outcome<Proposal> }>();
  const isRunning = !!run && !run.outcome;
  const tune = async (): Promise<void> => {
    setRun({ form });
    setRun({ form, outcome: await worker.tune(form) });
  };
  const { value: proposal, failure } = run?.outcome ?? {};
  const accept = (): void => {
    onAccept((proposal as Proposal).form);
    setRun(undefined);
  };
  return (
    <>
      <button
        type="button"
        class="primary"
        aria-busy={isRunning}
        onClick={isRunning ? undefined : () => void tune()}
      >
        {isRunning ? 'Tuning…' : 'Find the best β'}
      </button>
      <div role="status">
        {proposal && (
          <p class="chip notice">
            <span>
              For Section {proposal.form.section} with M = {proposal.form.classes}, the tuner found
              a ratio of {roundedUp(proposal.ratio, 7)}.
            </span>
            <button type="button" onClick={accept}>
              Use its values
            </button>
          </p>
        )}
      </div>
      {/* A bad M has its own message. */}
      <Alert message={run?.form === form && !failure?.field ? failure?.error : undefined} />
    </>
  );
}
