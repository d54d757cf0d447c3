import { counted } from '@ooebp/io';
import type { Remote } from 'comlink';
import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { Legend } from '../components/bins.js';
import { Chart } from '../components/chart.js';
import { useLatest, useWidth } from '../components/hooks.js';
import type { Forms } from '../forms.js';
import type { OnlineWorker, Stream } from '../workers/online.js';
import { Side } from './side.js';

const SIDES = [
  ['left', 'First algorithm'],
  ['right', 'Second algorithm'],
] as const;
/** A long stream plays in about this many ticks. */
const TICKS = 300;

interface Props {
  readonly worker: Remote<OnlineWorker>;
  readonly stream: Stream;
  readonly form: Forms['online'];
  readonly update: (change: Partial<Forms['online']>) => void;
}

export function Player({ worker, stream, form, update }: Props): JSX.Element {
  const { itemCount, sides } = stream;
  const step = Math.min(Math.max(0, Math.floor(Number(form.step)) || 0), itemCount);
  const [playing, setPlaying] = useState(false);
  const [ref, width] = useWidth();
  // The visitor may look at earlier bins, until the next item arrives.
  const [browsed, setBrowsed] = useState({ stream, step, firstBins: [] as (number | undefined)[] });
  const firstBins = browsed.stream === stream && browsed.step === step ? browsed.firstBins : [];
  const browse = (side: number, bin: number): void =>
    setBrowsed({ stream, step, firstBins: SIDES.map((_, k) => (k === side ? bin : firstBins[k])) });
  const view = useLatest(
    () => worker.frames(step, width, firstBins),
    [stream, step, width, browsed],
  );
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
        {SIDES.map(([field, label], side) => (
          <div key={field} class="stack" ref={side === 0 ? ref : undefined}>
            <Side
              {...sides[side]}
              label={label}
              wanted={form[field]}
              choices={stream.choices}
              frame={view?.frames[side]}
              current={(view?.step ?? 0) - 1}
              firstBin={firstBins[side]}
              onChoose={(value) => update({ [field]: value })}
              onBrowse={(bin) => browse(side, bin)}
            />
          </div>
        ))}
      </div>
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
