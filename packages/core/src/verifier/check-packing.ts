import { quote } from '../errors.js';
import { formatExact, longFraction } from '../numbers/fraction.js';
import { isBelow, plus, type Ratio, ZERO } from './ratio.js';
import type { Sequence } from './sequence.js';
import type { Violation } from './violation.js';

function show(ratio: Ratio): string {
  const text = formatExact(longFraction(...ratio));
  return text.length > 80 ? `${text.slice(0, 80)}…` : text;
}

/** Replays the packing. Returns its number of bins, or the first violation. */
export function checkPacking(
  sequence: Sequence,
  assignment: ArrayLike<number>,
): number | Violation {
  if (assignment?.length !== sequence.length) {
    const message = `the assignment has ${assignment?.length ?? 'no'} entries for ${sequence.length} items`;
    return { kind: 'assignment', message };
  }
  const { hardLimit, maxItems } = sequence;
  const loads: (Ratio | undefined)[] = [];
  const counts = new Int32Array(maxItems < Infinity ? sequence.length : 0);
  for (let step = 0; step < sequence.length; step++) {
    const item = sequence.itemAt(step);
    const bin = assignment[item];
    if (!Number.isInteger(bin) || bin < 0 || bin >= sequence.length) {
      const message = `item ${item} is assigned to ${quote(bin)}, which is not a bin from 0 to ${sequence.length - 1}`;
      return { kind: 'assignment', item, message };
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
      const message = `item ${item} takes bin ${bin} to a load of ${show(total)}, and the capacity plus the most overflow is ${show(hardLimit)}`;
      return { kind: 'overflow', item, bin, message };
    }
    if (maxItems < Infinity && ++counts[bin] > maxItems) {
      const message = `item ${item} goes to bin ${bin}, which already holds the most items, ${maxItems}`;
      return { kind: 'item-count', item, bin, message };
    }
  }
  const bin = loads.indexOf(undefined);
  if (bin < 0) {
    return loads.length;
  }
  return { kind: 'bin-count', bin, message: `bin ${bin} is empty, though a later bin is used` };
}
