import { isList } from '../../options.js';
import type { PricedLeaf } from '../../proof.js';
import { TOO_LONG, TREE_STEPS } from '../budget.js';
import { isWhole } from '../priced-groups.js';
import type { Answers, TreeSequence } from './answers.js';
import { BestBodies, type TreeGrid } from './best-bodies.js';

export function isRange(from: number, to: number, length: number): boolean {
  return isWhole(from) && isWhole(to) && from <= to && to <= length;
}

function faultInForm(
  { prices, total, counts, cuts }: PricedLeaf,
  length: number,
): string | undefined {
  if (!isList(prices) || prices.length !== length || !Array.from(prices).every(isWhole)) {
    return 'it needs a whole price of at least 0 for each item';
  }
  // No body is then worth more than a double holds exactly.
  if (!isWhole(total) || prices.reduce((sum, price) => sum + price, 0) !== total) {
    return 'its prices do not add up to its total';
  }
  const isCount = (count: PricedLeaf['counts'][number]): boolean =>
    isList(count) && isRange(count[0], count[1], length) && Number.isSafeInteger(count[2]);
  if (!isList(counts) || !counts.every(isCount)) {
    return 'its counts are not ranges with whole prices';
  }
  const isCut = (cut: PricedLeaf['cuts'][number]): boolean =>
    isList(cut) &&
    cut.length === 4 &&
    cut.every(isWhole) &&
    cut[1] < cut[2] &&
    cut[2] < cut[3] &&
    cut[3] < length;
  if (!isList(cuts) || !cuts.every(isCut)) {
    return 'its cuts are not a price and three items in order';
  }
  return isWhole(cuts.reduce((sum, [price]) => sum + price, total))
    ? undefined
    : 'its numbers are too large to recheck';
}

/**
 * Each bin costs `binPrice`, and is worth at most its closer's price and best body. So all bins cost at
 * least all prices, less the excess of each closer. The limits on closers and the cuts hold for every
 * packing here, so their prices may be added on both sides.
 */
function leastCost(
  answers: Answers,
  leaf: PricedLeaf,
  bodies: readonly number[],
  binPrice: number,
): bigint {
  let cost = BigInt(leaf.total);
  const changes = new Array<bigint>(bodies.length + 1).fill(0n);
  for (const [from, to, price] of leaf.counts) {
    cost += BigInt(price) * BigInt(answers.limitsOf(from, to)[price > 0 ? 0 : 1]);
    changes[from] += BigInt(price);
    changes[to] -= BigInt(price);
  }
  for (const [price] of leaf.cuts) {
    cost -= BigInt(price);
  }
  let bonus = 0n;
  for (const [item, body] of bodies.entries()) {
    bonus += changes[item];
    const excess = BigInt(leaf.prices[item]) + BigInt(body) + bonus - BigInt(binPrice);
    if (answers.closers.has(item) || (excess > 0n && !answers.inBodies.has(item))) {
      cost -= excess;
    }
  }
  return cost;
}

/** The same where bodies are whole bins, each of which has a last piece of its own. */
function leastCostOfBins(leaf: PricedLeaf, worths: readonly number[], binPrice: number): bigint {
  const charges = [
    ...leaf.cuts.map(([price]) => price),
    ...worths.map((worth) => worth - binPrice),
  ];
  return charges.reduce((cost, charge) => cost - BigInt(charge), BigInt(leaf.total));
}

/** Why the leaf's prices do not rule out fewer than `bound` bins, if they do not. */
export function checkPriced(
  sequence: TreeSequence,
  grid: TreeGrid,
  answers: Answers,
  leaf: PricedLeaf,
  { binPrice, bound }: { binPrice: number; bound: number },
): string | undefined {
  const fault = faultInForm(leaf, sequence.length);
  if (fault) {
    return fault;
  }
  grid.stepsLeft += TREE_STEPS.perPrice * sequence.length;
  const bodies = new BestBodies(sequence, grid, answers, leaf);
  const costBy = (search: boolean): bigint =>
    sequence.wholeBins
      ? leastCostOfBins(leaf, bodies.byLastPiece(binPrice, search), binPrice)
      : leastCost(answers, leaf, search ? bodies.bySearch() : bodies.byTable(), binPrice);
  if ([false, true].some((search) => costBy(search) > BigInt(bound - 1) * BigInt(binPrice))) {
    return undefined;
  }
  return grid.stepsLeft > 0 ? `its prices allow ${bound - 1} bins` : TOO_LONG;
}
