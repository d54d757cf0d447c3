// Between a column and the options that name it.
import { FormatError } from '@ooebp/core';
import { quote } from '@ooebp/core/internal';
import { offering, type Remedy } from '../doubt.js';
import type { LayoutOptions } from '../problem.js';
import { columnsCalled } from '../table/column-names.js';
import type { Derived } from '../table/derived.js';
import type { TableBody } from '../table/schema.js';

type ColumnOption =
  | 'column'
  | 'nameColumn'
  | 'countColumn'
  | 'valueColumn'
  | 'previousColumn'
  | 'doneColumn'
  | 'startColumn'
  | 'endColumn'
  | 'orderBy'
  | 'groupBy';

const MOST_LISTED = 12;

function matchesOf(body: TableBody, name: string): number[] {
  const header = body.header ?? [];
  const topLevel = columnsCalled(header.slice(0, body.firstNested), name);
  const found = topLevel.length > 0 ? topLevel : columnsCalled(header, name);
  const isNumber = /^[1-9]\d*$/.test(name) && Number(name) <= body.width;
  return found.length === 0 && isNumber ? [Number(name) - 1] : found;
}

/** Its heading if that tells it from all others, and else its number. */
function nameOf(body: TableBody, column: number): string {
  const title = body.header?.[column] ?? '';
  return title !== '' && matchesOf(body, title).join() === String(column)
    ? title
    : String(column + 1);
}

/** The options that give this column that job. */
export function optionsFor(
  option: ColumnOption,
  column: number,
  body: TableBody,
  derived: readonly Derived[] = [],
): LayoutOptions {
  const own = column < 0 ? derived[~column] : undefined;
  return own?.kind === 'span'
    ? { startColumn: nameOf(body, own.column), endColumn: nameOf(body, own.end) }
    : { [option]: nameOf(body, own?.column ?? column) };
}

export function choiceOfColumns(
  option: ColumnOption,
  columns: readonly number[],
  body: TableBody,
  derived: readonly Derived[] = [],
): Remedy {
  const choices = columns
    .slice(0, MOST_LISTED)
    .map((column) => optionsFor(option, column, body, derived));
  const shown = choices
    .flatMap((choice) => choice[option] ?? [])
    .map((name) => (body.header?.includes(name) ? quote(name) : name));
  const more = columns.length > MOST_LISTED ? ', …' : '';
  const orSpan =
    shown.length < choices.length ? ', or name the columns of the start and the end' : '';
  return offering(option, `to one of ${shown.join(', ')}${more}${orSpan}`, choices);
}

export function columnNamed(
  body: TableBody,
  option: ColumnOption,
  name?: string,
): number | undefined {
  if (name === undefined) {
    return undefined;
  }
  const found = matchesOf(body, name);
  if (found.length === 1) {
    return found[0];
  }
  const mayBeNone = option === 'countColumn' || option === 'nameColumn';
  if (found.length === 0 && name === 'none' && mayBeNone) {
    return undefined;
  }
  const choices = found.length > 0 ? found : Array.from({ length: body.width }, (_, i) => i);
  const reason = `${found.length > 0 ? 'several columns are' : 'no column is'} called ${quote(name)}`;
  throw new FormatError(reason, {
    remedy: choiceOfColumns(option, choices, body),
  });
}

/** Commas part several columns, except where a column is called by the parts together. */
function namesIn(body: TableBody, list: string): string[] {
  const parts = list.split(',');
  const joined = (from: number, to: number): string => parts.slice(from, to).join(',').trim();
  const isTitle = (name: string): boolean =>
    body.header?.some((title) => title.toLowerCase() === name.toLowerCase()) ?? false;
  const names = [];
  for (let from = 0, to; from < parts.length; from = to) {
    to = parts.length;
    while (to > from + 1 && !isTitle(joined(from, to))) {
      to--;
    }
    names.push(joined(from, to));
  }
  const isKnown = (name: string): boolean => matchesOf(body, name).length > 0;
  return names.every(isKnown) || !isKnown(list) ? names : [list];
}

export function columnsListed(
  body: TableBody,
  option: ColumnOption,
  lists: string | readonly string[] = [],
): number[] {
  const names = [lists].flat().flatMap((list) => namesIn(body, list));
  return [...new Set(names.map((name) => columnNamed(body, option, name) as number))];
}
