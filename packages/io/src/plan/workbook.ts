import { parseSize } from '@ooebp/core';
import { checkListable, checkObject } from '@ooebp/core/internal';
import type { Row } from '../problem.js';
import type { Sheet, Value } from '../workbook/write-sheets.js';
import { type BinCells, binCellsOf, BinColumns, freeTitle } from '../write/bin-columns.js';
import type { Plan, PlanList, PlanTotals } from './model.js';
import { amountOf } from './part.js';
import { sourceOf } from './plan.js';
import { describeItemsIn, describeRanges, priceLabelOf } from './words.js';

/** Well below what a cell holds, even with escapes. */
const LIST_CHARACTERS = 4000;
/** A spreadsheet keeps 15 digits, and a leading zero shows that a number is a code. */
const PLAIN_NUMBER = /^(?=.{1,15}$)-?(0|[1-9]\d*)(\.\d+)?$/;

const withUnit = (title: string, { unit }: Plan): string => (unit ? `${title} (${unit})` : title);

function figuresOf(totals: PlanTotals, plan: Plan): [string, Value][] {
  const { largestLoad, lowerBound, isUnpriced } = totals;
  const priceTitle = isUnpriced ? withUnit(priceLabelOf(totals), plan) : priceLabelOf(totals);
  return [
    ['Bins', totals.binCount],
    ...(totals.price ? [[priceTitle, totals.price.value] as [string, Value]] : []),
    ['Patterns', totals.patternCount],
    ['Items', totals.itemCount],
    ...(largestLoad
      ? [[withUnit('Largest load', plan), largestLoad.value] as [string, Value]]
      : []),
    ['Use (%)', Number(totals.usePercent.toFixed(2))],
    [withUnit('Waste', plan), totals.waste.value],
    [withUnit('Overflow', plan), totals.overflow.value],
    [withUnit('Costs', plan), totals.costs.value],
    [
      (largestLoad ?? isUnpriced)
        ? withUnit('Lower bound', plan)
        : `Lower bound (${totals.price ? 'price' : 'bins'})`,
      lowerBound.value,
    ],
    ['Proven optimal', totals.isOptimal && !totals.unpackedGroups ? 'yes' : 'no'],
  ];
}

function summarySheet(plan: Plan): Sheet {
  const figures = figuresOf(plan.totals, plan);
  const groups = plan.sections.filter(({ group, type }) => group !== undefined && !type);
  const byGroup = groups.map(({ group, totals }) => [
    group,
    ...figuresOf(totals, plan).map(([, value]) => value),
  ]);
  const rows = [
    ['Plan for', plan.name],
    ...(plan.totals.unpackedGroups ? [['Groups not packed', plan.totals.unpackedGroups]] : []),
    ...figures,
    ['Read as', plan.reading],
    ...plan.notes.map((note) => ['Note', note]),
    ...(groups.length > 0 ? [[], ['Group', ...figures.map(([label]) => label)], ...byGroup] : []),
  ];
  return { name: 'Summary', rows };
}

function listSheet({ title, columns, rows }: PlanList, plan: Plan): Sheet {
  const header = columns.map((column, k) =>
    column === 'Size' && typeof rows[0][k] !== 'string' ? withUnit(column, plan) : column,
  );
  return {
    name: title,
    rows: [
      header,
      ...rows.map((cells) =>
        cells.flatMap((cell): Value[] =>
          typeof cell === 'string' ? (cell === '' ? [cell] : inCells(cell)) : [cell.value],
        ),
      ),
    ],
  };
}

/** A long list of our own goes on in the cells to its right. */
function inCells(text: string): string[] {
  return text.match(new RegExp(`[^]{1,${LIST_CHARACTERS}}`, 'gu')) ?? [];
}

