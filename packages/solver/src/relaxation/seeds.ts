// Columns to start an LP from. With good ones, a few rounds of pricing do the work of hundreds.
import type { Task } from '@ooebp/core/internal';
import { closerThreshold, isSurelyCloser } from '../bounds/fluid.js';
import type { Grouping } from '../groups/grouping.js';
import type { Master } from '../kernel/master.js';
import {
  type Lot,
  NO_CLOSER,
  type Pattern,
  patternOfItems,
  renumbered,
} from '../kernel/pattern.js';

const PARAMETERS = {
  bodiesPerItem: 3,
  /** A body's other items come from this many before its last one. A short span keeps the basis sparse. */
  span: 30,
  /** Of so many random bodies, the fullest is kept. */
  attemptsPerBody: 5,
  /** Random items that do not fit, before a body is finished with the best fit. */
  maxMisses: 8,
  workPerAttempt: 400,
};

/** Gives each item a few nearly full bodies that end with it. Each group must be one item. */
export function* seedBodies(master: Master, safe: Float64Array, rates: Float64Array): Task {
  const { effort, chain } = master;
  const { rule } = master.groups;
  const recent: number[] = [];
  const takenIn = new Int32Array(safe.length);
  let attempt = 0;

  const draw = (last: number, largest: number): { items: number[]; room: number } => {
    const items = [last];
    let room = rule.room - safe[last];
    const take = (item: number): void => {
      items.push(item);
      takenIn[item] = attempt;
      room -= safe[item];
    };
    attempt++;
    for (
      let misses = 0;
      room > largest && items.length + 1 < rule.bodyItems && misses < PARAMETERS.maxMisses;
    ) {
      const item = recent[effort.random.below(recent.length)];
      if (takenIn[item] === attempt || safe[item] > room) {
        misses++;
      } else {
        take(item);
      }
    }
    let fit = -1;
    for (const item of recent) {
      if (safe[item] <= room && takenIn[item] !== attempt && (fit < 0 || safe[item] > safe[fit])) {
        fit = item;
      }
    }
    if (fit >= 0 && items.length < rule.bodyItems) {
      take(fit);
    }
    return { items, room };
  };

  for (let last = 0; rule.bodyItems > 0 && last <= chain.lastServed; last++) {
    const threshold = closerThreshold(rates[last], rule);
    if (isSurelyCloser(safe[last], rates[last], rule)) {
      continue;
    }
    const count = recent.length === 0 ? 0 : PARAMETERS.bodiesPerItem * PARAMETERS.attemptsPerBody;
    const drawn = Array.from({ length: count }, () => draw(last, threshold)).sort(
      (a, b) => a.room - b.room,
    );
    for (let k = 0, added = 0; k < count && added < PARAMETERS.bodiesPerItem; k++) {
      if (master.add(patternOfItems(drawn[k].items.sort((a, b) => a - b)))) {
        added++;
      }
    }
    if (recent.push(last) > PARAMETERS.span) {
      recent.shift();
    }
    effort.work += PARAMETERS.workPerAttempt * count;
    if (effort.isDue()) {
      yield;
    }
  }
}

/** Adds up to `wanted` bins of a packing, evenly spread, so that the LP starts out about as good as that. */
export function seedPacking(
  master: Master,
  groupOf: Int32Array,
  { binOf, value }: { binOf: Int32Array; value: number },
  wanted: number,
): void {
  const { rule, sizes } = master.groups;
  const every = Math.max(1, Math.ceil(value / wanted));
  const sampled = new Map<number, number[]>();
  const isSeen = new Uint8Array(binOf.length);
  for (let item = binOf.length - 1, seen = 0; item >= 0; item--) {
    const bin = binOf[item];
    if (!isSeen[bin] && seen++ % every === 0) {
      sampled.set(bin, []);
    }
    isSeen[bin] = 1;
    sampled.get(bin)?.push(groupOf[item]);
  }
  for (const [closer, ...members] of sampled.values()) {
    const copies = new Map<number, number>();
    for (const group of members) {
      copies.set(group, (copies.get(group) ?? 0) + 1);
    }
    const body: Lot[] = [...copies].sort((a, b) => a[0] - b[0]);
    const load = body.reduce((sum, [group, count]) => sum + count * sizes[group], 0);
    if (rule.takes(load, members.length, sizes[closer])) {
      master.add({ body, closer });
    }
  }
}

/** An LP's columns, with a group's first item for the group. */
export function patternsToKeep({ columns }: Master, { groups }: Grouping): Pattern[] {
  return columns.map(
    (column) => renumbered({ ...column, times: 1 }, (group) => groups[group].first) as Pattern,
  );
}

/** Adds those of such patterns that keep this LP's rule. Another capacity may have put them on another grid. */
export function seedKept(
  master: Master,
  { groupOf, groups }: Grouping,
  kept: readonly Pattern[],
): void {
  const { rule, sizes } = master.groups;
  const groupAt = (item: number): number | undefined =>
    groups[groupOf[item]].first === item ? groupOf[item] : undefined;
  for (const old of kept) {
    const pattern = renumbered({ ...old, times: 1 }, groupAt);
    if (!pattern) {
      continue;
    }
    const { body, closer } = pattern;
    const load = body.reduce((sum, [group, copies]) => sum + copies * sizes[group], 0);
    if (load <= (closer === NO_CLOSER ? rule.room : rule.roomBeside(sizes[closer]))) {
      master.add(pattern);
    }
  }
}
