import { BinRule, type GridSequence } from '@ooebp/core/internal';
import { NO_CLOSER } from '../store/patterns.js';
import type { Effort } from '../work/effort.js';

/** The kernel counts a group's items in 32 bits. More than this only matter as its demand. */
export const MOST_COPIES = 2 ** 29;

/** Which groups get a row. The dual of any other lies on the line between the two rows beside it. */
export class Rows {
  /** By row, its group. */
  readonly groups: Int32Array;
  /** By group, the row at or below it. */
  readonly rowOf: Int32Array;
  /** By group, how much of it counts towards the row after that. */
  readonly shares: Float64Array;

  constructor(groups: Int32Array, rowOf: Int32Array, shares: Float64Array) {
    this.groups = groups;
    this.rowOf = rowOf;
    this.shares = shares;
  }
}

/** What a master LP packs: groups of equal items, in the order of their first items. Lists go by group. */
export class Groups {
  readonly rule!: BinRule;
  readonly sizes!: Float64Array;
  /** The items that a bin may draw on. */
  readonly counts!: Int32Array;
  /** The items to cover. It is below the count where items are split between two groups. */
  readonly demands!: Float64Array;
  /** A group's closers take bodies of the groups up to this one. */
  readonly reach!: Int32Array;
  readonly rows!: Rows;
  /** The groups after which the chain has a link, up to the last group. -1 is before all. */
  readonly links!: readonly number[];
  /**
   * `chained`: only a tight closer gets whole bins, and the others take bodies from before their link.
   * `any`: they also get whole bins with later bodies. `none`: every body is a bin by itself.
   */
  readonly closers!: 'chained' | 'any' | 'none';
  /** 1 where a closer may leave a body less than its full room. */
  readonly isTight!: Uint8Array;
  /** The exact check of a pattern, where the sizes are rounded down. */
  readonly fits!: ((body: readonly number[], closer: number) => boolean) | undefined;

  /** It is a class since V8 discards compiled code when it meets an object literal for the second time. */
  constructor(fields: Groups) {
    Object.assign(this, fields);
  }
}

/** A group for each item. The chain has a link before each item that `mayClose`, unless it is tight. */
export function singleItems(
  sequence: GridSequence,
  effort: Effort,
  mayClose: (item: number) => boolean,
): Groups {
  const { rule, down, safe, length } = sequence;
  const items = new Int32Array(length);
  const isTight = new Uint8Array(length);
  const links: number[] = [];
  for (let item = 0; item < length; item++) {
    items[item] = item;
    isTight[item] = rule.isTight(safe[item]) ? 1 : 0;
    if (item === 0 || (mayClose(item) && !isTight[item])) {
      links.push(item - 1);
    }
  }
  links.push(length - 1);
  const fits = (body: readonly number[], closer: number): boolean =>
    closer === NO_CLOSER ? sequence.isBody(body, effort) : sequence.isBin(body, closer, effort);
  return new Groups({
    rule,
    sizes: down,
    counts: new Int32Array(length).fill(1),
    demands: new Float64Array(length).fill(1),
    reach: items,
    rows: new Rows(items, items, new Float64Array(length)),
    links,
    closers: 'chained',
    isTight,
    fits: sequence.isExact ? undefined : fits,
  });
}

/** Where order does not matter, a whole bin can stand as a body with the hard limit for its room. */
export function binsAsBodies(sequence: GridSequence, effort: Effort): Groups {
  const { rule, down, length } = sequence;
  const items = singleItems(sequence, effort, () => false);
  const fits = (bin: readonly number[]): boolean =>
    sequence.isBin(bin.slice(0, -1), bin[bin.length - 1], effort);
  return new Groups({
    ...items,
    rule: new BinRule(rule.hardLimit + 1, Infinity, rule.bodyItems + 1),
    sizes: down.map((size) => rule.shareOfLimit(size)),
    links: [length - 1],
    closers: 'none',
    fits: items.fits && fits,
  });
}

/** By group, from whole duals by row, and rounded down exactly as the verifier does it. */
export function dualsByGroup({ sizes, rows }: Groups, byRow: Float64Array): Float64Array {
  const { groups, rowOf, shares } = rows;
  const duals = new Float64Array(sizes.length);
  for (let group = 0; group < duals.length; group++) {
    const row = rowOf[group];
    duals[group] = byRow[row];
    if (shares[group] > 0) {
      const above = sizes[group] - sizes[groups[row]];
      const below = sizes[groups[row + 1]] - sizes[group];
      duals[group] = Math.floor((byRow[row] * below + byRow[row + 1] * above) / (above + below));
    }
  }
  return duals;
}
