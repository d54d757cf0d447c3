import {
  binLoads,
  createInstance,
  formatSize,
  type Instance,
  storedRule,
  verify,
} from '@ooebp/core';
import { type Row, shapeBins } from '@ooebp/io';
import { packOnline } from '@ooebp/online';
import { solve } from '@ooebp/solver';
import { type Drawing, drawInstance } from './drawing.js';

export interface GameState {
  readonly itemCount: number;
  /** The items of the stream that the game covers, with any that are skipped. */
  readonly streamLength: number;
  readonly binCount: number;
  readonly next: Row | undefined;
  /** The bins that take the next item. */
  readonly open: readonly { bin: number; room: string }[];
  readonly drawing: Drawing;
  /** Once all items are placed. */
  readonly best?: {
    readonly binCount: number;
    readonly proven: boolean;
    readonly drawing: Drawing;
  };
}

const MAX_ITEMS = 24;

/** The visitor's own packing of the first items of the stream. */
export async function playGame(
  stream: Instance<Row>,
  unit: string | undefined,
  moves: readonly number[],
  width: number,
): Promise<GameState> {
  const first = Array.from({ length: Math.min(stream.itemCount, MAX_ITEMS) }, (_, item) =>
    stream.itemAt(item),
  );
  const options = {
    capacity: stream.capacity,
    ...storedRule(stream),
    size: (row: Row) => row.size,
  };
  const { skipped = [] } = packOnline(first, { ...options, algorithm: 'next-fit' });
  const rows = first.filter((_, item) => !skipped.includes(item));
  const instance = createInstance(rows, options);
  const assignment = moves.slice(0, rows.length);
  const loads = binLoads(instance, assignment);
  const draw = (bins: readonly number[], count: number): Drawing =>
    drawInstance(instance, shapeBins(instance, { assignment: bins }, 0, count, 0), width, true);
  const takesNext = (bin: number): boolean =>
    verify(rows.slice(0, assignment.length + 1), { assignment: [...assignment, bin] }, options)
      .valid;
  // A size and a room can be compared only in one unit.
  const withUnit = (size: string): string => (unit ? `${size} ${unit}` : size);
  const next: Row | undefined = rows[assignment.length];
  const solved =
    assignment.length === rows.length ? await solve(instance, { timeLimit: 5 }) : undefined;
  return {
    itemCount: rows.length,
    streamLength: first.length,
    binCount: loads.length,
    next: next && { ...next, size: withUnit(next.size) },
    open: loads.flatMap((load, bin) =>
      takesNext(bin) ? [{ bin, room: withUnit(formatSize(instance.capacity.sub(load))) }] : [],
    ),
    drawing: draw(assignment, loads.length),
    best: solved && {
      binCount: solved.binCount,
      proven: solved.status === 'optimal',
      drawing: draw(solved.assignment, solved.binCount),
    },
  };
}
