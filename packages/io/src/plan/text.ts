import { checkObject } from '@ooebp/core/internal';
import { plainText } from '../write/plain-text.js';
import type { Plan, PlanSection } from './model.js';
import { sourceOf } from './plan.js';
import { describeGroup, describeItemsIn, describeLoad, describeTotals } from './words.js';

function sectionLines({ group, patterns, skipped, totals }: PlanSection): string[] {
  const width = patterns.reduce((most, { count }) => Math.max(most, String(count).length), 1);
  return [
    group === undefined ? [] : describeGroup(group, totals),
    patterns.flatMap((pattern) => [
      `${String(pattern.count).padStart(width)} ×  ${describeItemsIn(pattern.items)}`,
      `${' '.repeat(width + 4)}${describeLoad(pattern)}`,
    ]),
    skipped.length > 0 ? `Skipped, as above the hard limit: ${describeItemsIn(skipped)}` : [],
    '',
  ].flat();
}

/**
 * A plan as lines of text, in which a terminal finds nothing to act on.
 * @param options With `heading: false`, it leaves out what was read and the notes. By default it has them.
 * @throws `OptionError` if it is not given a plan.
 */
export function planToText(plan: Plan, options: { readonly heading?: boolean } = {}): string {
  sourceOf(plan);
  const { heading = true } = checkObject('options', options);
  const totals = describeTotals(plan.totals);
  const width = Math.max(...totals.map(([label]) => label.length)) + 2;
  const lines = [
    heading ? [`${plan.name}: ${plan.reading}`, ...plan.notes, ''] : [],
    plan.sections.flatMap(sectionLines),
    totals.map(([label, text]) => `${label}:`.padEnd(width) + text),
  ].flat();
  return `${lines.map(plainText).join('\n')}\n`;
}
