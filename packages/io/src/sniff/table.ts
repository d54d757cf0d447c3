import { FormatError } from '@ooebp/core';
import { quote } from '@ooebp/core/internal';
import type { Preview, ReadOptions } from '../problem.js';
import { parseUnit } from '../quantity/option.js';
import { Scale } from '../quantity/scale.js';
import { asKind, BYTE, isSizeLetter, type Unit, WHOLE } from '../quantity/units.js';
import { StyledCell, textOf, writtenOf } from '../table/cell.js';
import { unitInHeader } from '../table/column-names.js';
import { chooseColumns, type Columns } from './columns.js';
import { noteOnPoints } from '../table/decimal-mark.js';
import { type TableBody, splitTable } from './header.js';
import type { Log } from '../table/log.js';
import { type Profile, profileColumns } from './profile.js';
import type { Table } from '../table/table.js';
import { noteNumbersInNames } from './unused-columns.js';

/** All that a table's first rows decide. A file and a stream both read their rows by one. */
export interface TableSchema {
  readonly body: TableBody;
  readonly columns: Columns;
  readonly scale: Scale;
  /** A note that is due if the decimal mark comes to be a point by habit alone. */
  readonly pointNote: string | undefined;
  /** Whether each row is a size and a path, as `du` prints them. */
  readonly hasPaths: boolean;
}

/** The unit of the sizes that are written without one. */
function impliedUnit({ title, cells }: Profile): Unit | undefined {
  const styled = cells.find((cell) => cell instanceof StyledCell)?.written;
  if (styled && !styled.form && styled.unit !== WHOLE) {
    return styled.unit;
  }
  const hasLetters = cells.some((cell) => isSizeLetter(writtenOf(cell)?.unit));
  return unitInHeader(title) ?? (hasLetters ? BYTE : undefined);
}

/** The option `unit` would turn the 1.2 under `Length (m)` into millimetres. */
function checkGivenUnit(
  { title, cells }: Profile,
  options: ReadOptions,
  body: TableBody,
  log: Log,
): void {
  const [given, own] = [parseUnit(options.unit), unitInHeader(title)];
  const hasBareNumbers = cells.some((cell) => !writtenOf(cell)?.unit);
  if (!given || !own || !hasBareNumbers) {
    return;
  }
  const alike = asKind(own, given.kind);
  if (alike?.factor.equals(given.factor)) {
    return;
  }
  const reason = `the heading ${quote(title)} names another unit than ${quote(options.unit)}`;
  if (!alike) {
    return log.note(`The option unit was followed, though ${reason}.`);
  }
  throw new FormatError(reason, {
    place: body.place,
    remedy: {
      option: 'unit',
      advice: 'to the heading’s, and write the capacity with its own unit',
    },
  });
}

const PREVIEW_ROWS = 5;

function previewOf(table: Table, { header, width, sample }: TableBody, columns?: Columns): Preview {
  const titles = Array.from(
    { length: width },
    (_, column) => header?.[column] || String(column + 1),
  );
  return {
    titles,
    rows: sample
      .slice(0, PREVIEW_ROWS)
      .map((row) => titles.map((_, column) => textOf(table.cellAt(row, column)))),
    chosen: columns
      ? { column: columns.size, countColumn: columns.count, nameColumn: columns.name }
      : {},
  };
}

export function schemaOf(table: Table, options: ReadOptions, log: Log): TableSchema {
  const scale = new Scale(options);
  const body = splitTable(table, options, log);
  const profiles = profileColumns(table, body);
  options.onPreview?.(previewOf(table, body));
  const columns = chooseColumns(profiles, body, options, scale.unit, log);
  options.onPreview?.(previewOf(table, body, columns));
  if (profiles.length > 0) {
    checkGivenUnit(profiles[columns.size], options, body, log);
    if (/\bh+\.mm\b/i.test(profiles[columns.size].title)) {
      log.note('A size such as 1.30 was read as a plain decimal. Write hours and minutes as 1:30.');
    }
    scale.imply(table.unit ?? impliedUnit(profiles[columns.size]));
  }
  if (
    !body.header &&
    table.delimiter === undefined &&
    columns.name !== undefined &&
    options.nameColumn === undefined
  ) {
    noteNumbersInNames(profiles[columns.name], log);
  }
  const hasPaths =
    !body.header && body.width === 2 && columns.size === 0 && table.delimiter !== ',';
  const pointNote = noteOnPoints(profiles[columns.size]?.cells ?? []);
  return { body, columns, scale, pointNote, hasPaths };
}
