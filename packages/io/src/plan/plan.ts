import { costTotals, type Fraction, OptionError, parseSize, quote } from '@ooebp/core';
import { checkList, checkObject, NO_BIN, sumExact, toFloat } from '@ooebp/core/internal';
import { checkNumbers, checkPacking, checkProblem } from '../arguments.js';
import { describeItems, describeReading, formatCount } from '../describe.js';
import type { GroupedTable, Problem } from '../problem.js';
import { shownUnitOf, showSize } from '../quantity/restate.js';
import { isSplit } from '../write/split.js';
import type { Amount, Plan, Plannable, PlanSection, PlanTotals } from './model.js';
import { equalBinsOf, ItemKinds } from './patterns.js';

/** A section with what it was made of, which bars and the user's own rows need. */
export interface Part {
  readonly problem: Problem;
  readonly result: Plannable;
  readonly firstBin: number;
  readonly section: PlanSection;
  readonly sums: Sums;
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
    itemCount: count(({ result }) => result.assignment.filter((bin) => bin !== NO_BIN).length),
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

function partOf(problem: Problem, result: Plannable, firstBin: number): Part {
  const { instance, group } = checkProblem(problem);
  checkPacking(result, instance.itemCount);
  checkNumbers({ binCount: result.binCount });
  const capacity = isSplit(result) ? parseSize(result.largestLoad) : instance.capacity;
  const kinds = new ItemKinds(instance);
  const equalBins = equalBinsOf(instance, result, kinds);
  const total = (of: (load: Fraction) => Fraction): Fraction =>
    sumExact(equalBins.map(({ bins, load }) => of(load).mul(BigInt(bins.length))));
  const sums = {
    capacity: capacity.mul(BigInt(result.binCount)),
    load: total((load) => load),
    waste: total((load) => excess(capacity, load)),
    overflow: total((load) => excess(load, capacity)),
    costs: sumExact(Object.values(costTotals(instance, result.assignment)) as Fraction[]),
  };
  const patterns = equalBins.map(({ bins, items, load }) => ({
    bins: bins.map((bin) => firstBin + bin),
    items,
    load: amountOf(problem, load),
    left: amountOf(problem, excess(capacity, load)),
    overflow: amountOf(problem, excess(load, capacity)),
  }));
  const skipped = kinds.itemsOf([
    ...kinds.kindOf.filter((_, item) => result.assignment[item] === NO_BIN),
  ]);
  const part = { problem, result, firstBin, sums, section: { group, patterns, skipped } };
  return { ...part, section: { ...part.section, totals: totalsOf([part]) } };
}

function planFrom(about: Pick<Plan, 'name' | 'reading' | 'notes'>, source: Source): Plan {
  const { parts } = source;
  const plan = {
    ...about,
    unit: parts.length === 0 ? '' : shownUnitOf(parts[0].problem).symbol,
    sections: parts.map(({ section }) => section),
    totals: totalsOf(parts),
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
  for (const [k, { value, positions, problem, error }] of table.groups.entries()) {
    const result = results[k];
    itemCount += positions.length;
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
