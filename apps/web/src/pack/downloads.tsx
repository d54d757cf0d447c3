import type { Remote } from 'comlink';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { Alert } from '../components/alert.js';
import { save } from '../components/save.js';
import type { FileKind } from '../workers/files.js';
import type { Packed, PackWorker } from '../workers/pack.js';

interface Props {
  readonly worker: Remote<PackWorker>;
  readonly packed: Packed;
  readonly onPrint: () => void;
}

const labelOf = (kind: FileKind): string =>
  kind === 'stock' ? 'Remaining stock' : kind.toUpperCase();

export function Downloads({ worker, packed, onPrint }: Props): JSX.Element {
  const [error, setError] = useState<string>();
  const download = async (kind: FileKind): Promise<void> => {
    const outcome = await worker.file(kind);
    setError(outcome.failure?.error);
    if (outcome.value) {
      save(outcome.value, outcome.value.name);
    }
  };
  return (
    <div class="stack on-screen">
      <div class="row">
        <button type="button" onClick={onPrint}>
          Print
        </button>
        <span class="hint">or download</span>
        {packed.downloads.map((kind) => (
          <button
            key={kind}
            type="button"
            aria-label={`Download ${labelOf(kind)}`}
            onClick={() => void download(kind)}
          >
            {labelOf(kind)}
          </button>
        ))}
      </div>
      {packed.compact && (
        <p class="hint">With so many items, the files list equal bins once, with their count.</p>
      )}
      <Alert message={error} />
    </div>
  );
}
