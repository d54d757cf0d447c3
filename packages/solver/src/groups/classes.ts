import { BinRule, type GridSequence } from '@ooebp/core/internal';
import { layersOf } from '../kernel/knapsack.js';
import type { Measure } from './grouping.js';
import { isJumpBetween } from './breakpoints.js';

const PARAMETERS = {
  /** The capacity, in the classes' units. */
  levels: 4096,
  /** A class counts as this far from its mean size to its largest. What is left, `rearrange` evens out. */
  caution: 0.2,
  /** In units. A size that is rounded down overfills real bodies, so rounding leans up. */
  upwardBias: 0.2,
  /** Each try corrects the width of the classes by how many the last one made. */
  tries: 3,
};

/**
 * Cuts a sorted sequence into about `count` runs, and gives all items of a run one size. The LP of
 * these classes proves nothing, but it keeps the order exactly, so its bins are close to real ones.
 */
export function measureByClasses({ safe, rule, length }: GridSequence, count: number): Measure {
  const unit = Math.max(1, (rule.room * Math.sqrt(layersOf(rule))) / PARAMETERS.levels);
  const classRule = new BinRule(
    Math.round(rule.room / unit) + 1,
    Math.round(rule.hardLimit / unit),
    rule.bodyItems,
  );
  // A class loses its items times its width, so classes are cut where that product is equal.
  const cut = (loss: number): number[] => {
    const ends: number[] = [];
    for (let item = 1, from = 0; item < length; item++) {
      const width = Math.abs(safe[item] - safe[from]);
      if (safe[item] === safe[item - 1]) {
        continue;
      }
      if ((item - from) * width <= loss && !isJumpBetween(rule, safe[item - 1], safe[item])) {
        continue;
      }
      ends.push(item);
      from = item;
    }
    return [...ends, length];
  };
  let loss = (length * rule.capacity) / count ** 2;
  for (let tries = 0; tries < PARAMETERS.tries; tries++) {
    loss *= (cut(loss).length / count) ** 2;
  }
  const sizes = new Float64Array(length);
  let from = 0;
  for (const to of cut(loss)) {
    const mean = safe.subarray(from, to).reduce((sum, size) => sum + size) / (to - from);
    const largest = Math.max(safe[from], safe[to - 1]);
    const level = Math.round(
      (mean + PARAMETERS.caution * (largest - mean)) / unit + PARAMETERS.upwardBias,
    );
    sizes.fill(
      rule.isOneItem(largest)
        ? classRule.oneItemLeaving(Math.round(rule.roomBeside(largest) / unit))
        : Math.min(level, classRule.room),
      from,
      to,
    );
    from = to;
  }
  return { kind: 'classes', sizes, rule: classRule, unit };
}
