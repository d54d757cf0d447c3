import type { GridSequence, Task } from '@ooebp/core/internal';
import type { Effort } from '../work/effort.js';
import type { LinkedBins } from './linked-bins.js';
import { SizePool } from './size-pool.js';

const PARAMETERS = {
  /** A body with this share of the capacity free offers only that room, in so many random passes. */
  roomyShare: 0.05,
  roomyPasses: 0.25,
  /** Positions between two yields. */
  slice: 1 << 16,
  workPerItem: 45,
};

/**
 * What each bin gives up: one or two random items of its body, the smallest of them, or its closer.
 * Or it is any tight item: a bin that ends with one only has to keep the hard limit, whatever the order.
 */
export type Pieces = 'random' | 'smallest' | 'closers' | 'tight';

const NONE = -1;

/** What a hole is filled with: nothing new, a piece that moves in, or its own piece after all. */
const [OPEN, FILLED, KEPT] = [0, 1, 2];

/**
 * Moves items along long chains of bins, in one pass over the packing.
 *
 * Each bin gives up a piece of one or two items, which leaves a hole. The loose items are pieces
 * too. Best Fit then hands the pieces to the holes anew, in an order that keeps closers last. The
 * new matching differs from the old one by cycles, which only mix the packing and gather its free
 * room, and by chains, in which a loose piece ejects one that ejects another, and so on. A chain is
 * followed as far as the cheapest piece on it, which ends up loose.
 */
export class EjectionChains {
  private readonly sequence: GridSequence;
  private readonly bins: LinkedBins;
  private readonly duals: Float64Array;
  private readonly effort: Effort;
  /** By piece. A bin's piece and hole have the bin's number, and loose pieces follow. */
  private readonly first: Int32Array;
  private readonly second: Int32Array;
  private readonly sizes: Float64Array;
  /** By piece, the hole that it moves to. */
  private readonly target: Int32Array;
  /** By hole. */
  private readonly rooms: Float64Array;
  private readonly states: Uint8Array;
  /** By position, the piece that is complete there, and the hole that must be filled by then. */
  private readonly pieceAt: Int32Array;
  private readonly holeAt: Int32Array;
  private readonly pool: SizePool;
  private readonly body: Int32Array;
  private pieceCount = 0;

  /** There are never more loose pieces than `maxLoose`; further loose items sit a pass out. */
  constructor(
    sequence: GridSequence,
    bins: LinkedBins,
    duals: Float64Array,
    maxLoose: number,
    effort: Effort,
  ) {
    const { rule } = sequence;
    const pieces = bins.closer.length + maxLoose;
    this.sequence = sequence;
    this.bins = bins;
    this.duals = duals;
    this.effort = effort;
    this.first = new Int32Array(pieces);
    this.second = new Int32Array(pieces);
    this.sizes = new Float64Array(pieces);
    this.target = new Int32Array(pieces);
    this.rooms = new Float64Array(pieces);
    this.states = new Uint8Array(pieces);
    this.pieceAt = new Int32Array(sequence.length);
    this.holeAt = new Int32Array(sequence.length);
    this.body = new Int32Array(sequence.length);
    this.pool = new SizePool(
      this.sizes,
      rule.oneItemLeaving(rule.hardLimit < Infinity ? 0 : rule.room),
    );
  }

  /** Returns the items that are loose afterwards. */
  *pass(pieces: Pieces, loose: readonly number[]): Task<number[]> {
    const { bins, effort } = this;
    const { length } = this.sequence;
    for (const list of [this.first, this.second, this.target, this.pieceAt, this.holeAt]) {
      list.fill(NONE);
    }
    this.states.fill(OPEN);
    // A pair might move to a hole that has a place for only one item.
    const mayPair = pieces === 'random' && this.sequence.rule.bodyItems === Infinity;
    const pairShare = mayPair ? effort.random.fraction() : 0;
    for (let from = 0; from < bins.closer.length; from += PARAMETERS.slice) {
      const to = Math.min(bins.closer.length, from + PARAMETERS.slice);
      if (pieces === 'closers') {
        this.cutClosers(from, to);
      } else if (pieces === 'tight') {
        this.cutTight(from, to);
      } else {
        this.cutBodies(from, to, pairShare, pieces === 'smallest');
      }
      if (to < bins.closer.length) {
        yield;
      }
    }
    const isMovable = (item: number): boolean => pieces !== 'tight' || this.isTightItem(item);
    const idle = this.cutLoose(loose.filter(isMovable), mayPair).concat(
      loose.filter((item) => !isMovable(item)),
    );
    if (pieces === 'tight') {
      this.poolAllPieces();
    }
    const isBackwards = pieces === 'closers' || (pieces === 'tight' && effort.random.bits() < 0);
    for (let from = 0; from < length; from += PARAMETERS.slice) {
      this.match(from, Math.min(length, from + PARAMETERS.slice), isBackwards);
      if (length > PARAMETERS.slice) {
        yield;
      }
    }
    this.pool.clear();
    this.trimChains();
    effort.work += PARAMETERS.workPerItem * length;
    return this.move().concat(idle);
  }

