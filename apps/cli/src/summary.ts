import {
  type BinPattern,
  type Proof,
  rowAt,
  sizeToNumber,
  type StopReason,
  type Variant,
} from '@ooebp/core';
import {
  asWritten,
  counted,
  describeCosts,
  describeReading,
  describeSource,
  describeStop,
  formatCount,
  type GroupedTable,
  isCompact,
  isSplit,
  type Numbering,
  type PackingResult,
  type Problem,
  type Row,
  shortened,
  showSize,
  type SplitOutcome,
  type StockOutcome,
} from '@ooebp/io';
import type { MethodStats } from '@ooebp/solver';
import { paint, plain, tabulate } from './terminal.js';

/** What a command reports for one problem. */
export type Outcome = (PackingResult | SplitOutcome) & { readonly stoppedBy?: StopReason };

export type AnyOutcome = Outcome | (StockOutcome & { readonly stoppedBy?: StopReason });

const BINS_SHOWN = 10;
const ITEMS_SHOWN = 8;

export function heading(problem: Problem, result: object = {}): string {
  return `${paint('bold', plain(shortened(problem.name, 80)))}: ${plain(describeReading(problem, result))}`;
}

export function describeVariant(variant: Variant): string[] {
  if (variant === 'ordered') {
    return [];
  }
  return [
    `Variant ${variant}: a bin’s ${variant === 'max' ? 'largest' : 'smallest'} item may overflow.`,
  ];
}

export function describeProof(proof: Proof): string[] {
  if (proof.kind !== 'search' || proof.treeLimit === undefined) {
    return [];
  }
  const limit = formatCount(proof.treeLimit);
  return [
    `The search tree passed the limit of ${limit} prices and is left out, so only the bound ${proof.rootBound} can be rechecked.`,
  ];
}

export function describeTarget(
  target: number | undefined,
  { binCount, lowerBound }: PackingResult,
): string[] {
  if (target === undefined) {
    return [];
  }
  const subject = `The target of ${counted(target, 'bin')}`;
  if (binCount <= target) {
    return [`${subject} is reached.`];
  }
  return [`${subject} is ${lowerBound > target ? 'impossible' : 'neither reached nor ruled out'}.`];
}

export function describeStats(stats: readonly MethodStats[] | undefined): string[] {
  if (!stats) {
    return [];
  }
  const rows = stats.map(({ method, seconds, work, packings, bounds }) => [
    method,
    seconds.toFixed(3),
    work.toFixed(3),
    String(packings),
    String(bounds),
  ]);
  return [
    '',
    tabulate([['method', 'seconds', 'work', 'better packings', 'better bounds'], ...rows], 'lrrrr'),
  ];
}

export function formatSeconds(seconds: number): string {
  return `${seconds.toFixed(2)} s`;
}

export function describeEnd({ seconds, stoppedBy }: AnyOutcome): string {
  return [formatSeconds(seconds), describeStop(stoppedBy)].filter(Boolean).join(', ');
}

export function percentAbove(binCount: number, bound: number): string {
  const percent = bound === 0 ? 0 : (100 * (binCount - bound)) / bound;
  return `${percent > 0 && percent < 0.1 ? percent.toPrecision(1) : percent.toFixed(1)}%`;
}

function describeQuality(status: string, bound: string, gap: string): string {
  return status === 'optimal'
    ? `${paint('green', 'proven optimal')} (lower bound ${bound})`
    : `lower bound ${bound}, ${paint('yellow', `gap ${gap}`)}`;
}

function packingVerdict({ binCount, lowerBound, proof, status }: PackingResult): string {
  const bound = `${formatCount(lowerBound)} from ${describeSource(proof)}`;
  const gap = `${formatCount(binCount - lowerBound)} (${percentAbove(binCount, lowerBound)})`;
  return `${paint('bold', counted(binCount, 'bin'))}, ${describeQuality(status, bound, gap)}`;
}

function splitVerdict(
  problem: Problem,
  { largestLoad, lowerBound, proof, status }: SplitOutcome,
): string {
  const [largest, least] = [largestLoad, lowerBound].map((load) => plain(showSize(problem, load)));
  const bound = `${least} from ${describeSource(proof)}`;
  const gap = percentAbove(sizeToNumber(largestLoad), sizeToNumber(lowerBound));
  return `${paint('bold', `Largest load ${largest}`)}, ${describeQuality(status, bound, gap)}`;
}

function verdict(problem: Problem, result: Outcome): string {
  const figures = isSplit(result) ? splitVerdict(problem, result) : packingVerdict(result);
  return `${figures}, ${describeEnd(result)}`;
}

/** A bin's first items, and how many it has. */
interface Glimpse {
  readonly items: Pick<Row, 'name' | 'size'>[];
  count: number;
}

