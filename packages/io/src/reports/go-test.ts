// The events of `go test -json`. A package counts as a class.
import { quote } from '@ooebp/core/internal';
import type { Log } from '../table/log.js';
import { withoutSubtests } from './go-subtests.js';
import { parseReport, textAt, timeAt } from './json-fields.js';
import { joined, mean, NO_TIME, type Run } from './run.js';

interface Events {
  /** One for each time that it ended, as with `-count`. */
  readonly times: number[];
  isParallel: boolean;
  isSkipped: boolean;
}

type Tests = Map<string, Events>;

const ENDINGS = ['pass', 'fail', 'skip'];

function runOf(name: string, tests: Tests, seconds: number | undefined, log: Log): Run {
  const all = Array.from(tests, ([test, { times, ...rest }]) => {
    if (times.length === 0) {
      log.note(NO_TIME);
      return { ...rest, name: test, seconds: 0, isSkipped: true };
    }
    return { ...rest, name: test, seconds: mean(times) };
  });
  // The package's time is then that of all rounds together.
  const once = [...tests.values()].some(({ times }) => times.length > 1) ? undefined : seconds;
  const timings = withoutSubtests(all, once, log).map((test) => ({
    test: joined(name, test.name),
    id: test.name,
    class: name,
    file: '',
    seconds: test.seconds,
    isSkipped: test.isSkipped,
  }));
  return {
    timings,
    suites: once === undefined ? [] : [{ from: 0, to: timings.length, seconds: once }],
  };
}

/** Each package is a run of its own, since packages run side by side and their events are mixed. */
export function readGoTest(text: string, log: Log): Run[] {
  const runs: Run[] = [];
  const running = new Map<string, Tests>();
  for (const [i, line] of text.split('\n').entries()) {
    const place = (): string => `line ${i + 1}`;
    if (!line.trimStart().startsWith('{')) {
      if (line.trim() !== '') {
        log.skip('as no event of the tests', place);
      }
      continue;
    }
    const event = parseReport(line, i + 1);
    const [action = '', name = '', test] = ['Action', 'Package', 'Test'].map((key) =>
      textAt(event, key),
    );
    const tests = running.get(name) ?? new Map<string, Events>();
    if (test !== undefined && ['run', 'pause', ...ENDINGS].includes(action)) {
      const events = tests.get(test) ?? { times: [], isParallel: false, isSkipped: false };
      running.set(name, tests.set(test, events));
      events.isParallel ||= action === 'pause';
      events.isSkipped = action === 'skip';
      if (ENDINGS.includes(action)) {
        events.times.push(timeAt(event, 'Elapsed', place) ?? 0);
      }
    } else if (ENDINGS.includes(action)) {
      if (action === 'fail' && tests.size === 0) {
        log.skip('as it failed before any test ran', () => `the package ${quote(name)}`);
      }
      runs.push(runOf(name, tests, timeAt(event, 'Elapsed', place), log));
      running.delete(name);
    }
  }
  for (const [name, tests] of running) {
    log.note('The report ends before its last package does, so it may be cut short.');
    runs.push(runOf(name, tests, undefined, log));
  }
  return runs;
}
