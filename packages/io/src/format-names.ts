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
  'junit',
] as const;

/** The name of an input format. */
export type Format = (typeof FORMATS)[number];
