// A packing as patterns with counts, whose size goes by the rows and not by the items.
import { withContents, type WithContents } from './contents.js';
import { Charge, type Costs, NO_BIN, storedRule } from './costs.js';
import { checkListable, MOST_LISTED } from './counts.js';
import { OptionError } from './errors.js';
import { chargedOf, checkInstance, type Instance, ownSizesOf, rowsOf } from './instance.js';
import { type Fraction, sumExact, toFraction } from './numbers/fraction.js';
import { checkList, checkObject } from './options.js';
import { type BoundedPacking, inOrderOfFirstItems, positionsByBin } from './packing.js';

/** So many bins that hold the same. */
export interface BinPattern {
  readonly count: number;
  /** By increasing row. A row is a place in the list that was given, from 0. Without counts, it is one item. */
  readonly items: readonly (readonly [row: number, copies: number])[];
}

/** A packing with a proven bound, which has patterns in place of an assignment. */
export type CompactPacking = Omit<BoundedPacking<unknown>, 'assignment' | 'bins' | 'skipped'> & {
  readonly patterns: readonly BinPattern[];
};

/** The patterns of a claim that has no assignment, or that would only build one from them. */
export function ownPatternsOf(claim: object): readonly BinPattern[] | undefined {
  const field = Object.getOwnPropertyDescriptor(claim, 'assignment');
  return field?.value === undefined ? (claim as Partial<CompactPacking>).patterns : undefined;
}

/**
 * A packing with its equal bins together, in the order of their first bins. Skipped items are in none.
 * @throws `OptionError` if it is not an instance, or the assignment is not of its items.
 */
export function patternsOf(instance: Instance, assignment: ArrayLike<number>): BinPattern[] {
  const { counts } = rowsOf(checkInstance(instance));
  checkList('assignment', assignment);
  if (assignment.length !== instance.itemCount) {
    throw new OptionError(
      'assignment',
      `has ${assignment.length} entries for ${instance.itemCount} items`,
    );
  }
  const numbered = inOrderOfFirstItems(assignment);
  const bins = positionsByBin(numbered.assignment, numbered.binCount);
  if (!counts) {
    return bins.map((bin) => ({ count: 1, items: bin.map((item) => [item, 1]) }));
  }
  const known = new Map<string, { count: number; items: [number, number][] }>();
  for (const bin of bins) {
    const items: [number, number][] = [];
    for (const row of bin.map((item) => counts.rowOf(item))) {
      const last = items.at(-1);
      if (last?.[0] === row) {
        last[1]++;
      } else {
        items.push([row, 1]);
      }
    }
    const pattern = known.get(items.join()) ?? { count: 0, items };
    pattern.count++;
    known.set(items.join(), pattern);
  }
  return [...known.values()];
}

/**
 * Each item's bin, where the patterns' bins take each row's items in turn. An item in no pattern has -1.
 * @throws `OptionError` if it is not an instance, or the patterns hold items that it does not have.
 * @throws `OoebpError` if it has more than 50,000,000 items.
 */
export function assignmentOf(instance: Instance, patterns: readonly BinPattern[]): number[] {
  return inOrderOfFirstItems(dealPatterns(instance, patterns)).assignment;
}

/** The same with the bins numbered in the order of their patterns. */
export function dealPatterns(instance: Instance, patterns: readonly BinPattern[]): Int32Array {
  const { rows, counts } = rowsOf(checkInstance(instance));
  checkList('patterns', patterns);
  checkListable(instance.itemCount);
  const starts = counts?.starts ?? new Float64Array(rows.itemCount + 1).map((_, row) => row);
  const next = starts.slice();
  const binOf = new Int32Array(instance.itemCount).fill(NO_BIN);
  let firstBin = 0;
  for (const pattern of patterns) {
    checkList('patterns', pattern?.items);
    for (const [row, copies] of pattern.items) {
      if (!(copies >= 1 && next[row] + pattern.count * copies <= starts[row + 1])) {
        throw new OptionError('patterns', `hold more items of row ${row} than it has`);
      }
      for (let bin = firstBin; bin < firstBin + pattern.count; bin++) {
        for (let copy = 0; copy < copies; copy++) {
          binOf[next[row]++] = bin;
        }
      }
    }
    firstBin += pattern.count;
  }
  return binOf;
}

