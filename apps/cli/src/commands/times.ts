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
    .description('merge test reports into one small file of times, for split')
    .argument(
      '<reports...>',
      'a runner’s reports, earlier files of times, or tables; - is standard input',
    )
    .addOption(testsFlag('Only they are kept, and a missing or damaged report is no error'))
    .addOption(
      choice(
        '--per <item>',
        'what gets a time (default: what --tests lists, or else files where the reports name them)',
        READ_CHOICES.per,
      ),
    )
    .option('-o, --output <file>', 'write the times here, and not to standard output')
    .optionsGroup('Input:')
    .addOption(choice('--format <name>', 'instead of the detected format', READ_CHOICES.format))
    .addOption(choice('--decimal <mark>', 'the decimal mark', READ_CHOICES.decimal))
    .addOption(unitFlag())
    .option('--column <name>', 'a table’s column of times')
    .option('--name-column <name>', 'a table’s column of names')
    .addHelpText(
      'after',
      examples(
        'times reports/*.xml --output times.json',
        'times times.json reports/*.json --tests tests.txt --output times.json',
      ),
    )
    .action(run);
}
