// `aptas --explain`: the steps of the scheme, in words and tables.
import type { ExplainedGroup, Explanation } from '@ooebp/aptas';
import { asWritten, counted, type Problem, shortened, showSize } from '@ooebp/io';
import { plain, tabulate } from './terminal.js';

const LONGEST_SIZE = 20;

function step(
  sentence: string,
  header: string[],
  align: string,
  rows: (string | number)[][],
): string[] {
  const cells = rows.map((row) => row.map((cell) => plain(String(cell))));
  return ['', sentence, tabulate([header, ...cells], align)];
}

export function describeSteps(
  problem: Problem,
  { intervals, groups, configurations, extraBins }: Explanation,
  assignment: readonly number[],
): string[] {
  const bins: number[][] = [];
  assignment.forEach((bin, item) => (bins[bin] ??= []).push(item));
  const sizesOf = (items: readonly number[]): string =>
    items
      .map((item) => shortened(asWritten(problem.instance.itemAt(item)).size, LONGEST_SIZE))
      .join(', ');
  const amountOf = ({ kind, size }: ExplainedGroup, count: number): string =>
    `${kind === 'small' ? `${counted(count, 'unit')} of` : `${count} ×`} ${showSize(problem, size)}`;
  const membersOf = ({ kind, count, items }: ExplainedGroup): string => {
    const dummies = kind === 'small' ? 0 : count - items.length;
    const parts = [dummies > 0 ? counted(dummies, 'dummy item') : '', sizesOf(items)];
    return parts.filter(Boolean).join(', ');
  };
  const sources = new Map([
    ...configurations.flatMap((each, k) => each.bins.map((bin) => [bin, `c${k}`] as const)),
    ...extraBins.map((bin) => [bin, 'extra'] as const),
  ]);
  const { roundUp, overhead, spacing } = problem.instance;
  const costs = (roundUp ?? overhead ?? spacing) ? ' Rounded sizes include the costs.' : '';
  return [
    ...step(
      'Step 1. The certificate cuts the sequence into intervals.',
      ['interval', 'items', 'sizes'],
      'rrl',
      intervals.map((items, interval) => [interval, items.length, sizesOf(items)]),
    ),
    ...step(
      `Step 2. Large items are grouped and rounded up. Small ones count in units.${costs}`,
      ['group', 'interval', 'counts as', 'sizes'],
      'lrll',
      groups.map((group, k) => [
        `g${k}`,
        group.interval,
        amountOf(group, group.count),
        membersOf(group),
      ]),
    ),
    ...step(
      'Step 3. The IP chooses configurations that cover every group.',
      ['configuration', 'bins', 'each holds'],
      'lrl',
      configurations.map(({ count, holds }, k) => [
        `c${k}`,
        count,
        holds
          .map(({ group, count }) => `${amountOf(groups[group], count)} (g${group})`)
          .join(' + '),
      ]),
    ),
    ...step(
      'Step 4. The real items go back. A bin that gets none is dropped.',
      ['bin', 'from', 'sizes'],
      'rll',
      bins.map((items, bin) => [bin, sources.get(bin) ?? '', sizesOf(items)]),
    ),
  ];
}
