// Turns the duals of a group LP into a proof. docs/solver.md has the formula, and `verify` has its own code for it.
import type { Fraction } from '@ooebp/core';
import {
  compareExact,
  type Exact,
  formatExact,
  formatRatio,
  fraction,
  type GridSequence,
  hardLimitOf,
  type Task,
  toFraction,
} from '@ooebp/core/internal';
import { demandOf, type Grouping } from '../groups/grouping.js';
import { bestBinDual } from '../kernel/duals.js';
import { dualsByGroup, type Groups } from '../kernel/groups.js';
import { layersOf } from '../kernel/knapsack.js';
import type { Search } from '../search/search.js';
import type { Effort } from '../work/effort.js';
import { bodiesInTable, bodiesOnFrontiers, type Load, STEP_COST } from './exact-bodies.js';

/** The limits are a third to a half of what `verify` allows a proof. */
const PARAMETERS = {
  /** An exact unit is given up if its pass takes more steps, about a third of a second, or keeps more loads. */
  mostSteps: 3e7,
  mostLoads: 2 ** 19,
  workPerStep: 12,
  /** A common unit with a longer denominator is not worth having, and nor is one of which a bin holds more. */
  mostUnits: 2n ** 256n,
  /** The cells of a table, which take about a tenth of a second, and its width. */
  mostCells: 2 ** 26 + 2 ** 20,
  mostWidth: 2 ** 16,
};

/** A rule in a proof's units. By group, it has the size, and the most that a body holds beside it. */
interface Units {
  readonly room: Load;
  readonly layers: number;
  readonly sizes: readonly Load[];
  readonly rooms: readonly Load[];
}

function unitsOfGrid({ groups, rule }: Grouping): Units {
  const sizes = groups.map(({ size }) => size);
  const rooms = sizes.map((size) => rule.roomBeside(size));
  return { room: rule.room, layers: rule.bodyItems === 0 ? 0 : layersOf(rule), sizes, rooms };
}

/** In a unit other than the grid's, even a limit on items that the grid has dropped may bind. */
function layersIn({ instance: { maxItems = Infinity } }: GridSequence): number {
  return maxItems === 1 ? 0 : layersOf({ bodyItems: maxItems - 1 });
}

function unitsOfSizes(
  { instance }: GridSequence,
  exact: readonly Exact[],
  unit: Fraction,
  layers: number,
): Units {
  const room = instance.capacity.div(unit).ceil().n - 1n;
  const hardLimit = hardLimitOf(instance.capacity, instance);
  const asLoad = (units: bigint): Load => (room < 2n ** 52n ? Number(units) : units);
  const within = (load: Fraction): bigint => (load.n * unit.d) / (load.d * unit.n);
  const sizes = exact.map(toFraction);
  const beside = sizes.map((size) => (hardLimit ? within(hardLimit.sub(size)) : room));
  return {
    room: asLoad(room),
    layers,
    sizes: sizes.map((size) => asLoad(size.lt(instance.capacity) ? within(size) : room + 1n)),
    rooms: beside.map((left) => asLoad(left < room ? left : room)),
  };
}

/**
 * By group, the most that a bin is worth if its last item closes it, or nothing if that takes too long. All its
 * other items count as there from its first one on, which only makes more bodies possible.
 */
function* worthsOf(
  { groups }: Grouping,
  units: Units,
  duals: Float64Array,
  effort: Effort,
): Task<Float64Array | undefined> {
  const { room, layers, sizes, rooms } = units;
  const { mostWidth, mostSteps, mostLoads, workPerStep } = PARAMETERS;
  const cells = (Number(room) + 1) * groups.length * layers;
  const bodies =
    room < mostWidth && cells <= STEP_COST * mostSteps
      ? bodiesInTable(Number(room), layers || 1)
      : bodiesOnFrontiers(room, layers || 1, mostLoads);
  const fittingOf = (group: number): number =>
    duals[group] === 0 || layers === 0 || sizes[group] > room
      ? 0
      : Math.min(
          groups[group].copies,
          sizes[group] > 0 ? Number(BigInt(room) / BigInt(sizes[group])) : Infinity,
        );
  let steps = 0;
  function* add(group: number, copies: number): Task {
    const taken = bodies.add(sizes[group], duals[group], copies);
    steps += taken;
    effort.work += workPerStep * Math.min(taken, mostLoads);
    if (effort.isDue()) {
      yield;
    }
  }
  const worths = new Float64Array(groups.length);
  let begun = 0;
  for (const group of [...groups.keys()].sort((a, b) => groups[a].last - groups[b].last)) {
    for (; begun <= groups[group].reach && steps <= mostSteps; begun++) {
      yield* add(begun, Math.min(groups[begun].copies - 1, fittingOf(begun)));
    }
    if (steps > mostSteps) {
      return undefined;
    }
    worths[group] = duals[group] + bodies.bestWithin(rooms[group]);
    yield* add(group, fittingOf(group) === groups[group].copies ? 1 : 0);
  }
  return worths.every(Number.isSafeInteger) ? worths : undefined;
}

