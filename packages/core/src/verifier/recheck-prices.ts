import type { Relaxation } from './sequence.js';

/** Bodies that no lighter body matches in worth, by increasing load. */
interface Frontier {
  readonly loads: number[];
  readonly worths: number[];
}

const MAX_FRONTIER = 1 << 20;

function withItem(old: Frontier, size: number, price: number, room: number): Frontier {
  const next: Frontier = { loads: [], worths: [] };
  let [kept, grown, best] = [0, 0, -1];
  for (;;) {
    const keptLoad = kept < old.loads.length ? old.loads[kept] : Infinity;
    const grownLoad = grown < old.loads.length ? old.loads[grown] + size : Infinity;
    const load = Math.min(keptLoad, grownLoad);
    if (load > room) return next;
    const keptWorth = keptLoad === load ? old.worths[kept++] : -1;
    const worth = Math.max(keptWorth, grownLoad === load ? old.worths[grown++] + price : -1);
    if (worth > best) {
      next.loads.push(load);
      next.worths.push((best = worth));
    }
  }
}

/**
 * Every bin has its own closer, and is worth at most that closer's price plus the best body before
 * it. So `bins * binPrice >= sum of prices - sum over items of their bins' worth above binPrice`.
 * Doubles hold only whole numbers below 2^53 here. Returns a reason if the proof is too large for that.
 */
export function recheckPrices(
  { room, sizes }: Relaxation,
  prices: readonly number[],
  binPrice: number,
): number | string {
  let total = prices.reduce((sum, price) => sum + BigInt(price), 0n);
  if (room >= 2n ** 52n || total >= 2n ** 52n) return 'its numbers are too large to recheck';
  let frontier: Frontier = { loads: [0], worths: [0] };
  for (let step = 0; step < sizes.length; step++) {
    const worth = prices[step] + frontier.worths[frontier.worths.length - 1];
    if (worth > binPrice) total -= BigInt(worth - binPrice);
    if (prices[step] > 0)
      frontier = withItem(frontier, Number(sizes[step]), prices[step], Number(room));
    if (frontier.loads.length > MAX_FRONTIER) return 'its unit is too fine to recheck';
  }
  return total <= 0n ? 0 : Number((total + BigInt(binPrice) - 1n) / BigInt(binPrice));
}
