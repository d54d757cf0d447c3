// Turns the prices of a group LP into a proof. The bound is the verifier's own formula, so it always rechecks.
import type { CurveProof, Fraction, GroupProof } from '@ooebp/core';
import {
  compareExact,
  type Exact,
  formatExact,
  formatRatio,
  fraction,
  type GridSequence,
  type PricedGroup,
  type PricedGroups,
  priceOnCurve,
  boundOf,
  MAX_UNITS,
  worthsInSteps,
  RoundedRule,
  ruleOf,
  type Task,
  termsOf,
  toFraction,
} from '@ooebp/core/internal';
import type { Effort } from '../work/effort.js';
import { type Groups, dualsByGroup, type Rows } from '../kernel/groups.js';
import { layersOf } from '../kernel/knapsack.js';
import { bestBinDual } from '../kernel/duals.js';
import type { Search } from '../search/search.js';
import {
  FINER_LEVELS,
  type Group,
  type Grouping,
  groupItems,
  measureBySpacing,
} from '../groups/grouping.js';

const PARAMETERS = {
  /** An exact unit is given up if its recheck takes more steps, about a third of a second. */
  exactSteps: 3e7,
  workPerStep: 12,
  /** A common unit with a longer denominator is not worth having. */
  maxDenominator: 2n ** 256n,
  /** The cells of a recheck's table, which take about a tenth of a second. */
  maxCells: 2 ** 26 + 2 ** 20,
  /** Its width, where there is no exact unit. */
  roundedWidth: 2 ** 16,
};

function pricedGroup(
  group: Group,
  size: bigint,
  price: number,
  room: bigint,
  spacing: number,
): PricedGroup {
  const { copies, first, last, wholeItems, rest } = group;
  return {
    size,
    price,
    room,
    copies,
    first,
    last,
    weight: BigInt(wholeItems) * BigInt(spacing) + BigInt(rest),
  };
}

/** By group, the exact size of its smallest item. */
function leastSizes(sequence: GridSequence, { groups, groupOf }: Grouping): Exact[] {
  const least = groups.map(({ first }) => sequence.exactSizeOf(first));
  for (let item = 0; item < sequence.length; item++) {
    const [size, group] = [sequence.exactSizeOf(item), groupOf[item]];
    if (size !== least[group] && compareExact(size, least[group]) < 0) {
      least[group] = size;
    }
  }
  return least;
}

/** A unit that divides all these sizes, if there is a short one. */
function commonUnit(sequence: GridSequence, sizes: readonly Exact[]): Fraction | undefined {
  if (sequence.isExact) {
    return sequence.unit;
  }
  let unit = sequence.instance.capacity;
  for (const size of sizes.map(toFraction)) {
    if (size.d > PARAMETERS.maxDenominator || unit.d > PARAMETERS.maxDenominator) {
      return undefined;
    }
    unit = unit.gcd(size);
  }
  return unit;
}

/** A bound, and the price of a bin that gives it. It is 0 where the recheck would take too long. */
function* judge(
  priced: PricedGroups,
  effort: Effort,
  maxSteps?: number,
): Task<{ bound: number; binPrice: number }> {
  const recheck = worthsInSteps(priced, maxSteps);
  let step = recheck.next();
  for (; !step.done; step = recheck.next()) {
    effort.work += PARAMETERS.workPerStep * step.value;
    if (effort.isDue()) {
      yield;
    }
  }
  const worths = step.value;
  if (typeof worths === 'string') {
    return { bound: 0, binPrice: 1 };
  }
  const demands = priced.groups.map(({ weight }) => Number(weight) / Number(priced.wholeItem));
  const { binDual: binPrice } = bestBinDual(
    Float64Array.from(demands),
    Float64Array.from(priced.groups, ({ price }) => price),
    Float64Array.from(worths),
  );
  return { bound: boundOf(priced, worths, binPrice), binPrice };
}

interface Proven {
  readonly bound: number;
  readonly proof: GroupProof | CurveProof;
}

