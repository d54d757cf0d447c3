import type { Remote } from 'comlink';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { Alert } from '../components/alert.js';
import type { FileKind, Packed, PackWorker } from '../workers/pack.js';

interface Props {
  readonly worker: Remote<PackWorker>;
  readonly packed: Packed;
  readonly onPrint: () => void;
}

/** A browser has long begun the download by then. */
const URL_MILLISECONDS = 60_000;

function save(blob: Blob, name: string): void {
  const link = Object.assign(document.createElement('a'), {
    href: URL.createObjectURL(blob),
    download: name,
  });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), URL_MILLISECONDS);
}

export function Downloads({ worker, packed, onPrint }: Props): JSX.Element {
  const [error, setError] = useState<string>();
  const download = async (kind: FileKind): Promise<void> => {
    const outcome = await worker.file(kind);
    setError(outcome.error);
    if (outcome.value) {
      save(outcome.value, `${packed.name}-bins.${kind}`);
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
            aria-label={`Download ${kind.toUpperCase()}`}
            onClick={() => void download(kind)}
          >
            {kind.toUpperCase()}
          </button>
        ))}
      </div>
      <Alert message={error} />
    </div>
  );
}
