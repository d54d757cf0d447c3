import { FormatError, type Instance, type RuleOptions, type Size, SizeError } from '@ooebp/core';
import {
  chargedOf,
  compareExact,
  COST_OPTIONS,
  Counts,
  countSetAside,
  type Exact,
  formatExact,
  instanceFromRows,
  instanceFromSizes,
  quote,
  rowsOf,
  SizeList,
} from '@ooebp/core/internal';
import { counted, shortened } from '../describe.js';
import { offering } from '../doubt.js';
import type { Problem, Reading, ReadOptions, Row } from '../problem.js';
import { parseQuantity } from '../quantity/option.js';
import { Scale } from '../quantity/scale.js';
import type { Draft } from '../table/draft.js';
import { jobNotes } from './job-notes.js';
import { rememberOrigin } from './origin.js';

/** Lists and the published formats hold bare numbers, which may need converting. */
export function withScale(draft: Draft, options: ReadOptions): Draft & { scale: Scale } {
  if (draft.scale) {
    return { ...draft, scale: draft.scale };
  }
  const scale = new Scale({ ...options, capacity: options.capacity ?? draft.capacity });
  const bare = draft.sizes;
  if (bare.length === 0 || (!scale.converts && options.unit === undefined)) {
    return { ...draft, scale };
  }
  const writtenAt = (index: number): string => formatExact(bare.at(index));
  const convert = scale.converterFor(
    {},
    { subject: `the size ${quote(writtenAt(0))}`, place: draft.placeOf(0) },
  );
  const sizes = new SizeList(bare.length);
  for (let i = 0; i < bare.length; i++) {
    sizes.push(convert(bare.at(i)));
  }
  const plain = {
    columns: ['size'],
    fieldsAt: (i: number) => [writtenAt(i)],
    nameAt: () => undefined,
  };
  return { ...draft, scale, sizes, rows: { ...plain, ...draft.rows, writtenAt } };
}

function withoutIdleSizes<D extends Draft>(draft: D): D {
  const { sizes, counts } = draft;
  return counts ? { ...draft, sizes: new Counts(counts).withoutIdleSizes(sizes) } : draft;
}

function itemPlace({ rows, placeOf }: Draft, item: number): string {
  const name = rows?.nameAt(item);
  return `${placeOf(item)}${name === undefined ? '' : ` (${quote(shortened(name, 40))})`}`;
}

function instanceOf(draft: Draft, capacity: Exact, rule: RuleOptions): Instance<Row> {
  const { sizes, counts, rows } = draft;
  const rowAt = (index: number): Row => {
    const size = formatExact(sizes.at(index));
    const row = {
      name: rows?.nameAt(index),
      size,
      ...rows?.marksAt?.(index),
      fields: rows?.fieldsAt(index) ?? [size],
    };
    const written = rows?.writtenAt?.(index);
    return written && written !== size ? { ...row, written } : row;
  };
  try {
    const byRow = instanceFromSizes(sizes, capacity, rowAt, rule);
    const instance = counts ? instanceFromRows(byRow, new Counts(counts)) : byRow;
    rememberOrigin(instance, draft);
    return instance;
  } catch (error) {
    if (!(error instanceof SizeError)) {
      throw error;
    }
    throw new FormatError(error.reason, {
      place: itemPlace(draft, error.index),
      remedy:
        error.remedy?.option === 'oversize'
          ? offering('oversize', error.remedy.advice, ['skip', 'alone'])
          : error.remedy,
    });
  }
}

function checkNeedsNoCapacity({ sizes, placeOf }: Draft): void {
  const oversize = sizes.firstAbove(1);
  if (oversize < 0) {
    return;
  }
  throw new FormatError(
    `the size ${formatExact(sizes.at(oversize)).slice(0, 40)} is above 1, and no capacity is given`,
    {
      place: placeOf(oversize),
      remedy: { option: 'capacity', advice: 'to the load at which a bin closes' },
    },
  );
}

function overrideNotes({ capacity, limits }: Draft, options: ReadOptions): string[] {
  return Object.entries({ capacity, ...limits }).flatMap(([option, own]) => {
    const given = options[option as 'capacity'];
    if (own === undefined || given === undefined) {
      return [];
    }
    const [a, b] = [own, given === Infinity ? own : given].map((each) =>
      parseQuantity(option, each, options.decimal),
    );
    if (given !== Infinity && a.unit === b.unit && compareExact(a.value, b.value) === 0) {
      return [];
    }
    return `The ${option} given replaces the file’s own, ${typeof own === 'string' ? own : formatExact(own)}.`;
  });
}

