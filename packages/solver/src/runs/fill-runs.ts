// Simple rules for runs, with a division in place of a loop over items. Each item of the sequence is a run.
import type { BinRule, GridSequence, Task } from '@ooebp/core/internal';
import type { Lot, Stack } from '../tidy/stacks.js';
import type { Effort } from '../work/effort.js';

export type Bins = Pick<Stack, 'lots' | 'times'>;

const WORK_PER_RUN = 10;

function fitting(size: number, room: number): number {
  if (room < 0) {
    return 0;
  }
  return size === 0 ? Infinity : Math.floor(room / size);
}

/** How many items of this size a bin takes, if it has this load and so many items. */
function copiesTaken(rule: BinRule, load: number, count: number, size: number): number {
  const room = rule.roomBeside(size) - load;
  return room < 0 ? 0 : Math.min(fitting(size, room) + 1, rule.bodyItems + 1 - count);
}

/** How many bins with these lots there are items for. */
export function mostBins(lots: readonly Lot[], left: Float64Array): number {
  return lots.reduce(
    (most, [run, copies]) => Math.min(most, Math.floor(left[run] / copies)),
    Infinity,
  );
}

/** Takes the items of these bins out of `left`. */
export function takeOut({ lots, times }: Bins, left: Float64Array): void {
  lots.forEach(([run, copies]) => (left[run] -= copies * times));
}

export function nextFitOfRuns({ safe, rule }: GridSequence, counts: Float64Array): Bins[] {
  const bins: Bins[] = [];
  let open: Lot[] = [];
  let [load, held] = [Infinity, 0];
  counts.forEach((count, run) => {
    const first = Math.min(count, copiesTaken(rule, load, held, safe[run]));
    if (first > 0) {
      open.push([run, first]);
      [load, held] = [load + first * safe[run], held + first];
    }
    if (first === count) {
      return;
    }
    const each = Math.max(1, Math.min(count, copiesTaken(rule, 0, 0, safe[run])));
    const full = Math.ceil((count - first) / each) - 1;
    held = count - first - full * each;
    load = held * safe[run];
    open = [[run, held]];
    bins.push({ lots: [[run, each]], times: full }, { lots: open, times: 1 });
  });
  return bins.filter(({ times }) => times > 0);
}

/** Gives the last item the largest others that fit, as often as there are items for that, and so on. */
export function* fillRuns(
  { safe, rule }: GridSequence,
  counts: Float64Array,
  effort: Effort,
): Task<Bins[]> {
  const left = counts.slice();
  let bySize = [...safe.keys()].sort((a, b) => safe[b] - safe[a]);
  const bins: Bins[] = [];
  for (let closer = left.length - 1; closer >= 0; closer--) {
    while (left[closer] > 0) {
      bySize = bySize.filter((run) => left[run] > 0);
      const lots: Lot[] = [];
      let [room, places] = [rule.roomBeside(safe[closer]), rule.bodyItems];
      for (const run of bySize) {
        const own = run === closer ? 1 : 0;
        const copies = Math.min(left[run] - own, places, fitting(safe[run], room));
        room -= copies * safe[run];
        places -= copies;
        if (copies + own > 0) {
          lots.push([run, copies + own]);
        }
      }
      bins.push({ lots: lots.sort((a, b) => a[0] - b[0]), times: mostBins(lots, left) });
      takeOut(bins[bins.length - 1], left);
      effort.work += WORK_PER_RUN * bySize.length;
      if (effort.isDue()) {
        yield;
      }
    }
  }
  return bins;
}
