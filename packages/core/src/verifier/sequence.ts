import { type Instance, sizesOf } from '../instance.js';
import { type Exact, termsOf } from '../numbers/fraction.js';
import type { Variant } from '../variant.js';
import { isBelow, plus, type Ratio } from './ratio.js';

export interface Rule {
  readonly capacity: Ratio;
  /** The capacity plus the most overflow. */
  readonly hardLimit: Ratio | undefined;
  /** `Infinity` without a limit. */
  readonly maxItems: number;
}

export function ruleOf({ capacity, maxOverflow, maxItems = Infinity }: Instance): Rule {
  return {
    capacity: termsOf(capacity),
    hardLimit: maxOverflow && plus(termsOf(capacity), termsOf(maxOverflow)),
    maxItems,
  };
}

/** The items in the order in which the variant lets them into a bin. */
export interface Sequence extends Rule {
  readonly length: number;
  itemAt(step: number): number;
  sizeAt(step: number): Ratio;
  /** `compute` of the size at each step. Sizes that recur are worked out once. */
  memoised<V>(compute: (size: Ratio) => V): (step: number) => V;
}

/** Past this many different sizes, a lookup costs more than it saves. */
const MAX_MEMOISED = 1 << 14;

export function sequenceOf(instance: Instance, variant: Variant): Sequence {
  const sizes = sizesOf(instance);
  const sizeOf = (item: number): Ratio => termsOf(sizes.at(item));
  let itemAt = (step: number): number => step;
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
    const order = Array.from({ length: sizes.length }, (_, item) => item).sort(compare);
    if (variant === 'min') {
      order.reverse();
    }
    itemAt = (step) => order[step];
  }
  return {
    length: sizes.length,
    ...ruleOf(instance),
    itemAt,
    sizeAt: (step) => sizeOf(itemAt(step)),
    memoised<V>(compute: (size: Ratio) => V): (step: number) => V {
      const known = new Map<Exact, V>();
      return (step) => {
        const size = sizes.at(itemAt(step));
        let value = known.get(size);
        if (value !== undefined) {
          return value;
        }
        value = compute(termsOf(size));
        if (known.size < MAX_MEMOISED) {
          known.set(size, value);
        }
        return value;
      };
    },
  };
}
