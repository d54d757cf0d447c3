// Today's tests as the items of a split.
import { type CostOptions, OptionError, type Size } from '@ooebp/core';
import { checkBins, checkObject, type Exact, formatExact, SizeList } from '@ooebp/core/internal';
import { counted } from '../describe.js';
import { checkOptions } from '../options.js';
import type { Problem, ReadOptions } from '../problem.js';
import { parseQuantity } from '../quantity/option.js';
import { Scale } from '../quantity/scale.js';
import { PERCENT, SECOND } from '../quantity/units.js';
import { problemOf } from '../read/problem-of.js';
import { mean } from '../reports/run.js';
import { checkTimes, type TestTimes } from './merge-times.js';

/** Where no test has a time, any that is the same for all spreads them evenly. */
const SECONDS_IF_NONE = 1;

/** The shards, and what a test costs in one. A number without a unit is in `unit`, or else in seconds. */
export interface ShardOptions
  extends CostOptions, Pick<ReadOptions, 'name' | 'maxItems' | 'unit' | 'decimal'> {
  /** How many shards there are. It has no default. */
  readonly bins: number;
  /** For a test that has no time, such as `5` or `"2min"`. The default is the median of the others. */
  readonly defaultTime?: Size | undefined;
}

function medianOf(seconds: readonly number[]): number {
  const sorted = Float64Array.from(seconds).sort();
  return mean([...sorted.subarray((sorted.length - 1) >> 1, (sorted.length >> 1) + 1)]);
}

function givenTime({ defaultTime, decimal }: ShardOptions, scale: Scale): Exact | undefined {
  if (defaultTime === undefined) {
    return undefined;
  }
  if (parseQuantity('defaultTime', defaultTime, decimal).unit === PERCENT) {
    throw new OptionError('defaultTime', 'must be a time, and not a percentage');
  }
  return scale.limit('defaultTime', defaultTime);
}

function countNotes({ tests, gone }: TestTimes, guess: string): string[] {
  const untimed = tests.filter(({ seconds }) => seconds === undefined).length;
  if (untimed === tests.length && gone.length === 0) {
    return [
      `No test has a time yet, so the ${counted(untimed, 'test')} ${untimed === 1 ? 'is' : 'are'} spread evenly.`,
    ];
  }
  const [has, gets] = untimed === 1 ? ['has', 'gets'] : ['have', 'get'];
  const missing = `${counted(untimed, 'test')} ${has} no time${untimed > 0 ? ` and ${gets} ${guess}` : ''}`;
  const dropped = `${counted(gone.length, 'test')} of the reports ${gone.length === 1 ? 'is' : 'are'} gone`;
  return untimed + gone.length === 0 ? [] : [`${missing}. ${dropped}.`];
}

/**
 * A problem for `split`, with one item for each test and its time in seconds. Its notes count the tests
 * that have no time and those that are gone.
 * @throws `OptionError` for a bad option.
 */
export function problemOfTimes(times: TestTimes, options: ShardOptions): Problem {
  const { tests, format, notes } = checkTimes(times);
  checkBins(checkObject('options', options));
  checkOptions(options);
  const { bins, name = 'tests', unit = SECOND.symbol, decimal } = options;
  const scale = new Scale({ bins, unit, decimal });
  // The first size that a split's scale sees sets its unit.
  scale.converterFor({ unit: SECOND }, { subject: 'a time', place: name });

  const known = tests.flatMap(({ seconds }) => seconds ?? []);
  const given = givenTime(options, scale);
  const guess = given ?? (known.length > 0 ? medianOf(known) : SECONDS_IF_NONE);
  const sizes = new SizeList(tests.length);
  tests.forEach(({ seconds }) => sizes.push(seconds ?? guess));
  const isMedian = given === undefined && known.length > 0;
  const guessed = `${isMedian ? 'the median, ' : ''}${formatExact(guess)} s`;

  // The names do not pass through a table, whose reader might take one for a comment or a total.
  const rows = {
    columns: ['name', 'time'],
    fieldsAt: (i: number) => [tests[i].name, formatExact(sizes.at(i))],
    nameAt: (i: number) => tests[i].name,
  };
  const reading = { format, column: 'time', dialect: { format }, notes: [] };
  const placeOf = (i: number): string => `test ${i + 1}`;
  const problem = problemOf({ sizes, scale, rows, placeOf, reading }, options, name, []);
  const own = tests.length === 0 ? problem.reading.notes : countNotes(times, guessed);
  return { ...problem, reading: { ...problem.reading, notes: [...notes, ...own] } };
}
