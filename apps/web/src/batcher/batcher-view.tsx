import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { Alert } from '../components/alert.js';
import { Legend } from '../components/bins.js';
import { Changes } from '../components/changes.js';
import { SelectField } from '../components/fields.js';
import { useLatest, useWorker } from '../components/hooks.js';
import { Share } from '../components/share.js';
import { BLANK_FORMS, type Forms } from '../forms.js';
import type { ViewProps } from '../state/view-state.js';
import type { BatcherWorker } from '../workers/batcher.js';
import { LanePanel } from './lane-panel.js';
import { BYTES } from './messages.js';

type Field = keyof Forms['batcher'];

const TICK_MILLISECONDS = 50;
const CHOICES: Record<
  Field,
  readonly [label: string, ...options: (string | readonly [string, string])[]]
> = {
  capacity: ['Capacity (bytes)', '4000', '8000', '16000'],
  maxOverflow: ['A batch’s last message', ['', 'may overflow'], ['0', 'may not overflow']],
  rate: ['Messages a second', '10', '40', '200', '1000'],
  maxWait: ['Wait at most (ms)', '100', '500', '2000', '10000'],
};
const FIELDS = Object.keys(CHOICES) as Field[];

export function BatcherView({ state, act, isShown }: ViewProps<'batcher'>): JSX.Element {
  const { form } = state.work;
  const [worker, crash] = useWorker<BatcherWorker>(
    () => new Worker(new URL('../workers/batcher.ts', import.meta.url), { type: 'module' }),
  );
  const [isRunning, setRunning] = useState(() => !matchMedia('(prefers-reduced-motion)').matches);
  const [ticks, setTicks] = useState(0);
  // A link may hold anything.
  const valueOf = (field: Field): string =>
    CHOICES[field].slice(1).some((option) => [option].flat()[0] === form[field])
      ? form[field]
      : BLANK_FORMS.batcher[field];
  const rule = {
    capacity: Number(valueOf('capacity')),
    maxOverflow: valueOf('maxOverflow') === '' ? undefined : 0,
    maxWait: Number(valueOf('maxWait')),
  };
  // The batchers' clock moves only with these ticks, so a pause or another view stops it too.
  const isLive = isRunning && isShown;
  const lanes = useLatest(
    () =>
      worker.advance({ ...rule, rate: Number(valueOf('rate')) }, isLive ? TICK_MILLISECONDS : 0),
    [form, ticks],
  );
  useEffect(() => {
    const timer = isLive
      ? setInterval(() => setTicks((count) => count + 1), TICK_MILLISECONDS)
      : undefined;
    return () => clearInterval(timer);
  }, [isLive]);

  const longest = rule.maxOverflow === 0 ? 1.02 : 1 + BYTES.most / rule.capacity;
  return (
    <div class="stack wide">
      <p class="lead">
        A batcher gathers messages, and sends them once they reach a capacity. Next Fit fills one
        batch at a time. Ours keeps up to four open, to make each fuller, and messages then wait
        longer. Both get the same live stream, of {BYTES.least} to {BYTES.most.toLocaleString('en')}{' '}
        bytes a message.
      </p>
      <section class="panel stack" aria-label="The stream">
        <div class="pairs controls">
          {FIELDS.map((field) => {
            const [label, ...options] = CHOICES[field];
            return (
              <SelectField
                key={field}
                {...{ label, options }}
                value={valueOf(field)}
                onChange={(value) => act({ type: 'edit', change: { [field]: value } })}
              />
            );
          })}
        </div>
        <div class="row">
          <button type="button" class="primary" onClick={() => setRunning(!isRunning)}>
            {isRunning ? 'Pause' : 'Play'}
          </button>
          <span class="hint">Any change starts the count again.</span>
        </div>
        <Changes {...{ state, act }} />
        <Alert message={crash} />
        <Share view="batcher" form={form} />
      </section>
      {lanes && (
        <div class="halves">
          <LanePanel title="The ooebp batcher" lane={lanes[0]} {...{ rule, longest }} />
          <LanePanel title="Next Fit" lane={lanes[1]} {...{ rule, longest }} />
        </div>
      )}
      <Legend />
    </div>
  );
}
