import {
  type BoundedPacking,
  type Claim,
  FormatError,
  type Fraction,
  type Instance,
  type Rule,
  type Split,
} from '@ooebp/core';
import {
  checkObject,
  COST_OPTIONS,
  formatExact,
  hasCosts,
  hasLimits,
  LIMIT_OPTIONS,
  needsCharging,
  parseRule,
  quote,
  readExact,
  rowsOf,
  storedRule,
  VARIANTS,
} from '@ooebp/core/internal';
import { checkNumbers, checkPacking, checkProblem } from '../arguments.js';
import { costsOf, type Packed } from '../packed.js';
import type { Dialect, Problem, Reading } from '../problem.js';
import { decodeText, normalise } from '../formats/decode.js';

const FORMAT = 'ooebp-result/1';
/** A release that knows no limits refuses this, and so cannot take it for a result without them. */
const LIMITED_FORMAT = 'ooebp-result/2';
/** The same for a release that knows no costs, and no items above the hard limit. */
const CHARGED_FORMAT = 'ooebp-result/3';

/** It has patterns in place of the assignment, under any rule. */
export const COMPACT_FORMAT = 'ooebp-result/4';

/** By format, the fields that say nothing about the rule there. They are the writer's own. */
const NOT_OF_THE_RULE: Record<StoredResult['format'], readonly string[]> = {
  [FORMAT]: [...LIMIT_OPTIONS, ...COST_OPTIONS, 'oversize'],
  [LIMITED_FORMAT]: [...COST_OPTIONS, 'oversize'],
  [CHARGED_FORMAT]: [],
};

/** A result as it is stored. Each algorithm adds fields of its own. */
export interface StoredResult extends Claim {
  readonly format: 'ooebp-result/1' | 'ooebp-result/2' | 'ooebp-result/3';
  readonly group?: string;
  readonly name?: string;
  readonly capacity?: string;
  readonly itemCount?: number;
  readonly assignment: readonly number[];
  /** How the file was read. The capacity, the limits and the costs are in its `unit`. */
  readonly input?: Pick<
    Reading,
    'format' | 'column' | 'countColumn' | 'orderBy' | 'groupBy' | 'unit'
  >;
  /** How the file was laid out. Given as options, it reads the file in the same way. */
  readonly dialect?: Dialect;
  readonly [field: string]: unknown;
}

/** A result of any algorithm, whose `bins` are not needed here. */
export type PackingResult = Omit<BoundedPacking<unknown>, 'bins'>;

/** The same for a split. */
export type SplitOutcome = Omit<Split<unknown>, 'bins'>;

/**
 * JSON on one line, with nothing in it that a terminal would act on. It throws what
 * `JSON.stringify` does.
 */
export function jsonLine(value: unknown): string {
  return (JSON.stringify(value) ?? 'null').replace(
    /[\u007f-\u009f\u2028-\u202e\u2066-\u2069]/g,
    (character) => {
      return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
    },
  );
}

/**
 * Every field of a result but `bins`, which spreading it would build.
 * @throws `OptionError` if it is no object.
 */
export function withoutBins<R extends PackingResult | SplitOutcome>(result: R): Omit<R, 'bins'> {
  const keys = Object.keys(checkObject('result', result)).filter((key) => key !== 'bins');
  return Object.fromEntries(keys.map((key) => [key, result[key as keyof R]])) as Omit<R, 'bins'>;
}

export function inputOf(reading: Reading): StoredResult['input'] {
  const { format, column, countColumn, orderBy, groupBy, unit } = reading;
  return { format, column, countColumn, orderBy, groupBy, unit };
}

function formatFor(rule: Rule): StoredResult['format'] {
  if (needsCharging(rule)) {
    return CHARGED_FORMAT;
  }
  return hasLimits(rule) ? LIMITED_FORMAT : FORMAT;
}

export function storedCostTotals(instance: Instance, packing: Packed): object {
  const totals = Object.entries(costsOf(instance, packing) as Record<string, Fraction>);
  const texts = totals.map(([cost, total]) => [cost, formatExact(total)] as const);
  return hasCosts(instance) ? { costTotals: Object.fromEntries(texts) } : {};
}

