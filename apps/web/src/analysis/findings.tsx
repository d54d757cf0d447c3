import { sizeToNumber } from '@ooebp/core';
import { roundedDown, roundedUp } from '@ooebp/io';
import type { WitnessItem, WorstBin } from '@ooebp/weight-analysis';
import type { Remote } from 'comlink';
import type { JSX } from 'preact';
import { Bins } from '../components/bins.js';
import { Chart } from '../components/chart.js';
import { useLatest, useWidth } from '../components/hooks.js';
import type { Analysed, AnalysisWorker } from '../workers/analysis.js';

const KINDS = { w: 'under w', v: 'under v', mixed: 'that mixes w and v' };

function describe({ body, tiny, closer }: WorstBin): string {
  const item = ({ size, weight, justBelow }: WitnessItem): string =>
    `${justBelow ? 'just under ' : ''}${size} (weight ${sizeToNumber(weight).toFixed(4)})`;
  return [
    ...body.map(item),
    ...(tiny === '0' ? [] : [`tiny items of just under ${tiny} in all`]),
    `and last ${item(closer)}`,
  ].join(', ');
}

export function Findings({
  worker,
  analysed,
  isStale,
}: {
  worker: Remote<AnalysisWorker>;
  analysed: Analysed;
  isStale: boolean;
}): JSX.Element {
  const { analysis, lowerBound, paper, curves } = analysed;
  const worst = analysis.bins[analysis.worst] as WorstBin;
  const [ref, width] = useWidth();
  const drawing = useLatest(() => worker.draw(worst, width), [worst, width]);
  const lead = analysis.decimal - paper;
  const verdict =
    Math.abs(lead) < 5e-8
      ? 'as good as the paper’s'
      : `${Math.abs(lead).toFixed(7)} ${lead < 0 ? 'better' : 'worse'} than the paper’s`;
  return (
    <section class={`panel stack ${isStale ? 'stale' : ''}`} aria-label="Findings">
      {isStale && (
        <p class="notice">Out of date: these figures are for the last values that were valid.</p>
      )}
      <dl class="figures" aria-live="polite">
        <div class="main">
          <dt>Your ratio</dt>
          <dd>{roundedUp(analysis.ratio, 7)}</dd>
          <dd class="hint">{verdict}</dd>
        </div>
        <div>
          <dt>The paper’s parameters</dt>
          <dd>{roundedUp(paper, 7)}</dd>
        </div>
        <div>
          <dt>No algorithm beats</dt>
          <dd>{roundedDown(lowerBound, 7)}</dd>
        </div>
      </dl>
      <p class="hint exact">Exactly {analysis.ratio}</p>
      <h2>The worst bin</h2>
      <div ref={ref}>
        <Bins
          plain
          name="worst-bin"
          drawing={drawing}
          label="The worst bin, whose items follow as text."
        />
      </div>
      <p>
        The heaviest bin {KINDS[analysis.worst]} holds {describe(worst)}.
      </p>
      <p class="hint">
        {Object.entries(analysis.bins)
          .map(
            ([kind, bin]) =>
              `The heaviest bin ${KINDS[kind as 'w']} weighs ${roundedUp(bin.ratio, 7)}.`,
          )
          .join(' ')}
      </p>
      <h2>The weight functions</h2>
      <Chart
        name="weight-functions"
        label="The weights w and v of an item, by its size. Both rise in steps."
        x="size, as a share of the capacity"
        y="weight"
        series={['w, while items on top still open bins', 'v, after the last one that does'].map(
          (name, i) => ({ name, points: curves[i].map(({ size, weight }) => [size, weight]) }),
        )}
      />
    </section>
  );
}
