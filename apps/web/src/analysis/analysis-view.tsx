import { roundedUp } from '@ooebp/io';
import type { JSX } from 'preact';
import { Alert } from '../components/alert.js';
import { Changes } from '../components/changes.js';
import { SelectField, TextField } from '../components/fields.js';
import { useLastGood, useLatest, useWorker } from '../components/hooks.js';
import { Share } from '../components/share.js';
import type { Forms } from '../forms.js';
import type { ViewProps } from '../state/view-state.js';
import type { AnalysisWorker } from '../workers/analysis.js';
import { BetaFields } from './beta-fields.js';
import { Findings } from './findings.js';
import { Tuner } from './tuner.js';

const SECTIONS = [
  ['5', '5: items of any size'],
  ['6', '6: items below the capacity'],
] as const;

function betaOf(text: string): Record<string, string> | undefined {
  try {
    return JSON.parse(text) as Record<string, string>;
  } catch {
    return undefined;
  }
}

export function AnalysisView({ state, act }: ViewProps<'analysis'>): JSX.Element {
  const { form } = state.work;
  const [worker, crash] = useWorker<AnalysisWorker>(
    () => new Worker(new URL('../workers/analysis.ts', import.meta.url), { type: 'module' }),
  );
  const outcome = useLatest(async () => worker.analyse(form), [form]);
  const analysed = useLastGood(outcome?.value);
  const failure = outcome?.failure;
  const update = (change: Partial<Forms['analysis']>): void => act({ type: 'edit', change });
  const reset = (section: string): void =>
    act({
      type: 'overwrite',
      change: { section, classes: section === '6' ? '100' : '500', beta: '' },
      cause: 'M and β are now the paper’s.',
    });
  const accept = (change: Forms['analysis']): void =>
    act({ type: 'overwrite', change, cause: 'The values are now the tuner’s.' });

  return (
    <>
      <p class="lead">
        The proof gives each item a weight, such that the algorithm’s bins weigh 1 on average. The
        heaviest bin that any packing can have then bounds how much worse than the optimum the
        algorithm can be. Change its parameters, and that bin is found again, exactly.
      </p>
      <div class="columns">
        <section class="panel stack" aria-label="Parameters">
          <div class="pinned">
            {analysed && !failure && (
              <p class="on-phone" aria-hidden="true">
                Ratio <strong>{roundedUp(analysed.analysis.ratio, 7)}</strong>
              </p>
            )}
            <Alert message={crash ?? failure?.error} />
          </div>
          <SelectField
            label="Section of the paper"
            value={form.section}
            options={SECTIONS}
            onChange={reset}
          />
          <TextField
            label="M, the number of size classes"
            value={form.classes}
            invalid={failure?.field === 'classes'}
            onChange={(classes) => update({ classes })}
          />
          <BetaFields
            beta={betaOf(form.beta) ?? analysed?.beta ?? {}}
            first={form.section === '6' ? 2 : 1}
            last={Number(form.classes) || 0}
            onChange={(beta) => update({ beta: JSON.stringify(beta) })}
          />
          <Tuner {...{ worker, form }} onAccept={accept} />
          <button type="button" onClick={() => reset(form.section)}>
            The paper’s values
          </button>
          <Changes {...{ state, act }} />
          <Share view="analysis" form={form} />
        </section>
        {analysed && <Findings worker={worker} analysed={analysed} isStale={!!failure} />}
      </div>
    </>
  );
}
