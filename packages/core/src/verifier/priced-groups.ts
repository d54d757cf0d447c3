// Each kind of price proof as groups. Proofs come from files, so no type is trusted.
import { termsOf } from '../numbers/fraction.js';
import { readExact } from '../numbers/size.js';
import { isList } from '../options.js';
import type { CurveProof, GroupProof, PriceBlock, PriceProof } from '../proof.js';
import { lastPassing } from './binary-search.js';
import { isBelow, type Ratio, ZERO } from './ratio.js';
import type { PricedGroup, PricedGroups } from './recheck-prices.js';
import type { RoundedRule } from './rounded-rule.js';
import { forEachRow, type Sequence } from './sequence.js';

export const isWhole = (value: number): boolean => Number.isSafeInteger(value) && value >= 0;

/** Told of each item's part in a group, where a whole item counts `wholeItem`. */
export type OnMember = (step: number, group: PricedGroup, weight: bigint) => void;

/** Collects items into groups, block by block. */
class Tally {
  readonly groups: { -readonly [K in keyof PricedGroup]: PricedGroup[K] }[] = [];
  private readonly inBlock = new Map<number, number>();
  private readonly describe: (key: number) => Pick<PricedGroup, 'size' | 'price' | 'room'>;

  private readonly onMember: OnMember | undefined;

  constructor(onMember: OnMember | undefined, describe: Tally['describe']) {
    this.onMember = onMember;
    this.describe = describe;
  }

  /** So many items from this step on, each with this part. */
  add(key: number, step: number, count: number, weight: bigint): void {
    let index = this.inBlock.get(key);
    if (index === undefined) {
      const { size, price, room } = this.describe(key);
      index = this.groups.length;
      this.groups.push({ size, price, room, copies: 0, weight: 0n, first: step, last: step });
      this.inBlock.set(key, index);
    }
    const group = this.groups[index];
    group.copies += count;
    group.weight += count === 1 ? weight : BigInt(count) * weight;
    group.last = step + count - 1;
    this.onMember?.(step, group, weight);
  }
}

/** Joins the groups of all blocks, or returns the first fault. */
function byBlock<B extends PriceBlock>(
  blocks: readonly B[],
  itemCount: number,
  groupsIn: (block: B, start: number) => PricedGroup[] | string,
): PricedGroup[] | string {
  if (!isList(blocks) || blocks.at(-1)?.end !== itemCount) {
    return 'its last block does not end with the items';
  }
  const found: PricedGroup[][] = [];
  let start = 0;
  for (const [index, block] of blocks.entries()) {
    if (!isWhole(block?.end) || block.end <= start || block.end > itemCount) {
      return `block ${index} does not end between the one before it and the last item`;
    }
    if (!isList(block.prices) || !block.prices.every(isWhole)) {
      return `the prices of block ${index} are not whole numbers of at least 0`;
    }
    const groups = groupsIn(block, start);
    if (typeof groups === 'string') {
      return `block ${index} ${groups}`;
    }
    found.push(groups);
    start = block.end;
  }
  return found.flat();
}

function groupsOfItems(
  sequence: Sequence,
  rounded: RoundedRule,
  { prices }: PriceProof,
  onMember?: OnMember,
): PricedGroups | string {
  if (!isList(prices) || prices.length !== sequence.length) {
    return 'it needs one price per item';
  }
  const bad = prices.findIndex((price) => !isWhole(price));
  if (bad >= 0) {
    return `the price of item ${bad} is not a whole number of at least 0`;
  }
  // An item that is set aside has no price.
  const { setAside } = sequence;
  const priceOf = (item: number): number =>
    prices[item - 1 - lastPassing(setAside.length, (k) => setAside[k] < item)];
  const groups = prices.map((_, step): PricedGroup => {
    const size = sequence.sizeAt(step);
    return {
      size: rounded.unitsOf(size),
      price: priceOf(sequence.itemAt(step)),
      room: rounded.roomBeside(size),
      copies: 1,
      weight: 1n,
      first: step,
      last: step,
    };
  });
  for (const [step, group] of groups.entries()) {
    onMember?.(step, group, 1n);
  }
  return { groups, room: rounded.room, bodyItems: rounded.bodyItems, wholeItem: 1n };
}

