import type { BinRule } from '@ooebp/core/internal';
import { demandOf, type Grouping } from './grouping.js';

/** Prices jump where a body or a bin holds one item fewer. That matters up to about this many items. */
const MOST_PARTS = 5;

/**
 * The groups that get a row of the LP. The price of any other group lies on the line between the
 * knots beside it, and so it counts towards both their rows.
 */
export interface Knots {
  /** By row, its group. Rows go block by block, by increasing size. */
  readonly groups: readonly number[];
  /** By group, the row at or below it. */
  readonly rowOf: Int32Array;
  /** By group, how much of it counts towards the row after that. */
  readonly shares: Float64Array;
}

export function isJumpBetween(rule: BinRule, a: number, b: number): boolean {
  const fitting = (size: number, space: number): number =>
    size * MOST_PARTS <= space ? MOST_PARTS : Math.floor(space / size);
  return [rule.room, rule.hardLimit].some((space) => fitting(a, space) !== fitting(b, space));
}

/** About `count` of a block's groups: its ends, both sides of each jump, and others evenly spread. */
function chooseKnots(grouping: Grouping, block: readonly number[], count: number): boolean[] {
  if (block.length <= count) {
    return block.map(() => true);
  }
  const sizes = block.map((group) => grouping.groups[group].size);
  const isJump = (k: number): boolean =>
    k < 0 || k + 1 === block.length || isJumpBetween(grouping.rule, sizes[k], sizes[k + 1]);
  // The error of a line grows with the items under it and with its length, so knots follow both.
  const lengths = block.map((group, k) => {
    const step = sizes[k] - sizes[Math.max(k - 1, 0)];
    return Math.sqrt(demandOf(grouping.groups[group], grouping) * step);
  });
  const perKnot = lengths.reduce((sum, length) => sum + length) / count;
  let covered = 0;
  return block.map((_, k) => {
    covered += lengths[k];
    if (covered < perKnot && !isJump(k) && !isJump(k - 1)) {
      return false;
    }
    covered %= perKnot;
    return true;
  });
}

export function knotsOf(grouping: Grouping, perBlock: number): Knots {
  const groups: number[] = [];
  const rowOf = new Int32Array(grouping.groups.length);
  const shares = new Float64Array(grouping.groups.length);
  const sizeOf = (group: number): number => grouping.groups[group].size;
  for (const block of grouping.bySize) {
    const isKnot = chooseKnots(grouping, block, perBlock);
    for (const [k, group] of block.entries()) {
      if (isKnot[k]) {
        groups.push(group);
      }
      rowOf[group] = groups.length - 1;
    }
    for (const group of block.filter((_, k) => !isKnot[k])) {
      const [below, above] = [sizeOf(groups[rowOf[group]]), sizeOf(groups[rowOf[group] + 1])];
      shares[group] = (sizeOf(group) - below) / (above - below);
    }
  }
  return { groups, rowOf, shares };
}

/** By group, from whole prices by row, and rounded down exactly as the verifier does it. */
export function interpolate({ groups }: Grouping, knots: Knots, byRow: Float64Array): Float64Array {
  return knots.shares.map((share, group) => {
    const row = knots.rowOf[group];
    if (share === 0) {
      return byRow[row];
    }
    const above = groups[group].size - groups[knots.groups[row]].size;
    const below = groups[knots.groups[row + 1]].size - groups[group].size;
    return Math.floor((byRow[row] * below + byRow[row + 1] * above) / (above + below));
  });
}
