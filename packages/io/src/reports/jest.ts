// The JSON of Jest and of Vitest. A results processor of Jest gets the same under other names.
import { FormatError } from '@ooebp/core';
import { quote } from '@ooebp/core/internal';
import { type Fields, isRecord } from '../formats/json-value.js';
import { fromMilliseconds, parseReport, recordsAt, textAt, timeAt } from './json-fields.js';
import { joined, placeOf, type Run, type Suite, type Timing } from './run.js';

const RAN = ['passed', 'failed', undefined];

function millisecondsOf(result: Fields, place: () => string): number | undefined {
  const stats = isRecord(result.perfStats) ? result.perfStats : {};
  const start = timeAt(stats, 'start', place) ?? timeAt(result, 'startTime', place);
  const end = timeAt(stats, 'end', place) ?? timeAt(result, 'endTime', place);
  // The difference of two dates is only good to a microsecond.
  const between = start && end ? Number((end - start).toFixed(3)) : undefined;
  return timeAt(stats, 'runtime', place) ?? between;
}

function timingOf(test: Fields, file: string): Timing {
  const titles: unknown[] = Array.isArray(test.ancestorTitles) ? test.ancestorTitles : [];
  const id = textAt(test, 'fullName') ?? joined(...titles.map(String), textAt(test, 'title'));
  return {
    test: joined(file, id),
    id,
    class: file,
    file,
    seconds: fromMilliseconds(timeAt(test, 'duration', () => placeOf(id)) ?? 0),
    isSkipped: !RAN.includes(textAt(test, 'status')),
  };
}

export function readJest(text: string): Run[] {
  const timings: Timing[] = [];
  const suites: Suite[] = [];
  for (const [i, result] of recordsAt(parseReport(text), 'testResults').entries()) {
    const file = textAt(result, 'testFilePath') ?? textAt(result, 'name');
    if (!file) {
      throw new FormatError('it names no file', { place: `testResults[${i}]` });
    }
    const place = `file ${quote(file)}`;
    const tests = recordsAt(
      result,
      'assertionResults' in result ? 'assertionResults' : 'testResults',
      place,
    );
    const from = timings.length;
    // A file that failed to load has no tests, and must run again all the same.
    for (const test of tests.length > 0 ? tests : [{ status: 'unknown' }]) {
      timings.push(timingOf(test, file));
    }
    const milliseconds = millisecondsOf(result, () => place);
    if (milliseconds) {
      suites.push({ from, to: timings.length, seconds: fromMilliseconds(milliseconds) });
    }
  }
  return [{ timings, suites }];
}