function groupsOfSizes(
  sequence: Sequence,
  rounded: RoundedRule,
  proof: GroupProof,
  onMember?: OnMember,
): PricedGroups | string {
  const groups = byBlock(proof.blocks, sequence.length, ({ end, sizes, prices }, start) => {
    if (!isList(sizes) || sizes.length !== prices.length) {
      return 'needs a size per price';
    }
    const listed: Ratio[] = [];
    for (const size of sizes.map(readExact)) {
      if (typeof size === 'string') {
        return `has a size that ${size}`;
      }
      listed.push(termsOf(size));
    }
    if (listed.some((size, k) => k > 0 && !isBelow(listed[k - 1], size))) {
      return 'does not list its sizes in increasing order';
    }
    // An item below all listed sizes is free, and takes no room.
    const tally = new Tally(onMember, (k) => ({
      size: rounded.unitsOf(listed[k] ?? ZERO),
      price: prices[k] ?? 0,
      room: rounded.roomBeside(listed[k] ?? ZERO),
    }));
    const keyAt = sequence.memoised((size) =>
      lastPassing(listed.length, (k) => !isBelow(size, listed[k])),
    );
    forEachRow(sequence, start, end, (step, count) => tally.add(keyAt(step), step, count, 1n));
    return tally.groups;
  });
  return typeof groups === 'string'
    ? groups
    : { groups, room: rounded.room, bodyItems: rounded.bodyItems, wholeItem: 1n };
}

/** Linear between the listed levels, rounded down, and constant beyond them. */
function priceOnCurve(levels: readonly number[], prices: readonly number[], level: number): number {
  const left = lastPassing(levels.length, (k) => levels[k] <= level);
  if (left < 0 || left === levels.length - 1) {
    return prices[Math.max(left, 0)] ?? 0;
  }
  const [above, below] = [BigInt(level - levels[left]), BigInt(levels[left + 1] - level)];
  const mixed = BigInt(prices[left]) * below + BigInt(prices[left + 1]) * above;
  return Number(mixed / (above + below));
}

/** Levels are counted in doubles. */
const MAX_LEVELS = 2n ** 50n;

/**
 * An item between two levels belongs to both, in the shares that keep its size. That is sound: the
 * items of a bin can be rounded at random, each up or down with those shares, such that no prefix
 * of the bin passes its own total rounded up. So a bin is an average of bins of whole levels.
 */
function groupsOfLevels(
  sequence: Sequence,
  rounded: RoundedRule,
  proof: CurveProof,
  onMember?: OnMember,
): PricedGroups | string {
  if (!isWhole(proof.spacing) || proof.spacing === 0) {
    return 'spacing is not a positive integer';
  }
  const spacing = BigInt(proof.spacing);
  const levelsFor = (units: bigint): bigint => (units + spacing - 1n) / spacing;
  const room = levelsFor(rounded.room);
  if (room > MAX_LEVELS) {
    return 'its unit is too fine to recheck';
  }
  const placeAt = sequence.memoised((size) => {
    const units = rounded.unitsOf(size);
    if (units <= rounded.room) {
      return { level: Number(units / spacing), above: units % spacing };
    }
    // A 1-item is not split. The less room it leaves, the further above the top its level is.
    return { level: Number(2n * room + 1n - levelsFor(rounded.roomBeside(size))), above: 0n };
  });
  const roomBeside = (level: bigint): bigint => {
    if (level > room) {
      return 2n * room + 1n - level;
    }
    const left = rounded.hardLimit === undefined ? room : levelsFor(rounded.hardLimit) - level;
    return left < room ? left : room;
  };
  const groups = byBlock(proof.blocks, sequence.length, ({ end, levels, prices }, start) => {
    if (!isList(levels) || levels.length !== prices.length) {
      return 'needs a level per price';
    }
    if (levels.some((level, k) => !isWhole(level) || level <= (levels[k - 1] ?? -1))) {
      return 'does not list whole levels in increasing order';
    }
    const tally = new Tally(onMember, (level) => ({
      size: BigInt(level),
      price: priceOnCurve(levels, prices, level),
      room: roomBeside(BigInt(level)),
    }));
    forEachRow(sequence, start, end, (step, count) => {
      const { level, above } = placeAt(step);
      tally.add(level, step, count, spacing - above);
      if (above > 0n) {
        tally.add(level + 1, step, count, above);
      }
    });
    return tally.groups;
  });
  return typeof groups === 'string'
    ? groups
    : { groups, room, bodyItems: rounded.bodyItems, wholeItem: spacing };
}

/** The groups of any kind of price proof, or what is wrong with it. */
export function groupsOf(
  sequence: Sequence,
  rounded: RoundedRule,
  proof: PriceProof | GroupProof | CurveProof,
  onMember?: OnMember,
): PricedGroups | string {
  if (proof.kind === 'prices') {
    return groupsOfItems(sequence, rounded, proof, onMember);
  }
  if (proof.kind === 'groups') {
    return groupsOfSizes(sequence, rounded, proof, onMember);
  }
  return groupsOfLevels(sequence, rounded, proof, onMember);
}
