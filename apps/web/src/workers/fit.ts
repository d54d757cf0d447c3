// Which choices of how to read still hold once the items have changed.
import { type ReadOptions, sniff } from '@ooebp/io';
import { emptied, READ_FIELDS, STOCK_COLUMN_FIELDS } from '../forms.js';
import type { Fit } from '../state/view-state.js';
import { layoutOf, type Source } from './source.js';

const CHOSEN = [...READ_FIELDS, 'groupBy', ...STOCK_COLUMN_FIELDS];
const NAMES_COLUMNS = /column$|By$/i;

const isName = (title: string): boolean => !/^\d+$/.test(title);

/** The headings come before any doubt about the columns, so an error does not matter. */
export async function headingsOf(
  data: Uint8Array | string,
  options: ReadOptions,
): Promise<readonly string[]> {
  let headings: readonly string[] = [];
  await sniff(data, { ...options, bins: 1, onPreview: ({ titles }) => (headings = titles) }).catch(
    () => undefined,
  );
  return headings;
}

function isAmong(choice: string, headings: readonly string[]): boolean {
  const names = headings.filter(isName).map((name) => name.trim().toLowerCase());
  const has = (name: string): boolean => names.includes(name.trim().toLowerCase());
  return has(choice) || choice.split(',').every(has);
}

/** Under the same headings, all choices hold. Under others, only the columns whose names are still there. */
export async function outdatedChoices(
  source: Source,
  data: Uint8Array | string,
): Promise<Fit['change']> {
  const form: Readonly<Partial<Record<string, string>>> = source.form;
  const chosen = CHOSEN.filter((field) => form[field]);
  if (!source.revision || chosen.length === 0) {
    return {};
  }
  const now = await headingsOf(data, layoutOf(source));
  const areSame = JSON.stringify(now) === JSON.stringify(source.headings);
  // Columns without names are the same only while the text is being typed.
  if (areSame && (source.revision === 'edited' || now.some(isName))) {
    return {};
  }
  const headings = await headingsOf(data, {});
  const holds = (field: string): boolean =>
    NAMES_COLUMNS.test(field) && isAmong(form[field] ?? '', headings);
  return emptied(chosen.filter((field) => !holds(field)));
}
