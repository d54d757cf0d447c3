// The dearest bodies that a leaf allows. A table of rounded sizes never understates them, and a search
// that it bounds takes the pairs kept apart, the cuts and the exact sizes into account.
import { MOST_COUNTED_ITEMS } from '../../bin-rule.js';
import type { PricedLeaf } from '../../proof.js';
import { TREE_STEPS } from '../budget.js';
import { isBelow, plus } from '../ratio.js';
import { type Answers, isBody, type TreeSequence } from './answers.js';

/** A search that takes more steps settles for the table's figure. The solver's takes far fewer. */
const MAX_STEPS = 2_000_000;
/** Bodies of more pieces than this also settle for it, and so the call stack is safe. */
const MAX_DEPTH = 2000;

/** Items that go into a body together or not at all. */
interface Piece {
  readonly items: readonly number[];
  readonly last: number;
  readonly size: number;
  readonly price: number;
}

/** The table that all leaves of a tree share, and the sizes in the tree's unit, rounded down. */
export class TreeGrid {
  readonly sizes: readonly number[];
  /** The most that a body holds, and by item, what it holds beside that closer. */
  readonly room: number;
  readonly rooms: readonly number[];
  readonly spacing: number;
  readonly width: number;
  /** Layer k has the bodies of up to k pieces. Where they are not counted, there is one. */
  readonly layers: number;
  readonly cellCount: number;
  /** Of the searches for bodies. Once they are used up, the table's figures have to do. */
  stepsLeft: number = TREE_STEPS.base;
  private cells: Float64Array | undefined;

  constructor(sizes: number[], room: number, rooms: number[], spacing: number, bodyItems: number) {
    this.sizes = sizes;
    this.room = room;
    this.rooms = rooms;
    this.spacing = spacing;
    this.width = Math.floor(room / spacing) + 1;
    const lightest = sizes.toSorted((a, b) => a - b).slice(0, bodyItems + 1);
    const binds =
      lightest.length > bodyItems &&
      lightest.reduce((sum, size) => sum + Math.floor(size / spacing), 0) < this.width;
    this.layers = binds && bodyItems <= MOST_COUNTED_ITEMS ? bodyItems + 1 : 1;
    this.cellCount = (sizes.length + 1) * this.layers * this.width;
  }

  get table(): Float64Array {
    return (this.cells ??= new Float64Array(this.cellCount));
  }
}

export class BestBodies {
  private readonly sequence: TreeSequence;
  private readonly grid: TreeGrid;
  private readonly pieces: Piece[];
  private readonly areRivals: (a: number, b: number) => boolean;
  private readonly cuts: PricedLeaf['cuts'];
  /** By item, the cuts that it is in. */
  private readonly cutsOf = new Map<number, number[]>();
  /** By position, the number of pieces that end before it. */
  private readonly countBefore: Int32Array;

  constructor(
    sequence: TreeSequence,
    grid: TreeGrid,
    answers: Answers,
    { prices, cuts }: PricedLeaf,
  ) {
    const sumOf = (items: readonly number[], values: readonly number[]): number =>
      items.reduce((sum, item) => sum + values[item], 0);
    this.sequence = sequence;
    this.grid = grid;
    this.cuts = cuts;
    this.areRivals = answers.rivalry();
    // Without its pieces of no price, a body is still allowed, and worth no less.
    this.pieces = answers
      .bodyGroups()
      .map((items) => ({
        items,
        last: items[items.length - 1],
        size: sumOf(items, grid.sizes),
        price: sumOf(items, prices),
      }))
      .filter(({ size, price }) => price > 0 && size <= grid.room);
    for (const [cut, [, ...items]] of cuts.entries()) {
      for (const item of items) {
        this.cutsOf.set(item, [...(this.cutsOf.get(item) ?? []), cut]);
      }
    }
    this.countBefore = new Int32Array(sequence.length + 1);
    for (const { last } of this.pieces) {
      this.countBefore[last + 1] = 1;
    }
    for (let item = 1; item <= sequence.length; item++) {
      this.countBefore[item] += this.countBefore[item - 1];
    }
    this.fillTable();
  }

  /** By item, no allowed body that it can close is worth more. */
  byTable(): number[] {
    return this.grid.rooms.map((room, closer) => this.ceiling(this.countBefore[closer], room, 0));
  }

