import { quote } from '../../errors.js';
import { rowsOf } from '../../instance.js';
import { type RuleOptions, storedRule } from '../../costs.js';
import { formatExact, longFraction, termsOf } from '../../numbers/fraction.js';
import { readExact, type Size } from '../../numbers/size.js';
import { isList } from '../../options.js';
import { ownPatternsOf } from '../../patterns.js';
import type { StockPattern, StockProof } from '../../stock-packing.js';
import type { StockProblem } from '../../stock.js';
import type { Proof } from '../../proof.js';
import type { Variant } from '../../variant.js';
import { isBelow, plus, type Ratio, times } from '../ratio.js';
import { sequenceOf } from '../sequence.js';
import { verifyBins } from '../verify-bins.js';
import type { Violation } from '../violation.js';
import { checkStockPacking, patternsOfBins } from './check-stock-packing.js';
import { recheckStock } from './recheck-stock.js';
import { openStockOf, startedBinsOf } from './started-bins.js';

/** What is claimed of a packing into a stock. It needs `patterns`, or `assignment` and `stockRows`. */
export interface StockClaim extends RuleOptions {
  readonly assignment?: ArrayLike<number> | undefined;
  readonly stockRows?: ArrayLike<number> | undefined;
  readonly patterns?: readonly StockPattern[] | undefined;
  readonly variant?: Variant | undefined;
  readonly binCount?: number | undefined;
  readonly totalPrice?: Size | undefined;
  readonly priceBound?: Size | undefined;
  readonly status?: string | undefined;
  readonly lowerBound?: number | undefined;
  readonly proof?: StockProof | Proof | undefined;
}

/** The outcome of verifying a packing into a stock. Prices are exact, as a decimal or `p/q`. */
export type StockVerdict =
  | {
      readonly valid: true;
      readonly binCount: number;
      readonly totalPrice: string;
      readonly checkedBound: string;
    }
  | { readonly valid: false; readonly violation: Violation };

const show = (amount: Ratio): string => formatExact(longFraction(...amount));
const reject = (kind: Violation['kind'], message: string): StockVerdict => ({
  valid: false,
  violation: { kind, message },
});

function amountOf(given: Size): Ratio | undefined {
  const amount = readExact(given);
  return typeof amount === 'string' ? undefined : termsOf(amount);
}

/** Where every item needs a bin of the one type in stock, a bound on the bins is one on the price. */
function recheckCount(
  { instance, types, values, places }: StockProblem<unknown>,
  { lowerBound, proof, variant }: StockClaim,
  patterns: readonly StockPattern[],
  bound: Ratio,
): Ratio | string {
  const inStock = types.filter(({ count }) => count > 0);
  if (inStock.length !== 1 || values || places?.some((place) => place?.done)) {
    return 'a bound on the bins needs one type, and items that must all be packed and may move';
  }
  const verdict = verifyBins(instance, {
    ...storedRule(instance),
    patterns,
    lowerBound,
    variant,
    proof: proof as Proof,
  });
  if (!verdict.valid) {
    return verdict.violation.message;
  }
  const priceOf = (bins = 0): Ratio => times(termsOf(inStock[0].price), [BigInt(bins), 1n]);
  if (isBelow(priceOf(lowerBound), bound)) {
    return `${lowerBound} bins cost less`;
  }
  return verdict.checkedBound === lowerBound ? bound : priceOf(verdict.checkedBound);
}

export function verifyStock(
  problem: StockProblem<unknown>,
  claim: StockClaim,
  variant: Variant,
): StockVerdict {
  const own = ownPatternsOf(claim) as StockClaim['patterns'];
  const patterns =
    own ?? patternsOfBins(problem, claim.assignment as number[], claim.stockRows as number[]);
  if (!isList(patterns)) {
    return own === undefined
      ? { valid: false, violation: patterns }
      : reject('assignment', 'the patterns are not a list');
  }
  const rows = sequenceOf(rowsOf(problem.instance).rows, variant);
  const total = checkStockPacking(problem, rows, patterns, own ? 'pattern' : 'bin');
  if ('kind' in total) {
    return { valid: false, violation: total };
  }
  const started = startedBinsOf(problem, rows, patterns);
  if (!Array.isArray(started)) {
    return { valid: false, violation: started };
  }
  const binCount = patterns.reduce((sum, { count }) => sum + count, 0);
  if ((claim.binCount ?? binCount) !== binCount) {
    return reject(
      'bin-count',
      `the bin count is given as ${quote(claim.binCount)}, but is ${binCount}`,
    );
  }
  const [claimed, bound] = [
    claim.totalPrice === undefined ? total : amountOf(claim.totalPrice),
    amountOf(claim.priceBound ?? 0),
  ];
  if (!claimed || isBelow(claimed, total) || isBelow(total, claimed)) {
    return reject(
      'load',
      `the total price is given as ${quote(claim.totalPrice)}, but is ${show(total)}`,
    );
  }
  if (!bound || isBelow(total, bound)) {
    return reject(
      'bound',
      `the bound ${quote(claim.priceBound)} is not a price from 0 to the total of ${show(total)}`,
    );
  }
  const status = isBelow(bound, total) ? 'feasible' : 'optimal';
  if ((claim.status ?? status) !== status) {
    return reject(
      'status',
      `the status ${quote(claim.status)} does not fit a price of ${show(total)} and a bound of ${show(bound)}`,
    );
  }
  const { types, sunk } = openStockOf(problem, started);
  const rest = plus(bound, [-sunk[0], sunk[1]]);
  const byTree = (): Ratio | string =>
    (rest[0] > 0n && recheckStock(problem, types, rows, claim.proof as StockProof, rest)) || bound;
  const checked =
    claim.lowerBound === undefined ? byTree() : recheckCount(problem, claim, patterns, bound);
  return typeof checked === 'string'
    ? reject('proof', `the bound ${show(bound)} is not confirmed: ${checked}`)
    : { valid: true, binCount, totalPrice: show(total), checkedBound: show(checked) };
}
