import type { BinRule } from '@ooebp/core/internal';
import { Rows } from '../kernel/groups.js';
import { demandOf, type Grouping } from './grouping.js';

/** Duals jump where a body or a bin holds one item fewer. That matters up to about this many items. */
const MOST_PARTS = 5;

export function isJumpBetween(rule: BinRule, a: number, b: number): boolean {
  const fitting = (size: number, space: number): number =>
    size * MOST_PARTS <= space ? MOST_PARTS : Math.floor(space / size);
  return [rule.room, rule.hardLimit].some((space) => fitting(a, space) !== fitting(b, space));
}

/** About `count` of a block's groups: its ends, both sides of each jump, and others evenly spread. */
function chooseBreakpoints(grouping: Grouping, block: readonly number[], count: number): boolean[] {
  if (block.length <= count) {
    return block.map(() => true);
  }
  const sizes = block.map((group) => grouping.groups[group].size);
  const isJump = (k: number): boolean =>
    k < 0 || k + 1 === block.length || isJumpBetween(grouping.rule, sizes[k], sizes[k + 1]);
  // The error of a line grows with the items under it and with its length, so breakpoints follow both.
  const lengths = block.map((group, k) => {
    const step = sizes[k] - sizes[Math.max(k - 1, 0)];
    return Math.sqrt(demandOf(grouping.groups[group], grouping) * step);
  });
  const perBreakpoint = lengths.reduce((sum, length) => sum + length) / count;
  let covered = 0;
  return block.map((_, k) => {
    covered += lengths[k];
    if (covered < perBreakpoint && !isJump(k) && !isJump(k - 1)) {
      return false;
    }
    covered %= perBreakpoint;
    return true;
  });
}

/** Duals are piecewise linear in the size, with a row at each breakpoint. Rows go block by block, by increasing size. */
export function rowsAtBreakpoints(grouping: Grouping, perBlock: number): Rows {
  const groups: number[] = [];
  const rowOf = new Int32Array(grouping.groups.length);
  const shares = new Float64Array(grouping.groups.length);
  const sizeOf = (group: number): number => grouping.groups[group].size;
  for (const block of grouping.bySize) {
    const isBreakpoint = chooseBreakpoints(grouping, block, perBlock);
    for (const [k, group] of block.entries()) {
      if (isBreakpoint[k]) {
        groups.push(group);
      }
      rowOf[group] = groups.length - 1;
    }
    for (const group of block.filter((_, k) => !isBreakpoint[k])) {
      const [below, above] = [sizeOf(groups[rowOf[group]]), sizeOf(groups[rowOf[group] + 1])];
      shares[group] = (sizeOf(group) - below) / (above - below);
    }
  }
  return new Rows(Int32Array.from(groups), rowOf, shares);
}
