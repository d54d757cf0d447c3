import { checkList, checkObject } from '@ooebp/core/internal';
import { plainText } from '../write/plain-text.js';
import type { Plan, PlanList } from './model.js';
import type { Part } from './part.js';
import { piecesOf } from './pieces.js';
import { sourceOf } from './plan.js';
import { describeItemsIn, describeLoad, describeSection, describeTotals } from './words.js';

function sectionLines(part: Part): string[] {
  const { section } = part;
  const { type, patterns, skipped } = section;
  const width = patterns.reduce((most, { count }) => Math.max(most, String(count).length), 1);
  return [
    describeSection(section) ?? [],
    patterns.flatMap((pattern, k) => [
      `${String(pattern.count).padStart(width)} ×  ${type ? piecesOf(part, k).join('; ') : describeItemsIn(pattern.items)}`,
      `${' '.repeat(width + 4)}${describeLoad(pattern, section)}`,
    ]),
    skipped.length > 0 ? `Skipped, as above the hard limit: ${describeItemsIn(skipped)}` : [],
    '',
  ].flat();
}

/**
 * One of a plan's lists as lines of text, with its amounts to the right. A terminal finds nothing in it to act on.
 * @throws `OptionError` if it is not given such a list.
 */
export function listToText(list: PlanList): string {
  const { title, columns, rows } = checkObject('list', list);
  [columns, rows].forEach((each) => checkList('list', each));
  rows.forEach((cells) => checkList('list', cells));
  const texts = [columns, ...rows].map((cells) =>
    cells.map((cell) => plainText(typeof cell === 'string' ? cell : cell?.text)),
  );
  const widths = columns.map((_, column) =>
    texts.reduce((most, cells) => Math.max(most, cells[column]?.length ?? 0), 0),
  );
  const isAmounts = columns.map((_, column) =>
    rows.some((cells) => typeof cells[column] !== 'string'),
  );
  const lines = texts.map((cells) =>
    `  ${cells.map((text, column) => text[isAmounts[column] ? 'padStart' : 'padEnd'](widths[column])).join('  ')}`.trimEnd(),
  );
  return [plainText(title), ...lines].join('\n');
}

const listLines = (list: PlanList): string[] => [...listToText(list).split('\n'), ''];

/**
 * A plan as lines of text, in which a terminal finds nothing to act on.
 * @param options With `heading: false`, it leaves out what was read and the notes. By default it has them.
 * @throws `OptionError` if it is not given a plan.
 */
export function planToText(
  plan: Plan,
  options: { readonly heading?: boolean | undefined } = {},
): string {
  const { parts } = sourceOf(plan);
  const { heading = true } = checkObject('options', options);
  const totals = describeTotals(plan.totals);
  const width = Math.max(...totals.map(([label]) => label.length)) + 2;
  const lines = [
    heading ? [`${plan.name}: ${plan.reading}`, ...plan.notes, ''] : [],
    plan.before?.flatMap(listLines) ?? [],
    parts.flatMap(sectionLines),
    plan.after?.flatMap(listLines) ?? [],
    totals.map(([label, text]) => `${label}:`.padEnd(width) + text),
  ].flat();
  return `${lines.map(plainText).join('\n')}\n`;
}
