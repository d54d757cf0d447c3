import type { JSX } from 'preact';
import type { SourceSummary } from '../workers/source.js';

/** What was read and how, so that no guess is silent. */
export function Reading({ summary }: { summary: SourceSummary }): JSX.Element {
  return <p class="hint">{[`${summary.reading}.`, ...summary.notes].join(' ')}</p>;
}