  private cutBodies(from: number, to: number, pairShare: number, isSmallest: boolean): void {
    const { body, first, second, sizes } = this;
    const { closer, earlier } = this.bins;
    const { safe, rule } = this.sequence;
    const { random } = this.effort;
    const roomy = PARAMETERS.roomyShare * rule.capacity;
    // A body that has lost its smallest item already gives up no second one.
    const roomyPasses = isSmallest ? 1 : PARAMETERS.roomyPasses;
    for (let bin = from; bin < to; bin++) {
      const last = closer[bin];
      const free = this.bins.spareRoom(bin);
      // A body that only an exact sum allows stays as it is.
      if (free < 0 || rule.bodyItems === 0) {
        continue;
      }
      const hasPlace = this.bins.count[bin] <= rule.bodyItems;
      this.holeAt[last] = bin;
      this.rooms[bin] = free;
      if (earlier[last] < 0 || (hasPlace && free > roomy && random.fraction() < roomyPasses)) {
        continue;
      }
      let count = 0;
      for (let item = earlier[last]; item >= 0; item = earlier[item]) {
        body[count++] = item;
      }
      const slot = isSmallest ? this.smallestSlot(count) : random.below(count);
      first[bin] = body[slot];
      sizes[bin] = safe[body[slot]];
      if (count > 2 && random.fraction() < pairShare) {
        second[bin] = body[(slot + 1 + random.below(count - 1)) % count];
        sizes[bin] += safe[second[bin]];
      }
      this.pieceAt[Math.max(first[bin], second[bin])] = bin;
      this.rooms[bin] += sizes[bin];
    }
  }

  private smallestSlot(count: number): number {
    const { body } = this;
    const { safe } = this.sequence;
    let smallest = 0;
    for (let slot = 1; slot < count; slot++) {
      smallest = safe[body[slot]] < safe[body[smallest]] ? slot : smallest;
    }
    return smallest;
  }

  private cutClosers(from: number, to: number): void {
    const { closer, earlier, load } = this.bins;
    const { safe, rule } = this.sequence;
    for (let bin = from; bin < to; bin++) {
      const last = closer[bin];
      if (last < 0 || earlier[last] < 0) {
        continue;
      }
      const bodyLoad = load[bin] - safe[last];
      if (bodyLoad > rule.roomBeside(safe[last])) {
        continue;
      }
      this.first[bin] = last;
      this.sizes[bin] = safe[last];
      this.rooms[bin] = rule.largestCloser(bodyLoad);
      this.pieceAt[last] = this.holeAt[earlier[last]] = bin;
    }
  }

  private isTightItem(item: number): boolean {
    const { safe, rule } = this.sequence;
    return safe[item] + rule.room >= rule.hardLimit && !rule.isOneItem(safe[item]);
  }

  private cutTight(from: number, to: number): void {
    const { body } = this;
    const { closer, earlier, load, count } = this.bins;
    const { safe, rule } = this.sequence;
    const { random } = this.effort;
    for (let bin = from; bin < to; bin++) {
      const last = closer[bin];
      if (last < 0 || !this.isTightItem(last) || load[bin] > rule.hardLimit) {
        continue;
      }
      let length = 0;
      if (earlier[last] < 0 || this.isTightItem(earlier[last])) {
        body[length++] = last;
      }
      for (let item = earlier[last]; item >= 0; item = earlier[item]) {
        if (this.isTightItem(item)) {
          body[length++] = item;
        }
      }
      const free = rule.hardLimit - load[bin];
      const isRoomy = free > PARAMETERS.roomyShare * rule.capacity && count[bin] <= rule.bodyItems;
      if (length === 0 && !isRoomy) {
        continue;
      }
      this.holeAt[last] = bin;
      this.rooms[bin] = free;
      if (length === 0 || (isRoomy && random.fraction() < PARAMETERS.roomyPasses)) {
        continue;
      }
      this.first[bin] = body[random.below(length)];
      this.sizes[bin] = safe[this.first[bin]];
      this.rooms[bin] = free + this.sizes[bin];
    }
  }

