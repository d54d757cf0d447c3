import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { tries } from '@ooebp/test-kit';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  type MergeOptions,
  mergeTimes,
  problemOfTimes,
  readTestList,
  readTestReport,
  timesToJson,
} from '../src/index.js';

type Case = readonly [file: string, time: number, name?: string];

const junit = (...cases: Case[]) =>
  `<testsuite>${cases.map(([file, time, name = 't']) => `<testcase file="${file}" name="${name}" time="${time}"/>`).join('')}</testsuite>`;
const merged = async (texts: string[], options?: MergeOptions) =>
  mergeTimes(await Promise.all(texts.map((text) => readTestReport(text))), options);
const timesOf = async (texts: string[], options?: MergeOptions) =>
  Object.fromEntries(
    (await merged(texts, options)).tests.map(({ name, seconds }) => [name, seconds]),
  );
const rowsOf = ({ instance }) =>
  Array.from({ length: instance.itemCount }, (_, i) => instance.itemAt(i));

test('the list alone decides the items, whatever the reports say and in whatever order', async () => {
  const name = fc
    .array(
      fc.constantFrom('a', 'B', '[id]', '-x', '# 1', ' ', 'total', '/', '\\', '.js', '.py', 'C:'),
      { minLength: 1, maxLength: 5 },
    )
    .map((parts) => parts.join(''));
  const report = fc.array(fc.tuple(name, fc.double({ min: 0, max: 100, noNaN: true }), name), {
    maxLength: 5,
  });
  await fc.assert(
    fc.asyncProperty(fc.array(name), fc.array(report, { maxLength: 3 }), async (tests, reports) => {
      const texts = reports.map((cases) => junit(...cases));
      const rows = rowsOf(problemOfTimes(await merged(texts, { tests }), { bins: 2 }));
      expect(rows.map((row) => row.name).sort()).toEqual([...new Set(tests)].sort());
      const turned = await merged(texts.toReversed(), { tests: tests.toReversed() });
      expect(rowsOf(problemOfTimes(turned, { bins: 2 }))).toEqual(rows);
    }),
    tries(100),
  );
});

test('a new test gets the median or the default, and one note counts the new and the gone', async () => {
  const times = await merged([junit(['a', 1], ['b', 2], ['c', 90], ['old', 500])], {
    tests: ['a', 'b', 'c', 'new'],
  });
  const problem = problemOfTimes(times, { bins: 2, overhead: '500ms' });
  expect(rowsOf(problem).map(({ size }) => size)).toEqual(['1', '2', '90', '2']);
  expect(problem.instance.overhead?.toString()).toBe('0.5');
  expect(problem.reading.notes).toEqual([
    '1 test has no time and gets the median, 2 s. 1 test of the reports is gone.',
  ]);
  expect(rowsOf(problemOfTimes(times, { bins: 2, defaultTime: '2min' }))[3].size).toBe('120');
  expect(() => problemOfTimes(times, { bins: 2, defaultTime: '3kg' })).toThrow(
    /defaultTime: is in kg/,
  );
});

const FOLDERS = [
  '',
  './',
  '/home/ci/app/',
  '/Users/me/app/',
  'D:\\a\\app\\',
  'file:///C:/app/',
  'app/',
];

test.each(FOLDERS)(
  'paths that start with "%s" match those that start with any other',
  async (listed) => {
    const inFolder = (folder: string, path: string) =>
      folder + (folder.includes('\\') ? path.replaceAll('/', '\\') : path);
    const paths = ['index.js', 'app/index.js', 'app/b.js', 'c.js'];
    const tests = paths.map((path) => inFolder(listed, path));
    for (const folder of FOLDERS) {
      const report = junit(
        ...[...paths, 'old/c.js'].map((path, i): Case => [inFolder(folder, path), i + 1]),
      );
      expect(await timesOf([report], { tests }), folder).toEqual(
        Object.fromEntries(tests.map((name, i) => [name, i + 1])),
      );
    }
  },
);

test('each package’s report finds its own folder', async () => {
  const reports = [junit(['index.js', 1], ['a.js', 2]), junit(['index.js', 3], ['b.js', 4])];
  const tests = ['x/index.js', 'x/a.js', 'y/index.js', 'y/b.js'];
  expect(await timesOf(reports, { tests })).toEqual({
    'x/index.js': 1,
    'x/a.js': 2,
    'y/index.js': 3,
    'y/b.js': 4,
  });
});

