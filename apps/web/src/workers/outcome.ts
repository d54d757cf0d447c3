import { FormatError, OptionError, type Rival } from '@ooebp/core';
import type { Preview } from '@ooebp/io';
import { LABELS } from '../forms.js';

export interface Failure {
  readonly error: string;
  /** The field that would settle it. */
  readonly field?: string;
}

/** Errors lose their fields on the way out of a worker, so they travel as values. */
export type Outcome<T> =
  { readonly value: T; readonly error?: undefined } | (Failure & { readonly value?: undefined });

function describeRival({ options, items }: Rival): string {
  const settings = Object.entries(options).map(
    ([option, value]) =>
      `“${LABELS[option]}” ${typeof value === 'boolean' ? (value ? 'yes' : 'no') : value}`,
  );
  return items.length === 0 ? '' : ` With ${settings.join(' and ')}, it reads ${items.join(', ')}.`;
}

function failureOf(error: unknown): Failure {
  if (error instanceof OptionError) {
    return {
      error: `${LABELS[error.option] ?? error.option}: ${error.reason}.`,
      field: error.option,
    };
  }
  if (!(error instanceof FormatError)) {
    return { error: error instanceof Error ? error.message : String(error) };
  }
  const { place, reason, remedy, rivals = [] } = error;
  const text = `${place ? `${place}: ` : ''}${reason}.${remedy ? ` Set “${LABELS[remedy.option]}” ${remedy.advice}.` : ''}`;
  return {
    error: text[0].toUpperCase() + text.slice(1) + rivals.map(describeRival).join(''),
    field: remedy?.option,
  };
}

export async function attempt<T>(action: () => T | Promise<T>): Promise<Outcome<T>> {
  try {
    return { value: await action() };
  } catch (error) {
    return failureOf(error);
  }
}

/** The same for an action that reads a table. Its first rows come back even if it fails. */
export async function attemptReading<T>(
  action: (onPreview: (preview: Preview) => void) => Promise<T>,
): Promise<Outcome<T> & { readonly preview?: Preview }> {
  let preview: Preview | undefined;
  const outcome = await attempt(() => action((latest) => (preview = latest)));
  return { ...outcome, preview };
}

/** An empty or garbled field stays text, so that the error shows it as it was typed. */
export function numberOf(text: string): number {
  return (text.trim() !== '' && !Number.isNaN(Number(text)) ? Number(text) : text) as number;
}
