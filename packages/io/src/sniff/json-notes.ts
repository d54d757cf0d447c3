// Notes on the numbers in a JSON object that were not used, or may mean something else.
import { quote, toFloat } from '@ooebp/core/internal';
import { isRunningNumber, isQuantity, writtenOf } from '../table/cell.js';
import { isCount } from '../table/counts.js';
import type { ReadOptions } from '../problem.js';
import { parseQuantity } from '../quantity/option.js';
import { TINY_SHARE, valueOf } from './profile.js';
import type { Log } from '../table/log.js';
import { SAMPLE_ROWS } from '../table/table.js';
import { cellOf, type Fields, isSize } from '../formats/json-value.js';

const COSTS = {
  spacing: /^(spacing|kerf)$/i,
  overhead: /^overhead$/i,
  roundUp: /^round[_ -]?up$/i,
};

const mayCount = (value: unknown): boolean => isSize(value) && isCount(cellOf(value));

export function noteUnusedList(
  key: string,
  values: readonly unknown[],
  itemCount: number,
  log: Log,
): void {
  const fits = values.length === itemCount && values.slice(0, SAMPLE_ROWS).every(mayCount);
  const advice = fits ? ' If it holds counts, name it as the option countColumn.' : '';
  log.note(`The list ${quote(key)} was not used.${advice}`);
}

/** Whether `{"600": 4, "900": 6}` is a map from sizes to counts, which the capacity tells. */
export function areSizesAsKeys(
  entries: readonly [string, unknown][],
  options: ReadOptions,
  log: Log,
): boolean {
  const top = entries.slice(0, SAMPLE_ROWS);
  const keys = top.map(([key]) => key);
  if (
    keys.length === 0 ||
    !top.every(([key, value]) => isQuantity(key) && mayCount(value)) ||
    isRunningNumber(keys)
  ) {
    return false;
  }
  const capacity =
    options.capacity === undefined
      ? 0
      : toFloat(parseQuantity('capacity', options.capacity, options.decimal).value);
  const total = top.reduce((sum, [, value]) => sum + valueOf(cellOf(value)), 0);
  const areSizes =
    keys.every((key) => writtenOf(key)?.unit) ||
    (total < TINY_SHARE * capacity && keys.every((key) => valueOf(key) <= capacity));
  log.note(
    areSizes
      ? 'The keys were read as sizes, and the values as their counts. If the values are the sizes, set the option countColumn to "none".'
      : 'The keys were read as names. If they are sizes with their counts, set the option format to "json-map", the option column to 1 and the option countColumn to 2.',
  );
  return areSizes;
}

/** No file sets the costs. */
export function noteCosts(document: Fields, log: Log): void {
  for (const [option, name] of Object.entries(COSTS)) {
    const key = Object.keys(document).find((each) => name.test(each) && isSize(document[each]));
    if (key !== undefined) {
      log.note(`The number under ${quote(key)} was not used. Give it as the option ${option}.`);
    }
  }
}
