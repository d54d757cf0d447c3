import { Random } from '@ooebp/core';
import type { JSX } from 'preact';
import { useEffect, useMemo, useRef, useState } from 'preact/hooks';
import { Legend } from '../components/bins.js';
import { SelectField } from '../components/fields.js';
import { Share } from '../components/share.js';
import { DEFAULT_FORMS, type Forms, type ViewProps } from '../forms.js';
import { Lane } from './lane.js';
import { LanePanel } from './lane-panel.js';

type Field = keyof Forms['batcher'];

const BYTES = { least: 200, most: 2000 };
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

export function BatcherView({ form, update }: ViewProps<'batcher'>): JSX.Element {
  const [isRunning, setRunning] = useState(() => !matchMedia('(prefers-reduced-motion)').matches);
  const [, setTicks] = useState(0);
  const root = useRef<HTMLDivElement>(null);
  // A link may hold anything.
  const valueOf = (field: Field): string =>
    CHOICES[field].slice(1).some((option) => [option].flat()[0] === form[field])
      ? form[field]
      : DEFAULT_FORMS.batcher[field];
  const rule = {
    capacity: Number(valueOf('capacity')),
    maxOverflow: valueOf('maxOverflow') === '' ? undefined : 0,
    maxWait: Number(valueOf('maxWait')),
  };
  const { lanes, random } = useMemo(
    () => ({ lanes: [new Lane(rule, undefined), new Lane(rule, 1)], random: new Random(0) }),
    [form],
  );
  useEffect(() => () => lanes.forEach((lane) => lane.close()), [lanes]);

  useEffect(() => {
    let due = 0;
    const tick = (): void => {
      if (root.current?.closest('[hidden]')) {
        return;
      }
      for (
        due += isRunning ? (Number(valueOf('rate')) * TICK_MILLISECONDS) / 1000 : 0;
        due >= 1;
        due--
      ) {
        const message = {
          bytes: BYTES.least + random.below(BYTES.most - BYTES.least + 1),
          arrivedAt: performance.now(),
        };
        lanes.forEach((lane) => lane.add(message));
      }
      setTicks((ticks) => ticks + 1);
    };
    const timer = setInterval(tick, TICK_MILLISECONDS);
    return () => clearInterval(timer);
  }, [lanes, isRunning]);

  const longest = rule.maxOverflow === 0 ? 1.02 : 1 + BYTES.most / rule.capacity;
  return (
    <div class="stack wide" ref={root}>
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
                onChange={(value) => update({ [field]: value })}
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
        <Share view="batcher" form={form} />
      </section>
      <div class="halves">
        <LanePanel title="The ooebp batcher" lane={lanes[0]} {...{ rule, longest }} />
        <LanePanel title="Next Fit" lane={lanes[1]} {...{ rule, longest }} />
      </div>
      <Legend />
    </div>
  );
}
