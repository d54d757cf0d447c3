import type { BinRule } from './bin-rule.js';
import type { Fraction } from './numbers/fraction.js';

/**
 * An instance in whole units, for hot loops. A bin is valid if its `up` sizes keep the rule, and
 * invalid if its `down` sizes break it. A 1-item has the size that the rule gives it in both.
 */
export interface Grid {
  readonly unit: Fraction;
  readonly rule: BinRule;
  readonly down: Float64Array;
  /** The same array as `down` when every size is a whole number of units. */
  readonly up: Float64Array;
  /** Like `up`, a bin that keeps the rule with these is valid. They also settle most near-ties. */
  readonly safe: Float64Array;
  /** Set if `safe` has whole parts of so many units, plus magnified hairs. */
  readonly unitsPerPart?: number;
}
