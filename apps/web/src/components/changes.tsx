import type { JSX } from 'preact';
import type { ViewState } from '../state/view-state.js';
import { Alert } from './alert.js';

interface Props {
  readonly state: ViewState;
  readonly act: (action: { type: 'undo' }) => void;
}

/** What the page has just changed, and the way back. */
export function Changes({ state: { notice, earlier, error }, act }: Props): JSX.Element {
  return (
    <>
      <div role="status">
        {(notice || earlier.length > 0) && (
          <div class="chip notice hint">
            {notice && <span>{notice}</span>}
            {earlier.length > 0 && (
              <button type="button" onClick={() => act({ type: 'undo' })}>
                Undo: bring back my earlier inputs
              </button>
            )}
          </div>
        )}
      </div>
      <Alert message={error} />
    </>
  );
}
