import { FormatError, type SplitClaim, storedRule } from '@ooebp/core';
import { checkInteger, checkObject, MOST_SPLIT_BINS, parseRule, quote } from '@ooebp/core/internal';
import { checkNumbers, checkPacking, checkProblem } from '../arguments.js';
import type { Problem } from '../problem.js';
import {
  checkResult,
  inputOf,
  jsonLine,
  readEach,
  type SplitOutcome,
  storedCostTotals,
  type StoredResult,
  withoutBins,
} from './result.js';

const FORMAT = 'ooebp-split/1';

/** A split as it is stored. Its loads and costs are in the `unit` of its `input`. */
export interface StoredSplit
  extends SplitClaim, Pick<StoredResult, 'name' | 'group' | 'itemCount' | 'input'> {
  readonly format: 'ooebp-split/1';
  readonly binCount: number;
  readonly assignment: readonly number[];
  readonly [field: string]: unknown;
}

/**
 * Whether a result is one of `split`, and not a packing.
 * @throws `OptionError` if it is no object.
 */
export function isSplit<R extends object>(
  result: R,
): result is Extract<R, { readonly largestLoad: string }> {
  return 'largestLoad' in checkObject('result', result);
}

/**
 * A split as one line of JSON, which `readResultsAndSplits` reads back.
 * @param extra Fields of your own. By default there are none.
 * @throws `OptionError` if the split is not one of the problem's items.
 */
export function splitToJson(problem: Problem, split: SplitOutcome, extra: object = {}): string {
  const { name, group, instance, reading } = checkProblem(problem);
  checkPacking(split, instance.itemCount);
  checkNumbers({ seconds: split.seconds });
  const { binCount, largestLoad, lowerBound, status, seconds, proof, ...details } =
    withoutBins(split);
  return jsonLine({
    format: FORMAT,
    name,
    group,
    binCount,
    ...storedRule(split),
    itemCount: instance.itemCount,
    largestLoad,
    lowerBound,
    status,
    seconds: Number(seconds.toFixed(4)),
    ...details,
    ...storedCostTotals(instance, split),
    input: inputOf(reading),
    dialect: reading.dialect,
    ...extra,
    proof,
  });
}

function checkSplit(split: StoredSplit, place: string | undefined): StoredSplit {
  const format: unknown = split.format;
  if (format !== FORMAT) {
    const reason = `the split’s format is ${quote(format)}, not "${FORMAT}"; a newer ooebp may have written it`;
    throw new FormatError(reason, { place });
  }
  if (!Array.isArray(split.assignment)) {
    throw new FormatError('the split has no "assignment" list', { place });
  }
  try {
    checkInteger('binCount', split.binCount, 1, MOST_SPLIT_BINS);
    parseRule(split);
  } catch (error) {
    throw new FormatError(`the split’s ${(error as Error).message}`, { place });
  }
  return split;
}

/**
 * Like `readResults`, but any of them may be a split. Their `format` tells which.
 * @throws `FormatError` if any is neither, or is from a later release.
 */
export function readResultsAndSplits(data: Uint8Array | string): (StoredResult | StoredSplit)[] {
  return readEach(data, checkResultOrSplit);
}

export function checkResultOrSplit(
  value: unknown,
  place: string | undefined,
): StoredResult | StoredSplit {
  const { format } = (value ?? {}) as { format?: unknown };
  return typeof format === 'string' && format.startsWith('ooebp-split/')
    ? checkSplit(value as StoredSplit, place)
    : checkResult(value, place);
}
