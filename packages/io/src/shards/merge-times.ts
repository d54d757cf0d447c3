// From any number of reports to one time for each of today's tests.
import { OptionError } from '@ooebp/core';
import { checkChoice, checkList, checkObject, quote } from '@ooebp/core/internal';
import { counted, formatCount } from '../describe.js';
import type { Format } from '../format-names.js';
import { READ_CHOICES } from '../options.js';
import type { ReadOptions } from '../problem.js';
import { listAt, mean, type Per, type Timing } from '../reports/run.js';
import { type NamedRun, namesBy, totalsOf } from '../reports/totals.js';
import { isReportFormat } from '../sniff/reports.js';
import { NameMatcher, spelledAlike, TO_LISTED } from './name-matcher.js';
import { inOwnOrder } from './test-list.js';
import { runsOf, type TestReport } from './test-report.js';

/** What to give times to. */
export interface MergeOptions {
  /** The tests, files or classes that exist now. By default, they are those that the reports name. */
  readonly tests?: readonly string[];
  /** What one name stands for. The default is whichever matches `tests` best, or without those a `test`. */
  readonly per?: ReadOptions['per'];
}

/** A test, or a file or class of tests, with its time. */
export interface TimedTest {
  readonly name: string;
  /** Absent if no report has it. */
  readonly seconds?: number;
}

/** The times of a suite. */
export interface TestTimes {
  /** Each name once. Given `tests`, these are just those, sorted. */
  readonly tests: readonly TimedTest[];
  /** The reports' names that are not among the `tests` that were given. */
  readonly gone: readonly string[];
  /** That of the first report, or without one `list`. */
  readonly format: Format;
  /** It says so if few names match. */
  readonly notes: readonly string[];
}

/** A field of a `Timing` that a list's names may stand for. */
type View = Per | 'id';

const VIEWS: Record<Per, readonly View[]> = {
  file: ['file'],
  class: ['class'],
  test: ['test', 'id'],
};
/** Below this share, the names more likely differ in form than belong to other tests. */
const FEW_MATCHES = 0.5;

/** How the reports' names were matched. */
interface Matching {
  readonly view: View;
  /** For each report, its own names and those that they stand for. */
  readonly names: readonly ReadonlyMap<string, string>[];
  readonly matched: ReadonlySet<string>;
  readonly gone: readonly string[];
}

const nameIn = (view: View, timing: Timing): string => timing[view] ?? timing.test;

function namesIn(report: TestReport, view: View): string[] {
  const all = runsOf(report).flatMap(({ timings }) => timings.map((each) => nameIn(view, each)));
  return [...new Set(all)].filter((name) => name !== '');
}

function matchingOf(view: View, own: readonly string[][], names: Map<string, string>[]): Matching {
  const gone = new Set(own.flatMap((all, i) => all.filter((name) => !names[i].has(name))));
  return {
    view,
    names,
    matched: new Set(names.flatMap((each) => [...each.values()])),
    gone: [...gone],
  };
}

function matchAmongThemselves(reports: readonly TestReport[], per: Per): Matching {
  // Without a list, a test that belongs to nothing would run nowhere, and this refuses it.
  reports.flatMap(runsOf).forEach((run) => namesBy(per, run));
  const own = reports.map((report) => namesIn(report, per));
  const asTheyAre = (names: string[]): Map<string, string> =>
    new Map(names.map((name) => [name, name]));
  return matchingOf(per, own, per === 'file' ? spelledAlike(own) : own.map(asTheyAre));
}

function matchWithList(
  reports: readonly TestReport[],
  tests: readonly string[],
  per: Per | undefined,
): Matching {
  const matcher = new NameMatcher(TO_LISTED);
  tests.forEach((test) => matcher.add(test));
  const tried: Matching[] = [];
  for (const view of per ? VIEWS[per] : Object.values(VIEWS).flat()) {
    const own = reports.map((report) => namesIn(report, view));
    const matching = matchingOf(
      view,
      own,
      own.map((names) => matcher.match(names)),
    );
    if (matching.matched.size > FEW_MATCHES * tests.length) {
      return matching;
    }
    tried.push(matching);
  }
  // Where nothing matches, the note needs a view in which the reports have names.
  const hasNames = ({ gone }: Matching): number => (gone.length > 0 ? 1 : 0);
  return tried.sort((a, b) => b.matched.size - a.matched.size || hasNames(b) - hasNames(a))[0];
}

