import type { CostOptions, Size } from '@ooebp/core';
import { checkObject } from '@ooebp/core/internal';
import type { ReadOptions } from '../problem.js';
import { fieldSizes } from './field-sizes.js';
import { checkOptions } from '../options.js';
import { parseQuantity } from '../quantity/option.js';
import { Scale } from '../quantity/scale.js';

/** Brings a capacity, limits and sizes with units into one unit, for items that come from no file. */
export interface UnitScale {
  /** In that unit, if a capacity was given. */
  readonly capacity: Size | undefined;
  /** The unit's symbol, such as `B` or `s`, if the capacity has a unit. */
  readonly unit: string | undefined;
  /** What was assumed about the sizes read so far. */
  readonly notes: readonly string[];
  /**
   * A limit such as `"1KiB"`, or `"10%"` of the capacity.
   * @throws `OptionError`, which names `option`, if it cannot be read or converted.
   */
  limit(option: string, given: Size | undefined): Size | undefined;
  /**
   * Those of the costs that are given, such as an overhead of `"26B"`.
   * @throws `OptionError` if one cannot be read or converted.
   */
  costs(given: CostOptions): CostOptions;
  /**
   * Returns a reader of the sizes in a field, whose name may tell their unit, as `duration_ms` does. Without a field, they are bytes.
   * The reader throws a `FormatError` that names the line.
   */
  sizeReader(field?: string): (size: string | number, line: number) => Size;
}

/**
 * Makes a scale from a capacity such as `"16KiB"`.
 * @throws `OptionError` if the capacity or the unit cannot be read.
 */
export function createUnitScale(
  options: Pick<ReadOptions, 'capacity' | 'unit' | 'decimal'>,
): UnitScale {
  const { capacity, unit, decimal } = checkObject('options', options);
  checkOptions({ unit, decimal });
  const scale = new Scale({ capacity, unit, decimal });
  return {
    capacity: scale.capacity,
    get unit() {
      return scale.converts ? scale.unit?.symbol : undefined;
    },
    notes: scale.notes,
    limit: (option, given) => scale.limit(option, given),
    costs: (given) => scale.costs(checkObject('costs', given)),
    sizeReader: (field) => fieldSizes(scale, field),
  };
}

/**
 * Checks an option such as `"8h"` before any file is read, and returns its number, not converted.
 * @param option The name for errors.
 * @param decimal The decimal mark. Without it, `1,250` is refused.
 * @throws `OptionError` if it is no quantity, or can be read in two ways.
 */
export function checkQuantity(option: string, given: Size, decimal?: ReadOptions['decimal']): Size {
  checkOptions({ decimal });
  return parseQuantity(option, given, decimal).value;
}