function patternSheet(plan: Plan): Sheet {
  const hasGroups = plan.sections.some(({ group }) => group !== undefined);
  const hasTypes = plan.before !== undefined;
  const amounts = ['Load', 'Left', 'Overflow'].map((title) => withUnit(title, plan));
  const rows = plan.sections.flatMap(({ group, type, patterns }) =>
    patterns.map(({ count, ranges, items, load, left, overflow }) => {
      const [bins, ...more] = inCells(describeRanges(ranges));
      return [
        ...(hasGroups ? [group] : []),
        ...(hasTypes ? [type?.text] : []),
        count,
        load.value,
        left.value,
        overflow.value,
        more.length > 0 ? 'see the sheet Items' : bins,
        ...inCells(describeItemsIn(items)),
      ];
    }),
  );
  return {
    name: 'Patterns',
    rows: [
      [
        ...(hasGroups ? ['Group'] : []),
        ...(hasTypes ? ['Type'] : []),
        'Count',
        ...amounts,
        'Bins',
        'Items',
      ],
      ...rows,
    ],
  };
}

/** A column is one of numbers if all its cells plainly are, and it does not hold the names. */
function typedColumn(
  cells: readonly string[],
  rows: readonly (Row | undefined)[],
  hasCommas: boolean,
): readonly Value[] {
  const spelled = cells.map((cell) =>
    (hasCommas ? cell.replace('.', '?').replace(',', '.') : cell).trim(),
  );
  const isNames = cells.every((cell, k) => !rows[k] || cell.trim() === (rows[k].name ?? ''));
  const isNumbers = spelled.every((cell) => cell === '' || PLAIN_NUMBER.test(cell));
  return isNumbers && !isNames
    ? spelled.map((cell) => (cell === '' ? undefined : Number(cell)))
    : cells;
}

function itemSheet(plan: Plan): Sheet {
  const { packings, table } = sourceOf(plan);
  const { columns, reading } = table ?? packings[0].problem;
  const count =
    table?.groups.reduce((sum, { positions }) => sum + positions.length, 0) ??
    packings[0].problem.instance.itemCount;
  checkListable(count);
  const [rows, sizes, bins] = [
    Array<Row | undefined>(count),
    Array<Value>(count),
    Array<BinCells | undefined>(count),
  ];
  const positionsOf = new Map(table?.groups.map(({ problem, positions }) => [problem, positions]));
  for (const { problem, result, numberOf } of packings) {
    const cellsOf = binCellsOf(problem, result, numberOf);
    result.assignment.forEach((bin, item) => {
      const position = positionsOf.get(problem)?.[item] ?? item;
      const row = (rows[position] = problem.instance.itemAt(item));
      sizes[position] = amountOf(problem, parseSize(row.size)).value;
      bins[position] = cellsOf(bin);
    });
  }
  const fields = Array.from(
    rows,
    (row, position) => row?.fields ?? table?.fieldsAt(position) ?? [],
  );
  const own = columns.map((_, column) =>
    typedColumn(
      fields.map((cells) => cells[column] ?? ''),
      rows,
      reading.delimiter === ';',
    ),
  );
  // Sizes with units stay as they were written, and get a column of numbers beside them.
  const hasSizes = own.some((cells) => sizes.every((size, position) => cells[position] === size));
  const titles = hasSizes ? columns : [...columns, freeTitle(withUnit('size', plan), columns)];
  const all = hasSizes ? own : [...own, sizes];
  const binColumns = new BinColumns(
    titles,
    reading,
    packings.map(({ result }) => result),
  );
  return {
    name: 'Items',
    rows: [
      binColumns.header,
      ...fields.map((_, position) =>
        binColumns.fill(
          all.map((cells) => cells[position]),
          bins[position],
        ),
      ),
    ],
  };
}

/**
 * A plan as an `.xlsx` workbook, with the sheets Summary, Patterns and Items. The last has the user's own rows with their bins.
 * With a stock, each list has a sheet too. No cell is a formula.
 * @param options With `compact: true`, it has no sheet Items. By default it has.
 * @throws `OptionError` if it is not given a plan, and `OoebpError` with the code `out-of-reach` if Excel could not open it.
 */
export async function planToXlsx(
  plan: Plan,
  options: { readonly compact?: boolean | undefined } = {},
): Promise<Uint8Array> {
  sourceOf(plan);
  const items = checkObject('options', options).compact ? [] : [itemSheet(plan)];
  const { writeSheets } = await import('../workbook/write-sheets.js');
  const [before, after] = [plan.before, plan.after].map((lists = []) =>
    lists.map((list) => listSheet(list, plan)),
  );
  return writeSheets([summarySheet(plan), ...before, patternSheet(plan), ...items, ...after]);
}
