import { FormatError, OptionError, type Rival } from '@ooebp/core';
import { choiceLabel, LABELS } from '../forms.js';

/** One way to read a doubtful input. */
export interface Choice {
  readonly change: Record<string, string>;
  /** The same in words. */
  readonly settings: string;
  /** The first that it reads. It is empty where that would not tell the choices apart. */
  readonly items: string;
}

export interface Failure {
  readonly error: string;
  /** The field that would settle it. */
  readonly field?: string;
  readonly rivals?: readonly Choice[];
}

/** Errors lose their fields on the way out of a worker, so they travel as values. */
export type Outcome<T> =
  | { readonly value: T; readonly failure?: undefined }
  | { readonly value?: undefined; readonly failure: Failure };

/** Where the libraries' advice names values that the page calls something else. */
const ADVICE: Readonly<Record<string, string | undefined>> = {
  oversize: 'to “is skipped” to leave such items out, or allow larger bins',
};

function choiceOf({ options, items }: Rival): Choice {
  const entries = Object.entries(options).map(([option, value]) => [
    option,
    typeof value === 'boolean' ? (value ? 'yes' : '') : String(value),
  ]);
  return {
    change: Object.fromEntries(entries) as Choice['change'],
    settings: entries
      .map(
        ([option, value]) =>
          `${LABELS[option] ?? option}: ${choiceLabel(option, value) ?? (value || 'no')}`,
      )
      .join('; '),
    // What becomes of an item that is too large does not show in the items.
    items: Object.keys(options).join() === 'oversize' ? '' : items.join(', '),
  };
}

export function failureOf(error: unknown): Failure {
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
  const advice = remedy
    ? ` Set “${LABELS[remedy.option] ?? remedy.option}” ${ADVICE[remedy.option] ?? remedy.advice}.`
    : '';
  const text = `${place ? `${place}: ` : ''}${reason}.${advice}`;
  return {
    error: text[0].toUpperCase() + text.slice(1),
    field: remedy?.option,
    rivals: rivals.map(choiceOf),
  };
}

export async function attempt<T>(action: () => T | Promise<T>): Promise<Outcome<T>> {
  try {
    return { value: await action() };
  } catch (error) {
    return { failure: failureOf(error) };
  }
}

/** An empty or garbled field stays text, so that the error shows it as it was typed. */
export function numberOf(text: string): number {
  return (text.trim() !== '' && !Number.isNaN(Number(text)) ? Number(text) : text) as number;
}
