// The page changes a setting by itself only for a new file or example, and then says so.
import { COST_FIELDS, LABELS, LIMIT_FIELDS, READ_LABELS, type SourceForm } from '../forms.js';
import type { Preset } from '../presets.js';

type Change = Partial<SourceForm>;

const cleared = (fields: readonly string[], form: SourceForm): Change =>
  Object.fromEntries(fields.filter((field) => field in form).map((field) => [field, '']));

/** How one input was read says nothing about another. The rule of a bin stays. */
export function forOtherItems(form: SourceForm): Change {
  return { ...cleared([...Object.keys(READ_LABELS), 'groupBy'], form), preset: '', problem: '0' };
}

/** An example brings its own rule. */
export function forExample(
  form: SourceForm,
  { id, text, capacity, maxOverflow = '', maxItems = '' }: Preset,
): Change {
  return {
    ...forOtherItems(form),
    ...cleared([...LIMIT_FIELDS, ...COST_FIELDS], form),
    ...{ capacity, maxOverflow, maxItems },
    ...(text ? { text } : { preset: id }),
  };
}

export function describeChange(form: SourceForm, change: Change): string {
  const parts = Object.entries(change)
    .filter(([field, value]) => LABELS[field] && form[field as keyof SourceForm] !== value)
    .map(([field, value]) => {
      const before = form[field as keyof SourceForm];
      return `${LABELS[field]} ${value === '' ? 'is cleared' : `is now ${value}`}${before && ` (it was ${before})`}`;
    });
  return parts.length === 0 ? '' : `${parts.join('; ')}.`;
}
