// What the visitor has entered in each view, as text. A link holds one of these.
import fares from '../../../examples/fares.csv?raw';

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
  per: 'JUnit item',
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

/** What the page calls each field, and each option that an error may name. */
export const LABELS: Readonly<Record<string, string | undefined>> = {
  ...READ_LABELS,
  ...LIMIT_LABELS,
  ...COST_LABELS,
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

/** A generated `preset` or a dropped file takes the place of `text`, which is kept. */
export type SourceForm = Record<
  ReadField | LimitField | CostField | 'preset' | 'text' | 'capacity' | 'problem',
  string
>;

const SOURCE: SourceForm = {
  ...(Object.fromEntries(Object.keys(READ_LABELS).map((field) => [field, ''])) as Record<
    ReadField,
    string
  >),
  preset: '',
  text: fares,
  capacity: '20',
  maxOverflow: '',
  maxItems: '',
  spacing: '',
  overhead: '',
  roundUp: '',
  oversize: '',
  problem: '0',
};

export const DEFAULT_FORMS = {
  pack: {
    ...SOURCE,
    groupBy: '',
    /** `split` for a fixed number of `bins`. */
    goal: '',
    bins: '',
    method: 'solver',
    variant: 'ordered',
    timeLimit: '10',
    intervals: '20',
    groups: '30',
  },
  online: { ...SOURCE, left: 'adaptive', right: 'harmonic', step: '12' },
  batcher: { capacity: '8000', maxOverflow: '', rate: '40', maxWait: '2000' },
  /** `beta` is a JSON object of texts, or empty for the paper's. */
  analysis: { section: '5', classes: '500', beta: '' },
};

export type Forms = typeof DEFAULT_FORMS;
export type View = keyof Forms;

export interface ViewProps<V extends View> {
  readonly form: Forms[V];
  readonly update: (change: Partial<Forms[V]>) => void;
  readonly isShown?: boolean;
  /** The last file that was dropped on the page for this view. */
  readonly dropped: File | undefined;
}

export function isView(name: unknown): name is View {
  return typeof name === 'string' && Object.hasOwn(DEFAULT_FORMS, name);
}
