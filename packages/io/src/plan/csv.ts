import { CellWriter, withMark } from '../write/csv.js';
import type { Plan } from './model.js';
import { sourceOf } from './plan.js';
import { describeItemsIn } from './words.js';

/**
 * A plan as CSV, with a row for each pattern: how many such bins there are, their load, and what they hold. No cell runs as a formula.
 * @throws `OptionError` if it is not given a plan.
 */
export function planToCsv(plan: Plan): string {
  const [hasGroups, hasTypes] = [sourceOf(plan).table !== undefined, plan.before !== undefined];
  const amounts = ['load', 'left', 'overflow'] as const;
  const titles = amounts.map((title) => (plan.unit ? `${title} (${plan.unit})` : title));
  const rows = plan.sections.flatMap(({ group = '', type, patterns }) =>
    patterns.map((pattern) => [
      ...(hasGroups ? [group] : []),
      ...(hasTypes ? [type?.text] : []),
      String(pattern.count),
      ...amounts.map((amount) => String(pattern[amount].value)),
      describeItemsIn(pattern.items),
    ]),
  );
  const writer = new CellWriter({});
  const header = [
    ...(hasGroups ? ['group'] : []),
    ...(hasTypes ? ['type'] : []),
    'count',
    ...titles,
    'items',
  ];
  return withMark([header, ...rows].map((cells) => `${writer.join(cells)}\n`)).join('');
}
