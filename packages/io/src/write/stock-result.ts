// The result format of a packing into a stock.
import {
  type BinType,
  FormatError,
  formatSize,
  type StockClaim,
  type StockOptions,
  type StockPacking,
} from '@ooebp/core';
import { checkList, checkObject, storedRule } from '@ooebp/core/internal';
import { checkNumbers, checkProblem } from '../arguments.js';
import { checkPacked } from '../packed.js';
import type { Problem, Row } from '../problem.js';
import { checkedRuleOf, inputOf, jsonLine, type StoredResult } from './result.js';

export const STOCK_FORMAT = 'ooebp-result/5';

/** A problem's packing into a stock, with the options that it was solved with. */
export interface StockOutcome {
  readonly problem: Problem;
  readonly options: StockOptions<Row>;
  readonly result: StockPacking<Row> & { readonly variant?: StockClaim['variant'] };
}

/** A result with a stock as it is stored. Its sizes and the price of its overflow are in the unit of its `input`. */
export interface StoredStockResult
  extends StockClaim, Pick<StoredResult, 'name' | 'group' | 'itemCount' | 'input' | 'dialect'> {
  readonly format: 'ooebp-result/5';
  readonly stock: readonly BinType[];
  readonly overflowPrice?: string;
  readonly [field: string]: unknown;
}

const WRITTEN_APART = ['assignment', 'stockRows', 'bins', 'patterns', 'proof', 'seconds'];

export function checkOutcome(outcome: StockOutcome): StockOutcome {
  const { problem, options, result } = checkObject('outcome', outcome);
  checkList('stock', checkObject('options', options).stock);
  checkPacked(checkProblem(problem).instance, {
    patterns: checkObject('result', result).patterns ?? null,
  });
  return outcome;
}

/**
 * A packing into a stock as one line of JSON, which `readAnyResults` reads back.
 * @param extra Fields of your own. With `compact: true` among them, it has `patterns` in place of `assignment` and `stockRows`.
 * @throws `OptionError` if the packing is not one of the problem's items.
 */
export function stockResultToJson(
  outcome: StockOutcome,
  extra: { readonly compact?: boolean; readonly [field: string]: unknown } = {},
): string {
  const { problem, options, result } = checkOutcome(outcome);
  const { compact, ...fields } = checkObject('extra', extra);
  const { name, group, instance, reading } = problem;
  checkNumbers({ seconds: result.seconds });
  const details = Object.keys(result).flatMap((key) =>
    WRITTEN_APART.includes(key) ? [] : [[key, result[key as 'status']] as const],
  );
  const exactly = (amount: BinType['price']): string | undefined =>
    amount === undefined ? undefined : formatSize(amount);
  return jsonLine({
    format: STOCK_FORMAT,
    name,
    group,
    stock: options.stock.map((type) => ({
      ...type,
      capacity: exactly(type.capacity),
      price: exactly(type.price),
      count: type.count === Infinity ? undefined : type.count,
    })),
    overflowPrice: exactly(options.overflowPrice),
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
