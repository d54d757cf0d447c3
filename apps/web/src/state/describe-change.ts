// Whatever the page changes by itself, it names.
import { choiceLabel, LABELS } from '../forms.js';

type Fields = Readonly<Record<string, string | undefined>>;

function wordsFor(field: string, value: string = ''): string {
  const label = choiceLabel(field, value);
  return label ? `“${label}”` : value;
}

export function describeChange(form: Fields, change: Fields): string {
  // A stock is a whole table, and is in view. It and a split hide the capacity.
  const unnamed = ['stock', ...((change.goal ?? form.goal) ? ['capacity'] : [])];
  const parts = Object.keys(change)
    .filter((field) => LABELS[field] && !unnamed.includes(field) && form[field] !== change[field])
    .map((field) => {
      const [before, now] = [form, change].map((each) => wordsFor(field, each[field]));
      return `${LABELS[field]} ${now ? `is now ${now}` : 'is cleared'}${before && ` (it was ${before})`}`;
    });
  return parts.length === 0 ? '' : `${parts.join('; ')}.`;
}
