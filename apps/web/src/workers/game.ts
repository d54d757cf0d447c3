import { createInstance, formatSize, type Instance, parseSize } from '@ooebp/core';
import { type Row, shapeBins } from '@ooebp/io';
import { solve } from '@ooebp/solver';
import { type Drawing, drawInstance } from './drawing.js';

export interface GameState {
  readonly itemCount: number;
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
  const rows = Array.from({ length: Math.min(stream.itemCount, MAX_ITEMS) }, (_, item) =>
    stream.itemAt(item),
  );
  const { capacity, maxOverflow, maxItems = Infinity } = stream;
  const instance = createInstance(rows, {
    capacity,
    maxOverflow,
    maxItems,
    size: (row) => row.size,
  });
  const assignment = moves.slice(0, rows.length);
  const loads = Array.from({ length: Math.max(-1, ...assignment) + 1 }, () => parseSize(0));
  assignment.forEach((bin, item) => (loads[bin] = loads[bin].add(instance.sizeAt(item))));
  const draw = (bins: readonly number[], count: number): Drawing =>
    drawInstance(instance, shapeBins(instance, { assignment: bins }, 0, count, 0), width, true);
  const hardLimit = maxOverflow?.add(capacity);
  const nextSize =
    assignment.length < rows.length ? instance.sizeAt(assignment.length) : parseSize(0);
  const takesNext = (bin: number): boolean =>
    loads[bin].lt(capacity) &&
    assignment.filter((other) => other === bin).length < maxItems &&
    !hardLimit?.lt(loads[bin].add(nextSize));
  // A size and a room can be compared only in one unit.
  const withUnit = (size: string): string => (unit ? `${size} ${unit}` : size);
  const next: Row | undefined = rows[assignment.length];
  const solved =
    assignment.length === rows.length ? await solve(instance, { timeLimit: 5 }) : undefined;
  return {
    itemCount: rows.length,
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
