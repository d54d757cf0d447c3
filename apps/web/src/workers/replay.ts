import { forEachSize, type Instance, storedRule } from '@ooebp/core';
import { type Row, shapeBins } from '@ooebp/io';
import { type Algorithm, createPacker, type Guarantee, type Placement } from '@ooebp/online';
import { type Drawing, drawInstance } from './drawing.js';

export interface Frame {
  readonly binCount: number;
  readonly openCount: number;
  readonly bin: number;
  readonly closed: boolean;
  /** The bin that was given up for it, if any. */
  readonly gaveUp: number | undefined;
  readonly placement: Placement | undefined;
  readonly drawing: Drawing;
  /** The first of the bins in a row that are drawn, and the highest that this can be. */
  readonly firstBin: number;
  readonly lastFirstBin: number;
}

const BINS_SHOWN = 12;

/** One algorithm's whole run, recorded so that any moment of it can be shown. */
export class Replay {
  readonly guarantee: Guarantee;
  /** After each number of items. */
  readonly binCounts: Int32Array;
  private readonly openCounts: Int32Array;
  private readonly instance: Instance<Row>;
  private readonly assignment: Int32Array;
  private readonly closings: Uint8Array;
  private readonly givenUp = new Map<number, number>();
  private readonly placements: (Placement | undefined)[] = [];

  constructor(instance: Instance<Row>, algorithm: Algorithm) {
    const { capacity } = instance;
    const packer = createPacker({ algorithm, capacity, ...storedRule(instance) });
    const { itemCount } = instance;
    this.instance = instance;
    this.assignment = new Int32Array(itemCount);
    this.closings = new Uint8Array(itemCount);
    this.binCounts = new Int32Array(itemCount + 1);
    this.openCounts = new Int32Array(itemCount + 1);
    forEachSize(instance, (size, item) => {
      this.assignment[item] = packer.add(size);
      this.closings[item] = packer.justClosed ? 1 : 0;
      if (packer.justGaveUp !== undefined) {
        this.givenUp.set(item, packer.justGaveUp);
      }
      this.placements.push(packer.explain());
      this.binCounts[item + 1] = packer.binCount;
      this.openCounts[item + 1] = packer.openBinCount;
    });
    this.guarantee = packer.guarantee;
  }

  /** The bins after `step` items: those from `first` on, or else the newest and the one that the last item went to. */
  frameAt(step: number, width: number, first?: number): Frame {
    const { instance, binCounts, openCounts } = this;
    const packing = { assignment: this.assignment.subarray(0, step) };
    const bin = this.assignment[step - 1] ?? 0;
    const newest = Math.max(0, binCounts[step] - BINS_SHOWN);
    const from = Math.min(first ?? newest, newest);
    const to = Math.min(from + BINS_SHOWN, binCounts[step]);
    const shape = (start: number, end: number): ReturnType<typeof shapeBins> =>
      shapeBins(instance, packing, start, end, 4 / width);
    const shapes =
      first === undefined && bin >= 0 && bin < from
        ? [...shape(bin, bin + 1), ...shape(from + 1, to)]
        : shape(from, to);
    return {
      binCount: binCounts[step],
      openCount: openCounts[step],
      bin,
      firstBin: from,
      lastFirstBin: newest,
      closed: this.closings[step - 1] === 1,
      gaveUp: this.givenUp.get(step - 1),
      placement: this.placements[step - 1],
      drawing: drawInstance(instance, shapes, width, true),
    };
  }
}
