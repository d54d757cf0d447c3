// Knapsacks that keep only their last row, and so can afford to round nothing. A proof's bound comes from one pass of these.

/** Loads are bigints only where a double cannot hold them. */
export type Load = number | bigint;

/** Bodies by increasing load, each worth more than all before it. */
interface Frontier {
  readonly loads: Load[];
  readonly worths: number[];
}

/** So many cells of a table take as long as one step on a frontier, and a step in bigints as long as so many others. */
export const STEP_COST = 10;

/** The dearest bodies of the items so far. Layer k has those of up to k items. Where items are not counted, there is one. */
export interface Bodies {
  /** Adds so many copies of an item, and returns the steps that it took. */
  add(size: Load, dual: number, copies: number): number;
  bestWithin(room: Load): number;
}

/** Calls `add` with lots of 1, 2, 4 and so on, for each layer from the top down and the layer that it builds on. */
function inLots(
  copies: number,
  layers: number,
  add: (count: number, layer: number, source: number) => void,
): void {
  for (let left = copies, lot = 1; left > 0; left -= lot, lot *= 2) {
    const count = Math.min(lot, left);
    const below = layers === 1 ? 0 : count;
    for (let layer = layers - 1; layer >= below; layer--) {
      add(count, layer, layer - below);
    }
  }
}

/** With a cell for each load. */
export function bodiesInTable(room: number, layers: number): Bodies {
  const width = room + 1;
  const table = new Float64Array(layers * width);
  const addLot = (from: number, to: number, offset: number, worth: number): void => {
    for (let at = to - 1; at >= from; at--) {
      if (table[at - offset] + worth > table[at]) {
        table[at] = table[at - offset] + worth;
      }
    }
  };
  return {
    add(size, dual, copies) {
      let cells = 0;
      inLots(copies, layers, (count, layer, source) => {
        const shift = (count * Number(size)) | 0;
        addLot(
          layer * width + shift,
          (layer + 1) * width,
          (layer - source) * width + shift,
          count * dual,
        );
        cells += width - shift;
      });
      return cells / STEP_COST;
    },
    bestWithin: (space) => table[(layers - 1) * width + Number(space)],
  };
}

function merged(kept: Frontier, source: Frontier, size: Load, worth: number, room: Load): Frontier {
  const next: Frontier = { loads: [], worths: [] };
  for (let a = 0, b = 0, best = -1; ;) {
    // Both are numbers, or both are bigints.
    const grown =
      b < source.loads.length ? (source.loads[b] as number) + (size as number) : Infinity;
    const isKept = a < kept.loads.length && kept.loads[a] <= grown;
    if (!isKept && grown > room) {
      return next;
    }
    const load = isKept ? kept.loads[a] : grown;
    const value = isKept ? kept.worths[a++] : source.worths[b++] + worth;
    if (value > best) {
      next.loads.push(load);
      next.worths.push((best = value));
    }
  }
}

/** With only the loads that matter, for a room of any length. Past so many in all layers, its steps are `Infinity`. */
export function bodiesOnFrontiers(room: Load, layers: number, mostLoads: number): Bodies {
  const isLong = typeof room === 'bigint';
  const frontiers = Array.from({ length: layers }, (): Frontier => ({
    loads: [isLong ? 0n : 0],
    worths: [0],
  }));
  return {
    add(size, dual, copies) {
      let steps = 0;
      inLots(copies, layers, (count, layer, source) => {
        if (steps < Infinity) {
          const load = isLong ? BigInt(count) * BigInt(size) : count * Number(size);
          frontiers[layer] = merged(frontiers[layer], frontiers[source], load, count * dual, room);
          const { length } = frontiers[layer].loads;
          steps += length * layers > mostLoads ? Infinity : length;
        }
      });
      return isLong ? STEP_COST * steps : steps;
    },
    bestWithin(space) {
      const { loads, worths } = frontiers[layers - 1];
      return worths[loads.findLastIndex((load) => load <= space)];
    },
  };
}
