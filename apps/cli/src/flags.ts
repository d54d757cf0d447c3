import { availableParallelism } from 'node:os';
import {
  compareSizes,
  OptionError,
  parseSize,
  quote,
  type Size,
  sizeToNumber,
  VARIANTS,
} from '@ooebp/core';
import {
  checkQuantity,
  createUnitScale,
  layoutOptionsOf,
  READ_CHOICES,
  type ReadOptions,
} from '@ooebp/io';
import { type Command, InvalidArgumentError, Option } from 'commander';
import { noteTypedFlag, UsageError } from './failure.js';
import { warn } from './terminal.js';

export interface OutputFlags {
  readonly json?: boolean;
  readonly plan?: boolean;
  /** Only `solve` has it. */
  readonly compact?: boolean;
  /** The last of `outputList`. */
  readonly output?: string;
  readonly outputList?: readonly string[];
  readonly numberFrom?: number;
}

export function wholeNumber(least: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number.isSafeInteger(Number(text)) && Number(text) >= least) {
      return Number(text);
    }
    throw new InvalidArgumentError(`It must be a whole number of at least ${least}.`);
  };
}

/** A bare number is in `unit`. */
function duration(option: string, text: string, unit: 's' | 'ms'): number {
  try {
    const scale = createUnitScale({ capacity: '1', unit: 's' });
    const seconds = scale.limit(
      option,
      /^[\d.]+(e[-+]?\d+)?$/i.test(text) ? `${text} ${unit}` : text,
    );
    if (!/[%:]/.test(text)) {
      return sizeToNumber(parseSize(seconds as Size).mul(unit === 's' ? 1 : 1000));
    }
  } catch (error) {
    if (!(error instanceof OptionError)) {
      throw error;
    }
  }
  const number = unit === 's' ? 'seconds, or "inf"' : 'milliseconds';
  throw new InvalidArgumentError(`It must be 0 or more ${number}, or a time such as 90s or 5min.`);
}

function seconds(text: string): number {
  return /^inf(inity)?$/i.test(text) ? Infinity : duration('timeLimit', text, 's');
}

export function milliseconds(text: string): number {
  return duration('maxWait', text, 'ms');
}

/** It stays text, and so exact. What `1,250` means may wait for --decimal. */
function exactSize(option: string): (text: string) => string {
  return (text) => {
    checkQuantity(option, text, 'point');
    return text;
  };
}

export function capacity(text: string): string {
  if (compareSizes(checkQuantity('capacity', text, 'point'), 0) === 0) {
    throw new OptionError('capacity', 'must be above 0');
  }
  return text;
}

/** Flags that add to a list when they are repeated. */
const LIST_FLAGS = ['orderBy', 'groupBy'];

/** An option that may be given several times. Its value is the list of all. */
export class RepeatedOption extends Option {
  constructor(flags: string, description: string) {
    super(flags, description);
    this.argParser((text: string, earlier: string[] = []) => [...earlier, text]);
  }
}

/** Lets a flag be repeated while it keeps its last value, and gathers all its values under its name with `List` after it. */
export function gatherValues(command: Command, name: string): void {
  const values: string[] = [];
  command.setOptionValue(`${name}List`, values);
  command.on(`option:${name}`, (text: string) => values.includes(text) || values.push(text));
}

/** Otherwise the last of two values would win, and the first be dropped in silence. */
export function refuseRepeatedFlags(command: Command): void {
  for (const option of command.options) {
    if (
      !option.required ||
      option.variadic ||
      option instanceof RepeatedOption ||
      command.getOptionValue(`${option.attributeName()}List`) !== undefined ||
      LIST_FLAGS.includes(option.attributeName())
    ) {
      continue;
    }
    let earlier: string | undefined;
    command.on(`option:${option.name()}`, (value: string) => {
      if (earlier !== undefined && earlier !== value) {
        throw new UsageError(
          `${option.long} is given twice, as ${quote(earlier)} and ${quote(value)}. Give only one of them`,
        );
      }
      earlier = value;
    });
  }
  command.commands.forEach(refuseRepeatedFlags);
}

export function unitFlag(): Option {
  return new Option('--unit <name>', 'of every number written without one, such as KiB, min or kg');
}

export function choice(flags: string, description: string, choices: readonly string[]): Option {
  return new Option(flags, description).choices(choices);
}

