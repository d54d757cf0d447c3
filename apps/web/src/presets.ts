import fares from '../../../examples/fares.csv?raw';

export interface Preset {
  readonly id: string;
  readonly label: string;
  readonly capacity: string;
  readonly maxOverflow?: string;
  readonly maxItems?: string;
  /** Without it, the preset is too long to edit, and a worker generates it. */
  readonly text?: string;
}

const SHIFTS = `job,minutes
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

export const PRESETS: readonly Preset[] = [
  { id: 'fares', label: 'Fares on stored-value tickets', capacity: '20', text: fares },
  { id: 'shifts', label: 'Jobs in eight-hour shifts', capacity: '480', text: SHIFTS },
  {
    id: 'cut-list',
    label: 'A sorted cut list, with no overflow',
    capacity: '6000mm',
    maxOverflow: '0',
    text: CUT_LIST,
  },
  {
    id: 'batches',
    label: 'Messages in batches, under limits',
    capacity: '16KiB',
    maxOverflow: '4KiB',
    maxItems: '5',
    text: MESSAGES,
  },
  { id: 'tight', label: '300 sizes whose proof needs an LP', capacity: '500' },
  { id: 'thousands', label: '3,000 awkward sizes', capacity: '1000' },
  { id: 'huge', label: '100,000 uniform sizes', capacity: '1000' },
  { id: 'small', label: '5,000 small sizes, which keep the guard busy', capacity: '1000' },
  { id: 'next-fit', label: 'Paper: the bad case of Next Fit', capacity: '1' },
  { id: 'proposition-13', label: 'Paper: Proposition 13', capacity: '1' },
  { id: 'eleven-batches', label: 'Paper: the 11 batches', capacity: '1' },
  { id: 'thirteen-batches', label: 'Paper: the 13 batches', capacity: '1' },
  { id: 'section-7', label: 'Paper: the lower bound of Section 7', capacity: '1' },
];
