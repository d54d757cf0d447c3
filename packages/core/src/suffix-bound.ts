import type { BinRule } from './bin-rule.js';
import { type Grid, gridOf } from './grid.js';
import {
  chargedOf,
  checkInstance,
  createInstance,
  type Instance,
  type InstanceOptions,
  type Items,
  type SizedItems,
} from './instance.js';
import { MaxHeap } from './max-heap.js';
import { formatRatio } from './numbers/fraction.js';
import type { Size } from './numbers/size.js';
import { checkInteger, checkList } from './options.js';
import type { SuffixProof } from './proof.js';
import type { AnySize, SizeOf, WithSize } from './sized.js';
import type { Task } from './task.js';

/** A lower bound with its proof. */
export interface SuffixBound {
  /** No packing has fewer bins. */
  readonly lowerBound: number;
  readonly proof: SuffixProof;
}

/**
 * The fewest closers whose bins hold the total size, and the number of items, of every suffix. Items from a position on can
 * only sit in bins that close there or later, and a bin holds one body besides its closer.
 */
export class SuffixClosers {
  count = 0;
  readonly isCloser: Uint8Array;
  private readonly sizes: Float64Array;
  private readonly rule: BinRule;
  private readonly candidates: MaxHeap;
  /** The suffix from here on is done. */
  private start: number;
  private room = 0;
  /** No item is smaller, where items are counted. */
  private readonly least: number;
  /** The places that stay empty beside 1-items, since even the smallest items would pass the hard limit. */
  private lostPlaces = 0;
  /** Counted apart until they are needed, so that `room` stays an exact double. */
  private emptyBodies = 0;
  /** The same for all other room: beside tight closers, and where the number of items decides. */
  private readonly spareRooms: number[] = [];

  constructor(sizes: Float64Array, rule: BinRule) {
    this.sizes = sizes;
    this.rule = rule;
    this.isCloser = new Uint8Array(sizes.length);
    this.candidates = new MaxHeap(sizes.length);
    this.start = sizes.length;
    const losesPlaces = rule.bodyItems < Infinity && rule.hardLimit < Infinity;
    this.least = losesPlaces ? sizes.reduce((a, b) => Math.min(a, b), Infinity) : 0;
  }

  /** Takes in up to `items` more items, backwards. Returns whether any are left. */
  advance(items: number): boolean {
    const { sizes, rule, isCloser, candidates, spareRooms } = this;
    const stop = Math.max(0, this.start - items);
    let { room } = this;
    for (let item = this.start - 1; item >= stop; item--) {
      // A 1-item closes its bin, and so does the last item.
      if (rule.isOneItem(sizes[item]) || item === sizes.length - 1) {
        isCloser[item] = 1;
        this.count++;
        if (this.least > 0 && rule.isOneItem(sizes[item])) {
          const fitting = Math.floor(rule.roomBeside(sizes[item]) / this.least);
          this.lostPlaces += Math.max(0, rule.bodyItems - fitting);
        }
        if (rule.isTight(sizes[item])) {
          spareRooms.push(rule.roomBeside(sizes[item]));
        } else {
          this.emptyBodies++;
        }
        continue;
      }
      // Of two equal items, the later one is the more useful closer.
      candidates.push(item, sizes[item] + item / (2 * sizes.length));
      room -= sizes[item];
      for (; room < 0 && this.emptyBodies > 0; this.emptyBodies--) {
        room += rule.room;
      }
      while (room < 0 && spareRooms.length > 0) {
        room += spareRooms.pop() as number;
      }
      while (
        room < 0 ||
        this.count * (rule.bodyItems + 1) < sizes.length - item + this.lostPlaces
      ) {
        const closer = candidates.pop();
        isCloser[closer] = 1;
        this.count++;
        const gain = rule.roomBeside(sizes[closer]) + sizes[closer];
        if (room < 0) {
          room += gain;
        } else {
          spareRooms.push(gain);
        }
      }
    }
    this.room = room;
    this.start = stop;
    return stop > 0;
  }
}

export function suffixClosers(sizes: Float64Array, rule: BinRule): SuffixClosers {
  const closers = new SuffixClosers(sizes, rule);
  closers.advance(sizes.length);
  return closers;
}

/** The same in slices, for a run that must keep its time limit. */
export function* findSuffixClosers(sizes: Float64Array, rule: BinRule): Task<SuffixClosers> {
  const closers = new SuffixClosers(sizes, rule);
  while (closers.advance(50_000)) {
    yield;
  }
  return closers;
}

export function suffixProofOf(grid: Pick<Grid, 'unit'>): SuffixProof {
  return { kind: 'suffix', unit: formatRatio(grid.unit) };
}

/**
 * A lower bound on the number of bins, in O(n log n) time: the items from any position on must fit
 * the bins that close there or later.
 * @throws `SizeError` for an item whose size cannot be used, and `OptionError` for a bad option.
 */
export function suffixBound<T, S extends Size = AnySize>(
  items: SizedItems<T, S>,
  options?: InstanceOptions<T>,
): SuffixBound;
/** The same for items of your own, with the option `size` to measure them. */
export function suffixBound<T, F extends SizeOf<T> = never>(
  items: Items<T>,
  options: WithSize<InstanceOptions<T>, T, F>,
): SuffixBound;
export function suffixBound<T>(items: Items<T>, options?: InstanceOptions<T>): SuffixBound {
  const instance = createInstance(items, options);
  const [lowerBound] = prefixBounds(instance, [instance.itemCount]);
  return { lowerBound, proof: suffixProofOf(gridOf(chargedOf(instance).instance)) };
}

/**
 * The suffix bound of the first so many items, for each of `lengths`. An online algorithm is judged against these.
 * @throws `OptionError` if it is not an instance, or has fewer items than one of the lengths.
 */
export function prefixBounds(instance: Instance, lengths: readonly number[]): number[] {
  const charged = chargedOf(checkInstance(instance));
  const { down, rule } = gridOf(charged.instance);
  checkList('lengths', lengths);
  return Array.from(lengths, (length) => {
    checkInteger('lengths', length, 0, instance.itemCount);
    const setAside = charged.setAside.filter((item) => item < length).length;
    const { count } = suffixClosers(down.subarray(0, length - setAside), rule);
    return count + (instance.oversize === 'alone' ? setAside : 0);
  });
}
