import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { Alert } from '../components/alert.js';
import { useLatest, useWorker } from '../components/hooks.js';
import { Reading } from '../components/reading.js';
import { Share } from '../components/share.js';
import type { ViewProps } from '../forms.js';
import { RuleFields } from '../source/rule-fields.js';
import { SourceFields } from '../source/source-fields.js';
import type { OnlineWorker, Stream } from '../workers/online.js';
import { Game } from './game.js';
import { Player } from './player.js';

export function OnlineView({ form, update, dropped }: ViewProps<'online'>): JSX.Element {
  const [worker, crash] = useWorker<OnlineWorker>(
    () => new Worker(new URL('../workers/online.ts', import.meta.url), { type: 'module' }),
  );
  const [file, setFile] = useState<File>();
  const outcome = useLatest(
    async () => worker.load(form, file),
    [file, ...Object.values({ ...form, step: '' })],
  );
  const failure = outcome?.error === undefined ? undefined : outcome;
  // While the input is half typed, the last good stream stays on show.
  const shown = useRef<Stream | undefined>(undefined);
  const stream = (shown.current = outcome?.value ?? shown.current);
  return (
    <>
      <p class="lead">
        An online algorithm must place each item for good, without seeing the later ones. Watch two
        of them side by side, and then try it yourself.
      </p>
      <div class="columns">
        <section class="panel stack" aria-label="The stream">
          <SourceFields
            form={form}
            file={file}
            dropped={dropped}
            preview={outcome?.preview}
            invalid={failure?.field}
            names={stream?.names ?? []}
            onChange={(change, source, isNew) => {
              update({ ...change, ...(isNew && { step: '1' }) });
              setFile(source);
            }}
          >
            <RuleFields form={form} update={update} invalid={failure?.field} />
          </SourceFields>
          <Alert message={crash ?? failure?.error} />
          {outcome?.value && <Reading summary={outcome.value} />}
          <Share view="online" form={form} hasFile={!!file} />
        </section>
        {stream && (
          <div class="stack wide">
            <section class="panel stack" aria-label="Two algorithms">
              {failure && (
                <p class="notice">Out of date: this is the last input that could be read.</p>
              )}
              <Player worker={worker} stream={stream} form={form} update={update} />
            </section>
            <Game worker={worker} stream={stream} />
          </div>
        )}
      </div>
    </>
  );
}
