import type { Task } from '@ooebp/core/internal';
import { closerThreshold } from '../bounds/fluid.js';
import type { Effort } from '../effort.js';
import type { PatternLp } from './pattern-lp.js';

const PARAMETERS = {
  /** A body's other items come from this many before its last one. A short span keeps the basis sparse. */
  span: 30,
  /** Of so many random bodies, the fullest is kept. */
  attemptsPerBody: 5,
  /** Random items that do not fit, before a body is finished with the best fit. */
  maxMisses: 8,
  /** An item this share of the capacity above the closers' threshold gets no body. */
  closerMargin: 0.01,
  itemsPerSlice: 256,
  workPerAttempt: 400,
};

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
  const { safe, rule, length } = lp.sequence;
  if (rule.bodyItems === 0) {
    return;
  }
  const recent: number[] = [];
  const takenIn = new Int32Array(length);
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

  for (let last = 0; last < length; last++) {
    const threshold = closerThreshold(rates[last], rule);
    if (
      rule.isOneItem(safe[last]) ||
      safe[last] > threshold + PARAMETERS.closerMargin * rule.capacity
    ) {
      continue;
    }
    const count = recent.length === 0 ? 0 : perItem * PARAMETERS.attemptsPerBody;
    const drawn = Array.from({ length: count }, () => draw(last, threshold)).sort(
      (a, b) => a.room - b.room,
    );
    for (let k = 0, added = 0; k < count && added < perItem; k++) {
      if (lp.addBody(drawn[k].items.sort((a, b) => a - b))) {
        added++;
      }
    }
    if (recent.push(last) > PARAMETERS.span) {
      recent.shift();
    }
    if (last % PARAMETERS.itemsPerSlice === 0) {
      yield;
    }
  }
  effort.work += PARAMETERS.workPerAttempt * attempt;
}
