import { counted } from '@ooebp/io';
import type { Remote } from 'comlink';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { Bins, Legend } from '../components/bins.js';
import { useLatest, useWidth } from '../components/hooks.js';
import { Reading } from '../components/reading.js';
import type { Packed, PackWorker } from '../workers/pack.js';
import { ProofWeights } from './proof-weights.js';

const PAGE = 15;
const SOURCES: Record<string, string> = {
  suffix: 'the suffix bound',
  'dual-feasible': 'the sizes and the hard limit',
  prices: 'prices from a linear program',
  groups: 'prices from a linear program',
  curves: 'prices from a linear program',
  search: 'a complete search',
};
const PRICE_PROOFS = ['prices', 'groups', 'curves'];
const ENDINGS = {
  finished: 'Done in',
  target: 'The target ended it after',
  'work-limit': 'The work limit ended it after',
  'time-limit': 'The time limit ended it after',
  fault: 'A fault ended it, with the best so far, after',
  cancelled: 'Stopped, with the best so far, after',
};

function describeNextFit({ binCount, nextFit }: Packed): string {
  const rule = 'The plain rule (Next Fit), which fills one bin at a time, would use';
  if (nextFit === binCount) {
    return `${rule} as many.`;
  }
  const difference = Math.abs(nextFit - binCount).toLocaleString('en');
  return `${rule} ${counted(nextFit, 'bin')}: ${difference} ${nextFit > binCount ? 'more' : 'fewer'}.`;
}

function save(blob: Blob, name: string): void {
  const link = Object.assign(document.createElement('a'), {
    href: URL.createObjectURL(blob),
    download: name,
  });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

export function Result({
  worker,
  packed,
}: {
  worker: Remote<PackWorker>;
  packed: Packed;
}): JSX.Element {
  const { binCount, lowerBound, seconds, stoppedBy, proof, detail, name } = packed;
  const [ref, width] = useWidth();
  const [page, setPage] = useState(0);
  const drawing = useLatest(() => worker.draw(page * PAGE, PAGE, width), [packed, page, width]);
  const lastPage = Math.ceil(binCount / PAGE) - 1;
  const range = `Bins ${(page * PAGE).toLocaleString('en')} to ${(Math.min(binCount, (page + 1) * PAGE) - 1).toLocaleString('en')}`;
  const download = async (kind: 'csv' | 'json' | 'svg'): Promise<void> => {
    const blob = await worker.file(kind);
    if (blob) {
      save(blob, `${name}-bins.${kind}`);
    }
  };
  return (
    <div class="stack" ref={ref}>
      <div role="status">
        <h2>
          {counted(binCount, 'bin')},{' '}
          {binCount === lowerBound
            ? 'proven optimal'
            : `at most ${(binCount - lowerBound).toLocaleString('en')} above the optimum`}
        </h2>
        <p>
          No packing has fewer than {lowerBound.toLocaleString('en')}, by {SOURCES[proof]}.{' '}
          {ENDINGS[stoppedBy]} {seconds.toFixed(2)} s. {detail}
        </p>
        <p>{describeNextFit(packed)}</p>
        <Reading summary={packed} />
      </div>
      {PRICE_PROOFS.includes(proof) && <ProofWeights worker={worker} packed={packed} />}
      {lastPage > 0 && (
        <label class="slider">
          <span>{range}</span>
          <input
            type="range"
            min={0}
            max={lastPage}
            value={page}
            aria-valuetext={range}
            onInput={(event) => setPage(event.currentTarget.valueAsNumber)}
          />
        </label>
      )}
      <div>
        <Bins drawing={drawing} label={`${range}, as bars. The same follows as text.`} />
        {packed.hasHardLimit && <Legend hasHardLimit />}
      </div>
      <div class="row">
        {(['csv', 'json', 'svg'] as const).map((kind) => (
          <button key={kind} type="button" onClick={() => void download(kind)}>
            Download {kind.toUpperCase()}
          </button>
        ))}
      </div>
    </div>
  );
}
