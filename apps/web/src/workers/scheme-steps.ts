// What each step of the approximation scheme made of the items.
import type { AptasResult, ExplainedGroup, Explanation } from '@ooebp/aptas';
import {
  asWritten,
  counted,
  formatCount,
  type Problem,
  type Row,
  shortened,
  showSize,
} from '@ooebp/io';

export interface Step {
  readonly title: string;
  readonly text: string;
  readonly lines: readonly string[];
}

const MOST_LINES = 30;
const MOST_ON_A_LINE = 8;

const SOURCES = {
  separate: 'The time ran out before that, so each group got bins of its own',
  greedy: 'It was not solved in the time, so a greedy choice stands in',
  'rounded-lp': 'Its answer was rounded from the same program with fractions allowed',
  ip: 'HiGHS solved it',
};

function firstOf<T>(
  all: readonly T[],
  most: number,
  describe: (each: T, k: number) => string,
): string[] {
  const more = all.length > most ? [`and ${formatCount(all.length - most)} more`] : [];
  return [...all.slice(0, most).map(describe), ...more];
}

function linesOf(
  problem: Problem,
  { intervals, groups, configurations, extraBins }: Explanation,
): string[][] {
  const listed = (all: readonly number[], describe: (each: number) => string): string =>
    firstOf(all, MOST_ON_A_LINE, describe).join(', ');
  const sizes = (items: readonly number[]): string =>
    listed(items, (item) => shortened(asWritten(problem.instance.itemAt(item)).size, 20));
  const describeGroup = ({ kind, size, count, items }: ExplainedGroup): string => {
    const shown = showSize(problem, size);
    if (kind === 'small') {
      return `the small items ${sizes(items)} count as ${counted(count, 'unit')} of ${shown}`;
    }
    return kind === 'dummy'
      ? `${counted(count, 'dummy item')} of ${shown}`
      : `${sizes(items)} → ${count} × ${shown}`;
  };
  return [
    firstOf(intervals, MOST_LINES, (items, k) => `Interval ${k}: ${sizes(items) || 'no item'}`),
    firstOf(
      groups,
      MOST_LINES,
      (group, k) => `Group ${k}, in interval ${group.interval}: ${describeGroup(group)}`,
    ),
    firstOf(configurations, MOST_LINES, ({ holds, count, bins }) => {
      const parts = holds.map((part) => `${part.count} of group ${part.group}`).join(' + ');
      return `${count} × (${parts}): ${bins.length > 0 ? `bin ${listed(bins, String)}` : 'no real item, so dropped'}`;
    }),
    extraBins.length > 0 ? [`Extra: bin ${listed(extraBins, String)}`] : [],
  ];
}

/** A result without an `explanation` has only the figures of each step. */
export function stepsOf(problem: Problem, result: AptasResult<Row>): Step[] {
  const { stages, certificate, certificatesTried, source, binCount, explanation } = result;
  const lines = explanation ? linesOf(problem, explanation) : [];
  const { dummyItems, smallItems, extraBins } = stages;
  const dummies = dummyItems > 0 ? `, with ${counted(dummyItems, 'dummy item')}` : '';
  const small =
    smallItems > 0 ? ` Of ${counted(smallItems, 'small item')}, only the total counts.` : '';
  const extra =
    extraBins > 0 ? ` Small items that do not fit take ${counted(extraBins, 'extra bin')}.` : '';
  const steps = [
    {
      title: 'Cut the sequence',
      text: `It is cut into ${counted(certificate.length - 1, 'interval')}, so that the order matters only between them. This cut was the best of ${formatCount(certificatesTried)} tried.`,
    },
    {
      title: 'Round the sizes',
      text: `Rounding up ${counted(stages.largeItems, 'large item')} leaves ${counted(stages.groups, 'group')} of equal sizes${dummies}.${small}`,
    },
    {
      title: 'Choose configurations',
      text: `A configuration says how many of each group one bin holds. An integer program chooses among ${formatCount(stages.columns)} of them. ${SOURCES[source]}, with ${counted(stages.ipValue, 'bin')}.`,
    },
    {
      title: 'Put the real items back',
      text: `Each takes the place of a rounded one.${extra} Bins without a real item are dropped, which leaves ${counted(binCount, 'bin')}.`,
    },
  ];
  return steps.map((step, k) => ({ ...step, lines: lines[k] ?? [] }));
}
