// Notes on the numbers in a JSON object that were not used, or may mean something else.
import { quote } from '@ooebp/core/internal';
import { isQuantity } from '../table/cell.js';
import { isCount } from './count-column.js';
import type { Log } from '../table/log.js';
import { isRunningNumber } from './profile.js';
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

/** `{"600": 4, "900": 6}` may be a map from sizes to counts. */
export function noteSizesAsKeys(entries: readonly [string, unknown][], log: Log): void {
  const top = entries.slice(0, SAMPLE_ROWS);
  const keys = top.map(([key]) => key);
  const mayBe = top.every(([key, value]) => isQuantity(key) && mayCount(value));
  if (keys.length > 0 && mayBe && !isRunningNumber(keys)) {
    log.note(
      'The keys were read as names. If they are sizes with their counts, set the option format to "json-map", the option column to 1 and the option countColumn to 2.',
    );
  }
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
