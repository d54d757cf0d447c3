import type { Format } from '../format-names.js';
import type { ReadOptions } from '../problem.js';
import type { Draft } from '../table/draft.js';

type Reasons = { readonly [Option in keyof ReadOptions]?: string };

const OF_TABLES: Reasons = {
  descending: 'the rows are not sorted',
  dates: 'the rows are not sorted by a date',
  decimal: 'no number depends on it',
  emptySize: 'no size is empty',
  totalRow: 'no row looks like a total',
  debits: 'there are no signed sizes',
  badRows: 'every row has a size',
  emptyCount: 'no count is empty',
  credits: 'no row is marked as a credit',
  merged: 'no size or count is merged',
  header: 'this format has no header row',
  per: 'this is no test report',
};
const DELIMITED: readonly Format[] = ['csv', 'tsv'];

/** Notes on the options that were given and changed nothing, since the user expects something of them. */
export function idleOptionNotes(
  options: ReadOptions,
  drafts: readonly Pick<Draft, 'applied' | 'reading'>[],
): string[] {
  const format = drafts[0]?.reading.format;
  // On a plain list, these two do no more than confirm what was found.
  const confirms = format === 'list' ? ['decimal', 'header'] : [];
  const unused = Object.entries(OF_TABLES).filter(
    ([option]) =>
      !confirms.includes(option) &&
      !drafts.some(({ applied }) => applied?.has(option as keyof Reasons)),
  );
  const reasons: Reasons = {
    ...Object.fromEntries(unused),
    ...(format === 'xlsx'
      ? { encoding: 'a workbook has its own' }
      : { sheet: 'this is no workbook' }),
    ...(!DELIMITED.includes(format) &&
      !drafts[0]?.applied?.has('delimiter') && { delimiter: `the format is ${format}` }),
  };
  return Object.entries(reasons)
    .filter(([option]) => (options[option as keyof Reasons] ?? false) !== false)
    .map(([option, reason]) => `The option ${option} has no effect, since ${reason}.`);
}
