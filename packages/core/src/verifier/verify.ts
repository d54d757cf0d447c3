import type { InstanceOptions, Items, SizedItems } from '../instance.js';
import type { Size } from '../numbers/size.js';
import { optionNameCheck } from '../option-names.js';
import { checkChoice, checkObject } from '../options.js';
import type { AnySize, SizeOf, WithSize } from '../sized.js';
import { type StockOptions, stockProblemOf } from '../stock.js';
import { VARIANTS } from '../variant.js';
import type { Claim, CompactClaim } from './claim.js';
import { type StockClaim, type StockVerdict, verifyStock } from './stock/verify-stock.js';
import { otherRule, type Verdict, verifyBins } from './verify-bins.js';

export { type Claim, type CompactClaim, otherRule, type Verdict };

const checkNames = /* @__PURE__ */ optionNameCheck<StockOptions<unknown>>([
  'stock',
  'overflowPrice',
  'value',
  'trim',
  'previous',
]);

/**
 * With a `stock`, it rechecks the packing, the count of each type, the total price and the bound.
 * @throws `SizeError` for an item whose size or value cannot be used, and `OptionError` for a bad option.
 */
export function verify<T>(
  items: Items<T>,
  claim: StockClaim,
  options: InstanceOptions<T> & StockOptions<T>,
): StockVerdict;
/**
 * Rechecks a packing and its bound in exact arithmetic. A false claim is no error: the verdict
 * names the first violation.
 * @throws `SizeError` for an item whose size cannot be used, and `OptionError` for a bad option.
 */
export function verify<T, S extends Size = AnySize>(
  items: SizedItems<T, S>,
  claim: Claim | CompactClaim,
  options?: InstanceOptions<T>,
): Verdict;
/** The same for items of your own, with the option `size` to measure them. */
export function verify<T, F extends SizeOf<T> = never>(
  items: Items<T>,
  claim: Claim | CompactClaim,
  options: WithSize<InstanceOptions<T>, T, F>,
): Verdict;
export function verify<T>(
  items: Items<T>,
  claim: Claim | CompactClaim | StockClaim,
  options?: InstanceOptions<T> & Partial<StockOptions<T>>,
): Verdict | StockVerdict {
  checkObject('claim', claim);
  checkNames(options);
  if (options?.stock === undefined) {
    return verifyBins(items, claim as Claim | CompactClaim, options);
  }
  const problem = stockProblemOf(items, { ...options, stock: options.stock });
  const violation = otherRule(claim, problem.instance);
  return violation
    ? { valid: false, violation }
    : verifyStock(
        problem,
        claim as StockClaim,
        checkChoice('variant', claim.variant ?? 'ordered', VARIANTS),
      );
}
