import { OoebpError } from '@ooebp/core';
import writeWorkbook from 'write-excel-file/universal';

export type Value = string | number | undefined;

export interface Sheet {
  readonly name: string;
  /** The first is the header. */
  readonly rows: readonly (readonly Value[])[];
}

/** What Excel opens. */
const EXCEL = { rows: 1_048_576, characters: 32_767 };
/** In characters. */
const COLUMN_WIDTH = { least: 8, most: 70 };

/** Excel reads `_x0041_` as "A", and the writer would drop a control character, so both are escaped in that way. */
function cellOf(value: Value): Value {
  if (typeof value !== 'string') {
    return value === undefined || Number.isFinite(value) ? value : String(value);
  }
  if (value.length > EXCEL.characters) {
    throw new OoebpError(
      'out-of-reach',
      `A cell of a workbook holds at most ${EXCEL.characters} characters, and one has ${value.length}. Write CSV instead`,
    );
  }
  const escaped = value.replace(
    /_(?=x[\da-f]{4}_)|(?![\t\n])[\p{Cc}\p{Cs}\ufdd0-\ufdef\ufffd-\uffff]/giu,
    (character) => `_x${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`,
  );
  return escaped || undefined;
}

function widthsOf({ rows }: Sheet): { width: number }[] {
  const widths: number[] = [];
  for (const row of rows) {
    row.forEach(
      (value, column) =>
        (widths[column] = Math.max(widths[column] ?? 0, String(value ?? '').length + 2)),
    );
  }
  return widths.map((width) => ({
    width: Math.min(Math.max(width, COLUMN_WIDTH.least), COLUMN_WIDTH.most),
  }));
}

export async function writeSheets(sheets: readonly Sheet[]): Promise<Uint8Array> {
  const rowCount = Math.max(...sheets.map(({ rows }) => rows.length));
  if (rowCount > EXCEL.rows) {
    throw new OoebpError(
      'out-of-reach',
      `A sheet holds at most ${EXCEL.rows} rows, and this one needs ${rowCount}. Write CSV instead`,
    );
  }
  const bold = (value: Value): Value | { value: string | number; fontWeight: 'bold' } =>
    value === undefined ? value : { value, fontWeight: 'bold' };
  const workbook = writeWorkbook(
    sheets.map((sheet) => ({
      sheet: sheet.name,
      columns: widthsOf(sheet),
      stickyRowsCount: 1,
      data: sheet.rows.map((row, k) => (k === 0 ? row.map(cellOf).map(bold) : row.map(cellOf))),
    })),
  );
  return new Uint8Array(await (await workbook.toBlob()).arrayBuffer());
}
