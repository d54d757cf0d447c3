import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { Alert } from '../components/alert.js';
import { saveViews, writeViews } from './kept.js';
import type { ViewStates } from './page.js';

interface Props {
  readonly views: ViewStates;
  readonly onClear: () => void;
}

/** Saves each change, says so, and offers to clear it all. */
export function KeptWork({ views, onClear }: Props): JSX.Element {
  const [isKept, setKept] = useState(true);
  const isUsed = useRef(false);
  useLayoutEffect(() => {
    // A tab that holds no work of its own must not wipe what another has saved.
    isUsed.current ||= writeViews(views) !== '';
    if (isUsed.current) {
      setKept(saveViews(views));
    }
  }, [views]);
  const clear = (): void => {
    if (confirm('Clear your inputs in all four views? This cannot be undone.')) {
      isUsed.current = true;
      onClear();
    }
  };
  return (
    <>
      <div class="row">
        <p>
          Everything runs in this browser. It keeps your inputs for your next visit, and sends them
          nowhere.
        </p>
        <button type="button" onClick={clear}>
          Clear my inputs
        </button>
      </div>
      <Alert
        message={
          isKept
            ? undefined
            : 'This browser could not keep your inputs, so a reload would lose them.'
        }
      />
    </>
  );
}
