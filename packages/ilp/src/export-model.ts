import {
  type AnySize,
  createInstance,
  type Instance,
  type InstanceOptions,
  type Items,
  type Size,
  type SizedItems,
  type SizeOf,
  type Variant,
  type WithSize,
} from '@ooebp/core';
import {
  chargedOf,
  checkChoice,
  checkInstance,
  checkObject,
  formatExact,
  type GridSequence,
  optionNameCheck,
  sequenceFor,
  storedRule,
} from '@ooebp/core/internal';
import { assignmentModel } from './assignment-model.js';
import { MODEL_FORMATS, writeModelFile } from './model-file.js';

/** The rule of a bin, and the file to write. */
export interface ExportOptions<T> extends InstanceOptions<T> {
  /** The file's format. It has no default. */
  readonly to: 'lp' | 'mps';
  /** Which item of a bin may overflow. The default is `ordered`, its last. */
  readonly variant?: Variant;
}

const checkNames = /* @__PURE__ */ optionNameCheck<ExportOptions<unknown>>(['to', 'variant']);

/** Solvers take a variable within about 1e-5 of a whole number for whole, which is one unit in this many. */
const SAFE_UNITS = 100_000;

function warningFor({ rule }: GridSequence): string | undefined {
  if (rule.roomBeside(0) <= SAFE_UNITS) {
    return undefined;
  }
  return 'The sizes are finer than the tolerances of most solvers, which may then overfill a bin or call the model infeasible. Round the sizes to a coarser unit, or verify the answer.';
}

/**
 * A warning for the user if solvers that work in floats may get this instance's model wrong. The
 * default variant is `ordered`.
 * @throws `OptionError` if it is not an instance.
 */
export function toleranceWarning(instance: Instance, variant?: Variant): string | undefined {
  checkInstance(instance);
  return warningFor(sequenceFor(chargedOf(instance).instance, variant));
}

function ruleNotes(instance: Instance): string[] {
  const { maxOverflow, maxItems, oversize, ...costs } = storedRule(instance);
  const list = (kind: string, values: object): string[] =>
    Object.entries(values).flatMap(([name, value]) =>
      value === undefined ? [] : `The ${kind} ${name} is ${String(value).slice(0, 150)}.`,
    );
  const fate = oversize === 'alone' ? 'has a bin of its own, which is not counted' : 'is skipped';
  return [
    ...list('limit', { maxOverflow, maxItems }),
    ...list('cost', costs),
    ...(Object.keys(costs).length > 0 ? ['The sizes and the capacity include the costs.'] : []),
    ...chargedOf(instance).setAside.map(
      (item) =>
        `The input's item ${item} is above the hard limit, and ${fate}. It has no number here.`,
    ),
  ];
}

/**
 * The textbook integer program as an LP or free MPS file, in whole numbers. HiGHS is not loaded.
 * @throws `SizeError` for an item whose size cannot be used, and `OptionError` for a bad option.
 * @throws `OoebpError` with the code `out-of-reach` above 2,000 items.
 */
export function exportModel<T, S extends Size = AnySize>(
  items: SizedItems<T, S>,
  options: ExportOptions<T>,
): string;
/** The same for items of your own, with the option `size` to measure them. */
export function exportModel<T, F extends SizeOf<T> = never>(
  items: Items<T>,
  options: ExportOptions<T> & WithSize<unknown, T, F>,
): string;
export function exportModel<T>(items: Items<T>, options: ExportOptions<T>): string {
  checkNames(checkObject('options', options));
  const to = checkChoice('to', options.to, MODEL_FORMATS);
  const instance = createInstance(items, options);
  const sequence = sequenceFor(chargedOf(instance).instance, options.variant);
  const unit = formatExact(sequence.unit);
  const notes = [
    'Ordered open-end bin packing. Items count from 0.',
    'x_i_j = 1 puts item i in the bin that item j closes; x_j_j = 1 makes j a closer.',
    ...(unit.length < 150 ? [`Sizes are in units of ${unit}.`] : []),
    ...ruleNotes(instance),
    ...[warningFor(sequence) ?? []].flat(),
    ...(sequence.isExact
      ? []
      : ['Sizes are rounded up: every solution is a valid packing, but the best may be missed.']),
  ];
  const model = assignmentModel(sequence);
  const variables = model.variables.map(({ name, item, closer }) => ({
    name,
    countsBins: item === closer,
  }));
  const constraints = model.constraints.map(({ kind, ...row }) => ({
    ...row,
    ...(kind === 'equals-one'
      ? ({ relation: '=', bound: 1 } as const)
      : ({ relation: '<=', bound: 0 } as const)),
  }));
  return writeModelFile({ notes, isBinary: true, variables, constraints }, to);
}
