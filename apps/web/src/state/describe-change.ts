// Whatever the page changes by itself, it names.
import { CHOICES, LABELS } from '../forms.js';

type Fields = Readonly<Record<string, string | undefined>>;

function wordsFor(field: string, value: string = ''): string {
  const choices = (CHOICES as Partial<Record<string, readonly (readonly string[])[]>>)[field];
  const label = choices?.find(([key]) => key === value)?.[1];
  return label ? `“${label}”` : value;
}

export function describeChange(form: Fields, change: Fields): string {
  // A stock is a whole table, and is in view.
  const parts = Object.keys(change)
    .filter((field) => LABELS[field] && field !== 'stock' && form[field] !== change[field])
    .map((field) => {
      const [before, now] = [form, change].map((each) => wordsFor(field, each[field]));
      return `${LABELS[field]} ${now ? `is now ${now}` : 'is cleared'}${before && ` (it was ${before})`}`;
    });
  return parts.length === 0 ? '' : `${parts.join('; ')}.`;
}
