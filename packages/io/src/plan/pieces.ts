// Where each item of a pattern starts in its bin.
import { Charge, rowsOf, toFraction } from '@ooebp/core/internal';
import { formatCount } from '../describe.js';
import { showSize } from '../read/restate.js';
import type { Part } from './part.js';
import { describeItem, MOST_REPEATED } from './words.js';

/** Such as `Post (2010) at 10`. The place is measured from the bin's own start, so it includes any trim and all costs. */
export function piecesOf({ problem, trim, equalBins }: Part, pattern: number): string[] {
  const { rows } = rowsOf(problem.instance);
  const charge = new Charge(rows.capacity, rows);
  let end = trim;
  return equalBins[pattern].items.flatMap((item, k) => {
    const [start, step] = [end, toFraction(charge.of(rows.sizeAt(equalBins[pattern].rows[k])))];
    const startOf = (copy: number): string => showSize(problem, start.add(step.mul(BigInt(copy))));
    end = start.add(step.mul(BigInt(item.count)));
    return item.count > MOST_REPEATED
      ? `${formatCount(item.count)} of ${describeItem(item)} at ${startOf(0)}, and then every ${showSize(problem, step)}`
      : Array.from(
          { length: item.count },
          (_, copy) => `${describeItem(item)} at ${startOf(copy)}`,
        );
  });
}
