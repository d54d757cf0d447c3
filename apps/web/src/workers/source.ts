import { FormatError } from '@ooebp/core';
import {
  describeReading,
  type Problem,
  type ReadOptions,
  readProblems,
  withOptionNames,
} from '@ooebp/io';
import {
  COST_FIELDS,
  LABELS,
  READ_LABELS,
  type ReadField,
  type SourceForm,
  SWITCHES,
} from '../forms.js';
import { numberOf } from './outcome.js';

export interface Source {
  readonly form: SourceForm;
  readonly file: File | undefined;
}

export interface SourceSummary {
  readonly reading: string;
  readonly notes: readonly string[];
  readonly hasHardLimit: boolean;
  /** Of all problems in the file. */
  readonly names: readonly string[];
}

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

/** What to read, and how. */
export async function inputOf({ form, file }: Source): Promise<[Uint8Array | string, ReadOptions]> {
  const generated = !file && form.preset !== '';
  const given = generated
    ? []
    : (Object.keys(READ_LABELS) as ReadField[]).filter((field) => form[field] !== '');
  const data = file
    ? new Uint8Array(await file.arrayBuffer())
    : generated
      ? (await import('./generate.js')).generate(form.preset)
      : form.text;
  const sizes = (['capacity', 'maxOverflow', ...COST_FIELDS] as const).map(
    (field) => [field, form[field].trim() || undefined] as const,
  );
  const options: ReadOptions = {
    ...Object.fromEntries(given.map((field) => [field, optionOf(field, form[field])])),
    ...Object.fromEntries(sizes),
    name: file?.name.replace(/\.[^.]*$/, '') ?? (form.preset || 'items'),
    maxItems: form.maxItems.trim() === '' ? undefined : numberOf(form.maxItems),
    ...(generated && { format: 'list' }),
  };
  return [data, options];
}

export function noItems(): FormatError {
  return new FormatError('there are no items. Type some sizes, one a line, or choose a file');
}

/** `more` options go before the form's. */
export async function loadSource(
  source: Source,
  more: ReadOptions,
): Promise<{ problem: Problem; summary: SourceSummary }> {
  const [data, options] = await inputOf(source);
  const problems = await readProblems(data, { ...options, ...more });
  const problem = problems[Number(source.form.problem)] ?? problems[0];
  if (!problem || problem.instance.itemCount === 0) {
    throw noItems();
  }
  return {
    problem,
    summary: {
      reading: describeReading(problem),
      notes: problem.reading.notes.map(withLabels),
      hasHardLimit: problem.instance.maxOverflow !== undefined,
      names: problems.map((each) => each.name),
    },
  };
}
