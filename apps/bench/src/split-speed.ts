// The time of `ooebp split` in a new process: for a shard of a large suite, and for awkward fractions.
import { writeFileSync } from 'node:fs';
import { Random } from '@ooebp/core';
import { CLI, inScratchFolder, secondsOf } from './command-line.js';
import { median, printTable } from './table.js';

const SUITE = { files: 5000, testsInFile: 5, shards: 16 };
const FRACTIONS = { counts: [5000, 50_000], bins: 8 };

type PathOf = (name: string) => string;
type Cases = Record<string, string[]>;

/** Times in nanoseconds, as Vitest writes them. */
function suiteCases(pathOf: PathOf, random: Random): Cases {
  const files = Array.from(
    { length: SUITE.files },
    (_, k) => `src/part-${k % 50}/case-${k}.test.ts`,
  );
  const suiteOf = (file: string): string => {
    const cases = Array.from({ length: SUITE.testsInFile }, (_, k) => {
      const time = (0.02 / (1e-3 + random.fraction()) ** 0.8).toFixed(9);
      return `<testcase classname="${file}" file="${file}" name="case ${k}" time="${time}"/>`;
    });
    return `<testsuite name="${file}">${cases.join('\n')}</testsuite>\n`;
  };
  const [list, report, times] = ['tests.txt', 'report.xml', 'times.json'].map(pathOf);
  writeFileSync(list, files.map((file) => `/home/ci/app/${file}\n`).join(''));
  writeFileSync(report, `<testsuites>${files.map(suiteOf).join('')}</testsuites>`);
  secondsOf([CLI, 'times', report, '--output', times]);
  const shard = ['--bins', `${SUITE.shards}`, '--shard', '1'];
  const tests = `${SUITE.files * SUITE.testsInFile} tests`;
  return {
    [`${SUITE.files} files, no times`]: ['--tests', list, ...shard],
    [`${SUITE.files} files, a file of times`]: [times, '--tests', list, ...shard],
    [`${SUITE.files} files, JUnit of ${tests}`]: [report, '--tests', list, ...shard],
    'the same without --tests': [report, '--per', 'file', ...shard],
  };
}

function fractionCases(pathOf: PathOf, random: Random): Cases {
  const cases = FRACTIONS.counts.map((count): [string, string[]] => {
    const sizes = Array.from({ length: count }, (_, k) => `${1 + random.below(1e6)}/${1e6 + k}`);
    const file = pathOf(`fractions-${count}.txt`);
    writeFileSync(file, sizes.join('\n'));
    return [`${count} different denominators`, [file, '--bins', `${FRACTIONS.bins}`]];
  });
  return Object.fromEntries(cases);
}

function timeOf(cli: string, args: readonly string[], rounds: number): string {
  const times = Array.from({ length: rounds }, () => secondsOf([cli, 'split', ...args]));
  return median(times).toFixed(2);
}

/** An earlier build may lack a flag, or refuse the input. */
function baselineTimeOf(cli: string, args: readonly string[], rounds: number): string {
  try {
    return timeOf(cli, args, rounds);
  } catch {
    return 'fails';
  }
}

export function benchSplitSpeed(flags: { rounds: number; baseline?: string; only: string }): void {
  const { rounds, baseline, only } = flags;
  inScratchFolder((pathOf) => {
    const random = new Random(0);
    const cases = Object.entries({
      ...suiteCases(pathOf, random),
      ...fractionCases(pathOf, random),
    });
    printTable([
      ['split', 'median s', ...(baseline ? ['baseline'] : [])],
      ...cases
        .filter(([name]) => new RegExp(only).test(name))
        .map(([name, args]) => [
          name,
          timeOf(CLI, args, rounds),
          ...(baseline ? [baselineTimeOf(baseline, args, rounds)] : []),
        ]),
    ]);
  });
}
