// The result format that has patterns in place of an assignment.
import { type CompactClaim, type CompactPacking, FormatError, patternsOf } from '@ooebp/core';
import {
  checkList,
  checkObject,
  countSetAside,
  formatExact,
  storedRule,
} from '@ooebp/core/internal';
import { checkNumbers, checkProblem } from '../arguments.js';
import { checkPacked, isCompact } from '../packed.js';
import type { Problem } from '../problem.js';
import {
  checkedRuleOf,
  COMPACT_FORMAT,
  inputOf,
  jsonLine,
  type PackingResult,
  readEach,
  storedCostTotals,
  type StoredResult,
} from './result.js';
import { checkResultOrSplit, type StoredSplit } from './split.js';
import { checkStockResult, STOCK_FORMAT, type StoredStockResult } from './stock-result.js';

/** The fields of a result that go by item. */
const BY_ITEM = ['assignment', 'bins', 'skipped'];

/** A compact result as it is stored. */
export interface StoredCompactResult
  extends CompactClaim, Pick<StoredResult, 'name' | 'group' | 'capacity' | 'itemCount' | 'input'> {
  readonly format: 'ooebp-result/4';
  /** Only where items above the hard limit are skipped: how many are in no pattern. */
  readonly skippedCount?: number;
  readonly [field: string]: unknown;
}

/**
 * A result with patterns, and without the fields that go by item. It builds none of those.
 * @throws `OptionError` if it is no object, or has no patterns.
 */
export function withoutItems<R extends CompactPacking>(
  result: R,
): Omit<R, 'assignment' | 'bins' | 'skipped'> {
  checkList('patterns', checkObject('result', result).patterns);
  return { ...otherFieldsOf(result), patterns: result.patterns };
}

function otherFieldsOf<R extends object>(result: R): R {
  const keys = Object.keys(result).filter((key) => !BY_ITEM.includes(key));
  return Object.fromEntries(keys.map((key) => [key, result[key as keyof R]])) as R;
}

/**
 * A result as one line of JSON with `patterns` in place of `assignment`, which `readAnyResults` reads back.
 * @param extra Fields of your own. By default there are none.
 * @throws `OptionError` if the packing is not one of the problem's items.
 */
export function compactResultToJson(
  problem: Problem,
  result: PackingResult | CompactPacking,
  extra: object = {},
): string {
  const { name, group, instance, reading } = checkProblem(problem);
  checkPacked(instance, result);
  checkNumbers({ seconds: result.seconds });
  const patterns = isCompact(result) ? result.patterns : patternsOf(instance, result.assignment);
  const { binCount, lowerBound, status, seconds, proof, ...details } = otherFieldsOf(result);
  return jsonLine({
    format: COMPACT_FORMAT,
    name,
    group,
    capacity: formatExact(instance.capacity),
    ...storedRule(instance),
    itemCount: instance.itemCount,
    binCount,
    lowerBound,
    status,
    seconds: Number(seconds.toFixed(4)),
    ...details,
    patterns,
    ...(instance.oversize === 'skip' && { skippedCount: countSetAside(instance) }),
    ...storedCostTotals(instance, { patterns }),
    input: inputOf(reading),
    dialect: reading.dialect,
    ...extra,
    proof,
  });
}

function checkCompactResult(
  result: StoredCompactResult,
  place: string | undefined,
): StoredCompactResult {
  if (!Array.isArray(result.patterns)) {
    throw new FormatError('the result has no "patterns" list', { place });
  }
  if (result.assignment !== undefined) {
    throw new FormatError(`a result of format "${COMPACT_FORMAT}" has no "assignment"`, { place });
  }
  checkedRuleOf(result, place);
  return result;
}

/**
 * Like `readResultsAndSplits`, but any of them may also be a compact result, or one with a stock. Their `format` tells which.
 * @throws `FormatError` if any is none of these, or is from a later release.
 */
export function readAnyResults(
  data: Uint8Array | string,
): (StoredResult | StoredCompactResult | StoredStockResult | StoredSplit)[] {
  return readEach(data, (value, place) => {
    const format = (value as { format?: unknown } | null)?.format;
    if (format === STOCK_FORMAT) {
      return checkStockResult(value as StoredStockResult, place);
    }
    return format === COMPACT_FORMAT
      ? checkCompactResult(value as StoredCompactResult, place)
      : checkResultOrSplit(value, place);
  });
}