  private poolAllPieces(): void {
    this.pieceAt.fill(NONE);
    for (let piece = 0; piece < this.pieceCount; piece++) {
      if (this.first[piece] >= 0) {
        this.pool.add(piece);
      }
    }
  }

  /** Makes pieces of the loose items, and returns those that sit this pass out. */
  private cutLoose(loose: readonly number[], mayPair: boolean): number[] {
    const { first, second, sizes } = this;
    const { safe, rule } = this.sequence;
    const { random } = this.effort;
    const left = [...loose];
    const draw = (): number => {
      const slot = random.below(left.length);
      const item = left[slot];
      left[slot] = left[left.length - 1];
      left.pop();
      return item;
    };
    let piece = this.bins.closer.length;
    for (; left.length > 0 && piece < first.length; piece++) {
      first[piece] = draw();
      sizes[piece] = safe[first[piece]];
      if (mayPair && left.length > 0 && random.bits() < 0) {
        const partner = draw();
        if (sizes[piece] + safe[partner] > rule.room) {
          left.push(partner);
        } else {
          second[piece] = partner;
          sizes[piece] += safe[partner];
        }
      }
      this.pieceAt[Math.max(first[piece], second[piece])] = piece;
    }
    this.pieceCount = piece;
    return left;
  }

  /** Best Fit, front to back for bodies, and back to front for closers. */
  private match(from: number, to: number, isBackwards: boolean): void {
    const { pieceAt, holeAt, pool, rooms, target, states } = this;
    for (let step = from; step < to; step++) {
      const position = isBackwards ? pieceAt.length - 1 - step : step;
      if (pieceAt[position] >= 0) {
        pool.add(pieceAt[position]);
      }
      const hole = holeAt[position];
      const piece = hole < 0 ? NONE : pool.largestWithin(rooms[hole]);
      if (piece < 0) {
        continue;
      }
      pool.remove(piece);
      target[piece] = hole;
      states[hole] = FILLED;
    }
  }

  private dualOf(piece: number): number {
    const { first, second, duals } = this;
    if (first[piece] < 0) {
      return 0;
    }
    return duals[first[piece]] + (second[piece] < 0 ? 0 : duals[second[piece]]);
  }

  /** Ends each chain at its cheapest piece. One that starts in a bin must end in free room. */
  private trimChains(): void {
    const { target, states } = this;
    for (let start = 0; start < this.pieceCount; start++) {
      if (states[start] !== OPEN || target[start] < 0) {
        continue;
      }
      let end = start;
      let cheapest = start < this.bins.closer.length ? 0 : this.dualOf(start);
      for (let piece = target[start]; piece >= 0; piece = target[piece]) {
        if (this.dualOf(piece) > cheapest) {
          continue;
        }
        cheapest = this.dualOf(piece);
        end = piece;
      }
      for (let piece = end, next = target[end]; next >= 0; piece = next, next = target[next]) {
        target[piece] = NONE;
        states[next] = KEPT;
      }
    }
  }

  private move(): number[] {
    const { bins, first, second, target, states } = this;
    const loose: number[] = [];
    for (let piece = 0; piece < this.pieceCount; piece++) {
      if (target[piece] === piece) {
        target[piece] = first[piece] = NONE;
      }
      const isInBin = piece < bins.closer.length;
      if (first[piece] < 0 || (isInBin && target[piece] < 0 && states[piece] !== FILLED)) {
        continue;
      }
      if (isInBin) {
        bins.remove(piece, first[piece]);
      }
      if (isInBin && second[piece] >= 0) {
        bins.remove(piece, second[piece]);
      }
      if (target[piece] >= 0) {
        continue;
      }
      loose.push(first[piece]);
      if (second[piece] >= 0) {
        loose.push(second[piece]);
      }
    }
    for (let piece = 0; piece < this.pieceCount; piece++) {
      if (target[piece] < 0) {
        continue;
      }
      bins.insert(target[piece], first[piece]);
      if (second[piece] >= 0) {
        bins.insert(target[piece], second[piece]);
      }
    }
    return loose;
  }
}
