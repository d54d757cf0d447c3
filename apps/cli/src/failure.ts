import { getSystemErrorMap } from 'node:util';
import { FormatError, OoebpError, OptionError, type Rival } from '@ooebp/core';
import { plain, warn } from './terminal.js';

export const EXIT = { rejected: 1, badInput: 2, internal: 70, interrupted: 130 } as const;

/** A mistake in the command itself. */
export class UsageError extends Error {}

const FILES = new WeakMap<object, string>();

export function labelOf(file: string): string {
  return file === '-' ? 'standard input' : file;
}

/** Makes any error of `action` name this file. */
export async function concerning<R>(file: string, action: () => R | Promise<R>): Promise<R> {
  try {
    return await action();
  } catch (error) {
    if (error instanceof Error && !FILES.has(error)) {
      FILES.set(error, file);
    }
    throw error;
  }
}

export function flagOf(option: string): string {
  return option === 'beta'
    ? 'beta'
    : `--${option.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
}

const TYPED_FLAGS = new Map<string, string>();

/** Makes an error in `option` name the flag that set it, such as --kerf for `spacing`. */
export function noteTypedFlag(option: string, flag: string): void {
  TYPED_FLAGS.set(option, flag);
}

/** So that it can be pasted into a shell. */
function shellWord(value: string): string {
  return /^[\p{L}\d_.,:/+=@%][\p{L}\d_.,:/+=@%-]*$/u.test(value)
    ? value
    : `'${value.replaceAll("'", "'\\''")}'`;
}

/** Options as they are typed, such as `--column 'Length (mm)' --debits`. */
export function asFlags(options: object): string {
  const words = (Object.entries(options) as [string, unknown][]).flatMap(([option, value]) => {
    if (typeof value === 'boolean') {
      return value ? flagOf(option) : `without ${flagOf(option)}`;
    }
    return [value].flat().map((each) => `${flagOf(option)} ${shellWord(String(each))}`);
  });
  return words.join(' ');
}

function describeRivals(rivals: readonly Rival[]): string {
  const flags = rivals.map(({ options }) => asFlags(options));
  const width = Math.max(...flags.map(({ length }) => length));
  const outcomeOf = ({ items, next }: Rival): string =>
    next ? `then: ${explain(next)}` : items.join(', ') && `reads ${items.join(', ')}`;
  return rivals
    .map((rival, k) => `  ${plain(`${flags[k].padEnd(width)}  ${outcomeOf(rival)}`.trimEnd())}\n`)
    .join('');
}

export function explain(error: unknown): string | undefined {
  if (error instanceof OptionError) {
    return `${TYPED_FLAGS.get(error.option) ?? flagOf(error.option)}: ${error.reason}.`;
  }
  if (error instanceof FormatError) {
    const remedy = error.remedy
      ? ` Set ${flagOf(error.remedy.option)} ${error.remedy.advice}.`
      : '';
    return `${error.place ? `${error.place}: ` : ''}${error.reason}.${remedy}`;
  }
  if (error instanceof OoebpError || error instanceof UsageError) {
    return `${error.message}.`;
  }
  const { errno, code } = (error ?? {}) as NodeJS.ErrnoException;
  if (code === 'EISDIR') {
    return 'this is a folder, not a file.';
  }
  return errno === undefined ? undefined : `${getSystemErrorMap().get(errno)?.[1] ?? code}.`;
}

/** Prints one plain message, and sets the exit code. */
export function report(
  error: unknown,
  file: string | undefined = FILES.get(error as object),
): void {
  const message = explain(error);
  warn(
    'error',
    `${file ? `${labelOf(file)}: ` : ''}${message ?? `ooebp itself failed: ${String(error)}`}`,
  );
  if (error instanceof FormatError && error.rivals) {
    process.stderr.write(describeRivals(error.rivals));
  }
  process.exitCode = message === undefined ? EXIT.internal : EXIT.badInput;
}
