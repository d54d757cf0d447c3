import type { JSX } from 'preact';
import type { Step } from '../workers/scheme-steps.js';

export function SchemeSteps({ steps }: { steps: readonly Step[] }): JSX.Element {
  return (
    <ol class="steps stack on-screen" aria-label="The scheme’s steps">
      {steps.map(({ title, text, lines }) => (
        <li key={title}>
          <strong>{title}.</strong> {text}
          {lines.length > 0 && (
            <details>
              <summary>Show this step</summary>
              <ul class="lines">
                {lines.map((line, k) => (
                  <li key={k}>{line}</li>
                ))}
              </ul>
            </details>
          )}
        </li>
      ))}
    </ol>
  );
}
