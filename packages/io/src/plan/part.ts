// One section of a plan, with its exact totals.
import { type Fraction, parseSize } from '@ooebp/core';
import {
  checkListable,
  fraction,
  MOST_LISTED,
  sumExact,
  toFloat,
  withLazy,
} from '@ooebp/core/internal';
import { checkNumbers, checkProblem } from '../arguments.js';
import { formatCount } from '../describe.js';
import { checkPacked, costsOf, countPacked } from '../packed.js';
import type { Problem } from '../problem.js';
import { shownUnitOf, showSize } from '../read/restate.js';
import { isSplit } from '../write/split.js';
import type { Amount, BinRange, Plannable, PlanSection, PlanTotals } from './model.js';
import { BinGatherer, type EqualBins } from './patterns.js';

/** A section with what it was made of, which bars and the user's own rows need. */
export interface Part {
  readonly problem: Problem;
  readonly result: Plannable;
  /** Where the first item of a bin starts. */
  readonly trim: Fraction;
  readonly section: PlanSection;
  readonly sums: Sums;
  /** One for each of the section's patterns. */
  readonly equalBins: readonly EqualBins[];
}

/** Exact totals, which add up over groups. */
type Sums = Record<'capacity' | 'load' | 'waste' | 'overflow' | 'costs', Fraction>;

export function amountOf(problem: Problem | undefined, size: Fraction): Amount {
  return problem
    ? { value: toFloat(size.div(shownUnitOf(problem).size)), text: showSize(problem, size) }
    : { value: 0, text: '0' };
}

/** A plan shows no more than a double's digits, and exact arithmetic on longer terms takes seconds. */
const LONGEST_TERM_BITS = 1024;

/** The load of thousands of different fractions has thousands of digits, of which this keeps the first. */
function shortLoad(load: Fraction): Fraction {
  const bits = 4 * Math.min(load.n.toString(16).length, load.d.toString(16).length);
  const cut = BigInt(bits - LONGEST_TERM_BITS);
  return cut > 0n ? fraction(load.n >> cut, load.d >> cut) : load;
}

export const excess = (a: Fraction, b: Fraction): Fraction => (a.gt(b) ? a.sub(b) : parseSize(0));

export function totalsOf(
  parts: readonly (Omit<Part, 'section'> & { section: Omit<PlanSection, 'totals'> })[],
): PlanTotals {
  const problem = parts.at(0)?.problem;
  const sum = (key: keyof Sums): Fraction => sumExact(parts.map(({ sums }) => sums[key]));
  const count = (of: (part: (typeof parts)[number]) => number): number =>
    parts.reduce((total, part) => total + of(part), 0);
  const splits = parts.map(({ result }) => result).filter(isSplit);
  const largest = (key: 'largestLoad' | 'lowerBound'): Amount =>
    amountOf(
      problem,
      splits.map((split) => shortLoad(parseSize(split[key]))).reduce((a, b) => (a.gt(b) ? a : b)),
    );
  const bound = count(({ result }) => (isSplit(result) ? 0 : result.lowerBound));
  const [capacity, costs] = [sum('capacity'), sum('costs')];
  return {
    binCount: count(({ result }) => result.binCount),
    patternCount: count(({ section }) => section.patterns.length),
    itemCount: count(({ result }) => countPacked(result)),
    usePercent: capacity.equals(0) ? 0 : 100 * toFloat(sum('load').sub(costs).div(capacity)),
    waste: amountOf(problem, sum('waste')),
    overflow: amountOf(problem, sum('overflow')),
    costs: amountOf(problem, costs),
    ...(splits.length > 0
      ? { largestLoad: largest('largestLoad'), lowerBound: largest('lowerBound') }
      : { lowerBound: { value: bound, text: formatCount(bound) } }),
    isOptimal: parts.every(({ result }) => result.status === 'optimal'),
  };
}

function withBins<P extends { count: number; ranges: readonly BinRange[] }>(
  pattern: P,
): P & { readonly bins: readonly number[] } {
  return withLazy(pattern, 'bins', pattern.count <= MOST_LISTED, () => {
    checkListable(pattern.count);
    return pattern.ranges.flatMap(([first, last]) =>
      Array.from({ length: last - first + 1 }, (_, k) => first + k),
    );
  });
}

/** `numberOf` must keep the order of the bins, and leave no gap among those of one pattern. */
export function partOf(
  problem: Problem,
  result: Plannable,
  numberOf: (bin: number) => number,
): Part {
  const { instance, group } = checkProblem(problem);
  checkPacked(instance, result);
  checkNumbers({ binCount: result.binCount });
  const gatherer = new BinGatherer(instance, result, numberOf);
  const equalBins = gatherer
    .equalBins()
    .map((bins) => (isSplit(result) ? { ...bins, load: shortLoad(bins.load) } : bins));
  // It is one of the loads, so that the fullest bin has nothing left even where they were shortened.
  const capacity = isSplit(result)
    ? equalBins.reduce((most, { load }) => (load.gt(most) ? load : most), parseSize(0))
    : instance.capacity;
  const total = (of: (load: Fraction) => Fraction): Fraction =>
    sumExact(equalBins.map(({ count, load }) => of(load).mul(BigInt(count))));
  const sums = {
    capacity: capacity.mul(BigInt(result.binCount)),
    load: total((load) => load),
    waste: total((load) => excess(capacity, load)),
    overflow: total((load) => excess(load, capacity)),
    costs: sumExact(Object.values(costsOf(instance, result)) as Fraction[]),
  };
  const patterns = equalBins.map(({ count, ranges, items, load }) =>
    withBins({
      count,
      ranges,
      items,
      load: amountOf(problem, load),
      left: amountOf(problem, excess(capacity, load)),
      overflow: amountOf(problem, excess(load, capacity)),
    }),
  );
  const section = { group, patterns, skipped: gatherer.skipped() };
  const part = { problem, result, trim: parseSize(0), sums, equalBins, section };
  return { ...part, section: { ...part.section, totals: totalsOf([part]) } };
}