/** Finer levels keep more of the order of sorted sizes, and only make a few more passes of the knapsack. */
function* proveByLevels(
  { sequence, effort }: Search,
  coarse: Grouping,
  rows: Rows,
  byRow: Float64Array,
): Task<Proven> {
  const cells =
    coarse.groups.length * coarse.rule.capacity * layersOf(coarse.rule) * FINER_LEVELS ** 2;
  const split = coarse.unit % FINER_LEVELS === 0 && cells <= PARAMETERS.maxCells ? FINER_LEVELS : 1;
  const spacing = coarse.unit / split;
  const grouping =
    split === 1
      ? coarse
      : yield* groupItems(sequence, coarse.ends, measureBySpacing(sequence, spacing));
  const blocks = coarse.ends.map((end) => ({
    end,
    levels: [] as number[],
    prices: [] as number[],
  }));
  for (const [row, group] of rows.groups.entries()) {
    const { block, size } = coarse.groups[group];
    blocks[block].levels.push(size * split);
    blocks[block].prices.push(byRow[row]);
  }
  if (split > 1) {
    // The 1-items' level comes right after the last one of a body, also on the finer levels.
    for (const { levels } of blocks) {
      for (const [k, level] of levels.entries()) {
        const beyond = level / split - coarse.rule.room;
        if (beyond > 0) {
          levels[k] = coarse.rule.room * split + 1 + (beyond - 1) * split;
        }
      }
    }
  }
  const { rule } = grouping;
  const groups = grouping.groups.map((group) => {
    const { levels, prices } = blocks[group.block];
    return pricedGroup(
      group,
      BigInt(group.size),
      priceOnCurve(levels, prices, group.size),
      BigInt(rule.roomBeside(group.size)),
      spacing,
    );
  });
  yield;
  const { bound, binPrice } = yield* judge(
    { groups, room: BigInt(rule.room), bodyItems: rule.bodyItems, wholeItem: BigInt(spacing) },
    effort,
  );
  return {
    bound,
    proof: { kind: 'curves', unit: formatRatio(sequence.unit), spacing, binPrice, blocks },
  };
}

function* proveBySizes(
  { sequence, effort }: Search,
  grouping: Grouping,
  prices: Float64Array,
): Task<Proven> {
  const sizes = leastSizes(sequence, grouping);
  const blocks = grouping.bySize.map((block, k) => ({
    end: grouping.ends[k],
    sizes: block.map((group) => formatExact(sizes[group])),
    prices: block.map((group) => prices[group]),
  }));
  function* withUnit(unit: Fraction): Task<Proven> {
    const rounded = new RoundedRule(ruleOf(sequence.instance), termsOf(unit));
    const { room, bodyItems } = rounded;
    const groups = grouping.groups.map((group, k) =>
      pricedGroup(
        group,
        rounded.unitsOf(termsOf(sizes[k])),
        prices[k],
        rounded.roomBeside(termsOf(sizes[k])),
        1,
      ),
    );
    const { bound, binPrice } = yield* judge(
      { groups, room, bodyItems, wholeItem: 1n },
      effort,
      PARAMETERS.exactSteps,
    );
    return { bound, proof: { kind: 'groups', unit: formatRatio(unit), binPrice, blocks } };
  }
  yield;
  const unit = commonUnit(sequence, sizes);
  const isCheckable = unit && sequence.instance.capacity.div(unit).lt(MAX_UNITS);
  const exact = isCheckable ? yield* withUnit(unit) : undefined;
  if (exact?.bound) {
    return exact;
  }
  yield;
  // In a coarser unit, even a limit on items that the grid has dropped may bind.
  const layers = layersOf({ bodyItems: (sequence.instance.maxItems ?? Infinity) - 1 });
  const width = Math.min(
    PARAMETERS.roundedWidth,
    Math.ceil(PARAMETERS.maxCells / sizes.length / layers),
  );
  return yield* withUnit(sequence.instance.capacity.div(fraction(width)));
}

/** Offers the bound that these prices by row prove. */
export function* offerGroupBound(
  search: Search,
  grouping: Grouping,
  groups: Groups,
  byRow: Float64Array,
): Task {
  const prices = dualsByGroup(groups, byRow);
  const { bound, proof } = yield* grouping.kind === 'sizes'
    ? proveBySizes(search, grouping, prices)
    : proveByLevels(search, grouping, groups.rows, byRow);
  search.incumbent.offerBound(bound, () => proof);
}
