import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { type Linked, LinkError, writeLink } from '../link.js';
import { Alert } from './alert.js';

export function Share({
  view,
  form,
  hasFile,
}: Required<Linked> & { hasFile?: boolean }): JSX.Element {
  const [state, setState] = useState<{ url?: string; copied?: boolean; error?: string }>({});
  useEffect(() => setState({}), [form, hasFile]);

  const share = async (): Promise<void> => {
    try {
      if (hasFile) {
        throw new LinkError('A link cannot hold this file. Send the file instead.');
      }
      const url = new URL(writeLink({ view, form }), location.href).href;
      const copied = await navigator.clipboard?.writeText(url).then(
        () => true,
        () => false,
      );
      setState({ url, copied });
    } catch (error) {
      if (!(error instanceof LinkError)) {
        throw error;
      }
      setState({ error: error.message });
    }
  };

  return (
    <div class="share">
      <button type="button" onClick={() => void share()}>
        Copy a link to this
      </button>
      {state.url && (
        <input
          type="text"
          readOnly
          aria-label="Link"
          value={state.url}
          onFocus={(event) => event.currentTarget.select()}
        />
      )}
      <span class="hint" role="status">
        {state.url && (state.copied ? 'Copied.' : 'Copy it from here.')}
      </span>
      <Alert message={state.error} />
    </div>
  );
}