/**
 * The entry of the list that a pattern's `row` stands for.
 * @throws `OptionError` if it is not an instance, or has no such row.
 */
export function rowAt<T>(instance: Instance<T>, row: number): T {
  return rowsOf(checkInstance(instance)).rows.itemAt(row);
}

export function countBins(patterns: readonly BinPattern[]): number {
  return patterns.reduce((sum, { count }) => sum + count, 0);
}

/** The items that have a bin. */
export function countItems(patterns: readonly BinPattern[]): number {
  return patterns.reduce(
    (sum, { count, items }) => sum + count * items.reduce((held, [, copies]) => held + copies, 0),
    0,
  );
}

/** The total of some rows' sizes with these costs, and with a spacing for each item. */
function totalOf(rows: Instance, charge: Charge, items: BinPattern['items']): Fraction {
  const sizes = ownSizesOf(rows);
  return sumExact(
    items.map(([row, copies]) => toFraction(charge.of(sizes.at(row))).mul(BigInt(copies))),
  );
}

/** The load of one bin of each pattern, with its costs. */
export function patternLoads(instance: Instance, patterns: readonly BinPattern[]): Fraction[] {
  const charge = new Charge(instance.capacity, instance);
  return patterns.map(({ items }) =>
    totalOf(rowsOf(instance).rows, charge, items).sub(instance.spacing ?? 0n),
  );
}

/** `costTotals` for patterns. */
export function patternCostTotals(instance: Instance, patterns: readonly BinPattern[]): Costs {
  const { roundUp, overhead, spacing } = instance;
  const packed = patterns.flatMap(({ count, items }) =>
    items.map(([row, copies]) => [row, count * copies] as const),
  );
  const totalWith = (costs: Costs): Fraction =>
    totalOf(rowsOf(instance).rows, new Charge(1, costs), packed);
  const itemCount = BigInt(countItems(patterns));
  return {
    ...(roundUp && { roundUp: totalWith({ roundUp }).sub(totalWith({})) }),
    ...(overhead && { overhead: overhead.mul(itemCount) }),
    ...(spacing && { spacing: spacing.mul(itemCount - BigInt(countBins(patterns))) }),
  };
}

/** Gives an object a field that is worked out when it is first read. */
export function withLazy<O extends object, K extends string, V>(
  object: O,
  key: K,
  enumerable: boolean,
  compute: () => V,
): O & Readonly<Record<K, V>> {
  let value: V | undefined;
  const get = (): V => (value ??= compute());
  return Object.defineProperty(object, key, { enumerable, get }) as O & Record<K, V>;
}

/**
 * A compact result with its `assignment`, `bins` and `contents`, which are built when they are first read. They then
 * throw if there are more than 50,000,000 items.
 * @throws `OptionError` if it is not an instance and a result with patterns.
 */
export function expandPatterns<T, R extends CompactPacking>(
  instance: Instance<T>,
  result: R,
): BoundedPacking<T> & WithContents<T> & R {
  checkList('patterns', checkObject('result', result).patterns);
  result.patterns.forEach((pattern) => checkList('patterns', pattern?.items));
  return packingOfPatterns(checkInstance(instance), result.patterns, result);
}

/** A result of patterns, which come by their first rows. All that goes by item is built when it is first read. */
export function packingOfPatterns<
  T,
  D extends Pick<BoundedPacking<T>, 'lowerBound' | 'proof' | 'seconds'>,
>(
  instance: Instance<T>,
  patterns: readonly BinPattern[],
  details: D,
): BoundedPacking<T> & WithContents<T> & CompactPacking & D {
  const binCount = countBins(patterns);
  const status = binCount === details.lowerBound ? ('optimal' as const) : ('feasible' as const);
  // Spreading a result must not throw.
  const isListable = instance.itemCount <= MOST_LISTED;
  const compact = { binCount, status, ...storedRule(instance), ...details, patterns };
  const result = withLazy(compact, 'assignment', isListable, () =>
    assignmentOf(instance, patterns),
  );
  if (instance.oversize === 'skip') {
    withLazy(result, 'skipped', isListable, () => [...chargedOf(instance).setAside]);
  }
  const bins = (): T[][] =>
    positionsByBin(result.assignment, binCount).map((bin) => bin.map(instance.itemAt));
  return withContents(instance, withLazy(result, 'bins', isListable, bins));
}
