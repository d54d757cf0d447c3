// The reports here have the shapes that the runners write, without the fields that are not read.
import { describe, expect, test } from 'vitest';
import { type ReadOptions, readProblems, sniff } from '../src/index.js';

async function itemsOf(report: string | object, options: ReadOptions = {}) {
  const text = typeof report === 'string' ? report : JSON.stringify(report);
  const [{ instance }] = await readProblems(text, { bins: 2, ...options });
  return Array.from({ length: instance.itemCount }, (_, i) => instance.itemAt(i)).map(
    ({ name, size }) => `${name}=${size}`,
  );
}
const byFile = (report: string | object) => itemsOf(report, { per: 'file' });

const attributes = (all: object) =>
  Object.entries(all)
    .map(([key, value]) => ` ${key}="${value}"`)
    .join('');
const testcase = (name: string, time: string | number, more: object = {}) =>
  `<testcase${attributes({ name, time, ...more })}/>`;
const suite = (own: object, ...inside: string[]) =>
  `<testsuite${attributes(own)}>${inside.join('')}</testsuite>`;
const suites = (...inside: string[]) => `<testsuites>${inside.join('')}</testsuites>`;

describe('JUnit', () => {
  test('a file has its suite’s time, with set-up and with tests side by side', async () => {
    const file = (name: string, time: number, ...times: number[]) =>
      suite({ name, time }, ...times.map((each) => testcase('a', each, { classname: name })));
    const report = suites(
      file('db.spec.js', 1.5, 0.1),
      file('[id]/p.spec.ts', 1.1, 1, 1, 1),
      file('zero.spec.js', 0, 2, 3),
    );
    expect(await byFile(report)).toEqual([
      'db.spec.js=1.5',
      '[id]/p.spec.ts=1.1',
      'zero.spec.js=5',
    ]);
    expect(await itemsOf(report)).toHaveLength(6);
  });

  test.each([
    ['a suite’s name', suite({ name: 'src/a.test.js' }, testcase('t', 2, { classname: '' }))],
    ['a class', suite({ name: 'all' }, testcase('t', 2, { classname: 'src/a.test.js' }))],
    ['an outer suite', suite({ file: 'src/a.test.js' }, suite({ name: 'b.js' }, testcase('t', 2)))],
    [
      'Cypress’s root suite',
      suites(
        suite({ name: 'Root Suite', file: 'src/a.test.js' }),
        suite({ name: 'A' }, testcase('t', 2)),
      ),
    ],
  ])('the file may stand in %s', async (_, report) => {
    expect(await byFile(report)).toEqual(['src/a.test.js=2']);
  });

  test('a title is not taken for a file', async () => {
    await expect(byFile(suite({ name: 'on Node.js' }, testcase('t', 2)))).rejects.toThrow(
      /names no file/,
    );
  });

  test.each([
    [{ classname: 'tests.test_pg.TestPg', file: 'tests/contract.py' }, 'tests/test_pg.py'],
    [{ classname: 'tests.test_pg.TestPg', file: 'tests/test_base.py' }, 'tests/test_pg.py'],
    [{ classname: 'tests.test_pg.TestPg.TestInner' }, 'tests/test_pg.py'],
    [{ classname: 'tests.check_pg.TestPg', file: '../lib/contract.py' }, 'tests/check_pg.py'],
    [{ classname: 'base.test_pg.TestPg', file: 'base.py' }, 'base/test_pg.py'],
    [{ classname: '', name: 'app.[id]/test_p.py::TestP::test_x' }, 'app/[id]/test_p.py'],
    [{ classname: 'v1.2.test_a', file: 'v1.2/test_a.py' }, 'v1.2/test_a.py'],
    [{ classname: 'prefix.tests.test_a', file: 'tests/test_a.py' }, 'tests/test_a.py'],
    [{ classname: 'test_app.checks', file: 'test_app/checks.py' }, 'test_app/checks.py'],
    [{ classname: 'test_app.checks.TestA' }, 'test_app/checks.py'],
    [{ classname: '', name: 'tests.test_broken' }, 'tests/test_broken.py'],
  ])('pytest’s test with %o runs from %s', async (own, file) => {
    expect(await byFile(suite({ name: 'pytest', time: 9 }, testcase('t', 2, own)))).toEqual([
      `${file}=2`,
    ]);
  });

  test('a parent’s own time counts in node:test', async () => {
    const own = { disabled: 0, hostname: 'ci' };
    for (const classname of ['test', 'parent']) {
      const inner = suite(
        { name: 'mid', time: 0.7, ...own },
        testcase('leaf', 0.2, { classname, file: 'a.js' }),
      );
      const report = suites(suite({ name: 'parent', time: 3, ...own }, inner));
      expect(await itemsOf(report)).toEqual([
        `${classname} leaf=0.2`,
        'test mid=0.5',
        'test parent=2.3',
      ]);
      expect(await byFile(report)).toEqual(['a.js=3']);
    }
  });

  test.each([
    ['in its parent’s time', 3.1, [3, 1, 1.5], 3],
    ['side by side', 2.1, [0, 2, 2], 2],
    ['two at a time', 4.1, [0, 2, 2, 2, 2], 4],
    ['after a set-up', 3.1, [1, 2, 2], 3],
  ])('Go’s subtests count once, %s', async (_, time, [own, ...subtests], total) => {
    const cases = subtests.map((each, i) => testcase(`TestGröße/a/${i}`, each));
    const report = suite(
      { name: 'p', time },
      testcase('TestGröße', own),
      ...cases,
      testcase('TestB', 0.1),
    );
    expect(await itemsOf(report)).toEqual([`p TestGröße=${total}`, 'p TestB=0.1']);
  });

  const timed = (...times: string[]) => suite({}, ...times.map((time) => testcase('t', time)));

  test.each([
    [
      ['0,420', '1,234'],
      ['0.42', '1.234'],
    ],
    [
      ['1,234', '0.5'],
      ['1234', '0.5'],
    ],
    [
      ['1,234', '1,234.5'],
      ['1234', '1234.5'],
    ],
    [
      ['1.234,5', '3,75'],
      ['1234.5', '3.75'],
    ],
    [
      ['1.234', '2'],
      ['1.234', '2'],
    ],
  ])('the times %j are %j', async (times, sizes) => {
    expect(await itemsOf(timed(...times))).toEqual(sizes.map((size) => `t=${size}`));
  });

  test('a comma that nothing settles is refused', async () => {
    await expect(itemsOf(timed('1,234', '2'))).rejects.toThrow(/may be 1234 or 1.234 seconds/);
    await expect(itemsOf(timed('1,234', '0,5', '0.5'))).rejects.toThrow(/decimal/);
    const mixed = suite({ time: '1.500', file: 'a.js' }, testcase('t', '0,5'));
    expect(await byFile(mixed)).toEqual(['a.js=0.5']);
    expect(await itemsOf(timed('1,234'), { decimal: 'point' })).toEqual(['t=1234']);
    const inSuite = (time: string) => itemsOf(suite({ time }, testcase('t', '1,234')));
    expect(await inSuite('1,234.5')).toEqual(['t=1234']);
    await expect(inSuite('1.25')).rejects.toThrow(/may be 1234 or 1.234/);
  });

  test('reports in one file are runs, whose tests get their mean', async () => {
    const run = (...times: number[]) =>
      suite({}, ...times.map((time, i) => testcase(`t${i}`, time, { file: 'a.js' })));
    expect(await itemsOf(run(1, 5) + run(2))).toEqual(['t0=1.5', 't1=5']);
    expect(await byFile(run(1, 5) + run(2))).toEqual(['a.js=6.5']);
  });

  test('any name is a test’s, and a report may have none', async () => {
    const names = ['total', '# 1', 'name', 'rail (x4)', '7', '4 x 600'];
    const report = suite({}, ...names.map((name) => testcase(name, 2)));
    expect(await itemsOf(report)).toEqual(names.map((name) => `${name}=2`));
    expect(await itemsOf(suites(suite({ name: 'pytest', time: 0.02 })))).toEqual([]);
  });
});

