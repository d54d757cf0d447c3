import { FormatError } from '@ooebp/core';
import { describeReading, type Problem, readProblems, withOptionNames } from '@ooebp/io';
import {
  COST_FIELDS,
  COST_LABELS,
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

function labelOf(option: string): string | undefined {
  const label = new Map(Object.entries({ ...READ_LABELS, ...COST_LABELS })).get(option);
  return label && `“${label}”`;
}

export async function loadSource({
  form,
  file,
}: Source): Promise<{ problem: Problem; summary: SourceSummary }> {
  const generated = !file && form.preset !== '';
  const given = generated
    ? []
    : (Object.keys(READ_LABELS) as ReadField[]).filter((field) => form[field] !== '');
  const options = Object.fromEntries(given.map((field) => [field, optionOf(field, form[field])]));
  const data = file
    ? new Uint8Array(await file.arrayBuffer())
    : generated
      ? (await import('./generate.js')).generate(form.preset)
      : form.text;
  const name = file?.name.replace(/\.[^.]*$/, '') ?? (form.preset || 'items');
  const problems = await readProblems(data, {
    ...options,
    name,
    capacity: form.capacity.trim() || undefined,
    maxOverflow: form.maxOverflow.trim() || undefined,
    maxItems: form.maxItems.trim() === '' ? undefined : numberOf(form.maxItems),
    ...Object.fromEntries(COST_FIELDS.map((field) => [field, form[field].trim() || undefined])),
    ...(generated && { format: 'list' }),
  });
  const problem = problems[Number(form.problem)] ?? problems[0];
  if (!problem || problem.instance.itemCount === 0) {
    throw new FormatError('there are no items. Type some sizes, one a line, or choose a file');
  }
  return {
    problem,
    summary: {
      reading: describeReading(problem),
      notes: problem.reading.notes.map((note) => withOptionNames(note, labelOf)),
      hasHardLimit: problem.instance.maxOverflow !== undefined,
      names: problems.map((each) => each.name),
    },
  };
}
