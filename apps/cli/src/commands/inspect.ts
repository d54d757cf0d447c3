import { FormatError } from '@ooebp/core';
import {
  type Dialect,
  formatCount,
  inspect,
  jsonLine,
  layoutOptionsOf,
  type Problem,
  type ReadOptions,
  shortened,
} from '@ooebp/io';
import type { Command } from 'commander';
import { asFlags, concerning, report } from '../failure.js';
import { addInputFlags, examples, wholeNumber } from '../flags.js';
import { parseFile, reopenable } from '../input.js';
import { paint, plain, print, tabulate } from '../terminal.js';

type Flags = ReadOptions & { readonly json?: boolean };

/** More columns than this are listed only if they have a role. */
const MOST_COLUMNS = 20;

function describeFormat({
  format,
  layout,
  delimiter,
  header,
  decimal,
  encoding,
  sheet,
}: Dialect): string {
  const parts = [
    format,
    sheet !== undefined && `sheet "${sheet}"`,
    layout !== undefined && layout !== 'delimited' && `in the layout "${layout}"`,
    delimiter !== undefined && `split at ${delimiter === 'tab' ? 'tabs' : `"${delimiter}"`}`,
    header !== undefined && (header === 'yes' ? 'with a header' : 'no header'),
    decimal !== undefined && `decimal ${decimal}`,
    encoding,
  ];
  return parts.filter(Boolean).join(', ');
}

function describeColumns({ columns = [] }: Dialect): string[] {
  const rows = columns.flatMap(({ title, roles, unit }, k) => {
    const role = `${roles.join(', ') || 'not used'}${unit ? `, in ${unit}` : ''}`;
    return roles.length > 0 || columns.length <= MOST_COLUMNS
      ? [[String(k + 1), plain(shortened(title, 40)), plain(role)]]
      : [];
  });
  return rows.length === 0 ? [] : ['', tabulate([['', 'column', 'role'], ...rows], 'rll')];
}

function describe(problem: Problem, flags: string): string {
  const { name, dialect, itemCount, shownTotal, firstItems } = inspect(problem);
  return [
    `${paint('bold', plain(name))}: ${plain(describeFormat(dialect))}`,
    ...describeColumns(dialect),
    '',
    `First items: ${plain(firstItems.join(', ')) || 'none'}`,
    `Items:       ${formatCount(itemCount)}, with a total size of ${plain(shownTotal)}`,
    `Flags:       ${plain(flags)}`,
  ].join('\n');
}

/** Where only a capacity is missing, the items are read as for a split, which needs none. */
async function load(file: string, flags: Flags): Promise<Problem[]> {
  const open = await concerning(file, () => reopenable(file));
  try {
    return await parseFile(file, await open(), flags);
  } catch (error) {
    if (
      flags.capacity !== undefined ||
      !(error instanceof FormatError) ||
      error.remedy?.option !== 'capacity'
    ) {
      throw error;
    }
    return parseFile(file, await open(), { ...layoutOptionsOf(flags), bins: 1 });
  }
}

async function run(files: string[], flags: Flags): Promise<void> {
  let gap = '';
  for (const file of files) {
    for (const problem of await load(file, flags).catch((error: unknown) => (report(error), []))) {
      const pins = asFlags(layoutOptionsOf(problem.reading.dialect ?? {}));
      print(
        flags.json ? jsonLine({ ...inspect(problem), flags: pins }) : gap + describe(problem, pins),
      );
      gap = '\n';
    }
  }
}

export function inspectCommand(program: Command): void {
  const command = program
    .command('inspect')
    .summary('show how a file would be read, without solving')
    .description(
      'Shows how a file would be read, without solving. For example, "ooebp inspect cuts.csv" prints the format, the role of each column and the first items. It also prints flags that make a script read later files in the same way.',
    )
    .argument('<files...>', 'the files with the items; - is standard input')
    .option(
      '-b, --bins <count>',
      'read the file as "ooebp split" would for this number of bins',
      wholeNumber(1),
    )
    .option('--json', 'print one line of JSON for each sequence of items')
    .addHelpText(
      'after',
      examples('inspect cuts.csv', 'inspect timesheet.xlsx --capacity 8h --json'),
    )
    .action(run);
  addInputFlags(command);
}
