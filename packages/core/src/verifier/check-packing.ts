import { NO_BIN } from '../costs.js';
import { quote } from '../errors.js';
import type { Instance } from '../instance.js';
import { formatExact, longFraction } from '../numbers/fraction.js';
import { isBelow, plus, type Ratio, ZERO } from './ratio.js';
import type { Sequence } from './sequence.js';
import type { Violation } from './violation.js';

/** A load or a level as the user counts it, without the one spacing that the sequence adds. */
export function ownLevel(level: Ratio, { spacing }: Instance): string {
  const own = spacing ? plus(level, [-spacing.n, spacing.d]) : level;
  return formatExact(longFraction(...own));
}

export function checkLength(assignment: ArrayLike<number>, count: number): Violation | undefined {
  if (assignment?.length === count) {
    return undefined;
  }
  const message = `the assignment has ${assignment?.length ?? 'no'} entries for ${count} items`;
  return { kind: 'assignment', message };
}

export function checkBin(item: number, bin: number, binCount: number): Violation | undefined {
  if (Number.isInteger(bin) && bin >= 0 && bin < binCount) {
    return undefined;
  }
  const message = `item ${item} is assigned to ${quote(bin)}, which is not a bin from 0 to ${binCount - 1}`;
  return { kind: 'assignment', item, message };
}

/** An item above the hard limit has no bin, or one of its own. That is then added to `loads`. */
function checkSetAside(
  { oversize, itemCount }: Instance,
  item: number,
  bin: number,
  loads: (Ratio | undefined)[],
): Violation | undefined {
  const subject = `item ${item} is above the hard limit, and`;
  if (oversize === 'skip') {
    const message = `${subject} to be skipped, but is assigned to ${quote(bin)}`;
    return bin === NO_BIN ? undefined : { kind: 'overflow', item, message };
  }
  const violation = checkBin(item, bin, itemCount);
  if (violation || loads[bin]) {
    return violation ?? { kind: 'overflow', item, bin, message: `${subject} shares bin ${bin}` };
  }
  loads[bin] = ZERO;
  return undefined;
}

/** Replays the packing. Returns its number of bins, or the first violation. */
export function checkPacking(
  instance: Instance,
  sequence: Sequence,
  assignment: ArrayLike<number>,
): number | Violation {
  const { itemCount } = instance;
  const mismatch = checkLength(assignment, itemCount);
  if (mismatch) {
    return mismatch;
  }
  const show = (level: Ratio): string => ownLevel(level, instance).replace(/^(.{80}).+/, '$1…');
  const { hardLimit, maxItems } = sequence;
  const loads: (Ratio | undefined)[] = [];
  const counts = new Int32Array(maxItems < Infinity ? itemCount : 0);
  for (let step = 0; step < sequence.length; step++) {
    const item = sequence.itemAt(step);
    const bin = assignment[item];
    const stray = checkBin(item, bin, itemCount);
    if (stray) {
      return stray;
    }
    while (loads.length <= bin) {
      loads.push(undefined);
    }
    const load = loads[bin] ?? ZERO;
    if (!isBelow(load, sequence.capacity)) {
      const message = `item ${item} goes to bin ${bin}, whose load ${show(load)} has already reached the capacity ${show(sequence.capacity)}`;
      return { kind: 'closed-bin', item, bin, message };
    }
    const total = (loads[bin] = plus(load, sequence.sizeAt(step)));
    if (hardLimit && isBelow(hardLimit, total)) {
      const message = `item ${item} takes bin ${bin} to a load of ${show(total)}, and the capacity plus the allowed overflow is ${show(hardLimit)}`;
      return { kind: 'overflow', item, bin, message };
    }
    if (maxItems < Infinity && ++counts[bin] > maxItems) {
      const message = `item ${item} goes to bin ${bin}, which already holds the most items, ${maxItems}`;
      return { kind: 'item-count', item, bin, message };
    }
  }
  for (const item of sequence.setAside) {
    const violation = checkSetAside(instance, item, assignment[item], loads);
    if (violation) {
      return violation;
    }
  }
  const bin = loads.findIndex((load) => load === undefined);
  if (bin < 0) {
    return loads.length;
  }
  return { kind: 'bin-count', bin, message: `bin ${bin} is empty, though a later bin is used` };
}