/**
 * Reports of one format name their tests alike, so they are averaged test by test. Their totals are then
 * averaged with those of any other format, and of each file that has only totals.
 */
function secondsOf(reports: readonly TestReport[], { view, names }: Matching): Map<string, number> {
  const sources = new Map<Format | number, NamedRun[]>();
  for (const [i, report] of reports.entries()) {
    const { format } = report;
    const runs = listAt(sources, isReportFormat(format) && format !== 'times' ? format : i);
    for (const run of runsOf(report)) {
      runs.push({ ...run, names: run.timings.map((each) => names[i].get(nameIn(view, each))) });
    }
  }
  const totals = new Map<string, number[]>();
  // A suite's set-up belongs to a file or a class, and to none of its tests.
  const withSetUp = (run: NamedRun): NamedRun =>
    VIEWS.test.includes(view) ? { ...run, suites: [] } : run;
  for (const [name, seconds] of [...sources.values()].flatMap((runs) =>
    totalsOf(runs.map(withSetUp)),
  )) {
    listAt(totals, name).push(seconds);
  }
  return new Map(Array.from(totals, ([name, seconds]) => [name, mean(seconds)]));
}

function mismatchNotes(
  reports: readonly TestReport[],
  tests: readonly string[],
  { view, matched, gone }: Matching,
): string[] {
  const untimed = tests.filter((test) => !matched.has(test));
  if (view === 'file' && untimed.length > 0 && !reports.every(({ namesFiles }) => namesFiles)) {
    return ['A report names no files for its tests, so their times are not used.'];
  }
  const couldMatch = matched.size + Math.min(untimed.length, gone.length);
  if (matched.size >= FEW_MATCHES * couldMatch) {
    return [];
  }
  return [
    `The reports’ names match only ${formatCount(matched.size)} of ${counted(tests.length, 'listed test')}. The list has ${JSON.stringify(untimed[0])}, and the reports have ${JSON.stringify(gone[0])}.`,
  ];
}

/**
 * Gives each test its mean time over the reports. A file gets the sum of its tests' means, and its
 * set-up. Paths match whether they are absolute, relative or from Windows.
 * @throws `FormatError` if, without `tests`, a report does not name the file or class that `per` asks for.
 * @throws `OptionError` for a bad option.
 */
export function mergeTimes(reports: readonly TestReport[], options: MergeOptions = {}): TestTimes {
  checkList('reports', reports);
  const { tests, per } = checkObject('options', options);
  checkChoice('per', per === undefined ? 'test' : per, READ_CHOICES.per);
  const listed = tests === undefined ? undefined : inOwnOrder(tests);
  const matching = listed
    ? matchWithList(reports, listed, per)
    : matchAmongThemselves(reports, per ?? 'test');
  const seconds = secondsOf(reports, matching);
  return {
    tests: (listed ?? [...seconds.keys()]).map((name) =>
      seconds.has(name) ? { name, seconds: seconds.get(name) } : { name },
    ),
    gone: matching.gone,
    format: reports[0]?.format ?? 'list',
    notes: listed ? mismatchNotes(reports, listed, matching) : [],
  };
}

export function checkTimes(times: TestTimes): TestTimes {
  const { tests, gone, notes } = checkObject('times', times);
  const isTimed = (test: TimedTest | undefined): boolean =>
    typeof test?.name === 'string' &&
    Number.isFinite(test.seconds ?? 0) &&
    (test.seconds ?? 0) >= 0;
  if ([tests, gone, notes].every(Array.isArray) && tests.every(isTimed)) {
    return times;
  }
  throw new OptionError('times', `must be what mergeTimes returns, not ${quote(times)}`);
}
