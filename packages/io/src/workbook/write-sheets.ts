// Writes sheets of plain values as an .xlsx file, on the calling thread. A zip that starts workers hangs on pages that forbid them.
import { strToU8, zipSync } from 'fflate';
import { checkCell, checkSheet } from './excel-limits.js';

export type Value = string | number | undefined;

export interface Sheet {
  readonly name: string;
  /** The first is the header. */
  readonly rows: readonly (readonly Value[])[];
}

/** In characters. */
const COLUMN_WIDTH = { least: 8, most: 70 };

const SCHEMAS = 'http://schemas.openxmlformats.org';
const MAIN = `xmlns="${SCHEMAS}/spreadsheetml/2006/main"`;
const RELATIONS = `${SCHEMAS}/officeDocument/2006/relationships`;
const TYPE = 'application/vnd.openxmlformats-officedocument.spreadsheetml';

/** The second style is bold, for the header. */
const STYLES = [
  `<styleSheet ${MAIN}><fonts count="2">`,
  ...['', '<b/>'].map((weight) => `<font>${weight}<sz val="11"/><name val="Calibri"/></font>`),
  '</fonts><fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>',
  '<borders count="1"><border/></borders><cellStyleXfs count="1"><xf/></cellStyleXfs>',
  '<cellXfs count="2"><xf xfId="0"/><xf fontId="1" xfId="0" applyFont="1"/></cellXfs></styleSheet>',
].join('');

/** Excel reads `_x0041_` as "A", and XML has no control characters, so both are escaped in that way. */
function escaped(text: string): string {
  checkCell(text);
  return text
    .replace(
      /_(?=x[\da-f]{4}_)|(?![\t\n])[\p{Cc}\p{Cs}\ufdd0-\ufdef\ufffd-\uffff]/giu,
      (character) => `_x${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`,
    )
    .replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}

function lettersOf(column: number): string {
  return (
    (column < 26 ? '' : lettersOf(Math.floor(column / 26) - 1)) +
    String.fromCharCode(65 + (column % 26))
  );
}

function widthsOf({ rows }: Sheet): number[] {
  const widths: number[] = [];
  for (const row of rows) {
    row.forEach(
      (value, column) =>
        (widths[column] = Math.max(widths[column] ?? 0, String(value ?? '').length + 2)),
    );
  }
  return Array.from(widths, (width = 0) =>
    Math.min(Math.max(width, COLUMN_WIDTH.least), COLUMN_WIDTH.most),
  );
}

/** `texts` numbers the texts of all sheets. */
function sheetXml(sheet: Sheet, texts: Map<string, number>): string {
  const widths = widthsOf(sheet);
  checkSheet(sheet.rows.length, widths.length);
  const cellXml = (value: Value, column: number, row: number): string => {
    const start = `<c r="${lettersOf(column)}${row + 1}"${row === 0 ? ' s="1"' : ''}`;
    if (Number.isFinite(value)) {
      return `${start}><v>${value}</v></c>`;
    }
    const text = String(value ?? '');
    if (text !== '' && !texts.has(text)) {
      texts.set(text, texts.size);
    }
    return text && `${start} t="s"><v>${texts.get(text)}</v></c>`;
  };
  return [
    `<worksheet ${MAIN}><sheetViews><sheetView workbookViewId="0"><pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews>`,
    `<cols>${widths.map((width, k) => `<col min="${k + 1}" max="${k + 1}" width="${width}" customWidth="1"/>`).join('')}</cols><sheetData>`,
    sheet.rows
      .map(
        (cells, row) =>
          `<row r="${row + 1}">${cells.map((value, column) => cellXml(value, column, row)).join('')}</row>`,
      )
      .join(''),
    '</sheetData></worksheet>',
  ].join('');
}

function relationsXml(targets: readonly (readonly [kind: string, path: string])[]): string {
  const relations = targets.map(
    ([kind, path], k) =>
      `<Relationship Id="rId${k + 1}" Type="${RELATIONS}/${kind}" Target="${path}"/>`,
  );
  return `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${relations.join('')}</Relationships>`;
}

export function writeSheets(sheets: readonly Sheet[]): Uint8Array {
  const texts = new Map<string, number>();
  const parts = sheets.map((sheet, k) => ({
    kind: 'worksheet',
    path: `worksheets/sheet${k + 1}.xml`,
    xml: sheetXml(sheet, texts),
  }));
  const strings = Array.from(
    texts.keys(),
    (text) => `<si><t xml:space="preserve">${escaped(text)}</t></si>`,
  );
  parts.push(
    {
      kind: 'sharedStrings',
      path: 'sharedStrings.xml',
      xml: `<sst ${MAIN}>${strings.join('')}</sst>`,
    },
    { kind: 'styles', path: 'styles.xml', xml: STYLES },
  );
  const types = [{ kind: 'sheet.main', path: 'workbook.xml' }, ...parts].map(
    ({ kind, path }) => `<Override PartName="/xl/${path}" ContentType="${TYPE}.${kind}+xml"/>`,
  );
  const names = sheets.map(
    ({ name }, k) => `<sheet name="${escaped(name)}" sheetId="${k + 1}" r:id="rId${k + 1}"/>`,
  );
  const files = [
    [
      '[Content_Types].xml',
      `<Types xmlns="${SCHEMAS}/package/2006/content-types"><Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/><Default Extension="xml" ContentType="application/xml"/>${types.join('')}</Types>`,
    ],
    ['_rels/.rels', relationsXml([['officeDocument', 'xl/workbook.xml']])],
    [
      'xl/workbook.xml',
      `<workbook ${MAIN} xmlns:r="${RELATIONS}"><bookViews><workbookView/></bookViews><sheets>${names.join('')}</sheets></workbook>`,
    ],
    ['xl/_rels/workbook.xml.rels', relationsXml(parts.map(({ kind, path }) => [kind, path]))],
    ...parts.map(({ path, xml }) => [`xl/${path}`, xml]),
  ];
  return zipSync(
    Object.fromEntries(
      files.map(([path, xml]) => [
        path,
        strToU8(`<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n${xml}`),
      ]),
    ),
  );
}
