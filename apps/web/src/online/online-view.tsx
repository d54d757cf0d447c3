import type { JSX } from 'preact';
import { Alert } from '../components/alert.js';
import { useLastGood, useLatest, useWorker } from '../components/hooks.js';
import { Share } from '../components/share.js';
import { BLANK_FORMS, type Forms } from '../forms.js';
import { type Preset, STREAM_PRESETS } from '../presets.js';
import { RuleFields } from '../source/rule-fields.js';
import { SourceFields } from '../source/source-fields.js';
import type { ViewProps } from '../state/view-state.js';
import type { OnlineWorker } from '../workers/online.js';
import { Game } from './game.js';
import { Player } from './player.js';

export function OnlineView({ state, act }: ViewProps<'online'>): JSX.Element {
  const { work } = state;
  const { form, file } = work;
  const [worker, crash] = useWorker<OnlineWorker>(
    () => new Worker(new URL('../workers/online.ts', import.meta.url), { type: 'module' }),
  );
  const loaded = useLatest(async () => {
    const answer = await worker.load(work);
    act({ type: 'read', work, fit: answer.inspected.fit });
    return answer;
  }, [file, JSON.stringify({ ...form, step: '', moves: '' })]);
  const inspected = loaded?.inspected;
  const invalid = inspected?.failure?.field;
  const stream = useLastGood(loaded?.stream);
  const update = (change: Partial<Forms['online']>): void => act({ type: 'edit', change });
  // The two algorithms stay, so that they can be compared on one example after another.
  const open = (preset: Preset): void =>
    act({
      type: 'open',
      form: { ...BLANK_FORMS.online, ...preset.form, left: form.left, right: form.right },
      isExample: true,
    });
  return (
    <>
      <p class="lead">
        An online algorithm must place each item for good, without seeing the later ones. Watch two
        of them side by side, and then try it yourself.
      </p>
      <div class="columns">
        <section class="panel stack" aria-label="The stream">
          <SourceFields
            {...{ state, act, inspected, invalid }}
            presets={STREAM_PRESETS}
            onExample={open}
          >
            <RuleFields {...{ form, update, invalid }} />
          </SourceFields>
          <Alert message={crash} />
          <Share view="online" form={form} hasFile={!!file} />
        </section>
        {stream && (
          <div class="stack wide">
            <section class="panel stack" aria-label="Two algorithms">
              <div role="status">
                {inspected?.failure && (
                  <p class="notice">Out of date: this is the last input that could be read.</p>
                )}
              </div>
              <Player {...{ worker, stream, form, update }} />
            </section>
            <Game
              {...{ worker, stream }}
              moves={form.moves}
              onChange={(moves) => update({ moves })}
            />
          </div>
        )}
      </div>
    </>
  );
}
