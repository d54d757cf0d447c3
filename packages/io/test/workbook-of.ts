import { strToU8, zipSync } from 'fflate';

/** A minimal .xlsx. A cell that starts with `=` is stored as that number's text. */
export function workbookOf(sheets: Record<string, string[][] | string>): Uint8Array {
  const cell = (text: string, at: string) =>
    text.startsWith('=')
      ? `<c r="${at}"><v>${text.slice(1)}</v></c>`
      : `<c r="${at}" t="inlineStr"><is><t>${text}</t></is></c>`;
  const xmlOf = (rows: string[][]) =>
    rows
      .map(
        (row, r) =>
          `<row r="${r + 1}">${row.map((text, c) => cell(text, `${'ABCDE'[c]}${r + 1}`)).join('')}</row>`,
      )
      .join('');
  const names = Object.keys(sheets);
  const type = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
  const files = {
    'xl/workbook.xml': `<workbook xmlns:r="${type}"><sheets>${names.map((name, i) => `<sheet name="${name}" sheetId="${i + 1}" r:id="s${i}"/>`).join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${names.map((_, i) => `<Relationship Id="s${i}" Type="${type}/worksheet" Target="worksheets/sheet${i}.xml"/>`).join('')}</Relationships>`,
    ...Object.fromEntries(
      Object.values(sheets).map((rows, i) => [
        `xl/worksheets/sheet${i}.xml`,
        `<worksheet><sheetData>${typeof rows === 'string' ? rows : xmlOf(rows)}</sheetData></worksheet>`,
      ]),
    ),
  };
  return zipSync(
    Object.fromEntries(Object.entries(files).map(([name, xml]) => [name, strToU8(xml)])),
  );
}
