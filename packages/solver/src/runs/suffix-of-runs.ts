import { MaxHeap, suffixProofOf } from '@ooebp/core/internal';
import type { RunSearch } from './run-search.js';

/** Offers the suffix bound, a run at a time. Totals are bigints, since they pass 2^53 long before counts do. */
export function boundRunsBySuffixes({ sequence, counts, incumbent }: RunSearch): void {
  const { down, rule, length } = sequence;
  const candidates = new MaxHeap(length);
  const open = counts.slice();
  let [closers, items, room] = [0, 0, 0n];
  const close = (run: number, count: number): void => {
    open[run] -= count;
    closers += count;
    room += BigInt(count) * BigInt(down[run] + rule.roomBeside(down[run]));
  };
  for (let run = length - 1; run >= 0; run--) {
    items += counts[run];
    room -= BigInt(counts[run]) * BigInt(down[run]);
    // A 1-item closes its bin, and so does the last item.
    close(run, rule.isOneItem(down[run]) ? counts[run] : Math.max(0, 1 - closers));
    candidates.push(run, down[run]);
    while (room < 0n || closers * (rule.bodyItems + 1) < items) {
      const best = candidates.top;
      const gain = BigInt(down[best] + rule.roomBeside(down[best]));
      const forRoom = room < 0n && open[best] > 0 ? Number((gain - 1n - room) / gain) : 0;
      const forPlaces = Math.ceil(items / (rule.bodyItems + 1)) - closers;
      close(best, Math.min(open[best], Math.max(forRoom, forPlaces)));
      if (open[best] === 0) {
        candidates.pop();
      }
    }
  }
  incumbent.offerBound(closers, () => suffixProofOf(sequence));
}
