// The visitor's own packing of the stream, replayed from their moves under the rule as it is now.
import {
  binLoads,
  createInstance,
  type Fraction,
  type Instance,
  parseSize,
  storedRule,
} from '@ooebp/core';
import { asWritten, counted, type Problem, type Row, shapeBins, showSize } from '@ooebp/io';
import { solve } from '@ooebp/solver';
import { type Drawing, drawInstance } from './drawing.js';

export interface Offer {
  readonly bin: number;
  /** The largest item that would not overflow. */
  readonly room: string;
  /** Why it cannot take the next item, if it cannot. */
  readonly refusal?: string;
}

export interface GameState {
  /** Those that can have a bin. */
  readonly itemCount: number;
  /** The moves up to the first that the rule does not allow. */
  readonly moves: readonly number[];
  /** Why that one is not allowed. */
  readonly broken?: string;
  /** The items of the stream that the moves cover, with any that are skipped. */
  readonly streamLength: number;
  readonly binCount: number;
  readonly next: Pick<Row, 'name' | 'size'> | undefined;
  /** One for each bin, while there is a next item. */
  readonly offers: readonly Offer[];
  readonly drawing: Drawing;
  /** Once all items are placed. */
  readonly best?: {
    readonly binCount: number;
    readonly proven: boolean;
    readonly drawing: Drawing;
  };
}

interface Bin {
  readonly load: Fraction;
  readonly count: number;
}

const SOLVER_SECONDS = 5;

export class Game {
  private readonly problem: Problem;
  private readonly hardLimit: Fraction | undefined;
  /** Of the items that are not skipped: their places in the stream, and their sizes with the costs. */
  private readonly positions: number[];
  private readonly sizes: Fraction[];

  constructor(problem: Problem) {
    const { instance } = problem;
    this.problem = problem;
    this.hardLimit = instance.maxOverflow?.add(instance.capacity);
    const alone = binLoads(
      instance,
      new Int32Array(instance.itemCount).map((_, item) => item),
    );
    const isSkipped = (item: number): boolean =>
      instance.oversize === 'skip' && !!this.hardLimit?.lt(alone[item]);
    this.positions = [...alone.keys()].filter((item) => !isSkipped(item));
    this.sizes = this.positions.map((item) => alone[item]);
  }

  async play(wanted: readonly number[], width: number): Promise<GameState> {
    const { problem, positions, sizes } = this;
    const { bins, moves, broken } = this.replay(wanted);
    const placed = this.firstItems(moves.length);
    const draw = (assignment: readonly number[], count: number): Drawing =>
      drawInstance(placed, shapeBins(placed, { assignment }, 0, count, 0), width, true);
    const isOver = moves.length === sizes.length;
    const solved = isOver ? await solve(placed, { timeLimit: SOLVER_SECONDS }) : undefined;
    const offers = isOver
      ? []
      : bins.map((own, bin) => ({
          bin,
          room: this.roomIn(own),
          refusal: this.refusalOf(own, sizes[moves.length]),
        }));
    return {
      itemCount: sizes.length,
      moves,
      broken,
      streamLength: positions[moves.length] ?? problem.instance.itemCount,
      binCount: bins.length,
      next: isOver ? undefined : this.shownItem(positions[moves.length]),
      offers,
      drawing: draw(moves, bins.length),
      best: solved && {
        binCount: solved.binCount,
        proven: solved.status === 'optimal',
        drawing: draw(solved.assignment, solved.binCount),
      },
    };
  }

  private replay(wanted: readonly number[]): Pick<GameState, 'moves' | 'broken'> & { bins: Bin[] } {
    const bins: Bin[] = [];
    const moves: number[] = [];
    for (const [item, bin] of wanted.slice(0, this.sizes.length).entries()) {
      const [size, own] = [this.sizes[item], bins[bin]];
      const refusal = own
        ? this.refusalOf(own, size)
        : bin !== bins.length && 'there is no such bin';
      if (refusal) {
        return {
          bins,
          moves,
          broken: `Item ${item + 1} can no longer go into bin ${bin}: ${refusal}.`,
        };
      }
      bins[bin] = own
        ? { load: this.startIn(own).add(size), count: own.count + 1 }
        : { load: size, count: 1 };
      moves.push(bin);
    }
    return { bins, moves };
  }

  /** Where the next item would begin. */
  private startIn({ load }: Bin): Fraction {
    return load.add(this.problem.instance.spacing ?? 0);
  }

  private roomIn(bin: Bin): string {
    const room = this.problem.instance.capacity.sub(this.startIn(bin));
    return showSize(this.problem, room.gt(0) ? room : parseSize(0));
  }

  private refusalOf(bin: Bin, size: Fraction): string | undefined {
    const { problem, hardLimit } = this;
    const { capacity, maxItems = Infinity } = problem.instance;
    const joined = this.startIn(bin).add(size);
    if (bin.load.gte(capacity)) {
      return 'closed, as the load has reached the capacity';
    }
    if (bin.count >= maxItems) {
      return `closed, at the limit of ${counted(maxItems, 'item')}`;
    }
    return hardLimit?.lt(joined)
      ? `the load would be ${showSize(problem, joined)}, above the limit of ${showSize(problem, hardLimit)}`
      : undefined;
  }

  /** A size and a room can be compared only in one unit. */
  private shownItem(position: number): GameState['next'] {
    const { instance } = this.problem;
    const { name } = asWritten(instance.itemAt(position));
    return { name, size: showSize(this.problem, instance.sizeAt(position)) };
  }

  private firstItems(count: number): Instance<Row> {
    const { instance } = this.problem;
    const rows = this.positions.slice(0, count).map((item) => instance.itemAt(item));
    return createInstance(rows, {
      capacity: instance.capacity,
      ...storedRule(instance),
      size: (row: Row) => row.size,
    });
  }
}
