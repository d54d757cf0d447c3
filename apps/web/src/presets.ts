import fares from '../../../examples/fares.csv?raw';

export interface Preset {
  readonly id: string;
  readonly label: string;
  readonly capacity: string;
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

export const PRESETS: readonly Preset[] = [
  { id: 'fares', label: 'Fares on stored-value tickets', capacity: '20', text: fares },
  { id: 'shifts', label: 'Jobs in eight-hour shifts', capacity: '480', text: SHIFTS },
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