test('without a list, only the paths of different machines are taken for one', async () => {
  const files = ['/ci/src/a.js', 'D:\\ci\\src\\a.js', 'src/a.js', 'a.js'];
  expect(
    await timesOf(
      files.map((file, i) => junit([file, i + 1])),
      { per: 'file' },
    ),
  ).toEqual({ 'src/a.js': 2, 'a.js': 4 });
  expect(
    await timesOf([junit(['/ci/x/a.js', 1]), junit(['/ci/y/a.js', 3])], { per: 'file' }),
  ).toEqual({
    '/ci/x/a.js': 1,
    '/ci/y/a.js': 3,
  });
});

test('few matches get a note with a name of each side', async () => {
  const { notes } = await merged([junit(['a.test.js', 1], ['b.test.js', 1])], {
    tests: ['a.test.ts', 'b.test.ts'],
  });
  expect(notes).toEqual([expect.stringMatching(/only 0 of 2 .* "a.test.ts", .* "a.test.js"/)]);
  expect((await merged([junit(['a', 1])], { tests: ['a', 'b', 'c', 'd'] })).notes).toEqual([]);
});

test('the list may name files, classes or single tests, as the runner spells them', async () => {
  const report = `<testsuite name="pytest"><testcase classname="v1.2.test_a.TestA" name="test_x" time="2"/>
    <testcase classname="v1.2.test_a" name="test_y[1.5]" time="3"/></testsuite>`;
  for (const [name, seconds] of [
    ['v1.2/test_a.py', 5],
    ['v1.2.test_a.TestA', 2],
    ['v1.2/test_a.py::TestA::test_x', 2],
    ['v1.2/test_a.py::test_y[1.5]', 3],
  ] as const) {
    expect(await timesOf([report], { tests: [name] })).toEqual({ [name]: seconds });
  }
});

test('each test is averaged before a file’s are added up, and a skipped one does not count', async () => {
  const skipped =
    '<testsuite><testcase file="a" name="y" time="0"><skipped/></testcase></testsuite>';
  const shards = [junit(['a', 1, 'x']), junit(['a', 10, 'y']), junit(['a', 3, 'x']), skipped];
  expect(await timesOf(shards, { per: 'file' })).toEqual({ a: 12 });
});

test('one run in two formats is not counted twice, and a table counts as one more run', async () => {
  const json = {
    testResults: [{ name: '/ci/a', assertionResults: [{ fullName: 'g x', duration: 4000 }] }],
  };
  const reports = [junit(['a', 4, 'g > x']), JSON.stringify(json)];
  expect(await timesOf(reports, { tests: ['a'] })).toEqual({ a: 4 });
  expect(await timesOf([reports[0], 'file,ms\na,1000\na,3000'], { tests: ['a'] })).toEqual({
    a: 3,
  });
  await expect(readTestReport('file,size\na,3 kg')).rejects.toThrow(/kg, which is no unit of time/);
});

test('a file of times is sorted and short, and the stored one still opens', async () => {
  const stored = readFileSync(new URL('fixtures/times-1.json', import.meta.url), 'utf8');
  const report = junit(['C:\\app\\src\\cart.test.js', 61.23456], ['9', 0.0012345678], ['10', 2]);
  expect(timesToJson(await merged([report], { per: 'file' }), { root: 'c:\\app' })).toBe(stored);
  expect(timesToJson(mergeTimes([await readTestReport(gzipSync(stored))]))).toBe(stored);
  expect(await timesOf([timesToJson(mergeTimes([]))])).toEqual({});
});

test('a list keeps every name as it is, and must have one', () => {
  const utf16 = Buffer.from('\uFEFF# a \r\n\r\n-b\r\n', 'utf16le');
  expect(readTestList(utf16)).toEqual(['# a ', '-b']);
  expect(() => readTestList('\n \n')).toThrow(/names no test/);
  expect(mergeTimes([], { tests: ['./a', 'a', 'a', './b'] }).tests).toEqual([
    { name: 'a' },
    { name: './b' },
  ]);
});

test.each([
  ['{"format":"ooebp-times/1","seconds":{"a":null}}', /test "a": the time null/],
  ['{"a.py::t":null}', /the time null/],
  [junit(['a', 1e308], ['a', 1e308]), /no test takes 1e\+308 seconds/],
  ['file,seconds\na,1e400', /no test takes Infinity/],
  [`{"specs":[],${'"suites":[{'.repeat(5000)}${'}]'.repeat(5000)}}`, /inside each other/],
])('damaged report %# is refused as such', async (text, message) => {
  await expect(readTestReport(text)).rejects.toMatchObject({
    name: 'FormatError',
    message: expect.stringMatching(message),
  });
});
