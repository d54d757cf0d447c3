import type { RuleOptions } from '../costs.js';
import type { BinPattern } from '../patterns.js';
import type { Proof } from '../proof.js';
import type { Variant } from '../variant.js';

/** A packing, and whatever is claimed about it. Any result of ooebp is one. */
export interface Claim extends RuleOptions {
  readonly assignment: ArrayLike<number>;
  readonly variant?: Variant | undefined;
  readonly binCount?: number | undefined;
  readonly lowerBound?: number | undefined;
  readonly status?: string | undefined;
  /** Without one, the bound must follow from the suffix bound. */
  readonly proof?: Proof | undefined;
}

/** The same with patterns in place of the assignment. Checking it takes time by the rows, and not by the items. */
export interface CompactClaim extends Omit<Claim, 'assignment'> {
  readonly patterns: readonly BinPattern[];
}
