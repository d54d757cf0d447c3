// The times in JUnit XML reports, as a table.
import { FormatError, parseSize } from '@ooebp/core';
import { formatExact, quote } from '@ooebp/core/internal';
import { offering } from '../doubt.js';
import { checkLimit, LIMITS } from '../limits.js';
import type { ReadOptions } from '../problem.js';
import { SECOND } from '../quantity/units.js';
import type { Log } from '../table/log.js';
import { NumberCell } from '../table/cell.js';
import { type Table, tableOfRows } from '../table/table.js';
import { type Attributes, walkXml } from '../xml.js';

interface TestCase {
  readonly test: string;
  readonly class: string;
  readonly file: string;
  /** A plain decimal. */
  readonly seconds: string;
}

const placeOf = (name: string): string => `test ${quote(name)}`;

function secondsOf({ time, name = '' }: Attributes, log: Log): string {
  if (time === undefined || time.trim() === '') {
    log.note('A test has no time, and counts as 0.');
    return '0';
  }
  // Maven parts thousands with a comma, and then always writes a point too.
  const plain = time.trim().replace(/,(?=.*\.)/g, '');
  if (!/^(\d+\.?\d*|\.\d+)(e[-+]?\d{1,3})?$/i.test(plain)) {
    throw new FormatError(`the time ${quote(time)} is not a number of seconds`, {
      place: placeOf(name),
    });
  }
  return plain;
}

/** The text may hold several reports, one after the other. */
function testCasesIn(text: string, log: Log): TestCase[] {
  const cases: TestCase[] = [];
  const suites: Attributes[] = [];
  const damaged = (reason: string): FormatError =>
    new FormatError(`this is not valid XML: ${reason}`);
  walkXml(`<reports>${text}</reports>`, damaged, {
    open: (tag, read) => {
      if (tag === 'testsuite') {
        suites.push(read());
      }
      if (tag !== 'testcase') {
        return;
      }
      const own = read();
      const group = own.classname ?? suites.at(-1)?.name ?? '';
      cases.push({
        test: [group, own.name].filter(Boolean).join(' '),
        class: group,
        file: own.file ?? suites.findLast(({ file }) => file)?.file ?? '',
        seconds: secondsOf(own, log),
      });
      checkLimit(cases.length, LIMITS.tableRows, 'tests');
    },
    close: (tag) => void (tag === 'testsuite' && suites.pop()),
  });
  return cases;
}

/** Go reports `TestA/one` beside `TestA`, whose time includes it. */
function withoutSubtests(cases: readonly TestCase[], log: Log): TestCase[] {
  const tests = new Set(cases.map(({ test }) => test));
  const isSubtest = ({ test, class: group }: TestCase): boolean => {
    const parent = /^ ?(Test|Fuzz)\w*(?=\/)/.exec(test.slice(group.length));
    return parent !== null && tests.has(group + parent[0]);
  };
  for (const { test } of cases.filter(isSubtest)) {
    log.skip('as a subtest, whose time is in its parent’s', () => placeOf(test));
  }
  return cases.filter((each) => !isSubtest(each));
}

function totalsBy(key: 'file' | 'class', cases: readonly TestCase[]): [string, string][] {
  const totals = new Map<string, ReturnType<typeof parseSize>>();
  for (const { [key]: name, test, seconds } of cases) {
    if (name === '') {
      throw new FormatError(`the report names no ${key} for it`, {
        place: placeOf(test),
        remedy: offering(
          'per',
          key === 'file'
            ? 'to "class" or "test", or have the runner write the attribute "file"'
            : 'to "test"',
          ['class', 'test'],
        ),
      });
    }
    totals.set(name, parseSize(seconds).add(totals.get(name) ?? 0));
  }
  return [...totals].map(([name, total]) => [name, formatExact(total)]);
}

export function tableOfReport(text: string, { per = 'test' }: ReadOptions, log: Log): Table {
  const cases = withoutSubtests(testCasesIn(text, log), log);
  const items =
    per === 'test' ? cases.map(({ test, seconds }) => [test, seconds]) : totalsBy(per, cases);
  log.applied.add('per');
  return tableOfRows(
    items.map(([name, seconds]) => [name, new NumberCell(seconds)]),
    { header: ['name', 'time'], unit: SECOND, placeOf: (row) => `${per} ${quote(items[row][0])}` },
  );
}
