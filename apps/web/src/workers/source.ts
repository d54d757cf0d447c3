// From a view's form to what is read, and how.
import { FormatError } from '@ooebp/core';
import { type ReadOptions, withOptionNames } from '@ooebp/io';
import {
  COST_FIELDS,
  LABELS,
  READ_FIELDS,
  type ReadField,
  type SourceForm,
  SWITCHES,
} from '../forms.js';
import type { Work } from '../state/view-state.js';
import { numberOf } from './outcome.js';

export type Source = Work<SourceForm>;

function optionOf(field: ReadField, text: string): string | number | boolean {
  if (SWITCHES.includes(field)) {
    return true;
  }
  return field === 'skipLines' ? numberOf(text) : text;
}

export function withLabels(note: string): string {
  return withOptionNames(note, (option) =>
    Object.hasOwn(LABELS, option) ? `“${LABELS[option]}”` : undefined,
  );
}

export async function dataOf({ form, file }: Source): Promise<Uint8Array | string> {
  if (file) {
    return file.bytes;
  }
  return form.preset ? (await import('./generate.js')).generate(form.preset) : form.text;
}

/** The options that say how the items are written. */
export function layoutOf({ form, file }: Source): ReadOptions {
  if (!file && form.preset) {
    return { format: 'list' };
  }
  const given = READ_FIELDS.filter((field) => form[field] !== '');
  return Object.fromEntries(given.map((field) => [field, optionOf(field, form[field])]));
}

/** Those that are filled in. */
export function filled<F extends string>(
  form: Readonly<Record<F, string>>,
  fields: readonly F[],
): Partial<Record<F, string>> {
  const entries = fields.map((field) => [field, form[field].trim()]);
  return Object.fromEntries(entries.filter(([, text]) => text)) as Partial<Record<F, string>>;
}

export function optionsOf(source: Source): ReadOptions {
  const { form, file } = source;
  return {
    ...layoutOf(source),
    ...(filled(form, ['capacity', 'maxOverflow', ...COST_FIELDS]) as ReadOptions),
    name: file?.name.replace(/\.[^.]*$/, '') ?? (form.preset || 'items'),
    maxItems: form.maxItems.trim() === '' ? undefined : numberOf(form.maxItems),
  };
}

export function noItems(): FormatError {
  return new FormatError('there are no items. Type some sizes, one a line, or choose a file');
}