  /** The same, and mostly the very worth of the best such body, less the prices of the cuts that it counts in. */
  bySearch(): number[] {
    const { grid, countBefore, sequence } = this;
    const upTo = [0];
    for (let count = 1; count <= this.pieces.length; count++) {
      upTo.push(this.search(count, count - 1, grid.room, upTo[count - 1]));
    }
    return grid.rooms.map((room, closer) => {
      const count = countBefore[closer];
      const isFree =
        !sequence.hardLimit ||
        isBelow(plus(sequence.capacity, sequence.sizeAt(closer)), sequence.hardLimit);
      return isFree ? upTo[count] : Math.min(upTo[count], this.search(count, 0, room, 0, closer));
    });
  }

  /**
   * Where bodies are whole bins: by piece, no bin is worth more if that is its last piece of any price. It is
   * at least `floor`.
   */
  byLastPiece(floor: number, bySearch: boolean): number[] {
    const { room } = this.grid;
    return this.pieces.map(({ size, price }, k) => {
      const ceiling = Math.max(floor, price + this.ceiling(k, room - size, 1));
      return bySearch && ceiling > floor ? this.search(k + 1, k, room, floor) : ceiling;
    });
  }

  private fillTable(): void {
    const { table, width, layers, spacing } = this.grid;
    const rowWidth = layers * width;
    for (const [k, { size, price }] of this.pieces.entries()) {
      const row = (k + 1) * rowWidth;
      const shift = Math.floor(size / spacing);
      const back = rowWidth + shift + (layers > 1 ? width : 0);
      table.copyWithin(row, row - rowWidth, row);
      for (let layer = layers > 1 ? 1 : 0; layer < layers; layer++) {
        for (
          let cell = row + layer * width + shift, end = row + (layer + 1) * width;
          cell < end;
          cell++
        ) {
          table[cell] = Math.max(table[cell], table[cell - back] + price);
        }
      }
    }
  }

  /** Of the first `count` pieces, beside so many that are taken already. */
  private ceiling(count: number, room: number, taken: number): number {
    const { table, width, layers, spacing } = this.grid;
    const layer = layers > 1 ? layers - 1 - taken : 0;
    return layer < 0
      ? -Infinity
      : table[(count * layers + layer) * width + Math.floor(room / spacing)];
  }

  /** The best body whose last piece is one of [lowest, count), or `floor` if none is better. */
  private search(
    count: number,
    lowest: number,
    room: number,
    floor: number,
    closer?: number,
  ): number {
    const { pieces, areRivals, cuts, cutsOf, sequence } = this;
    const chosen: Piece[] = [];
    const held = new Int32Array(cuts.length);
    const maxSteps = Math.min(MAX_STEPS, this.grid.stepsLeft);
    let [best, steps] = [floor, 0];
    /** Returns what the cuts charge for taking the piece. */
    const hold = ({ items }: Piece, change: number): number => {
      let charge = 0;
      for (const item of items) {
        for (const cut of cutsOf.get(item) ?? []) {
          if ((held[cut] += change) === 2) {
            charge += cuts[cut][0];
          }
        }
      }
      return charge;
    };
    const extend = (from: number, to: number, space: number, worth: number): void => {
      if (chosen.length > MAX_DEPTH) {
        steps = maxSteps;
      }
      for (
        let k = from;
        k >= to && steps < maxSteps && worth + this.ceiling(k + 1, space, chosen.length) > best;
        k--
      ) {
        steps++;
        const piece = pieces[k];
        const left = space - piece.size;
        if (left < 0 || worth + piece.price + this.ceiling(k, left, chosen.length + 1) <= best) {
          continue;
        }
        if (chosen.some(({ last }) => areRivals(piece.last, last))) {
          continue;
        }
        const net = worth + piece.price - hold(piece, 1);
        chosen.push(piece);
        const isAllowed =
          net <= best ||
          isBody(
            sequence,
            chosen.flatMap(({ items }) => items),
            closer,
          );
        if (isAllowed) {
          best = Math.max(best, net);
          extend(k - 1, 0, left, net);
        }
        chosen.pop();
        hold(piece, -1);
      }
    };
    extend(count - 1, lowest, room, 0);
    this.grid.stepsLeft -= steps;
    if (steps < maxSteps) {
      return best;
    }
    const { size, price } = pieces[lowest];
    const endsThere = lowest === count - 1 && size <= room;
    return Math.max(
      best,
      endsThere ? price + this.ceiling(lowest, room - size, 1) : this.ceiling(count, room, 0),
    );
  }
}
