/** The names of the formats that hold the times of tests. */
export const REPORT_FORMATS = [
  'junit',
  'jest',
  'playwright',
  'go-test',
  'trx',
  'pytest-split',
  'times',
] as const;

/** The name of such a format. */
export type ReportFormat = (typeof REPORT_FORMATS)[number];

/** The names of all input formats. */
export const FORMATS = [
  'csv',
  'tsv',
  'list',
  'json',
  'jsonl',
  'xlsx',
  'benchmark',
  'bpplib',
  'orlib',
  'json-map',
  ...REPORT_FORMATS,
] as const;

/** The name of an input format. */
export type Format = (typeof FORMATS)[number];
