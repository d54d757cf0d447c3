// pytest's names for its tests, and the durations that pytest-split stores under them.
import { parseReport, timeOfTest } from './json-fields.js';
import type { Run } from './run.js';

export function readPytestSplit(text: string): Run[] {
  const durations = parseReport(text);
  const timings = Object.keys(durations).map((test) => {
    // Parameters, which stand in brackets after the test's name, may hold `::` too.
    const [file, ...rest] = test.split('::');
    const classes = rest.join('::').split('[')[0].split('::').slice(0, -1);
    const seconds = timeOfTest(durations, test);
    return { test, class: [file, ...classes].join('::'), file, seconds };
  });
  return [{ timings, suites: [] }];
}

/** By pytest's default for `python_files`. */
const isTestModule = (name: string): boolean => /^test_|_test$/.test(name);

/** A class's name starts with a capital, and a module's does not. */
const isClass = (name: string): boolean => /^_*\p{Lu}/u.test(name);

/**
 * The file that runs a test of a JUnit report, and pytest's id for the test. The attribute `file` is
 * absent by default, and for an inherited test it is the base class's. So `classname` decides.
 */
export function locatePytest(
  classname: string,
  name: string,
  declaredIn: string | undefined,
  isPytest: boolean,
): { file: string; id: string } | undefined {
  // pytest takes a bracket in a folder's name for the start of parameters, and leaves the rest as it is.
  if (isPytest && classname === '' && name.includes('[') && /\.py(::|$)/.test(name)) {
    const id = name.replace(/^[^[]*/, (folders) => folders.replaceAll('.', '/'));
    return { file: id.split('::')[0], id };
  }
  // A file that failed to load has its module in place of a test's name.
  const parts = (classname || name).split('.');
  const isPython = declaredIn ? declaredIn.endsWith('.py') : isPytest;
  if (!isPython || !(isPytest || parts.some(isTestModule))) {
    return undefined;
  }
  const idIn = (file: string, classes: readonly string[]): { file: string; id: string } => ({
    file,
    id: [file, ...classes, name].join('::'),
  });
  // The attribute is better where it is the same file, since it tells a dot from a slash.
  const dotted = `.${parts.join('.')}.`;
  const declared = `.${declaredIn?.replace(/\.py$/, '').replace(/[/\\]/g, '.')}.`;
  const rest = dotted
    .slice(dotted.indexOf(declared) + declared.length)
    .split('.')
    .filter(Boolean);
  if (declaredIn && dotted.includes(declared) && rest.slice(0, -1).every(isClass)) {
    return idIn(declaredIn, rest);
  }
  const count = parts.findLastIndex((part) => !isClass(part)) + 1;
  if (count === 0) {
    return undefined;
  }
  const module = parts.slice(0, count);
  const isSame = declaredIn && declared.endsWith(`.${module.join('.')}.`);
  return idIn(isSame ? declaredIn : `${module.join('/')}.py`, parts.slice(count));
}