/** A note names so many rows. The result lists all items. */
const MOST_ROWS_NAMED = 20;

function oversizeNotes(draft: Draft, instance: Instance<Row>, options: ReadOptions): string[] {
  if ((options.oversize ?? 'error') !== 'error' && !instance.oversize) {
    return ['The option oversize has no effect, since there is no hard limit.'];
  }
  const count = countSetAside(instance);
  if (count === 0) {
    return [];
  }
  const rows = new Set<string>();
  const byRow = rowsOf(instance).rows;
  for (const row of chargedOf(byRow).setAside.filter((each) => draft.counts?.[each] !== 0)) {
    const { size, written = size } = byRow.itemAt(row);
    rows.add(`${itemPlace(draft, row)} of size ${shortened(written, 20)}`);
  }
  const rest = rows.size - MOST_ROWS_NAMED;
  const named = [...rows].slice(0, MOST_ROWS_NAMED).concat(rest > 0 ? `and ${rest} more` : []);
  const fate = instance.oversize === 'skip' ? 'Skipped' : 'Gave a bin each to';
  return [`${fate} ${counted(count, 'item')} above the hard limit: ${named.join(', ')}.`];
}

function unitsOf(scale: Scale, options: ReadOptions): Partial<Reading> {
  const withUnit = (given?: Size): string | undefined =>
    typeof given === 'string' && /[^\d\s.,/e+-]/i.test(given) ? given.trim() : undefined;
  const [writtenCapacity, writtenOverflow] = [options.capacity, options.maxOverflow].map(withUnit);
  const writtenCosts = COST_OPTIONS.flatMap((option) => {
    const written = withUnit(options[option]);
    return written ? [[option, written] as const] : [];
  });
  return {
    ...(scale.unit && { unit: scale.unit.symbol }),
    ...(scale.spellings.size > 0 && { writtenUnits: [...scale.spellings] }),
    ...(writtenCapacity && { writtenCapacity }),
    ...(writtenOverflow && { writtenOverflow }),
    ...(writtenCosts.length > 0 && { writtenCosts: Object.fromEntries(writtenCosts) }),
  };
}

function withoutCapacity({ capacity, limits, reading, ...draft }: Draft): Draft {
  const isIgnored = capacity !== undefined || limits?.maxOverflow !== undefined;
  const note = 'The file’s capacity has no effect on a split.';
  return {
    ...draft,
    limits: { maxItems: limits?.maxItems },
    reading: { ...reading, notes: reading.notes.concat(isIgnored ? note : []) },
  };
}

/** Settles the capacity and the limits. `notes` are those from before the draft was read. */
export function problemOf(
  given: Draft,
  options: ReadOptions,
  name: string,
  notes: readonly string[],
): Problem {
  const { bins } = options;
  const draft = withoutIdleSizes(
    withScale(bins === undefined ? given : withoutCapacity(given), options),
  );
  const { rows, reading, scale, limits } = draft;
  const capacity = options.capacity ?? draft.capacity;
  const maxOverflow = options.maxOverflow ?? limits?.maxOverflow;
  if (capacity === undefined && bins === undefined) {
    checkNeedsNoCapacity(draft);
  }
  const source = draft.capacity === undefined ? 'default' : 'file';
  const instance = instanceOf(draft, scale.capacity ?? 1, {
    maxOverflow: scale.limit('maxOverflow', maxOverflow),
    maxItems: options.maxItems ?? limits?.maxItems,
    ...scale.costs(options),
    oversize: options.oversize,
  });
  return {
    name: draft.name ?? name,
    instance,
    columns: rows?.columns ?? ['size'],
    reading: {
      ...reading,
      ...unitsOf(scale, { ...options, capacity, maxOverflow }),
      ...(bins !== undefined && { bins }),
      capacityFrom: options.capacity === undefined ? source : 'option',
      notes: [
        ...notes,
        ...reading.notes,
        ...scale.notes,
        ...overrideNotes(draft, options),
        ...jobNotes(draft, bins === undefined ? (scale.capacity ?? 1) : undefined),
        ...oversizeNotes(draft, instance, options),
      ],
    },
  };
}