export function timeLimitFlag(): Option {
  return new Option('-t, --time-limit <seconds>', 'the limit for each instance')
    .argParser(seconds)
    .default(10);
}

export function workLimitFlag(): Option {
  return new Option(
    '--work-limit <units>',
    'a limit in counted work, which gives the same result on any machine; 1 is about a second. It lifts the default time limit',
  ).argParser((text) => {
    if (/^(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i.test(text)) {
      return Number(text);
    }
    throw new InvalidArgumentError('It must be a number of at least 0, such as 5 or 0.5.');
  });
}

export function threadsFlag(): Option {
  return new Option(
    '--threads <count>',
    'for each instance (default: the cores, shared among the jobs)',
  ).argParser(wholeNumber(1));
}

export function defaultThreads(jobs: number = 1): number {
  return Math.max(1, Math.floor(availableParallelism() / jobs));
}

export function variantFlag(): Option {
  return choice(
    '--variant <name>',
    'which item may overflow: the last, the largest or the smallest',
    VARIANTS,
  );
}

/** Adds --max-overflow, --no-overflow, which is short for a value of 0, and --oversize. */
export function addOverflowFlags(command: Command): Command {
  return command
    .option(
      '--max-overflow <size>',
      'a bin’s load never exceeds the capacity plus this; 0 is ordinary bin packing',
      exactSize('maxOverflow'),
    )
    .option('--no-overflow', 'short for --max-overflow 0')
    .addOption(
      choice(
        '--oversize <action>',
        'for an item above the capacity plus --max-overflow: stop (the default), leave it out, or give it a bin of its own',
        READ_CHOICES.oversize,
      ),
    )
    .hook('preAction', () => {
      const { overflow, maxOverflow } = command.opts<{ overflow: boolean; maxOverflow?: string }>();
      if (overflow) {
        return;
      }
      if (maxOverflow !== undefined) {
        throw new UsageError('--no-overflow is short for --max-overflow 0. Give only one of them');
      }
      command.setOptionValueWithSource('maxOverflow', '0', 'cli');
      noteTypedFlag('maxOverflow', '--no-overflow');
    });
}

/** Adds the costs, of which --kerf is another name for --spacing. */
export function addCostFlags(command: Command): Command {
  return command
    .option('--round-up <step>', 'round each size up to a multiple of this', exactSize('roundUp'))
    .option('--overhead <size>', 'added to each item, after any rounding', exactSize('overhead'))
    .option('--spacing <size>', 'lies between neighbours in a bin', exactSize('spacing'))
    .option('--kerf <size>', 'another name for --spacing', exactSize('kerf'))
    .hook('preAction', () => {
      const { kerf, spacing, overflow, maxOverflow } =
        command.opts<Record<string, string | boolean | undefined>>();
      if (kerf === undefined) {
        return;
      }
      if (spacing !== undefined) {
        throw new UsageError('--kerf is another name for --spacing. Give only one of them');
      }
      if (overflow === true && maxOverflow === undefined) {
        warn(
          'note',
          'A saw cannot overflow, but a bin’s last item may. With --kerf, you probably want --no-overflow.',
        );
      }
      command.setOptionValueWithSource('spacing', kerf, 'cli');
      noteTypedFlag('spacing', '--kerf');
    });
}

export function maxItemsFlag(): Option {
  return new Option('--max-items <count>', 'a bin holds at most this many items').argParser(
    wholeNumber(1),
  );
}

export function maxSizeFlag(): Option {
  return new Option(
    '--max-size <size>',
    'a promise that no item is larger, for a better guarantee',
  ).argParser(exactSize('maxSize'));
}

export function examples(...commands: string[]): string {
  return `\nExamples:\n${commands.map((command) => `  ${command.includes('ooebp ') ? '' : 'ooebp '}${command}`).join('\n')}`;
}

export function addOutputFlags(command: Command): Command {
  gatherValues(command, 'output');
  return command
    .optionsGroup('Output:')
    .addOption(
      new Option(
        '--plan',
        'print every bin with its load and what is left, equal ones together',
      ).conflicts('json'),
    )
    .option('--json', 'print one line of JSON for each instance')
    .option(
      '-o, --output <file>',
      'write the plan as .txt, .html or .xlsx, or the result as .json, .csv or .svg; {name} stands for the instance. Repeat it for several files',
    )
    .option(
      '--number-from <first>',
      'the number of the first bin in a plan, a table and the summary (default: 0, as in JSON)',
      wholeNumber(0),
    );
}

export function addInputFlags(command: Command): Command {
  command
    .optionsGroup('The rule of a bin:')
    .option(
      '-c, --capacity <size>',
      'the load at which a bin closes, such as 50, 8h or 1GiB (default: the file’s, or 1)',
      capacity,
    );
  return addReadFlags(addCostFlags(addOverflowFlags(command).addOption(maxItemsFlag())));
}

export function addReadFlags(command: Command): Command {
  return command
    .optionsGroup('Input:')
    .addOption(unitFlag())
    .addOption(choice('--format <name>', 'instead of the detected format', READ_CHOICES.format))
    .option(
      '--column <name>',
      'the column of sizes, by name, by number from 1, or by a path such as a.b',
    )
    .option('--name-column <name>', 'the column of names')
    .option(
      '--count-column <name>',
      'the column that says how many such items there are, or "none"',
    )
    .option(
      '--start-column <name>',
      'with --end-column, each size is the time from one to the other',
    )
    .option('--end-column <name>', 'an end before its start is on the next day')
    .option(
      '--order-by <names>',
      'sort the rows by these columns, such as Date,Time',
      (text: string, earlier?: string) => (earlier === undefined ? text : `${earlier},${text}`),
    )
    .addOption(
      choice('--per <item>', 'what one item of a test report is (default: test)', READ_CHOICES.per),
    )
    .option('--descending', 'sort from the largest down')
    .option('--reverse', 'take the rows from the last to the first, before any sorting')
    .option('--debits', 'the sizes are written as negatives; positive rows are skipped')
    .option(
      '--group-by <names>',
      'rows with the same values in these columns, such as Material,Depth, are a problem of their own',
      (text: string, earlier: ReadOptions['groupBy']) =>
        earlier === undefined ? text : [earlier, text].flat(),
    )
    .optionsGroup('Input that can be read in two ways:')
    .addOption(choice('--decimal <mark>', 'the decimal mark', READ_CHOICES.decimal))
    .addOption(choice('--dates <order>', 'day or month first', READ_CHOICES.dates))
    .addOption(choice('--empty-size <action>', 'for a row with no size', READ_CHOICES.emptySize))
    .addOption(
      choice('--total-row <action>', 'for a row that looks like a total', READ_CHOICES.totalRow),
    )
    .addOption(
      choice(
        '--bad-rows <action>',
        'for a row whose size is no number, such as a remark',
        READ_CHOICES.badRows,
      ),
    )
    .addOption(choice('--empty-count <action>', 'for a row with no count', READ_CHOICES.emptyCount))
    .addOption(
      choice(
        '--credits <action>',
        'for a row that is marked with + or as a credit',
        READ_CHOICES.credits,
      ),
    )
    .addOption(
      choice(
        '--merged <each|once>',
        'whether a merged size or count holds for each of its rows',
        READ_CHOICES.merged,
      ),
    )
    .addOption(
      choice('--items-in <rows|columns>', 'columns, for a table on its side', READ_CHOICES.itemsIn),
    )
    .addOption(choice('--layout <name>', 'how lines of text split into cells', READ_CHOICES.layout))
    .addOption(
      choice('--header <yes|no>', 'whether the first row is a header', READ_CHOICES.header),
    )
    .option('--skip-lines <count>', 'lines to pass over at the top', wholeNumber(0))
    .option('--delimiter <character>', 'between cells; "tab" for a tab')
    .option('--encoding <name>', 'such as utf-8 or windows-1250')
    .option('--sheet <name>', 'a workbook’s sheet, by name or by number from 1');
}

/** The rule of a bin, or of a split. */
const RULE_FLAGS = [
  'capacity',
  'bins',
  'maxOverflow',
  'roundUp',
  'overhead',
  'spacing',
  'maxItems',
  'oversize',
] as const;

/** Those of the flags that say how to read a file. */
export function readOptionsOf(flags: ReadOptions): ReadOptions {
  const rule = RULE_FLAGS.filter((flag) => flags[flag] !== undefined).map(
    (flag) => [flag, flags[flag]] as const,
  );
  return { ...Object.fromEntries(rule), ...layoutOptionsOf(flags) };
}

export function isReadFlag(option: string): boolean {
  return option in readOptionsOf({ [option]: true });
}
