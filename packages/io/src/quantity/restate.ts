import { createInstance, type Instance, type Size } from '@ooebp/core';
import { checkText } from '@ooebp/core/internal';
import { checkProblem } from '../arguments.js';
import type { Problem } from '../problem.js';
import { originOf } from '../read/origin.js';
import { Scale } from './scale.js';
import { inOneKind, unitNamed } from './units.js';

/**
 * A size that an option gives, such as `"2KiB"`, in the problem's unit.
 * @throws `OptionError`, which names `option`, if it cannot be read or converted.
 */
export function inUnitOf(
  problem: Problem,
  option: string,
  given: Size | undefined,
): Size | undefined {
  return (originOf(checkProblem(problem).instance).scale ?? new Scale({})).limit(option, given);
}

/**
 * What to write after a number in the problem's unit, so that an option reads it back as it is. It
 * may be empty.
 * @throws `OptionError` if it is not given a problem.
 */
export function unitSuffixOf(problem: Problem): string {
  const { instance, reading } = checkProblem(problem);
  return originOf(instance).scale?.converts ? (reading.unit ?? '') : '';
}

/**
 * The problem's instance in another unit, such as `kg`, or as it is if the two units do not
 * convert.
 * @throws `OptionError` if it is not given a problem.
 */
export function restated(problem: Problem, symbol: string | undefined): Instance {
  const { instance, reading } = checkProblem(problem);
  checkText('symbol', symbol ?? '');
  const [from, to] = [reading.unit, symbol].map((each) => (each ? unitNamed(each) : undefined));
  const pair = from && to && inOneKind(from, to);
  const factor = pair?.[0].factor.div(pair[1].factor);
  if (!factor || factor.equals(1)) {
    return instance;
  }
  const sizes = Array.from({ length: instance.itemCount }, (_, i) =>
    instance.sizeAt(i).mul(factor),
  );
  const { capacity, maxOverflow, maxItems } = instance;
  return createInstance(sizes, {
    capacity: capacity.mul(factor),
    maxOverflow: maxOverflow?.mul(factor),
    maxItems,
  });
}
