import { OptionError } from '@ooebp/core';
import {
  BIN_OPTIONS,
  checkBins,
  checkChoice,
  checkInteger,
  checkObject,
  COST_OPTIONS,
  optionNameCheck,
  OVERSIZE_CHOICES,
  parseLimits,
  quote,
} from '@ooebp/core/internal';
import { FORMATS } from './format-names.js';
import { type LayoutOptions, LAYOUTS, type ReadOptions } from './problem.js';
import { parseQuantity } from './quantity/option.js';

/** The values of each option of `ReadOptions` that has a fixed list, for menus and help texts. */
export const READ_CHOICES = {
  format: FORMATS,
  decimal: ['point', 'comma'],
  dates: ['dmy', 'mdy'],
  emptySize: ['skip', 'zero'],
  totalRow: ['skip', 'keep'],
  badRows: ['skip'],
  emptyCount: ['skip', 'one'],
  credits: ['skip', 'keep'],
  merged: ['each', 'once'],
  itemsIn: ['rows', 'columns'],
  layout: LAYOUTS,
  header: ['yes', 'no'],
  oversize: OVERSIZE_CHOICES,
  per: ['test', 'file', 'class'],
} as const;

export const COLUMN_OPTIONS = [
  'column',
  'nameColumn',
  'countColumn',
  'startColumn',
  'endColumn',
  'valueColumn',
  'previousColumn',
  'doneColumn',
  'orderBy',
  'groupBy',
] as const;

/** In the order in which a dialect lists them. */
const LAYOUT_OPTIONS: readonly (keyof LayoutOptions)[] = [
  'format',
  'column',
  'nameColumn',
  'countColumn',
  'startColumn',
  'endColumn',
  'valueColumn',
  'previousColumn',
  'doneColumn',
  'orderBy',
  'descending',
  'reverse',
  'debits',
  'unit',
  'groupBy',
  'decimal',
  'dates',
  'emptySize',
  'emptyCount',
  'badRows',
  'totalRow',
  'credits',
  'merged',
  'itemsIn',
  'layout',
  'header',
  'skipLines',
  'delimiter',
  'encoding',
  'sheet',
  'per',
];

/**
 * Those of some options, or of a dialect's fields, that say how a file is laid out.
 * @throws `OptionError` if it is no object.
 */
export function layoutOptionsOf(options: LayoutOptions): LayoutOptions {
  checkObject('options', options);
  const given = LAYOUT_OPTIONS.filter((option) => options[option] !== undefined);
  return Object.fromEntries(given.map((option) => [option, options[option]]));
}

/** All that those options name, a list of columns as one. */
export function columnsGiven(options: ReadOptions): string[] {
  return COLUMN_OPTIONS.flatMap((option) => options[option] ?? []);
}

const TYPES = {
  string: [
    ...COLUMN_OPTIONS.filter((option) => option !== 'groupBy'),
    'name',
    'unit',
    'delimiter',
    'encoding',
    'sheet',
  ],
  boolean: ['reverse', 'debits', 'keepColumns'],
  function: ['onProgress', 'onPreview'],
} as const;

function checkGroupBy({ groupBy = '' }: ReadOptions): void {
  const names: unknown[] = [groupBy].flat();
  if (names.length === 0 || names.some((name) => typeof name !== 'string')) {
    throw new OptionError('groupBy', `must be a string or a list of them, not ${quote(groupBy)}`);
  }
}

/** Otherwise the sizes are shares of a bin, and `1 1/2` can only be two of them. */
export function allowsLargeSizes({ capacity, bins }: ReadOptions): boolean {
  return capacity !== undefined || bins !== undefined;
}

const checkNames = /* @__PURE__ */ optionNameCheck<ReadOptions>([
  ...BIN_OPTIONS,
  ...LAYOUT_OPTIONS,
  'name',
  'bins',
  'keepColumns',
  'onProgress',
  'onPreview',
]);

export function checkOptions(options: ReadOptions): void {
  checkNames(checkObject('options', options));
  if (options.doneColumn !== undefined && options.previousColumn === undefined) {
    throw new OptionError('doneColumn', 'needs the column of the previous bins beside it');
  }
  const { maxOverflow = Infinity, maxItems } = options;
  parseLimits({ maxItems });
  for (const [option, choices] of Object.entries(READ_CHOICES)) {
    const value = options[option as keyof typeof READ_CHOICES];
    if (value !== undefined) {
      checkChoice(option, value, choices);
    }
  }
  if (maxOverflow !== Infinity) {
    parseQuantity('maxOverflow', maxOverflow, options.decimal);
  }
  for (const option of COST_OPTIONS) {
    parseQuantity(option, options[option] ?? 0, options.decimal);
  }
  checkGroupBy(options);
  if (options.bins !== undefined) {
    checkBins(options);
  }
  for (const [type, names] of Object.entries(TYPES)) {
    const wrong = names.find(
      (name) => options[name] !== undefined && typeof options[name] !== type,
    );
    if (wrong) {
      throw new OptionError(wrong, `must be a ${type}, not ${quote(options[wrong])}`);
    }
  }
  checkInteger('skipLines', options.skipLines ?? 0, 0);
}
