import {
  type AnySize,
  createInstance,
  type Fraction,
  type Instance,
  type InstanceOptions,
  type Items,
  type Size,
  type SizedItems,
  type SizeOf,
  type StockOptions,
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
  stockProblemOf,
  storedRule,
  VARIANTS,
} from '@ooebp/core/internal';
import { assignmentModel } from './assignment-model.js';
import { MODEL_FORMATS, type ModelFile, writeModelFile } from './model-file.js';
import { stockModel } from './stock-model.js';

/** The rule of a bin, and the file to write. */
export interface ExportOptions<T> extends InstanceOptions<T> {
  /** The file's format. It has no default. */
  readonly to: 'lp' | 'mps';
  /** Which item of a bin may overflow. The default is `ordered`, its last. */
  readonly variant?: Variant;
}

/** The same for a stock. An earlier plan cannot be exported. */
export type StockExportOptions<T> = ExportOptions<T> & Omit<StockOptions<T>, 'previous'>;

const checkNames = /* @__PURE__ */ optionNameCheck<StockExportOptions<unknown>>([
  'to',
  'variant',
  'stock',
  'overflowPrice',
]);

/** Solvers take a variable within about 1e-5 of a whole number for whole, which is one unit in this many. */
const SAFE_UNITS = 100_000;

const TOO_FINE =
  'The sizes are finer than the tolerances of most solvers, which may then overfill a bin or call the model infeasible. Round the sizes to a coarser unit, or verify the answer.';

function warningFor({ rule }: GridSequence): string | undefined {
  return rule.roomBeside(0) > SAFE_UNITS ? TOO_FINE : undefined;
}

function unitNotes(unit: Fraction): string[] {
  const text = formatExact(unit);
  return text.length < 150 ? [`Sizes are in units of ${text}.`] : [];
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

function fewestBinsModel(instance: Instance, variant: Variant | undefined): ModelFile {
  const sequence = sequenceFor(chargedOf(instance).instance, variant);
  const notes = [
    'Ordered open-end bin packing. Items count from 0.',
    'x_i_j = 1 puts item i in the bin that item j closes; x_j_j = 1 makes j a closer.',
    ...unitNotes(sequence.unit),
    ...ruleNotes(instance),
    ...[warningFor(sequence) ?? []].flat(),
    ...(sequence.isExact
      ? []
      : ['Sizes are rounded up: every solution is a valid packing, but the best may be missed.']),
  ];
  const model = assignmentModel(sequence);
  const variables = model.variables.map(({ name, item, closer }) => ({
    name,
    cost: Number(item === closer),
    isBinary: true,
  }));
  const constraints = model.constraints.map(({ kind, ...row }) => ({
    ...row,
    ...(kind === 'equals-one'
      ? ({ relation: '=', bound: 1 } as const)
      : ({ relation: '<=', bound: 0 } as const)),
  }));
  return { notes, objective: 'bins', variables, constraints };
}

function leastPriceModel<T>(items: Items<T>, options: StockExportOptions<T>): ModelFile {
  const problem = stockProblemOf(items, options);
  const variant = checkChoice('variant', options.variant ?? 'ordered', VARIANTS);
  const { unit, units, variables, constraints } = stockModel(problem, variant);
  const notes = [
    'Ordered open-end bin packing into a stock. Items and types of bin count from 0.',
    'x_i_j = 1 puts item i in the bin that item j closes; y_j_t = 1 makes j the closer of a bin of type t.',
    'o_j is the overflow of that bin, and z_i = 1 leaves item i out.',
    ...unitNotes(unit),
    ...ruleNotes(problem.instance),
    ...(units > SAFE_UNITS ? [TOO_FINE] : []),
  ];
  return { notes, objective: 'price', variables, constraints };
}

/**
 * The textbook integer program for the least price with a stock, as an LP or free MPS file.
 * @throws As without a stock.
 */
export function exportModel<T>(items: Items<T>, options: StockExportOptions<T>): string;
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
  const model =
    (options as StockExportOptions<T>).stock === undefined
      ? fewestBinsModel(createInstance(items, options), options.variant)
      : leastPriceModel(items, options as StockExportOptions<T>);
  return writeModelFile(model, to);
}
