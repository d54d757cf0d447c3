import type { JSX } from 'preact';
import type { Failure } from '../workers/outcome.js';

interface Props {
  readonly failure: Failure | undefined;
  readonly onChoose: (change: Record<string, string>) => void;
}

/** The ways to read a doubtful input. Each button settles all its doubts together. */
export function Rivals({ failure, onChoose }: Props): JSX.Element {
  return (
    <>
      {failure?.rivals?.map(({ change, settings, items }) => (
        <button key={settings} type="button" class="rival" onClick={() => onChoose(change)}>
          <strong>{items ? `Read it as ${items}` : settings}</strong>{' '}
          {items && <span class="hint">{settings}</span>}
        </button>
      ))}
    </>
  );
}