/** The bound that these duals by group show, in whole numbers, and the dual of a bin that gives it. */
function* judge(
  grouping: Grouping,
  units: Units,
  duals: Float64Array,
  effort: Effort,
): Task<{ bound: number; binPrice: number } | undefined> {
  const worths = yield* worthsOf(grouping, units, duals, effort);
  if (!worths) {
    return undefined;
  }
  const demands = Float64Array.from(grouping.groups, (group) => demandOf(group, grouping));
  const { binDual } = bestBinDual(demands, duals, worths);
  const unit = BigInt(grouping.unit);
  const total = grouping.groups.reduce((sum, { wholeItems, rest }, group) => {
    const weight = duals[group] - Math.max(0, worths[group] - binDual);
    return sum + (BigInt(wholeItems) * unit + BigInt(rest)) * BigInt(weight);
  }, 0n);
  const perBin = BigInt(binDual) * unit;
  return { bound: Math.max(0, Number((total + perBin - 1n) / perBin)), binPrice: binDual };
}

function* proveByLevels(
  { sequence, incumbent, effort }: Search,
  grouping: Grouping,
  groups: Groups,
  byRow: Float64Array,
): Task {
  const { unit: spacing, ends } = grouping;
  const blocks = ends.map((end) => ({ end, levels: [] as number[], prices: [] as number[] }));
  for (const [row, group] of groups.rows.groups.entries()) {
    const { block, size } = grouping.groups[group];
    blocks[block].levels.push(size);
    blocks[block].prices.push(byRow[row]);
  }
  const judged = yield* judge(grouping, unitsOfGrid(grouping), dualsByGroup(groups, byRow), effort);
  if (judged) {
    const { bound, binPrice } = judged;
    const unit = formatRatio(sequence.unit);
    incumbent.offerBound(bound, () => ({ kind: 'curves', unit, spacing, binPrice, blocks }));
  }
}

/** By group, the exact size of its smallest item. */
function leastSizes(sequence: GridSequence, { groups, groupOf }: Grouping): Exact[] {
  const least = groups.map(({ first }) => sequence.exactSizeOf(first));
  for (let item = 0; item < sequence.length; item++) {
    const size = sequence.exactSizeOf(item);
    if (size !== least[groupOf[item]] && compareExact(size, least[groupOf[item]]) < 0) {
      least[groupOf[item]] = size;
    }
  }
  return least;
}

/** A unit that divides all these sizes, if there is a short one. */
function commonUnit(
  { instance: { capacity } }: GridSequence,
  sizes: readonly Exact[],
): Fraction | undefined {
  let unit = capacity;
  for (const size of sizes.map(toFraction)) {
    if (size.d > PARAMETERS.mostUnits || unit.d > PARAMETERS.mostUnits) {
      return undefined;
    }
    unit = unit.gcd(size);
  }
  return capacity.div(unit).lt(PARAMETERS.mostUnits) ? unit : undefined;
}

function* proveBySizes(
  { sequence, incumbent, effort }: Search,
  grouping: Grouping,
  duals: Float64Array,
): Task {
  const sizes = leastSizes(sequence, grouping);
  const layers = layersIn(sequence);
  yield;
  let unit = sequence.isExact ? sequence.unit : commonUnit(sequence, sizes);
  const units =
    unit &&
    (sequence.isExact ? unitsOfGrid(grouping) : unitsOfSizes(sequence, sizes, unit, layers));
  let judged = units && (yield* judge(grouping, units, duals, effort));
  if (!judged) {
    const width = Math.min(
      PARAMETERS.mostWidth,
      Math.ceil(PARAMETERS.mostCells / sizes.length / layers),
    );
    unit = sequence.instance.capacity.div(fraction(width));
    judged = yield* judge(grouping, unitsOfSizes(sequence, sizes, unit, layers), duals, effort);
  }
  const { bound, binPrice } = judged ?? { bound: 0, binPrice: 1 };
  incumbent.offerBound(bound, () => ({
    kind: 'groups',
    unit: formatRatio(unit as Fraction),
    binPrice,
    blocks: grouping.bySize.map((block, k) => ({
      end: grouping.ends[k],
      sizes: block.map((group) => formatExact(sizes[group])),
      prices: block.map((group) => duals[group]),
    })),
  }));
}

/** Offers the bound that these whole duals by row prove. */
export function offerGroupBound(
  search: Search,
  grouping: Grouping,
  groups: Groups,
  byRow: Float64Array,
): Task {
  return grouping.kind === 'sizes'
    ? proveBySizes(search, grouping, dualsByGroup(groups, byRow))
    : proveByLevels(search, grouping, groups, byRow);
}
