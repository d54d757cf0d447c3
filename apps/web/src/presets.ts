import cards from '../../../examples/cards.csv?raw';
import cuts from '../../../examples/cuts.csv?raw';
import fares from '../../../examples/fares.csv?raw';
import jobs from '../../../examples/jobs.csv?raw';
import rack from '../../../examples/rack.csv?raw';
import shifts from '../../../examples/shifts.csv?raw';
import { BLANK_FORMS, type Forms } from './forms.js';
import type { Work } from './state/view-state.js';
import { widened, writeStockTable } from './stock-table.js';

export interface Preset {
  readonly id: string;
  readonly label: string;
  /** Only where it has a button of its own: the text on that. */
  readonly button?: string;
  /** Where it differs from a blank form. Without a `text`, it is too long to edit, and a worker generates it. */
  readonly form: Partial<Forms['pack']>;
  /** Whether it is too long for the Online view, which takes items one by one. */
  readonly isHuge?: boolean;
}

const JOBS = `job,minutes
Restock freezers,150
Unload lorry,210
Count aisle 4,95
Repair conveyor,330
Label pallets,120
Clean dock,75
Pick order 17,180
Service forklift,285
Sort returns,140
Pick order 18,200
Audit cold store,360
Wrap pallets,110
Load van,90
Rebuild shelving,400
`;

const CUT_LIST = `part,length (mm),count
Rafter,3400,14
Post,2350,22
Joist,2100,18
Rail,1650,30
Brace,1240,26
Step,880,35
`;

const MESSAGES = `message,size
login,1.2 KiB
photo,9.5 KiB
search,0.8 KiB
report,11 KiB
click,0.3 KiB
click,0.3 KiB
invoice,6.4 KiB
photo,12.5 KiB
search,0.9 KiB
trace,7.2 KiB
click,0.3 KiB
export,14 KiB
login,1.1 KiB
invoice,5.8 KiB
trace,8.1 KiB
search,0.7 KiB
photo,10.2 KiB
click,0.3 KiB
report,9.9 KiB
logout,0.4 KiB
`;

const DOCUMENTS = `tokens,count
40,2600000
96,4100000
150,3300000
210,1900000
330,800000
470,300000
`;

/** These files have no quotes. */
function stockOf(csv: string): Partial<Forms['pack']> {
  const [titles, ...rows] = csv
    .trim()
    .split(/\r?\n/)
    .map((row) => row.split(','));
  return {
    goal: 'stock',
    stock: writeStockTable(widened(titles, rows, titles.includes('count') ? [] : ['count'])),
  };
}

const generated = (id: string, label: string, capacity: string): Preset => ({
  id,
  label,
  form: { preset: id, capacity },
});

const COMMUTER: Preset = {
  id: 'commuter',
  label: 'Commuter: fares on several cards',
  button: 'A commuter’s cards',
  form: {
    text: fares,
    ...stockOf(cards),
  },
};
const FARES: Preset = {
  id: 'fares',
  label: 'Fares on stored-value tickets',
  form: { text: fares },
};

export const PRESETS: readonly Preset[] = [
  COMMUTER,
  {
    id: 'dispatcher',
    label: 'Dispatcher: shifts with paid overtime',
    button: 'A dispatcher’s shifts',
    form: {
      text: jobs,
      capacity: '8h',
      maxOverflow: '1h',
      overflowPrice: '30/h',
      ...stockOf(shifts),
    },
  },
  {
    id: 'workshop',
    label: 'Workshop: boards and offcuts',
    button: 'A workshop’s boards',
    form: {
      text: cuts,
      capacity: '2400mm',
      maxOverflow: '0',
      spacing: '3mm',
      trim: '5mm',
      minOffcut: '300mm',
      ...stockOf(rack),
    },
  },
  FARES,
  { id: 'shifts', label: 'Jobs in eight-hour shifts', form: { text: JOBS, capacity: '480' } },
  {
    id: 'cut-list',
    label: 'A sorted cut list, with no overflow',
    form: { text: CUT_LIST, capacity: '6000mm', maxOverflow: '0' },
  },
  {
    id: 'batches',
    label: 'Messages in batches, under limits',
    form: { text: MESSAGES, capacity: '16KiB', maxOverflow: '4KiB', maxItems: '5' },
  },
  {
    id: 'counted',
    label: '13 million documents, as a counted list',
    form: { text: DOCUMENTS, capacity: '512', maxOverflow: '0' },
    isHuge: true,
  },
  generated('tight', '300 sizes whose proof needs an LP', '500'),
  generated('thousands', '3,000 awkward sizes', '1000'),
  generated('huge', '100,000 uniform sizes', '1000'),
  generated('small', '5,000 small sizes, which keep the guard busy', '1000'),
  generated('next-fit', 'Paper: the bad case of Next Fit', '1'),
  generated('proposition-13', 'Paper: Proposition 13', '1'),
  generated('eleven-batches', 'Paper: the 11 batches', '1'),
  generated('thirteen-batches', 'Paper: the 13 batches', '1'),
  generated('section-7', 'Paper: the lower bound of Section 7', '1'),
];

export const STREAM_PRESETS = PRESETS.filter(({ form, isHuge }) => !form.goal && !isHuge);

/** The example whose items and aim these are. */
export function exampleIn({ form, file }: Work, presets: readonly Preset[]): Preset | undefined {
  const matches = ({ form: own }: Preset): boolean =>
    (form.preset ? own.preset === form.preset : own.text === form.text) &&
    (own.goal === 'stock') === (form.goal === 'stock');
  return file ? undefined : presets.find(matches);
}

/** What a first visit shows. */
export const DEFAULT_FORMS: Forms = {
  ...BLANK_FORMS,
  pack: { ...BLANK_FORMS.pack, ...COMMUTER.form },
  online: { ...BLANK_FORMS.online, ...FARES.form, step: '12' },
};
