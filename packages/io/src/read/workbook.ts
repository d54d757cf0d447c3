import { FormatError, OoebpError } from '@ooebp/core';
import { quote } from '@ooebp/core/internal';
import { strFromU8, unzipSync, zipSync } from 'fflate';
import readXlsx from 'read-excel-file/universal';
import { checkLimit, LIMITS } from '../limits.js';
import type { ReadOptions } from '../problem.js';
import { type Cell, NumberCell } from '../table/cell.js';
import { readTable } from '../table/read-table.js';
import type { Draft } from './draft.js';

/** A single far-off cell would make the reader fill in every cell before it. */
function checkExtent(xml: string): void {
  let [rows, columns] = [0, 1];
  for (const [, letters, digits] of xml.matchAll(/\sr\s*=\s*["']([A-Z]*)(\d+)["']/g)) {
    rows = Math.max(rows, Number(digits));
    columns = Math.max(
      columns,
      [...letters].reduce((sum, letter) => 26 * sum + letter.charCodeAt(0) - 64, 0),
    );
  }
  checkLimit(rows, LIMITS.tableRows, 'rows');
  checkLimit(rows * columns, LIMITS.tableCells, 'cells');
}

/** Unpacks within the limits, and packs again without compression, so that the reader gets no surprise. */
function withinLimits(bytes: Uint8Array): ArrayBuffer {
  let total = 0;
  const files = unzipSync(bytes, {
    filter: ({ name, originalSize }) => {
      if (!/\.(xml|rels)$/.test(name)) return false;
      checkLimit((total += originalSize), LIMITS.tableBytes, 'bytes in the unpacked workbook');
      return true;
    },
  });
  if (!Object.keys(files).some((name) => name.endsWith('workbook.xml'))) {
    throw new FormatError('this is a zip file, but not an .xlsx workbook');
  }
  for (const [name, data] of Object.entries(files))
    if (/sheet/i.test(name)) checkExtent(strFromU8(data));
  return zipSync(files, { level: 0 }).slice().buffer;
}

/** Excel writes the double 0.1 as 0.10000000000000001. Only digits that no double has are kept as they are. */
function parseNumber(text: string): NumberCell {
  const digits = text.replace(/e.*|\D/gi, '').replace(/^0+/, '');
  return new NumberCell(digits.length > 17 || /^\d+$/.test(text) ? text : String(Number(text)));
}

function cellOf(value: unknown): Cell {
  if (value instanceof Date)
    return Number.isNaN(value.getTime())
      ? ''
      : value.toISOString().replace(/(T00:00:00)?\.000Z$/, '');
  return value instanceof NumberCell ? value : String(value ?? '');
}

async function readSheets(bytes: Uint8Array): Promise<{ sheet: string; data: unknown[][] }[]> {
  try {
    return await readXlsx<NumberCell>(withinLimits(bytes), { parseNumber, trim: false });
  } catch (error) {
    if (error instanceof OoebpError) throw error;
    throw new FormatError(
      `the workbook is damaged (${String((error as Error).message).slice(0, 120)})`,
    );
  }
}

export async function readWorkbook(bytes: Uint8Array, options: ReadOptions): Promise<Draft> {
  const sheets = await readSheets(bytes);
  const filled = sheets.filter(({ data }) => data.length > 0);
  const wanted = options.sheet?.toLowerCase();
  const chosen =
    wanted === undefined
      ? filled.length <= 1 && (filled[0] ?? sheets[0])
      : (sheets.find(({ sheet }) => sheet.toLowerCase() === wanted) ?? sheets[Number(wanted) - 1]);
  if (!chosen) {
    const reason =
      wanted === undefined
        ? 'several sheets hold data'
        : `there is no sheet ${quote(options.sheet)}`;
    const advice = `to one of ${filled.map(({ sheet }) => quote(sheet)).join(', ')}`;
    throw new FormatError(reason, { remedy: { option: 'sheet', advice } });
  }
  const rows = chosen.data.map((row, i) => (i < (options.skipLines ?? 0) ? [] : row.map(cellOf)));
  return readTable(
    { rows, placeOf: (row) => `sheet ${quote(chosen.sheet)}, row ${row + 1}` },
    options,
    'xlsx',
  );
}
