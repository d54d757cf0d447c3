// What the visitor has entered in each view, as text. A link holds one of these.

/** Labels of the options that settle how a file is read. */
export const READ_LABELS = {
  format: 'Format',
  column: 'Size column',
  nameColumn: 'Name column',
  countColumn: 'Count column',
  startColumn: 'Start column',
  endColumn: 'End column',
  unit: 'Unit',
  orderBy: 'Order by',
  descending: 'Descending',
  reverse: 'Last row first',
  debits: 'Sizes are negative',
  decimal: 'Decimal mark',
  dates: 'Dates',
  emptySize: 'Empty size',
  emptyCount: 'Empty count',
  badRows: 'Bad rows',
  totalRow: 'Total row',
  credits: 'Credits',
  merged: 'Merged cells',
  itemsIn: 'Items in',
  layout: 'Layout',
  header: 'Header',
  skipLines: 'Skip lines',
  delimiter: 'Delimiter',
  encoding: 'Encoding',
  sheet: 'Sheet',
  per: 'Report item',
} as const;

export const LIMIT_LABELS = { maxOverflow: 'Overflow limit', maxItems: 'Item limit' } as const;

export type LimitField = keyof typeof LIMIT_LABELS;
export const LIMIT_FIELDS = Object.keys(LIMIT_LABELS) as LimitField[];

export const COST_LABELS = {
  spacing: 'Spacing (kerf)',
  overhead: 'Overhead',
  roundUp: 'Round up to',
  oversize: 'Item too large',
} as const;

export type CostField = keyof typeof COST_LABELS;
export const COST_FIELDS = Object.keys(COST_LABELS) as CostField[];

/** The fields that count only where the aim is a stock. */
export const STOCK_LABELS = {
  stock: 'Stock',
  overflowPrice: 'Price of overflow',
  trim: 'Trim at each end',
  minOffcut: 'Shortest offcut',
  valueColumn: 'Value column',
  previousColumn: 'Earlier bin column',
  doneColumn: 'Done column',
} as const;

export type StockField = keyof typeof STOCK_LABELS;
export const STOCK_FIELDS = Object.keys(STOCK_LABELS) as StockField[];
export const STOCK_COLUMN_FIELDS = ['valueColumn', 'previousColumn', 'doneColumn'] as const;

/** By field, each value with what the page calls it. */
export const CHOICES = {
  goal: [
    ['', 'Fewest bins of a capacity'],
    ['stock', 'Least price from a stock of bins'],
    ['split', 'Even loads over a fixed number of bins'],
  ],
  method: [
    ['solver', 'Exact solver'],
    ['aptas', 'Approximation scheme'],
  ],
  oversize: [
    ['', 'is an error'],
    ['skip', 'is skipped'],
    ['alone', 'goes alone'],
  ],
  variant: [
    ['ordered', 'as given'],
    ['max', 'largest last'],
    ['min', 'smallest last'],
  ],
} as const;

/** What the page calls a value, if the field is one of the choices. */
export function choiceLabel(field: string, value: string): string | undefined {
  const choices = (CHOICES as Partial<Record<string, readonly (readonly string[])[]>>)[field];
  return choices?.find(([key]) => key === value)?.[1];
}

/** What the page calls each field, and each option that an error may name. */
export const LABELS: Readonly<Record<string, string | undefined>> = {
  ...READ_LABELS,
  ...LIMIT_LABELS,
  ...COST_LABELS,
  ...STOCK_LABELS,
  goal: 'Aim',
  method: 'Method',
  variant: 'Order in a bin',
  capacity: 'Capacity',
  groupBy: 'Group column',
  bins: 'Number of bins',
  timeLimit: 'Time limit',
  intervals: 'Intervals',
  groups: 'Groups',
  classes: 'M',
  beta: 'β',
};

/** The reading options that are on or off. */
export const SWITCHES: readonly ReadField[] = ['descending', 'reverse', 'debits'];

export type ReadField = keyof typeof READ_LABELS;
export const READ_FIELDS = Object.keys(READ_LABELS) as ReadField[];

/** A generated `preset` or a dropped file takes the place of `text`, which is kept. */
export type SourceForm = Record<
  ReadField | LimitField | CostField | 'preset' | 'text' | 'capacity' | 'problem',
  string
>;

export function emptied<F extends string>(fields: readonly F[]): Record<F, string> {
  return Object.fromEntries(fields.map((field) => [field, ''])) as Record<F, string>;
}

const SOURCE: SourceForm = {
  ...emptied(READ_FIELDS),
  preset: '',
  text: '',
  capacity: '20',
  maxOverflow: '',
  maxItems: '',
  spacing: '',
  overhead: '',
  roundUp: '',
  oversize: '',
  problem: '0',
};

/** Each view's form before any example. */
export const BLANK_FORMS = {
  pack: {
    ...SOURCE,
    ...emptied(STOCK_FIELDS),
    groupBy: '',
    /** `split` for a fixed number of `bins`, or `stock` for the table in that field. */
    goal: '',
    bins: '',
    method: 'solver',
    variant: 'ordered',
    timeLimit: '10',
    intervals: '20',
    groups: '30',
  },
  /** `moves` has the bins that the visitor chose, with commas between them. */
  online: { ...SOURCE, left: 'adaptive', right: 'harmonic', step: '1', moves: '' },
  batcher: { capacity: '8000', maxOverflow: '', rate: '40', maxWait: '2000' },
  /** `beta` is a JSON object of texts, or empty for the paper's. */
  analysis: { section: '5', classes: '500', beta: '' },
};

export type Forms = typeof BLANK_FORMS;
export type View = keyof Forms;

export function isView(name: unknown): name is View {
  return typeof name === 'string' && Object.hasOwn(BLANK_FORMS, name);
}

/** A view's form from stored fields, where an empty one may be left out. It gives nothing if they are not all text. */
export function formOf(view: View, stored: Record<string, unknown>): Forms[View] | undefined {
  if (!Object.values(stored).every((value) => typeof value === 'string')) {
    return undefined;
  }
  const fields = Object.keys(BLANK_FORMS[view]).map((field) => [field, stored[field] ?? '']);
  return Object.fromEntries(fields) as Forms[View];
}
