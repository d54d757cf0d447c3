// The phrases that all forms of a plan share.
import { counted, formatCount } from '../describe.js';
import type { BinRange, PlanItem, PlanPattern, PlanSection, PlanTotals } from './model.js';

/** More equal items in a row than this are counted, and not spelled out. */
export const MOST_REPEATED = 6;

export function describeItem({ name, size }: PlanItem): string {
  return name === undefined ? size : `${name} (${size})`;
}

export function describeItemsIn(items: readonly PlanItem[]): string {
  const words = items.flatMap(({ name, size, count }) => {
    const item = describeItem({ name, size, count });
    return count > MOST_REPEATED
      ? `${formatCount(count)} of ${item}`
      : Array<string>(count).fill(item);
  });
  // A decimal comma, or one in a name, must not pass for the one between two items.
  const hasCommas = items.some(({ name = '', size }) => (name + size).includes(','));
  return words.join(hasCommas ? '; ' : ', ') || 'empty';
}

/** Such as `0–11, 14`. */
export function describeRanges(ranges: readonly BinRange[]): string {
  return ranges
    .map(([first, last]) => (first === last ? `${first}` : `${first}–${last}`))
    .join(', ');
}

export function describeLoad(
  { count, ranges, load, left, overflow }: PlanPattern,
  { type }: PlanSection,
): string {
  const rest = overflow.value > 0 ? `${overflow.text} over` : `${left.text} left`;
  return `load ${load.text}, ${rest}; ${type?.name ?? `bin${count === 1 ? '' : 's'}`} ${describeRanges(ranges)}`;
}

/** Each total with its label. Those that say nothing here are left out. */
export function describeTotals(totals: PlanTotals): [label: string, text: string][] {
  const { binCount, patternCount, itemCount, usePercent, waste, overflow, costs, largestLoad } =
    totals;
  const bound =
    (largestLoad ?? totals.price)
      ? totals.lowerBound.text
      : counted(totals.lowerBound.value, 'bin');
  const { unpackedGroups, isOptimal } = totals;
  const verdict = unpackedGroups
    ? ' for the groups that were packed'
    : `, so ${isOptimal ? 'this plan is optimal' : 'a better plan may exist'}`;
  const rows: [string, string | undefined][] = [
    [
      'Not packed',
      unpackedGroups
        ? `${counted(unpackedGroups, 'group')}, so this plan is incomplete`
        : undefined,
    ],
    [
      'Bins',
      `${formatCount(binCount)}, in ${counted(patternCount, 'pattern')}, for ${counted(itemCount, 'item')}`,
    ],
    ['Largest load', largestLoad?.text],
    [
      'Use',
      `${usePercent.toFixed(1)}% of ${largestLoad ? 'the largest load, on average' : 'their capacity'}`,
    ],
    ['Waste', waste.text],
    ['Overflow', overflow.value > 0 ? overflow.text : undefined],
    ['Costs', costs.value > 0 ? costs.text : undefined],
    [priceLabelOf(totals), totals.price?.text],
    ['Lower bound', bound + verdict],
  ];
  return rows.filter((row): row is [string, string] => row[1] !== undefined);
}

/** A section's heading, if it is one of a group or of a type. */
export function describeSection({ group, type, totals }: PlanSection): string | undefined {
  const subject = [group === '' ? '(no group)' : group, type?.text].filter(Boolean).join(', ');
  return subject
    ? `${subject}: ${counted(totals.binCount, 'bin')}, ${totals.usePercent.toFixed(1)}% used, waste ${totals.waste.text}`
    : undefined;
}

export function priceLabelOf({ isUnpriced }: PlanTotals): string {
  return isUnpriced ? 'Total capacity' : 'Total price';
}
