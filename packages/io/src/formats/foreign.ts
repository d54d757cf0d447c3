// Files that are no text and no workbook, by their first bytes.
import { FormatError } from '@ooebp/core';

const KINDS: readonly (readonly [start: RegExp, what: string, advice: string])[] = [
  [/^PAR1/, 'a Parquet file', `convert it with: duckdb -c "COPY (FROM 'in.parquet') TO 'out.csv'"`],
  [
    /^ARROW1/,
    'an Arrow file',
    'convert it in Python with: pandas.read_feather("in.arrow").to_csv("out.csv", index=False)',
  ],
  [
    /^\x93NUMPY/,
    'a NumPy array',
    'convert it in Python with: numpy.savetxt("out.txt", numpy.load("in.npy"), fmt="%s")',
  ],
  [
    /^PK[^]{28}[^/]{1,60}?\.npy/,
    'a NumPy archive',
    'convert it in Python with: numpy.savetxt("out.txt", numpy.load("in.npz")["name"], fmt="%s")',
  ],
  [/^\xd0\xcf.\xe0/, 'an old or encrypted Excel file', 'save it as plain .xlsx or CSV'],
  [
    /^PK[^]{28}mimetype[^]{0,40}opendocument/,
    'an OpenDocument (ODS) file',
    'save it as .xlsx or CSV, or run: soffice --convert-to xlsx in.ods',
  ],
  [/^%PDF-/, 'a PDF file', 'copy its table into a spreadsheet, or run: pdftotext -layout in.pdf'],
  [
    /^SQLite format 3/,
    'an SQLite database',
    'export a table with: sqlite3 -csv -header in.db "SELECT * FROM name"',
  ],
  [
    /^(\(\xb5\/\xfd|BZh\d1AY|\xfd7zXZ|7z\xbc\xaf)/,
    'packed with zstd, bzip2, xz or 7-Zip',
    'unpack it first, or pack it with gzip',
  ],
];

/** Enough for the name of a zip file's first part. */
const TELLING_BYTES = 128;

export function refuseForeign(bytes: Uint8Array): void {
  const start = String.fromCharCode(...bytes.subarray(0, TELLING_BYTES));
  const kind = KINDS.find(([pattern]) => pattern.test(start));
  if (kind) {
    throw new FormatError(`this is ${kind[1]}, which cannot be read; ${kind[2]}`);
  }
}