function glimpsesOfItems({ instance }: Problem, { assignment, binCount }: Outcome): Glimpse[] {
  const bins = Array.from({ length: Math.min(binCount, BINS_SHOWN) }, (): Glimpse => ({
    items: [],
    count: 0,
  }));
  for (let item = 0; item < assignment.length; item++) {
    const bin = bins[assignment[item]] as Glimpse | undefined;
    if (bin && ++bin.count <= ITEMS_SHOWN) {
      bin.items.push(asWritten(instance.itemAt(item)));
    }
  }
  return bins;
}

function glimpsesOfPatterns({ instance }: Problem, patterns: readonly BinPattern[]): Glimpse[] {
  const repeat = <V>(value: V, times: number): V[] =>
    Array<V>(Math.min(times, BINS_SHOWN)).fill(value);
  const glimpseOf = ({ items }: BinPattern): Glimpse => ({
    items: items
      .flatMap(([row, copies]) => repeat(asWritten(rowAt(instance, row)), copies))
      .slice(0, ITEMS_SHOWN),
    count: items.reduce((sum, [, copies]) => sum + copies, 0),
  });
  return patterns
    .slice(0, BINS_SHOWN)
    .flatMap((pattern) => repeat(glimpseOf(pattern), pattern.count))
    .slice(0, BINS_SHOWN);
}

function countSkipped({ instance }: Problem, result: Outcome): number {
  if (!isCompact(result)) {
    return isSplit(result) ? 0 : (result.skipped?.length ?? 0);
  }
  const packed = result.patterns.flatMap(({ count, items }) =>
    items.map(([, copies]) => count * copies),
  );
  return packed.reduce((left, count) => left - count, instance.itemCount);
}

function firstBins(problem: Problem, result: Outcome, numberFrom: number): string[] {
  const { binCount } = result;
  const bins = isCompact(result)
    ? glimpsesOfPatterns(problem, result.patterns)
    : glimpsesOfItems(problem, result);
  const describe = ({ name, size }: Glimpse['items'][number]): string =>
    name === undefined
      ? shortened(size, 20)
      : `${plain(shortened(name, 30))} ${paint('dim', `(${shortened(size, 20)})`)}`;
  const lines = bins.map(({ items, count }, bin) => {
    const load = isSplit(result) ? `, load ${plain(showSize(problem, result.loads[bin]))}` : '';
    return `  bin ${numberFrom + bin}${load}: ${count === 0 ? 'empty' : ''}${items.map(describe).join(', ')}${count > items.length ? `, and ${count - items.length} more` : ''}`;
  });
  const more = paint(
    'dim',
    `  … and ${counted(binCount - bins.length, 'more bin')}; --output or --json gives them all, and --plan prints them`,
  );
  const isCut = bins.some(({ items, count }) => count > items.length);
  const hint = isCut ? [paint('dim', '  --plan prints all items')] : [];
  return [...lines, ...(binCount > bins.length ? [more] : hint)];
}

/** `details` are lines of the algorithm's own. A long run lists no bins. */
export function summarise(
  problem: Problem,
  result: Outcome,
  details: readonly string[],
  brief: boolean,
  { numberFrom = 0 }: Numbering = {},
): string {
  const bins =
    brief || result.binCount === 0 ? [] : ['', ...firstBins(problem, result, numberFrom)];
  const skipped = countSkipped(problem, result);
  const remarks = [
    plain(describeCosts(problem, result)),
    skipped > 0 ? paint('yellow', `Skipped ${counted(skipped, 'item')} above the hard limit.`) : '',
  ].filter(Boolean);
  return [heading(problem), verdict(problem, result), ...remarks, ...details, ...bins].join('\n');
}

/** `results` go by group, and a group that was not packed has none. */
export function summariseGroups(
  { name }: GroupedTable,
  results: readonly (Outcome | undefined)[],
): string {
  const packed = results.filter((result) => result !== undefined);
  const binCount = packed.reduce((sum, result) => sum + result.binCount, 0);
  const lowerBound = packed.reduce(
    (sum, result) => sum + (isSplit(result) ? 0 : result.lowerBound),
    0,
  );
  const open = packed.filter(({ status }) => status !== 'optimal');
  const doubt = open.some(isSplit)
    ? `${open.length} not proven optimal`
    : `lower bound ${formatCount(lowerBound)}`;
  const quality = open.length === 0 ? 'proven optimal' : doubt;
  const missing = results.length - packed.length;
  const left = missing > 0 ? paint('red', `; ${counted(missing, 'group')} not packed`) : '';
  return `Total for ${plain(shortened(name, 80))}: ${paint('bold', counted(binCount, 'bin'))} in ${counted(packed.length, 'group')}, ${quality}${left}`;
}
