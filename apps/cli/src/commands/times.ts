import { statSync } from 'node:fs';
import { counted, mergeTimes, READ_CHOICES, timesToJson } from '@ooebp/io';
import type { Command } from 'commander';
import { concerning } from '../failure.js';
import { checkWritable, writeAtomically } from '../files.js';
import { choice, examples, unitFlag } from '../flags.js';
import { loadList, loadReports, testsFlag, type TimesFlags } from '../shards/load-times.js';
import { print, warn } from '../terminal.js';

type Flags = TimesFlags & { readonly output?: string };

async function run(files: string[], flags: Flags): Promise<void> {
  const { output } = flags;
  const tests = await loadList(files, flags);
  const loaded = await loadReports(files, flags);
  const reports = [...loaded.values()];
  const byDefault = reports.every(({ namesFiles }) => namesFiles) ? 'file' : 'test';
  const times = mergeTimes(reports, { tests, per: flags.per ?? (tests ? undefined : byDefault) });
  times.notes.forEach((note) => warn('note', note));
  const json = timesToJson(times, { root: process.cwd() });
  if (output === undefined) {
    return print(json.trimEnd());
  }
  // An earlier file of times may be replaced, and so may the empty one of a first run.
  const isSpare = (file: string): boolean =>
    loaded.get(file)?.format === 'times' || !statSync(file, { throwIfNoEntry: false })?.size;
  checkWritable(output, [
    ...files.filter((file) => !isSpare(file)),
    ...(flags.tests ? [flags.tests] : []),
  ]);
  await concerning(output, () => writeAtomically(output, [json]));
  const timed = times.tests.filter(({ seconds }) => seconds !== undefined).length;
  const gone =
    times.gone.length > 0
      ? `, and dropped ${counted(times.gone.length, 'name')} that the list lacks`
      : '';
  warn('note', `Wrote ${counted(timed, 'time')} to ${output}${gone}.`);
}

export function timesCommand(program: Command): void {
  program
    .command('times')
    .summary('merge test reports into one small file of times, for split')
    .description(
      'Merges test reports into one small JSON file, which "ooebp split" reads. For example, a test that took 4 s in one report and 6 s in another gets the mean, 5 s.',
    )
    .argument(
      '<reports...>',
      'a test runner’s reports, earlier files of times, or tables of names and times; - is standard input',
    )
    .addOption(
      testsFlag('Only their times are kept, and a missing or damaged report is then not an error'),
    )
    .addOption(
      choice(
        '--per <item>',
        'keep one time for each test, file or class (default: the kind that --tests lists; without it, file if all reports name files, or else test)',
        READ_CHOICES.per,
      ),
    )
    .option('-o, --output <file>', 'write to this file instead of standard output')
    .optionsGroup('Input:')
    .addOption(
      choice(
        '--format <name>',
        'the reports’ format (default: detected from their content)',
        READ_CHOICES.format,
      ),
    )
    .addOption(
      choice(
        '--decimal <mark>',
        'whether one and a half is written 1.5 (point) or 1,5 (comma)',
        READ_CHOICES.decimal,
      ),
    )
    .addOption(unitFlag())
    .option('--column <name>', 'in a table, the column with the times')
    .option('--name-column <name>', 'in a table, the column with the names')
    .addHelpText(
      'after',
      examples(
        'times reports/*.xml --output times.json',
        'times times.json reports/*.json --tests tests.txt --output times.json',
      ),
    )
    .action(run);
}
