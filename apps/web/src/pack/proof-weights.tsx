import { counted } from '@ooebp/io';
import type { Remote } from 'comlink';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { Chart } from '../components/chart.js';
import { useLatest } from '../components/hooks.js';
import type { Packed, PackWorker } from '../workers/pack.js';

interface Props {
  readonly worker: Remote<PackWorker>;
  readonly packed: Packed;
}

function Explanation({ worker, packed }: Props): JSX.Element {
  const weights = useLatest(() => worker.weights(), [packed]);
  if (!weights) {
    return <p>Working them out…</p>;
  }
  const total = weights.total.toLocaleString('en', { maximumFractionDigits: 4 });
  return (
    <div class="stack">
      <p>
        Each item gets a weight, such that no valid bin weighs more than 1. All items together weigh{' '}
        {total}, so they need at least {counted(packed.weighedBound ?? 0, 'bin')}. Items of one size
        may differ, since a later item fits fewer bins.
      </p>
      <Chart
        name="weights"
        label="The weight of an item against its size"
        x="size"
        y="weight"
        dots
        series={[{ name: 'items', points: weights.points }]}
      />
      <ul class="lines">
        {weights.sums.map((line) => (
          <li key={line}>{line}</li>
        ))}
      </ul>
    </div>
  );
}

/** The weights are worked out only when they are asked for. */
export function ProofWeights(props: Props): JSX.Element {
  const [isOpen, setOpen] = useState(false);
  return (
    <details onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>Show the weights that prove the bound</summary>
      {isOpen && <Explanation {...props} />}
    </details>
  );
}