test('Jest’s and Vitest’s JSON give a file its whole time, and keep one that failed to load', async () => {
  const tests = [
    { title: 'a', ancestorTitles: ['cart'], duration: 100, status: 'passed' },
    { fullName: 'b', duration: null, status: 'pending' },
  ];
  const broken = { name: '/x.js', startTime: 9, endTime: 9, assertionResults: [] };
  const start = 1_700_000_000_000;
  for (const result of [
    { name: '/a.js', startTime: start, endTime: start + 1500.25, assertionResults: tests },
    { testFilePath: '/a.js', perfStats: { runtime: 1500.25 }, testResults: tests },
  ]) {
    const report = { testResults: [result, broken] };
    expect(await byFile(report)).toEqual(['/a.js=1.50025', '/x.js=0']);
    expect(await itemsOf(report)).toEqual(['/a.js cart a=0.1', '/a.js b=0', '/x.js=0']);
  }
});

test('Playwright’s tests belong to the top suite’s file, with all projects and retries', async () => {
  const tried = (projectName: string, ...times: number[]) => ({
    projectName,
    results: times.map((duration) => ({ status: 'passed', duration })),
  });
  const spec = {
    title: 'pays',
    file: 'helper.ts',
    tests: [tried('one', 1000, 500), tried('two', 2000)],
  };
  const inner = { title: 'cart', file: 'helper.ts', specs: [spec] };
  const report = {
    suites: [{ title: 'a.spec.ts', file: 'a.spec.ts', specs: [], suites: [inner] }],
  };
  expect(await byFile(report)).toEqual(['a.spec.ts=3.5']);
  expect(await itemsOf(report)).toEqual([
    'a.spec.ts › cart › pays [one]=1.5',
    'a.spec.ts › cart › pays [two]=2',
  ]);
});

