// The result format of a packing into a stock.
import { type BinType, FormatError, type StockClaim, type StockPacking } from '@ooebp/core';
import { checkList, checkObject, storedRule } from '@ooebp/core/internal';
import { checkNumbers, checkProblem } from '../arguments.js';
import { checkPacked } from '../packed.js';
import type { Problem } from '../problem.js';
import { checkedRuleOf, inputOf, jsonLine, type StoredResult } from './result.js';

export const STOCK_FORMAT = 'ooebp-result/5';

/** A result of `solve` with a stock. */
export type StockOutcome = StockPacking<unknown> & Pick<StockClaim, 'variant'>;

/** A result with a stock as it is stored. Its sizes and the price of its overflow are in the unit of its `input`. */
export interface StoredStockResult
  extends StockClaim, Pick<StoredResult, 'name' | 'group' | 'itemCount' | 'input' | 'dialect'> {
  readonly format: 'ooebp-result/5';
  readonly stock: readonly BinType[];
  readonly overflowPrice?: string;
  readonly minOffcut?: string;
  readonly [field: string]: unknown;
}

const WRITTEN_APART = ['assignment', 'stockRows', 'bins', 'patterns', 'proof', 'seconds'];

/**
 * Whether a result is a packing into a stock.
 * @throws `OptionError` if it is no object.
 */
export function hasStock<R extends object>(result: R): result is R & StockOutcome {
  return 'totalPrice' in checkObject('result', result);
}

export function checkOutcome(problem: Problem, result: StockOutcome): void {
  checkList('stock', checkObject('result', result).stock);
  checkPacked(checkProblem(problem).instance, { patterns: result.patterns ?? null });
}

/**
 * A packing into a stock as one line of JSON, which `readAnyResults` reads back.
 * @param extra Fields of your own. With `compact: true` among them, it has `patterns` in place of `assignment` and `stockRows`.
 * @throws `OptionError` if the packing is not one of the problem's items.
 */
export function stockResultToJson(
  problem: Problem,
  result: StockOutcome,
  extra: { readonly compact?: boolean | undefined; readonly [field: string]: unknown } = {},
): string {
  checkOutcome(problem, result);
  const { compact, ...fields } = checkObject('extra', extra);
  const { name, group, instance, reading } = problem;
  checkNumbers({ seconds: result.seconds });
  const details = Object.keys(result).flatMap((key) =>
    WRITTEN_APART.includes(key) ? [] : [[key, result[key as 'status']] as const],
  );
  return jsonLine({
    format: STOCK_FORMAT,
    name,
    group,
    ...storedRule(instance),
    itemCount: instance.itemCount,
    ...Object.fromEntries(details),
    ...(compact
      ? { patterns: result.patterns }
      : { assignment: result.assignment, stockRows: result.stockRows }),
    seconds: Number(result.seconds.toFixed(4)),
    input: inputOf(reading),
    dialect: reading.dialect,
    ...fields,
    proof: result.proof,
  });
}

export function checkStockResult(
  result: StoredStockResult,
  place: string | undefined,
): StoredStockResult {
  const isListed = Array.isArray(result.assignment) && Array.isArray(result.stockRows);
  if (!Array.isArray(result.stock) || isListed === Array.isArray(result.patterns)) {
    throw new FormatError(
      'the result needs a "stock", and either "patterns" or "assignment" and "stockRows"',
      { place },
    );
  }
  checkedRuleOf({ ...result, proof: undefined }, place);
  return result;
}
