import type { Task } from '@ooebp/core/internal';
import { closerThreshold } from '../bounds/fluid.js';
import type { Effort } from '../search.js';
import type { PatternLp } from './pattern-lp.js';

/** A body's other items come from this many before its last one. */
const SPAN = 60;
const ATTEMPTS_PER_BODY = 5;

/**
 * Gives each item a few nearly full bodies that end with it. The first LP is then almost optimal,
 * and a few rounds of pricing do the work of hundreds.
 */
export function* seedBodies(
  lp: PatternLp,
  rates: Float64Array,
  perItem: number,
  effort: Effort,
): Task {
  const { up, rule, length } = lp.sequence;
  const recent: number[] = [];
  const takenIn = new Int32Array(length);
  let attempt = 0;

  const draw = (last: number, largest: number): { items: number[]; room: number } => {
    const items = [last];
    let room = rule.room - up[last];
    const take = (item: number): void => {
      items.push(item);
      takenIn[item] = attempt;
      room -= up[item];
    };
    attempt++;
    for (let misses = 0; room > largest && misses < 8;) {
      const item = recent[effort.random.below(recent.length)];
      if (takenIn[item] === attempt || up[item] > room) misses++;
      else take(item);
    }
    let fit = -1;
    for (const item of recent) {
      if (up[item] <= room && takenIn[item] !== attempt && (fit < 0 || up[item] > up[fit]))
        fit = item;
    }
    if (fit >= 0) take(fit);
    return { items, room };
  };

  for (let last = 0; last < length; last++) {
    const threshold = closerThreshold(rates[last], rule);
    if (rule.isOneItem(up[last]) || up[last] > threshold + 0.01 * rule.capacity) continue;
    const count = recent.length === 0 ? 0 : perItem * ATTEMPTS_PER_BODY;
    const drawn = Array.from({ length: count }, () => draw(last, threshold)).sort(
      (a, b) => a.room - b.room,
    );
    for (let k = 0, added = 0; k < count && added < perItem; k++) {
      added += Number(lp.addBody(drawn[k].items.sort((a, b) => a - b)));
    }
    if (recent.push(last) > SPAN) recent.shift();
    if (last % 256 === 0) yield;
  }
  effort.work += 400 * attempt;
}
