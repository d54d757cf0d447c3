import { FormatError, type Instance, type Size, SizeError } from '@ooebp/core';
import {
  compareExact,
  type Exact,
  formatExact,
  instanceFromSizes,
  parseLimits,
  quote,
  SizeList,
} from '@ooebp/core/internal';
import { shortened } from '../describe.js';
import type { Problem, Reading, ReadOptions, Row } from '../problem.js';
import { parseQuantity } from '../quantity/option.js';
import { Scale } from '../quantity/scale.js';
import type { Draft } from './draft.js';
import { rememberOrigin } from './origin.js';

/** Lists and the published formats hold bare numbers, which may need converting. */
function withScale(draft: Draft, options: ReadOptions): Draft & { scale: Scale } {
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

function instanceOf(draft: Draft, capacity: Exact, limits: ReadOptions): Instance<Row> {
  const { sizes, rows } = draft;
  const rowAt = (index: number): Row => {
    const size = formatExact(sizes.at(index));
    const row = { name: rows?.nameAt(index), size, fields: rows?.fieldsAt(index) ?? [size] };
    const written = rows?.writtenAt?.(index);
    return written && written !== size ? { ...row, written } : row;
  };
  try {
    const instance = instanceFromSizes(sizes, capacity, rowAt, parseLimits(limits));
    rememberOrigin(instance, draft);
    return instance;
  } catch (error) {
    if (!(error instanceof SizeError)) {
      throw error;
    }
    const name = rows?.nameAt(error.index);
    const place = `${draft.placeOf(error.index)}${name === undefined ? '' : ` (${quote(shortened(name, 40))})`}`;
    throw new FormatError(error.reason, { place });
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

/** A column of zeros is more often one of formulas that were never calculated than a real one. */
function emptinessNotes(sizes: SizeList): string[] {
  if (sizes.length === 0) {
    return ['There are no items.'];
  }
  return sizes.firstAbove(0) < 0 && sizes.allNumbers ? ['Every size is 0.'] : [];
}

function unitsOf(scale: Scale, capacity?: Size, maxOverflow?: Size): Partial<Reading> {
  const withUnit = (given?: Size): string | undefined =>
    typeof given === 'string' && /[^\d\s.,/e+-]/i.test(given) ? given.trim() : undefined;
  const [writtenCapacity, writtenOverflow] = [capacity, maxOverflow].map(withUnit);
  return {
    ...(scale.unit && { unit: scale.unit.symbol }),
    ...(scale.spellings.size > 0 && { writtenUnits: [...scale.spellings] }),
    ...(writtenCapacity && { writtenCapacity }),
    ...(writtenOverflow && { writtenOverflow }),
  };
}

/** Settles the capacity and the limits. `notes` are those from before the draft was read. */
export function problemOf(
  given: Draft,
  options: ReadOptions,
  name: string,
  notes: readonly string[],
): Problem {
  const draft = withScale(given, options);
  const { sizes, rows, reading, scale, limits } = draft;
  const capacity = options.capacity ?? draft.capacity;
  const maxOverflow = options.maxOverflow ?? limits?.maxOverflow;
  if (capacity === undefined) {
    checkNeedsNoCapacity(draft);
  }
  const source = draft.capacity === undefined ? 'default' : 'file';
  return {
    name: draft.name ?? name,
    instance: instanceOf(draft, scale.capacity ?? 1, {
      maxOverflow: scale.limit('maxOverflow', maxOverflow),
      maxItems: options.maxItems ?? limits?.maxItems,
    }),
    columns: rows?.columns ?? ['size'],
    reading: {
      ...reading,
      ...unitsOf(scale, capacity, maxOverflow),
      capacityFrom: options.capacity === undefined ? source : 'option',
      notes: [
        ...notes,
        ...reading.notes,
        ...scale.notes,
        ...overrideNotes(draft, options),
        ...emptinessNotes(sizes),
      ],
    },
  };
}
