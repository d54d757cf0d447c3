import { FormatError } from '@ooebp/core';
import { quote } from '@ooebp/core/internal';
import type { ReadOptions } from '../problem.js';
import { type Cell, isEmpty, type Table, textOf } from './cell.js';
import { columnsCalled, hasRole } from './column-names.js';
import type { Body } from './header.js';
import { looksLikeNumber } from './number-text.js';

export interface Columns {
  readonly titles: readonly string[];
  readonly size: number;
  readonly name: number | undefined;
  readonly count: number | undefined;
  readonly order: number | undefined;
  readonly group: number | undefined;
}

function listOf(columns: readonly number[], { header }: Body): string {
  const shown = columns
    .slice(0, 12)
    .map((i) =>
      header?.[i] && columnsCalled(header, header[i]).length === 1 ? quote(header[i]) : i + 1,
    );
  return shown.join(', ') + (columns.length > 12 ? ', …' : '');
}

function chosenColumn(
  body: Body,
  options: ReadOptions,
  option: 'column' | 'nameColumn' | 'countColumn' | 'orderBy' | 'groupBy',
): number | undefined {
  const name = options[option];
  if (name === undefined) return undefined;
  const found = columnsCalled(body.header ?? [], name);
  if (found.length === 1) return found[0];
  if (found.length === 0 && /^[1-9]\d*$/.test(name) && Number(name) <= body.width)
    return Number(name) - 1;
  if (
    found.length === 0 &&
    name === 'none' &&
    (option === 'countColumn' || option === 'nameColumn')
  )
    return undefined;
  const choices = found.length > 0 ? found : Array.from({ length: body.width }, (_, i) => i);
  const reason = `${found.length > 0 ? 'several columns are' : 'no column is'} called ${quote(name)}`;
  throw new FormatError(reason, {
    remedy: { option, advice: `to one of ${listOf(choices, body)}` },
  });
}

/** Whether the cells count up by one, as row numbers do. */
function isRunningNumber(cells: readonly Cell[]): boolean {
  const first = Number(textOf(cells[0]));
  return (
    cells.length >= 3 &&
    (first === 0 || first === 1) &&
    cells.every((cell, i) => textOf(cell).trim() === String(first + i))
  );
}

export function chooseColumns(table: Table, body: Body, options: ReadOptions): Columns {
  const all = Array.from({ length: body.width }, (_, i) => i);
  const titles = all.map(
    (i) => body.header?.[i] || (body.width === 1 ? 'size' : `column ${i + 1}`),
  );
  const sample = body.indices.slice(0, 1000);
  const cellsOf = (column: number): Cell[] =>
    sample.map((row) => table.rows[row][column]).filter((cell) => !isEmpty(cell));
  const numeric = all.filter(
    (i) => 2 * cellsOf(i).filter(looksLikeNumber).length >= Math.max(1, cellsOf(i).length),
  );
  const [given, name, givenCount, order, group] = (
    ['column', 'nameColumn', 'countColumn', 'orderBy', 'groupBy'] as const
  ).map((option) => {
    return chosenColumn(body, options, option);
  });

  const free = all.filter((i) => i !== name && i !== givenCount && i !== group);
  const unlabelled = numeric.filter((i) => free.includes(i) && !hasRole(titles[i], 'label'));
  const likely = unlabelled.filter(
    (i) =>
      i !== order &&
      !hasRole(titles[i], 'count') &&
      (body.header?.[i] || !isRunningNumber(cellsOf(i))),
  );
  const measures = free.filter((i) => hasRole(titles[i], 'measure'));
  const called = free.filter((i) => hasRole(titles[i], 'size'));
  // A column named like a measure stays a candidate even if its cells are faulty.
  const choices = [
    called,
    [
      ...new Set([
        ...likely,
        ...measures.filter(
          (i) => i !== order && cellsOf(i).some((cell) => /\d/.test(textOf(cell))),
        ),
      ]),
    ],
    measures,
    unlabelled,
  ];
  const candidates =
    given !== undefined
      ? [given]
      : body.width <= 1
        ? [0]
        : (choices.find((found) => found.length > 0) ?? []);
  if (candidates.length !== 1) {
    const reason =
      candidates.length === 0
        ? 'no column looks like sizes'
        : 'several columns could hold the sizes';
    const remedy = {
      option: 'column',
      advice: `to one of ${listOf(candidates.length === 0 ? all : candidates, body)}`,
    };
    throw new FormatError(reason, {
      place: sample.length > 0 ? table.placeOf(sample[0]) : undefined,
      remedy,
    });
  }
  const [size] = candidates;

  const others = all.filter((i) => i !== size && i !== group);
  const count =
    options.countColumn === undefined
      ? others.find((i) => hasRole(titles[i], 'count'))
      : givenCount;
  const labels = others.filter((i) => i !== count && cellsOf(i).length > 0);
  const guessedName =
    labels.find((i) => hasRole(titles[i], 'name') && !numeric.includes(i)) ??
    labels.find(
      (i) =>
        i !== order &&
        !cellsOf(i).every(
          (cell) => /^[\d\s.,:/TZ+-]*$/.test(textOf(cell)) || looksLikeNumber(cell),
        ),
    ) ??
    labels.find((i) => /^(id|name|item)$/i.test(titles[i]));
  return {
    titles: body.width === 0 ? ['size'] : titles,
    size,
    name: options.nameColumn === undefined ? guessedName : name,
    count,
    order,
    group,
  };
}

/** Notes on the columns that seem to change what the sizes mean, but were not applied. */
export function unusedColumns(
  table: Table,
  indices: readonly number[],
  { titles, size, count, group }: Columns,
  options: ReadOptions,
): string[] {
  return titles.flatMap((title, column) => {
    if (column === size || column === count || column === group) return [];
    if (hasRole(title, 'countLike') && count === undefined && options.countColumn === undefined) {
      return `Each row is one item. If ${quote(title)} says how many there are, name it as the count column.`;
    }
    const units = hasRole(title, 'unit')
      ? new Set(indices.map((row) => textOf(table.rows[row][column]).trim()))
      : undefined;
    return units && units.size > 1
      ? `The column ${quote(title)} has several values, but no size was converted.`
      : [];
  });
}
