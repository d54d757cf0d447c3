import { type Fraction, OptionError, parseSize, quote } from '@ooebp/core';
import {
  checkList,
  checkListable,
  checkObject,
  MOST_LISTED,
  sumExact,
  toFloat,
  withLazy,
} from '@ooebp/core/internal';
import { checkNumbers, checkProblem } from '../arguments.js';
import { describeItems, describeReading, formatCount } from '../describe.js';
import { checkPacked, costsOf, countPacked } from '../packed.js';
import type { GroupedTable, Problem } from '../problem.js';
import { shownUnitOf, showSize } from '../read/restate.js';
import { isSplit } from '../write/split.js';
import type { Amount, BinRange, Plan, Plannable, PlanSection, PlanTotals } from './model.js';
import { BinGatherer, type EqualBins } from './patterns.js';

/** A section with what it was made of, which bars and the user's own rows need. */
export interface Part {
  readonly problem: Problem;
  readonly result: Plannable;
  readonly firstBin: number;
  readonly section: PlanSection;
  readonly sums: Sums;
  /** One for each of the section's patterns. */
  readonly equalBins: readonly EqualBins[];
}

/** Exact totals, which add up over groups. */
type Sums = Record<'capacity' | 'load' | 'waste' | 'overflow' | 'costs', Fraction>;

interface Source {
  readonly parts: readonly Part[];
  readonly table?: GroupedTable;
}

const SOURCES = new WeakMap<Plan, Source>();

export function sourceOf(plan: Plan): Source {
  const source = SOURCES.get(plan);
  if (!source) {
    throw new OptionError('plan', `must come from planOf or planOfGroups, not be ${quote(plan)}`);
  }
  return source;
}

export function amountOf(problem: Problem | undefined, size: Fraction): Amount {
  return problem
    ? { value: toFloat(size.div(shownUnitOf(problem).size)), text: showSize(problem, size) }
    : { value: 0, text: '0' };
}

const excess = (a: Fraction, b: Fraction): Fraction => (a.gt(b) ? a.sub(b) : parseSize(0));

function totalsOf(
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
      splits.map((split) => parseSize(split[key])).reduce((a, b) => (a.gt(b) ? a : b)),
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

export function partOf(problem: Problem, result: Plannable, firstBin: number): Part {
  const { instance, group } = checkProblem(problem);
  checkPacked(instance, result);
  checkNumbers({ binCount: result.binCount });
  const capacity = isSplit(result) ? parseSize(result.largestLoad) : instance.capacity;
  const gatherer = new BinGatherer(instance, result);
  const equalBins = gatherer.equalBins();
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
      ranges: ranges.map(([first, last]): BinRange => [firstBin + first, firstBin + last]),
      items,
      load: amountOf(problem, load),
      left: amountOf(problem, excess(capacity, load)),
      overflow: amountOf(problem, excess(load, capacity)),
    }),
  );
  const section = { group, patterns, skipped: gatherer.skipped() };
  const part = { problem, result, firstBin, sums, equalBins, section };
  return { ...part, section: { ...part.section, totals: totalsOf([part]) } };
}

export function planFrom(
  about: Pick<Plan, 'name' | 'reading' | 'notes'>,
  source: Source,
  more: Partial<PlanTotals> = {},
): Plan {
  const { parts } = source;
  const plan = {
    ...about,
    unit: parts.length === 0 ? '' : shownUnitOf(parts[0].problem).symbol,
    sections: parts.map(({ section }) => section),
    totals: { ...totalsOf(parts), ...more },
  };
  SOURCES.set(plan, source);
  return plan;
}

/**
 * The plan of a packing or a split, for `planToText`, `planToHtml` and `planToXlsx`, or for an output of your own.
 * @throws `OptionError` if the result is not one of the problem's items.
 */
export function planOf(problem: Problem, result: Plannable): Plan {
  const parts = [partOf(problem, result, 0)];
  const { name, reading } = problem;
  return planFrom({ name, reading: describeReading(problem), notes: reading.notes }, { parts });
}

/**
 * One plan for a whole table, from a result for each of its groups. A group without one is named in the notes.
 * @throws `OptionError` if a result is not one of its group's items.
 */
export function planOfGroups(
  table: GroupedTable,
  results: readonly (Plannable | undefined)[],
): Plan {
  checkList('table.groups', checkObject('table', table).groups);
  checkList('results', results);
  const parts: Part[] = [];
  const notes = new Set(table.reading.notes);
  let [firstBin, itemCount] = [0, 0];
  for (const [k, group] of table.groups.entries()) {
    const { value, problem, error } = group;
    const result = results[k];
    itemCount += group.itemCount ?? group.positions.length;
    if (!problem || !result) {
      notes.add(`Not packed: ${error?.message ?? `group ${quote(value)}.`}`);
      continue;
    }
    parts.push(partOf(problem, result, firstBin));
    firstBin += result.binCount;
    problem.reading.notes.forEach((note) => notes.add(note));
  }
  const reading =
    parts.length === 0 ? 'nothing is packed' : describeItems(parts[0].problem, itemCount);
  return planFrom({ name: table.name, reading, notes: [...notes] }, { parts, table });
}
