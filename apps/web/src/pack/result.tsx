import type { Remote } from 'comlink';
import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { Legend } from '../components/bins.js';
import { useLatest, useWidth } from '../components/hooks.js';
import type { Packed, PackWorker } from '../workers/pack.js';
import { Downloads } from './downloads.js';
import { ProofWeights } from './proof-weights.js';
import { SchemeSteps } from './scheme-steps.js';

interface Props {
  readonly worker: Remote<PackWorker>;
  readonly packed: Packed;
}

/** Patterns on the screen at once. */
const PAGE = 30;
/** In pixels: the column of counts beside the bars, as style.css has it. */
const COUNT_WIDTH = 56;

export function Result({ worker, packed }: Props): JSX.Element {
  const { headline, findings, patternCount } = packed;
  const [ref, width] = useWidth();
  const [page, setPage] = useState(0);
  const screen = useRef<HTMLDivElement>(null);
  const paper = useRef<HTMLDivElement>(null);
  const whole = useRef<Promise<void>>(undefined);
  const [from, to] = [page * PAGE, Math.min(patternCount, (page + 1) * PAGE)];
  const markup = useLatest(
    () => worker.markup({ from, to, width: width - COUNT_WIDTH }),
    [packed, from, width],
  );
  const [first, last, all] = [from + 1, to, patternCount].map((each) => each.toLocaleString('en'));
  const range = `Patterns ${first} to ${last} of ${all}`;

  // The browser's own menu waits for nothing, so the whole plan is fetched now, and put on the page only to be printed.
  useEffect(() => {
    let all = '';
    const fill = (html: string): void => void (paper.current && (paper.current.innerHTML = html));
    const controller = new AbortController();
    whole.current = worker.markup({}).then(
      (html) => void (all = html),
      (error: Error) => void (all = error.message.replace(/[<&]/g, '')),
    );
    addEventListener('beforeprint', () => fill(all), controller);
    addEventListener('afterprint', () => fill(''), controller);
    return () => controller.abort();
  }, [worker, packed]);

  const onSave = async (): Promise<void> =>
    (await import('./save-bars.js')).saveBars(screen.current as Element, `${packed.name}-bars`);

  return (
    <div class="stack result" ref={ref}>
      <h1 class="on-paper">Plan for {packed.name}</h1>
      <div class="verdict" role="status">
        <h2>{headline}</h2>
        {packed.errors.map((error) => (
          <p key={error} class="alert">
            {error}
          </p>
        ))}
        {findings.map((text) => (
          <p key={text} class="on-screen">
            {text}
          </p>
        ))}
        <p class="hint">{packed.reading}</p>
      </div>
      <Downloads
        worker={worker}
        packed={packed}
        onPrint={() => void whole.current?.then(() => print())}
      />
      {packed.steps && <SchemeSteps steps={packed.steps} />}
      {packed.weighedBound !== undefined && <ProofWeights worker={worker} packed={packed} />}
      {patternCount > PAGE && (
        <label class="slider on-screen">
          <span>{range}</span>
          <input
            type="range"
            min={0}
            max={Math.ceil(patternCount / PAGE) - 1}
            value={page}
            aria-valuetext={range}
            onInput={(event) => setPage(event.currentTarget.valueAsNumber)}
          />
        </label>
      )}
      <div class="plan on-screen" ref={screen} dangerouslySetInnerHTML={{ __html: markup ?? '' }} />
      {markup && !packed.downloads.includes('svg') && (
        <button type="button" class="small on-screen" onClick={() => void onSave()}>
          Save these bars as SVG
        </button>
      )}
      <div class="plan on-paper" ref={paper} />
      {packed.hasHardLimit && <Legend hasHardLimit />}
    </div>
  );
}
