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
  return new Option(
    '--unit <name>',
    'the unit of numbers that are written without one, such as KiB, min or kg',
  );
}

export function choice(flags: string, description: string, choices: readonly string[]): Option {
  return new Option(flags, description).choices(choices);
}

export function timeLimitFlag(): Option {
  return new Option(
    '-t, --time-limit <seconds>',
    'stop each search after this time, such as 60, 5min or inf',
  )
    .argParser(seconds)
    .default(10);
}

export function workLimitFlag(): Option {
  return new Option(
    '--work-limit <units>',
    'stop after this much work, where 1 takes about a second. Work is counted in steps, so the same seed and threads give the same result on any machine. Turns the default time limit off',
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
    'the number of threads for each instance (default: the cores, shared among the instances that run at once)',
  ).argParser(wholeNumber(1));
}

export function variantFlag(): Option {
  return choice(
    '--variant <name>',
    'which item of a bin may overflow: its last (ordered, the default), its largest (max) or its smallest (min)',
    VARIANTS,
  );
}

/** Adds --max-overflow, --no-overflow, which is short for a value of 0, and --oversize. */
export function addOverflowFlags(command: Command): Command {
  return command
    .option(
      '--max-overflow <size>',
      'the most by which a bin’s load may exceed its capacity; 0 is ordinary bin packing (default: no limit)',
      exactSize('maxOverflow'),
    )
    .option('--no-overflow', 'short for --max-overflow 0')
    .addOption(
      choice(
        '--oversize <action>',
        'what to do with an item above the capacity plus --max-overflow: stop (error, the default), leave it out (skip), or give it its own bin (alone)',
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
    .option(
      '--round-up <step>',
      'round each size up to a multiple of this, such as 15min',
      exactSize('roundUp'),
    )
    .option(
      '--overhead <size>',
      'add this to each size after any rounding, such as 26B for a header',
      exactSize('overhead'),
    )
    .option(
      '--spacing <size>',
      'leave this gap between neighbouring items in a bin, such as 3mm for a saw cut',
      exactSize('spacing'),
    )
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
  return new Option('--max-items <count>', 'put at most this many items into a bin').argParser(
    wholeNumber(1),
  );
}

export function maxSizeFlag(): Option {
  return new Option(
    '--max-size <size>',
    'promise that no item is larger than this, which can improve the algorithm’s worst-case guarantee',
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
        'print every bin with its items, its load and the room that is left; equal bins are shown once, with their count',
      ).conflicts('json'),
    )
    .option('--json', 'print one line of JSON for each instance')
    .option(
      '-o, --output <file>',
      'write a file: .txt, .html or .xlsx for the plan, .json or .csv for the result, .svg for a picture. {name} in the path becomes the instance’s name. Repeat it for several files',
    )
    .option(
      '--number-from <first>',
      'number the bins from this in the summary, the plan and CSV; JSON always starts at 0 (default: 0)',
      wholeNumber(0),
    );
}

export function addInputFlags(command: Command): Command {
  command
    .optionsGroup('What a bin may hold:')
    .option(
      '-c, --capacity <size>',
      'the load at which a bin is full, such as 50, 8h or 1GiB (default: the capacity in the file, or 1)',
      capacity,
    );
  return addReadFlags(addCostFlags(addOverflowFlags(command).addOption(maxItemsFlag())));
}

export function addReadFlags(command: Command): Command {
  return command
    .optionsGroup('Input:')
    .addOption(unitFlag())
    .addOption(
      choice(
        '--format <name>',
        'the file’s format (default: detected from its content)',
        READ_CHOICES.format,
      ),
    )
    .option(
      '--column <name>',
      'the column with the sizes: its heading, its number from 1, or a JSON path such as usage.tokens',
    )
    .option('--name-column <name>', 'the column with the items’ names')
    .option(
      '--count-column <name>',
      'the column that says how many equal items a row stands for, or "none"',
    )
    .option(
      '--start-column <name>',
      'the column with start times; each size is then the time from start to end',
    )
    .option(
      '--end-column <name>',
      'the column with end times; an end that is earlier than its start is on the next day',
    )
    .option(
      '--order-by <names>',
      'sort the rows by these columns, such as Date,Time',
      (text: string, earlier?: string) => (earlier === undefined ? text : `${earlier},${text}`),
    )
    .addOption(
      choice(
        '--per <item>',
        'in a test report, make one item of each test, file or class (default: test)',
        READ_CHOICES.per,
      ),
    )
    .option('--descending', 'make --order-by sort from the largest to the smallest')
    .option('--reverse', 'take the rows from the last to the first, before any sorting')
    .option(
      '--debits',
      'read a statement, in which -2.50 is an item of size 2.50; rows with positive amounts are skipped',
    )
    .option(
      '--group-by <names>',
      'pack each group of rows separately; a group has the same values in these columns, such as Material,Depth',
      (text: string, earlier: ReadOptions['groupBy']) =>
        earlier === undefined ? text : [earlier, text].flat(),
    )
    .optionsGroup('Input that can be read in two ways:')
    .addOption(
      choice(
        '--decimal <mark>',
        'whether one and a half is written 1.5 (point) or 1,5 (comma)',
        READ_CHOICES.decimal,
      ),
    )
    .addOption(
      choice(
        '--dates <order>',
        'whether 01/02/2024 has the day first (dmy) or the month (mdy)',
        READ_CHOICES.dates,
      ),
    )
    .addOption(
      choice(
        '--empty-size <action>',
        'what to do with a row that has no size',
        READ_CHOICES.emptySize,
      ),
    )
    .addOption(
      choice(
        '--total-row <action>',
        'what to do with a row that looks like a total',
        READ_CHOICES.totalRow,
      ),
    )
    .addOption(
      choice(
        '--bad-rows <action>',
        'what to do with a row whose size is not a number, such as a remark',
        READ_CHOICES.badRows,
      ),
    )
    .addOption(
      choice(
        '--empty-count <action>',
        'what to do with a row that has no count',
        READ_CHOICES.emptyCount,
      ),
    )
    .addOption(
      choice(
        '--credits <action>',
        'what to do with a row that is marked with + or as a credit',
        READ_CHOICES.credits,
      ),
    )
    .addOption(
      choice(
        '--merged <each|once>',
        'whether a size or count in a merged cell applies to each of its rows, or only once',
        READ_CHOICES.merged,
      ),
    )
    .addOption(
      choice(
        '--items-in <rows|columns>',
        'whether the table has one item in each row, or in each column',
        READ_CHOICES.itemsIn,
      ),
    )
    .addOption(
      choice(
        '--layout <name>',
        'how to split each line of text into cells (default: detected)',
        READ_CHOICES.layout,
      ),
    )
    .addOption(
      choice('--header <yes|no>', 'whether the first row is a header', READ_CHOICES.header),
    )
    .option('--skip-lines <count>', 'ignore this many lines at the top of the file', wholeNumber(0))
    .option('--delimiter <character>', 'the character between cells, such as ";", or "tab"')
    .option('--encoding <name>', 'the text’s encoding, such as utf-8 or windows-1250')
    .option('--sheet <name>', 'the sheet to read from a workbook: its name, or its number from 1');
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
