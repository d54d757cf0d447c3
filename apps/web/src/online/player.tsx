import { counted, roundedUp } from '@ooebp/io';
import { type Algorithm, ALGORITHMS } from '@ooebp/online';
import type { Remote } from 'comlink';
import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { Bins, Legend } from '../components/bins.js';
import { Chart } from '../components/chart.js';
import { SelectField } from '../components/fields.js';
import { useLatest, useWidth } from '../components/hooks.js';
import type { ViewProps } from '../forms.js';
import type { OnlineWorker, Stream } from '../workers/online.js';
import type { Frame } from '../workers/replay.js';
import { reasonFor } from './reason.js';

const SIDES = [
  ['left', 'First algorithm'],
  ['right', 'Second algorithm'],
] as const;
/** A long stream plays in about this many ticks. */
const TICKS = 300;

type Props = Omit<ViewProps<'online'>, 'dropped'> & {
  worker: Remote<OnlineWorker>;
  stream: Stream;
};

function fateOf({ bin, closed }: Frame): string {
  return bin < 0 ? 'It is skipped.' : `Bin ${bin} ${closed ? 'closes' : 'stays open'}.`;
}

export function Player({ worker, stream, form, update }: Props): JSX.Element {
  const { itemCount, sides } = stream;
  const step = Math.min(Math.max(0, Math.floor(Number(form.step)) || 0), itemCount);
  const [playing, setPlaying] = useState(false);
  const [ref, width] = useWidth();
  const view = useLatest(() => worker.frames(step, width), [stream, step, width]);
  const goTo = (next: number): void =>
    update({ step: String(Math.min(Math.max(next, 0), itemCount)) });

  useEffect(() => {
    if (step === itemCount) {
      setPlaying(false);
    }
    const timer = playing
      ? setTimeout(() => goTo(step + Math.ceil(itemCount / TICKS)), itemCount <= 60 ? 700 : 100)
      : undefined;
    return () => clearTimeout(timer);
  }, [playing, step, itemCount]);

  const togglePlay = (): void => {
    if (step === itemCount) {
      goTo(0);
    }
    setPlaying(!playing);
  };
  const item = view?.item;
  return (
    <>
      <div class="row">
        <button type="button" class="primary" onClick={togglePlay}>
          {playing ? 'Pause' : 'Play'}
        </button>
        <button type="button" onClick={() => goTo(step - 1)}>
          Back
        </button>
        <button type="button" onClick={() => goTo(step + 1)}>
          Step
        </button>
        <label class="slider">
          <span>
            {step.toLocaleString('en')} of {counted(itemCount, 'item')}
          </span>
          <input
            type="range"
            min={0}
            max={itemCount}
            value={step}
            onInput={(event) => goTo(event.currentTarget.valueAsNumber)}
          />
        </label>
      </div>
      <h2 aria-live={playing ? 'off' : 'polite'}>
        {item
          ? `${item.name ?? 'An item'} arrives, of size ${(item.written ?? item.size).slice(0, 30)}`
          : 'No item has arrived yet'}
      </h2>
      <div class="halves">
        {SIDES.map(([field, label], side) => {
          const frame = view?.frames[side];
          const { algorithm, guarantee } = sides[side];
          return (
            <div key={field} class="stack" ref={side === 0 ? ref : undefined}>
              <SelectField
                label={label}
                value={stream.choices.includes(form[field] as Algorithm) ? form[field] : algorithm}
                options={stream.choices}
                onChange={(value) => update({ [field]: value })}
              />
              <p>
                <strong>{counted(frame?.binCount ?? 0, 'bin')}</strong>, {frame?.openCount ?? 0}{' '}
                open.{' '}
                <span class="hint">
                  {guarantee.applies
                    ? `Never above ${roundedUp(guarantee.ratio, 4)} × OPT + ${guarantee.additive}.`
                    : guarantee.ratio === 'none'
                      ? 'It has no guarantee under limits.'
                      : 'Its guarantee does not cover this stream.'}
                </span>
              </p>
              <p class="reason">
                {frame?.placement && `${reasonFor(frame.placement, algorithm)} ${fateOf(frame)}`}
                {frame?.gaveUp !== undefined && ` Bin ${frame.gaveUp} is given up for it.`}
              </p>
              <div class="frame">
                <Bins
                  drawing={frame?.drawing}
                  current={(view?.step ?? 0) - 1}
                  label={`The newest bins of ${algorithm}. The same follows as text.`}
                />
              </div>
            </div>
          );
        })}
      </div>
      {stream.choices.length < ALGORITHMS.length && (
        <p class="hint">The paper’s other algorithms take no limits.</p>
      )}
      <Legend hasHardLimit={stream.hasHardLimit} />
      <Chart
        name="ratios"
        label={`Bins over the lower bound after each item. ${sides.map(({ algorithm, ratios }) => `${algorithm} ends at ${ratios.at(-1)?.ratio.toFixed(3)}`).join(', and ')}.`}
        x="items placed"
        y="bins, as a multiple of the lower bound"
        marker={step}
        settles
        series={sides.map(({ algorithm, ratios }) => ({
          name: `${algorithm}, ending at ${ratios.at(-1)?.ratio.toFixed(3)}`,
          points: ratios.map((point) => [point.step, point.ratio]),
        }))}
      />
    </>
  );
}
