import { FormatError, OoebpError } from '@ooebp/core';
import { quote } from '@ooebp/core/internal';
import { strFromU8, unzipSync, zipSync } from 'fflate';
import readXlsx from 'read-excel-file/universal';
import { checkLimit, LIMITS } from '../limits.js';
import type { ReadOptions } from '../problem.js';
import { type Cell, NumberCell } from '../table/cell.js';
import { readTable } from '../table/read-table.js';
import { tableOfRows } from '../table/table.js';
import type { Draft } from './draft.js';

/** A formula that was never worked out. It reads as an empty cell. */
const BARE_FORMULA = /<c (?![^>]*t="str")[^>]*><f[^<]*(<\/f>)?(<v\s*\/>|<v><\/v>)?<\/c>/;
const RECALCULATE =
  'a formula has no stored value; open the workbook in a spreadsheet program, and save it again';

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
function withinLimits(bytes: Uint8Array): { buffer: ArrayBuffer; hasBareFormula: boolean } {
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
  const sheets = Object.keys(files)
    .filter((name) => /sheet/i.test(name))
    .map((name) => strFromU8(files[name]));
  sheets.forEach(checkExtent);
  return {
    buffer: zipSync(files, { level: 0 }).slice().buffer,
    hasBareFormula: sheets.some((xml) => BARE_FORMULA.test(xml)),
  };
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

async function readSheets(
  bytes: Uint8Array,
): Promise<{ sheets: { sheet: string; data: unknown[][] }[]; hasBareFormula: boolean }> {
  try {
    const { buffer, hasBareFormula } = withinLimits(bytes);
    return {
      sheets: await readXlsx<NumberCell>(buffer, { parseNumber, trim: false }),
      hasBareFormula,
    };
  } catch (error) {
    if (error instanceof OoebpError) throw error;
    throw new FormatError(
      `the workbook is damaged (${String((error as Error).message).slice(0, 120)})`,
    );
  }
}

export async function readWorkbook(bytes: Uint8Array, options: ReadOptions): Promise<Draft> {
  const { sheets, hasBareFormula } = await readSheets(bytes);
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
  const table = tableOfRows(rows, {
    placeOf: (row) => `sheet ${quote(chosen.sheet)}, row ${row + 1}`,
  });
  try {
    const draft = readTable(table, options, 'xlsx');
    const notes = [
      ...draft.reading.notes,
      ...(hasBareFormula ? [`Somewhere ${RECALCULATE}.`] : []),
    ];
    return { ...draft, reading: { ...draft.reading, notes } };
  } catch (error) {
    if (!hasBareFormula || !(error instanceof FormatError) || error.remedy?.option !== 'emptySize')
      throw error;
    throw new FormatError(`the size is empty, perhaps since ${RECALCULATE}`, {
      place: error.place,
    });
  }
}