describe('go test -json', () => {
  const events = (...all: [string, string?, number?][]) =>
    all
      .map(([Action, Test, Elapsed]) => JSON.stringify({ Action, Package: 'p', Test, Elapsed }))
      .join('\n');

  test('a subtest that paused ran after its parent’s own time', async () => {
    const report = `go: downloading x\n${events(
      ['pause', 'TestA/x'],
      ['pass', 'TestA/x', 0.3],
      ['pass', 'TestA', 0.5],
      ['pass', 'TestB/x', 0.3],
      ['fail', 'TestB', 0.5],
      ['fail', undefined, 2],
    )}`;
    expect(await itemsOf(report)).toEqual(['p TestA=0.8', 'p TestB=0.5']);
    expect(await itemsOf(report, { per: 'class' })).toEqual(['p=2']);
  });

  test('a repeated test gets its mean, and one that never ended is kept', async () => {
    const report = events(['pass', 'TestA', 1], ['pass', 'TestA', 2], ['run', 'TestB']);
    expect(await itemsOf(report)).toEqual(['p TestA=1.5', 'p TestB=0']);
    const [{ reading }] = await readProblems(report, { bins: 2 });
    expect(reading.notes.join()).toMatch(/may be cut short/);
    await expect(itemsOf(report.slice(0, -3))).rejects.toThrow(/line 3: this is not valid JSON/);
  });

  test('it is still a table for whoever names a column', async () => {
    expect(
      (await sniff(events(['pass', 'A', 1], ['pass', 'B', 2]), { column: 'Elapsed' })).format,
    ).toBe('jsonl');
  });
});

test('TRX counts the rows of a data-driven test once', async () => {
  const report = `<TestRun xmlns="http://microsoft.com/schemas/VisualStudio/TeamTest/2010"><Results>
    <UnitTestResult testId="1" testName="Rows" duration="00:01:03.5000000"><InnerResults>
      <UnitTestResult testId="1" testName="Rows (1)" duration="00:00:01"/></InnerResults></UnitTestResult>
    <UnitTestResult testId="1" testName="Shop.Tax.Long" duration="1.01:00:00"/></Results><TestDefinitions>
    <UnitTest id="1"><TestMethod codeBase="Shop.dll" className="Shop.Tax"/></UnitTest></TestDefinitions></TestRun>`;
  expect(await itemsOf(report)).toEqual(['Shop.Tax.Rows=63.5', 'Shop.Tax.Long=90000']);
  expect(await byFile(report)).toEqual(['Shop.dll=90063.5']);
  await expect(itemsOf(report.replace('1.01:00:00', '5 s'))).rejects.toThrow(
    /Long": the duration "5 s"/,
  );
});

test('pytest-split’s durations add up by file or class, and are otherwise the map that they were', async () => {
  const durations = { 't/a.py::test[x::y]': 6, 't/a.py::TestA::test': 3, 't/b.py::test': 1 };
  expect(await byFile(durations)).toEqual(['t/a.py=9', 't/b.py=1']);
  expect(await itemsOf(durations, { per: 'class' })).toEqual([
    't/a.py=6',
    't/a.py::TestA=3',
    't/b.py=1',
  ]);
  expect((await sniff(JSON.stringify(durations))).format).toBe('json');
});

test.each([
  [{ numTotalTestSuites: 1, testResults: [{}] }, /testResults\[0\]: it names no file/],
  [{ numTotalTestSuites: 1, testResults: 4 }, /"testResults" is not a list of objects/],
  [
    { testResults: [{ name: 'a', assertionResults: [{ title: 't', duration: -4 }] }] },
    /test "t": the time -4/,
  ],
  [{ format: 'ooebp-times/2' }, /a newer ooebp/],
  ['{"numTotalTestSuites":1,\n"testResults":[', /line 2: this is not valid JSON/],
  ['<testsuite><testcase name="a" time="1"/>', /not valid XML/],
])('%j is refused', async (report, message) => {
  await expect(byFile(report)).rejects.toThrow(message);
});
