// A file of times, from a runner or from a table, before anything is added up.
import { FormatError, OptionError, sizeToNumber } from '@ooebp/core';
import { quote } from '@ooebp/core/internal';
import type { Format } from '../format-names.js';
import { Chunks } from '../formats/chunks.js';
import { checkData, decode, normalise } from '../formats/decode.js';
import { checkLimit, LIMITS } from '../limits.js';
import { checkOptions, COLUMN_OPTIONS, layoutOptionsOf } from '../options.js';
import type { LayoutOptions } from '../problem.js';
import { asKind, unitNamed } from '../quantity/units.js';
import { readProblems } from '../read/read-problems.js';
import { restated } from '../read/restate.js';
import type { Run } from '../reports/run.js';
import { detectReport, isReportFormat, readReport } from '../sniff/reports.js';
import { isWorkbook } from '../sniff/sniff.js';
import { Log } from '../table/log.js';

/** The times in one file, for `mergeTimes`. */
export interface TestReport {
  readonly format: Format;
  /** Whether it says of each test which file runs it. */
  readonly namesFiles: boolean;
  /** What was skipped or assumed. */
  readonly notes: readonly string[];
}

/** Some thirty years. Beyond it, a number is a date or a fault, and sums might overflow. */
const MOST_SECONDS = 1e9;

const RUNS = new WeakMap<TestReport, readonly Run[]>();

export function runsOf(report: TestReport): readonly Run[] {
  const runs = RUNS.get(report);
  if (!runs) {
    throw new OptionError('reports', `must come from readTestReport, not be ${quote(report)}`);
  }
  return runs;
}

function reportOf(format: Format, runs: readonly Run[], notes: readonly string[]): TestReport {
  const times = runs.flatMap(({ timings, suites }) => [...timings, ...suites]);
  const absurd = times.find(({ seconds }) => !(seconds <= MOST_SECONDS));
  if (absurd) {
    throw new FormatError(`no test takes ${absurd.seconds} seconds`);
  }
  const isEmpty = runs.every(({ timings }) => timings.length === 0);
  const report = {
    format,
    namesFiles: runs.every(({ timings }) => timings.every(({ file }) => file !== '')),
    notes: isEmpty ? ['It holds no times.'] : notes,
  };
  RUNS.set(report, runs);
  return report;
}

async function textOf(data: Uint8Array | string, encoding?: string): Promise<string> {
  if (typeof data === 'string') {
    return normalise(data);
  }
  const chunks = await Chunks.of(data);
  const bytes = await chunks.start(LIMITS.tableBytes + 1).finally(() => chunks.close());
  checkLimit(bytes.length, LIMITS.tableBytes, 'bytes in this report');
  return normalise(decode(bytes, encoding).text);
}

/** Each row is a run of its own, so that a name that comes again gets its mean. */
async function readTable(data: Uint8Array | string, options: LayoutOptions): Promise<TestReport> {
  const problems = await readProblems(data, { ...options, per: undefined, bins: 1 });
  const runs = problems.flatMap((problem) => {
    const unit = unitNamed(problem.reading.unit ?? 's');
    if (!unit || !asKind(unit, 'time')) {
      throw new FormatError(`its sizes are in ${problem.reading.unit}, which is no unit of time`);
    }
    const inSeconds = restated(problem, 's');
    return Array.from({ length: inSeconds.itemCount }, (_, item): Run => {
      const { name } = problem.instance.itemAt(item);
      const seconds = sizeToNumber(inSeconds.sizeAt(item));
      if (name === undefined) {
        throw new FormatError('a time has no name beside it', {
          remedy: { option: 'nameColumn', advice: 'to the column of the tests’ names' },
        });
      }
      return { timings: [{ test: name, file: name, class: name, seconds }], suites: [] };
    });
  });
  const notes = problems.flatMap(({ reading }) => reading.notes);
  return reportOf(problems[0]?.reading.format ?? 'list', runs, notes);
}

/**
 * Reads a test runner's report, a file from `timesToJson`, or any table of names and times. Times without a unit are seconds.
 * @throws `FormatError` if the file is empty, damaged or cut short, or can be read in two ways.
 * @throws `OptionError` for a bad option.
 */
export async function readTestReport(
  data: Uint8Array | string,
  options: LayoutOptions = {},
): Promise<TestReport> {
  const layout = layoutOptionsOf(options);
  checkOptions(layout);
  checkData(data);
  if (isWorkbook(data, layout)) {
    return readTable(data, layout);
  }
  const text = await textOf(data, layout.encoding);
  if (text.trim() === '') {
    throw new FormatError('the file is empty');
  }
  // That is what pytest-split stores for a run without tests.
  if (text.trim() === '{}') {
    return reportOf('pytest-split', [], []);
  }
  const format = layout.format ?? detectReport(text, { per: 'test', ...layout });
  if (!isReportFormat(format)) {
    return readTable(data, layout);
  }
  const log = new Log();
  for (const option of COLUMN_OPTIONS.filter((each) => each in layout)) {
    log.note(`The option ${option} has no effect, since this is a test report.`);
  }
  return reportOf(format, await readReport(format, text, layout, log), log.notes);
}
