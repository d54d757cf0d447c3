import { type Instance, ownSizesOf } from '../instance.js';
import { type Exact, termsOf } from '../numbers/fraction.js';
import type { Variant } from '../variant.js';
import { lastPassing } from './binary-search.js';
import { ceilDivide, isBelow, plus, type Ratio, ZERO } from './ratio.js';

export interface Rule {
  readonly capacity: Ratio;
  /** The capacity plus the allowed overflow. */
  readonly hardLimit: Ratio | undefined;
  /** `Infinity` without a limit. */
  readonly maxItems: number;
}

export function ruleOf({
  capacity,
  maxOverflow,
  maxItems = Infinity,
  spacing,
}: Pick<Instance, 'capacity' | 'maxOverflow' | 'maxItems' | 'spacing'>): Rule {
  const full = spacing ? plus(termsOf(capacity), termsOf(spacing)) : termsOf(capacity);
  return { capacity: full, hardLimit: maxOverflow && plus(full, termsOf(maxOverflow)), maxItems };
}

/** The verifier charges the costs in its own arithmetic: each item has one spacing, as the capacity has. */
function chargeFor({ roundUp, overhead, spacing }: Instance): (size: Exact) => Ratio {
  if (!roundUp && !overhead && !spacing) {
    return termsOf;
  }
  const extra = plus(overhead ? termsOf(overhead) : ZERO, spacing ? termsOf(spacing) : ZERO);
  const step = roundUp && termsOf(roundUp);
  return (size) =>
    plus(step ? [ceilDivide(termsOf(size), step) * step[0], step[1]] : termsOf(size), extra);
}

/** The items in the order in which the variant lets them into a bin, with their costs. */
export interface Sequence extends Rule {
  readonly length: number;
  /** The items above the hard limit, which are not part of it. */
  readonly setAside: readonly number[];
  itemAt(step: number): number;
  sizeAt(step: number): Ratio;
  /** The step after the row of equal items that this one is in. */
  rowEnd(step: number): number;
  /** `compute` of the size at each step. Sizes that recur are worked out once. */
  memoised<V>(compute: (size: Ratio) => V): (step: number) => V;
}

/** Past this many different sizes, a lookup costs more than it saves. */
const MAX_MEMOISED = 1 << 14;

export function sequenceOf(instance: Instance, variant: Variant): Sequence {
  const sizes = ownSizesOf(instance);
  const rule = ruleOf(instance);
  const charge = chargeFor(instance);
  const sizeOf = (item: number): Ratio => charge(sizes.at(item));
  const isOversize = (item: number): boolean => isBelow(rule.hardLimit as Ratio, sizeOf(item));
  const all = (): number[] => Array.from({ length: sizes.length }, (_, item) => item);
  const setAside = instance.oversize ? all().filter(isOversize) : [];
  let order = setAside.length > 0 ? all().filter((item) => !isOversize(item)) : undefined;
  if (variant !== 'ordered') {
    const compare = (a: number, b: number): number => {
      if (sizes.allNumbers) {
        return sizes.floats[a] - sizes.floats[b];
      }
      if (isBelow(sizeOf(a), sizeOf(b))) {
        return -1;
      }
      return isBelow(sizeOf(b), sizeOf(a)) ? 1 : 0;
    };
    order = (order ?? all()).sort(compare);
    if (variant === 'min') {
      order.reverse();
    }
  }
  const itemAt = (step: number): number => (order ? order[step] : step);
  return {
    length: sizes.length - setAside.length,
    setAside,
    ...rule,
    itemAt,
    sizeAt: (step) => sizeOf(itemAt(step)),
    rowEnd: (step) => step + 1,
    memoised<V>(compute: (size: Ratio) => V): (step: number) => V {
      const known = new Map<Exact, V>();
      return (step) => {
        const size = sizes.at(itemAt(step));
        let value = known.get(size);
        if (value !== undefined) {
          return value;
        }
        value = compute(charge(size));
        if (known.size < MAX_MEMOISED) {
          known.set(size, value);
        }
        return value;
      };
    },
  };
}

/** The items of some rows with counts, without a list of them. It serves only the proofs that go by size. */
export function repeated(rows: Sequence, counts: Float64Array): Sequence {
  const starts = [0];
  for (let step = 0; step < rows.length; step++) {
    starts.push(starts[step] + counts[rows.itemAt(step)]);
  }
  const rowAt = (step: number): number => lastPassing(rows.length, (row) => starts[row] <= step);
  return {
    ...rows,
    length: starts[rows.length],
    itemAt: (step) => rows.itemAt(rowAt(step)),
    sizeAt: (step) => rows.sizeAt(rowAt(step)),
    rowEnd: (step) => starts[rowAt(step) + 1],
    memoised<V>(compute: (size: Ratio) => V): (step: number) => V {
      const ofRow = rows.memoised(compute);
      return (step) => ofRow(rowAt(step));
    },
  };
}

/** Visits the steps of [from, to) a row at a time, with the first step and the number of its items there. */
export function forEachRow(
  sequence: Sequence,
  from: number,
  to: number,
  visit: (step: number, count: number) => void,
): void {
  for (let step = from, end; step < to; step = end) {
    end = Math.min(to, sequence.rowEnd(step));
    visit(step, end - step);
  }
}