/**
 * A result as one line of JSON, which `readResults` reads back.
 * @param extra Fields of your own. By default there are none.
 * @throws `OptionError` if the packing is not one of the problem's items.
 */
export function resultToJson(problem: Problem, result: PackingResult, extra: object = {}): string {
  const { name, group, instance, reading } = checkProblem(problem);
  checkPacking(result, instance.itemCount);
  checkNumbers({ seconds: result.seconds });
  const { binCount, lowerBound, status, assignment, seconds, proof, ...details } =
    withoutBins(result);
  return jsonLine({
    format: formatFor(instance),
    name,
    group,
    capacity: formatExact(instance.capacity),
    ...storedRule(instance),
    itemCount: instance.itemCount,
    binCount,
    lowerBound,
    status,
    assignment,
    seconds: Number(seconds.toFixed(4)),
    ...details,
    // Only the compact format has them.
    ...(rowsOf(instance).counts && { patterns: undefined }),
    ...storedCostTotals(instance, { assignment }),
    input: inputOf(reading),
    dialect: reading.dialect,
    ...extra,
    proof,
  });
}

export function checkedRuleOf(
  result: Omit<Claim, 'assignment'> & Pick<StoredResult, 'capacity'>,
  place: string | undefined,
): Rule {
  const fail = (reason: string): FormatError => new FormatError(reason, { place });
  if (result.variant !== undefined && !VARIANTS.includes(result.variant)) {
    throw fail(`the variant ${quote(result.variant)} is not known`);
  }
  const capacity = readExact(result.capacity ?? 1);
  if (typeof capacity === 'string' || capacity === 0) {
    throw fail(`the result’s capacity ${quote(result.capacity)} is not a positive number`);
  }
  try {
    return parseRule(result);
  } catch (error) {
    throw fail(`the result’s ${(error as Error).message}`);
  }
}

export function checkResult(value: unknown, place: string | undefined): StoredResult {
  const result = (value ?? {}) as StoredResult;
  const fail = (reason: string): FormatError => new FormatError(reason, { place });
  const format: unknown = result.format;
  if (format === COMPACT_FORMAT) {
    throw fail('this is a compact result, which has no assignment; readAnyResults reads it');
  }
  if (format === 'ooebp-result/5') {
    throw fail('this is a result with a stock, which has a price; readAnyResults reads it');
  }
  if (typeof format !== 'string' || !Object.hasOwn(NOT_OF_THE_RULE, format)) {
    throw fail(
      `this is not a result: its format is ${quote(format)}, not one of "${FORMAT}" to "ooebp-result/5"`,
    );
  }
  if (!Array.isArray(result.assignment)) {
    throw fail('the result has no "assignment" list');
  }
  const strays = NOT_OF_THE_RULE[result.format].filter((field) => result[field] !== undefined);
  const cleaned = { ...result, ...Object.fromEntries(strays.map((field) => [field, undefined])) };
  if (formatFor(checkedRuleOf(cleaned, place)) !== format) {
    const missing =
      format === LIMITED_FORMAT ? 'a limit' : 'a cost, or what became of oversize items';
    throw fail(`a result of format "${format}" must name ${missing}`);
  }
  return cleaned;
}

/**
 * Reads one result, or one a line. It checks their form; `verify` checks what they claim.
 * @throws `FormatError` if any is not a result, or is from a later release.
 */
export function readResults(data: Uint8Array | string): StoredResult[] {
  return readEach(data, checkResult);
}

/** One JSON value, or one a line. */
export function readEach<R>(
  data: Uint8Array | string,
  check: (value: unknown, place: string | undefined) => R,
): R[] {
  const text = normalise(decodeText(data));
  const lines = text.split('\n');
  const oneALine =
    lines.every((line) => line.trim() === '' || /^\s*\{/.test(line)) && text.trim() !== '';
  return (oneALine ? lines : [text]).flatMap((part, i) => {
    const place = oneALine ? `line ${i + 1}` : undefined;
    try {
      return oneALine && part.trim() === '' ? [] : [check(JSON.parse(part), place)];
    } catch (error) {
      if (!(error instanceof SyntaxError)) {
        throw error;
      }
      throw new FormatError(`this is not a result: it is not valid JSON (${error.message})`, {
        place,
      });
    }
  });
}
