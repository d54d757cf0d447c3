import type { JSX } from 'preact';
import { Rivals } from '../components/rivals.js';
import type { Inspected } from '../workers/inspection.js';

interface Props {
  readonly inspected: Inspected | undefined;
  readonly onChoose: (change: Record<string, string>) => void;
}

/** It follows the input as that is typed, so that no guess is silent. */
export function WhatWasRead({ inspected, onChoose }: Props): JSX.Element {
  const { value, failure } = inspected ?? {};
  return (
    <section class="read stack" aria-label="What was read">
      {value && (
        <dl class="hint">
          {value.facts.map(([label, text]) => (
            <div key={label}>
              <dt>{label}:</dt> <dd>{text}</dd>
            </div>
          ))}
        </dl>
      )}
      {failure && failure.field !== 'stock' && <p class="notice hint">{failure.error}</p>}
      <Rivals {...{ failure, onChoose }} />
    </section>
  );
}
