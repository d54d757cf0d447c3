// The report of Playwright's JSON reporter.
import { quote } from '@ooebp/core/internal';
import type { Fields } from '../formats/json-value.js';
import { checkLimit } from '../limits.js';
import { fromMilliseconds, parseReport, recordsAt, textAt, timeAt } from './json-fields.js';
import { MOST_NESTED, placeOf, type Run, sum, type Timing } from './run.js';

/** `file` is the top suite's. A test's own is where it was declared, which may be a helper. */
function timingsIn(suite: Fields, file: string, titles: readonly string[]): Timing[] {
  const place = `file ${quote(file)}`;
  checkLimit(titles.length, MOST_NESTED, 'suites inside each other', place);
  const own = recordsAt(suite, 'specs', place).flatMap((spec) =>
    recordsAt(spec, 'tests', place).map((test) => {
      const project = textAt(test, 'projectName');
      const name = [file, ...titles, textAt(spec, 'title')].join(' › ');
      // A retry takes its time too. Playwright writes -1 for a try that never ended.
      const tries = recordsAt(test, 'results', place).filter(({ duration }) => duration !== -1);
      const milliseconds = tries.map((each) => timeAt(each, 'duration', () => placeOf(name)) ?? 0);
      return {
        test: project ? `${name} [${project}]` : name,
        id: name,
        class: file,
        file,
        seconds: fromMilliseconds(sum(milliseconds)),
        isSkipped: tries.every(({ status }) => status === 'skipped'),
      };
    }),
  );
  const nested = recordsAt(suite, 'suites', place).flatMap((inner) =>
    timingsIn(inner, file, [...titles, textAt(inner, 'title') ?? '']),
  );
  return [...own, ...nested];
}

export function readPlaywright(text: string): Run[] {
  const timings = recordsAt(parseReport(text), 'suites').flatMap((suite) =>
    timingsIn(suite, textAt(suite, 'file') ?? '', []),
  );
  return [{ timings, suites: [] }];
}
