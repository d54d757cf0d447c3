import { checkObject, checkText } from '@ooebp/core/internal';
import { TIMES_FORMAT } from '../reports/times-file.js';
import { checkTimes, type TestTimes } from './merge-times.js';
import { pathOf } from './name-matcher.js';
import { byCodeUnits } from './test-list.js';

/** Finer digits would only be noise in a diff. Very short tests keep microseconds, since thousands of them add up. */
function shortened(seconds: number): number {
  return Number(seconds.toFixed(seconds < 0.01 ? 6 : 3));
}

/**
 * The tests that have a time, sorted and one on a line, in the format `ooebp-times/1`. `readTestReport` reads it back.
 * @param options Paths inside the folder `root` are written relative to it. By default, all stay as they are.
 * @throws `OptionError` if it is not given the result of `mergeTimes`.
 */
export function timesToJson(
  times: TestTimes,
  options: { readonly root?: string | undefined } = {},
): string {
  const { root = '' } = checkObject('options', options);
  checkText('root', root);
  const folder = pathOf(root).replace(/\/?$/, '/');
  const relative = (name: string): string =>
    root !== '' && pathOf(name).startsWith(folder) ? pathOf(name).slice(folder.length) : name;
  const lines = checkTimes(times)
    .tests.flatMap(({ name, seconds }) =>
      seconds === undefined ? [] : { name: relative(name), seconds },
    )
    .sort((a, b) => byCodeUnits(a.name, b.name))
    .map(({ name, seconds }) => `\n    ${JSON.stringify(name)}: ${shortened(seconds)}`);
  return `{\n  "format": "${TIMES_FORMAT}",\n  "seconds": {${lines.join(',')}\n  }\n}\n`;
}
