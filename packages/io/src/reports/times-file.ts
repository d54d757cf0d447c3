// Our own file of merged times.
import { FormatError } from '@ooebp/core';
import { quote } from '@ooebp/core/internal';
import { isRecord } from '../formats/json-value.js';
import { parseReport, timeOfTest } from './json-fields.js';
import type { Run } from './run.js';

export const TIMES_FORMAT = 'ooebp-times/1';

/** Its names are totals already, so each stands for a test, a file and a class alike. */
export function readTimesFile(text: string): Run[] {
  const { format, seconds } = parseReport(text);
  if (format !== TIMES_FORMAT) {
    throw new FormatError(
      `the format is ${quote(format)}, not "${TIMES_FORMAT}"; a newer ooebp may have written it`,
    );
  }
  if (!isRecord(seconds)) {
    throw new FormatError('it has no object "seconds"');
  }
  const timings = Object.keys(seconds).map((name) => ({
    test: name,
    file: name,
    class: name,
    seconds: timeOfTest(seconds, name),
  }));
  return [{ timings, suites: [] }];
}
