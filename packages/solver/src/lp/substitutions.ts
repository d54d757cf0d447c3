import { closerThreshold } from '../bounds/fluid.js';
import type { PatternLp } from './pattern-lp.js';

const PARAMETERS = {
  /** A substitute comes from this many items before. Further ones make the basis denser, and gain nothing. */
  span: 300,
  /** An item this share of the capacity above the closers' threshold is seldom in a body. */
  closerMargin: 0.05,
};

/**
 * Dual-optimal inequalities. An earlier item that is no larger can take another's place in any body,
 * so it needs no higher price. A column for each such swap keeps the duals in that order, and saves
 * about a third of the rounds of pricing. Returns the columns.
 */
export function addSubstitutions(lp: PatternLp, rates: Float64Array): number[] {
  const columns = [];
  const { safe, down, rule, length } = lp.sequence;
  for (let item = 1; item < length; item++) {
    const threshold = closerThreshold(rates[item], rule) + PARAMETERS.closerMargin * rule.capacity;
    if (down[item] > threshold) {
      continue;
    }
    let best = -1;
    for (let other = item - 1; other >= Math.max(0, item - PARAMETERS.span); other--) {
      if (safe[other] <= down[item] && (best < 0 || safe[other] > safe[best])) {
        best = other;
      }
    }
    if (best >= 0) {
      columns.push(lp.addColumn({ cost: 0, indices: [best, item], values: [1, -1] }));
    }
  }
  return columns;
}
