import type { GridSequence } from '@ooebp/core/internal';

/** Which items may join a body, and with which others. */
export interface BodyRules {
  /** Items that must share a body stand as their last one, with their total size. */
  readonly sizes: Float64Array;
  /** By such a last item, its whole group, in order. The rest of the group has size `Infinity`. */
  readonly groups: ReadonlyMap<number, readonly number[]>;
  /** By item or group, those that it may not share a body with. */
  readonly conflicts: ReadonlyMap<number, readonly number[]>;
}

export function noRules(sequence: GridSequence): BodyRules {
  return { sizes: sequence.down, groups: new Map(), conflicts: new Map() };
}
