// Which runner wrote a report, by its first characters.
import { type Format, REPORT_FORMATS, type ReportFormat } from '../format-names.js';
import { checkLimit, LIMITS } from '../limits.js';
import type { ReadOptions } from '../problem.js';
import type { Run } from '../reports/run.js';
import { Log } from '../table/log.js';
import { type Opened, openTable } from './open-table.js';

/** Enough to get past a report's totals and settings. */
const TELLING_CHARACTERS = 1 << 14;

type Reader = (text: string, log: Log, options: ReadOptions) => Run[];

/** Each loads only when it is needed, which keeps it out of a web page's first script. */
const READERS: Record<ReportFormat, () => Promise<Reader>> = {
  junit: async () => (await import('../reports/junit.js')).readJunit,
  trx: async () => (await import('../reports/trx.js')).readTrx,
  jest: async () => (await import('../reports/jest.js')).readJest,
  playwright: async () => (await import('../reports/playwright.js')).readPlaywright,
  'go-test': async () => (await import('../reports/go-test.js')).readGoTest,
  'pytest-split': async () => (await import('../reports/pytest.js')).readPytestSplit,
  times: async () => (await import('../reports/times-file.js')).readTimesFile,
};

export function isReportFormat(format: Format | undefined): format is ReportFormat {
  return REPORT_FORMATS.some((each) => each === format);
}

function detectJsonReport(top: string, { per }: ReadOptions): ReportFormat | undefined {
  const has = (...keys: string[]): boolean => new RegExp(`"(${keys.join('|')})"\\s*:`).test(top);
  if (
    has('numTotalTestSuites') ||
    (has('testResults') && has('assertionResults', 'testFilePath', 'perfStats'))
  ) {
    return 'jest';
  }
  if (
    (has('suites') && has('specs')) ||
    (has('config') && has('rootDir') && has('forbidOnly', 'suites'))
  ) {
    return 'playwright';
  }
  // Unless tests are asked for, these durations are a map from names to sizes like any other.
  const isDurations = /^\{\s*"[^"]+::/.test(top) && top.includes('.py::');
  return isDurations && per !== undefined ? 'pytest-split' : undefined;
}

export function detectReport(text: string, options: ReadOptions): ReportFormat | undefined {
  const top = text.slice(0, TELLING_CHARACTERS).trimStart();
  if (top.startsWith('<')) {
    if (/<testsuites?[\s/>]/.test(top)) {
      return 'junit';
    }
    return /<TestRun[\s/>]/.test(top) ? 'trx' : undefined;
  }
  // Whoever names a column reads the JSON as a table.
  if (options.column !== undefined) {
    return undefined;
  }
  // Lines from the build may come before Go's first event.
  if (
    /^\{(?=.*"Action": ?"(start|run|output|pass|fail|skip|build-\w+)").*"(Package|ImportPath|Test)":/m.test(
      top,
    )
  ) {
    return 'go-test';
  }
  // People edit a committed file of times. With a comment on top it is damaged, and still no table.
  if (/"format"\s*:\s*"ooebp-times\//.test(top)) {
    return 'times';
  }
  return top.startsWith('{') ? detectJsonReport(top, options) : undefined;
}

export async function readReport(
  format: ReportFormat,
  text: string,
  options: ReadOptions,
  log: Log,
): Promise<Run[]> {
  checkLimit(text.length, LIMITS.tableBytes, 'bytes in this report');
  return (await READERS[format]())(text, log, options);
}

export async function openReport(
  format: ReportFormat,
  text: string,
  options: ReadOptions,
): Promise<Opened> {
  const { per = 'test', column = 'time', nameColumn = 'name', countColumn = 'none' } = options;
  const log = new Log();
  log.applied.add('per');
  const { tableOfRuns } = await import('../reports/totals.js');
  const table = tableOfRuns(await readReport(format, text, options, log), per);
  // A test may well be called "total", or "2 x 4".
  const settled = { ...options, column, nameColumn, countColumn, totalRow: 'keep' as const };
  return openTable(table, { format }, settled, log);
}
