// The TRX report of `dotnet test`. An assembly counts as a file.
import { FormatError } from '@ooebp/core';
import { quote } from '@ooebp/core/internal';
import type { Log } from '../table/log.js';
import { type Attributes, walkXml } from '../xml.js';
import { NO_TIME, placeOf, type Run, sum, type Timing } from './run.js';

/** A `TimeSpan`, such as `00:01:02.5000000`, with any days in front. */
const TIME_SPAN = /^(?:(\d{1,8})\.)?(\d\d):(\d\d):(\d\d(?:\.\d+)?)$/;
const SECONDS_BY_PART = [86_400, 3600, 60, 1];

function secondsOf({ duration, testName = '' }: Attributes, log: Log): number {
  if (duration === undefined) {
    log.note(NO_TIME);
    return 0;
  }
  const parts = TIME_SPAN.exec(duration.trim());
  if (!parts) {
    throw new FormatError(`the duration ${quote(duration)} is not a time such as 00:00:01.5`, {
      place: placeOf(testName),
    });
  }
  return sum(SECONDS_BY_PART.map((seconds, i) => seconds * Number(parts[i + 1] ?? 0)));
}

function timingOf(result: Attributes, method: Attributes, log: Log): Timing {
  // Older writers add the assembly after a comma.
  const group = method.className?.split(', ')[0] ?? '';
  const id = result.testName ?? '';
  return {
    // MSTest and NUnit leave the class out of the name, and xUnit does not.
    test: group === '' || id.startsWith(`${group}.`) ? id : `${group}.${id}`,
    id,
    class: group,
    file: method.codeBase ?? '',
    seconds: secondsOf(result, log),
    isSkipped: result.outcome === 'NotExecuted',
  };
}

export function readTrx(text: string, log: Log): Run[] {
  const runs: Attributes[][] = [];
  const methods = new Map<string | undefined, Attributes>();
  let definedId: string | undefined;
  let depth = 0;
  const damaged = (reason: string): FormatError =>
    new FormatError(`this is not valid XML: ${reason}`);
  walkXml(`<reports>${text}</reports>`, damaged, {
    open: (tag, read) => {
      if (tag === 'TestRun') {
        runs.push([]);
      } else if (tag === 'UnitTest') {
        definedId = read().id;
      } else if (tag === 'TestMethod') {
        methods.set(definedId, read());
      } else if (tag === 'UnitTestResult' && depth++ === 0) {
        // The rows of a data-driven test are results inside their parent's, whose time includes them.
        runs.at(-1)?.push(read());
      }
    },
    close: (tag) => void (tag === 'UnitTestResult' && depth--),
  });
  return runs.map((results) => ({
    timings: results.map((result) => timingOf(result, methods.get(result.testId) ?? {}, log)),
    suites: [],
  }));
}
