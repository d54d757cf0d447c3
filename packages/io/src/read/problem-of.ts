import { FormatError, type Instance, SizeError } from '@ooebp/core';
import {
  compareExact,
  type Exact,
  formatExact,
  instanceFromSizes,
  LIMIT_OPTIONS,
  parseCapacity,
  parseLimits,
  quote,
  storedLimits,
} from '@ooebp/core/internal';
import { shortened } from '../describe.js';
import type { Problem, ReadOptions, Row } from '../problem.js';
import type { Draft } from './draft.js';

function instanceOf(draft: Draft, capacity: Exact, options: ReadOptions): Instance<Row> {
  const { sizes, rows } = draft;
  const rowAt = (index: number): Row => {
    const size = formatExact(sizes.at(index));
    return { name: rows?.nameAt(index), size, fields: rows?.fieldsAt(index) ?? [size] };
  };
  try {
    return instanceFromSizes(sizes, capacity, rowAt, { ...draft.limits, ...parseLimits(options) });
  } catch (error) {
    if (!(error instanceof SizeError)) throw error;
    const name = rows?.nameAt(error.index);
    const place = `${draft.placeOf(error.index)}${name === undefined ? '' : ` (${quote(shortened(name, 40))})`}`;
    throw new FormatError(error.reason, { place });
  }
}

/** Settles the capacity and the limits. `notes` are those from before the draft was read. */
export function problemOf(
  draft: Draft,
  options: ReadOptions,
  name: string,
  notes: readonly string[],
): Problem {
  const { sizes, rows, reading } = draft;
  const capacity =
    options.capacity === undefined ? (draft.capacity ?? 1) : parseCapacity(options.capacity);
  const capacityFrom =
    options.capacity !== undefined ? 'option' : draft.capacity === undefined ? 'default' : 'file';
  const oversize = capacityFrom === 'default' ? sizes.firstAbove(1) : -1;
  if (oversize >= 0) {
    throw new FormatError(
      `the size ${formatExact(sizes.at(oversize)).slice(0, 40)} is above 1, and no capacity is given`,
      {
        place: draft.placeOf(oversize),
        remedy: { option: 'capacity', advice: 'to the load at which a bin closes' },
      },
    );
  }
  const overridden = draft.capacity !== undefined && compareExact(draft.capacity, capacity) !== 0;
  const override = overridden
    ? [`The capacity given replaces the file’s own, ${formatExact(draft.capacity)}.`]
    : [];
  const instance = instanceOf(draft, capacity, options);
  const [own, used] = [storedLimits(draft.limits ?? {}), storedLimits(instance)];
  for (const limit of LIMIT_OPTIONS.filter(
    (option) => (own[option] ?? used[option]) !== used[option],
  )) {
    override.push(`The ${limit} given replaces the file’s own, ${own[limit]}.`);
  }
  return {
    name: draft.name ?? name,
    instance,
    columns: rows?.columns ?? ['size'],
    reading: {
      ...reading,
      capacityFrom,
      notes: [
        ...notes,
        ...reading.notes,
        ...override,
        ...(sizes.length === 0 ? ['There are no items.'] : []),
      ],
    },
  };
}
