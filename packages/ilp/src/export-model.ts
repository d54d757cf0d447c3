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
import { type AssignmentModel, assignmentModel } from './assignment-model.js';

/** The rule of a bin, and the file to write. */
export interface ExportOptions<T> extends InstanceOptions<T> {
  /** The file's format. It has no default. */
  readonly to: 'lp' | 'mps';
  /** Which item of a bin may overflow. The default is `ordered`, its last. */
  readonly variant?: Variant;
}

const checkNames = /* @__PURE__ */ optionNameCheck<ExportOptions<unknown>>(['to', 'variant']);

/** Some readers of the LP format take no long lines. */
function wrapped(words: readonly string[]): string {
  return words.map((word, i) => (i > 0 && i % 6 === 0 ? `\n  ${word}` : ` ${word}`)).join('');
}

function lpLines({ variables, constraints }: AssignmentModel): string[] {
  const closers = variables.filter(({ item, closer }) => item === closer);
  const rows = constraints.map(({ name, kind, indices, values }) => {
    const terms = indices.map((index, k) => {
      return `${values[k] < 0 ? '-' : '+'} ${Math.abs(values[k])} ${variables[index].name}`;
    });
    return ` ${name}:${wrapped(terms)} ${kind === 'equals-one' ? '= 1' : '<= 0'}`;
  });
  const objective = ` bins:${wrapped(closers.map(({ name }) => `+ ${name}`))}`;
  const binaries = wrapped(variables.map(({ name }) => name));
  return ['Minimize', objective, 'Subject To'].concat(rows, 'Binary', binaries, 'End');
}

function mpsLines({ variables, constraints }: AssignmentModel): string[] {
  const columns = variables.map(({ name, item, closer }) =>
    item === closer ? ` ${name} bins 1\n` : '',
  );
  for (const { name, indices, values } of constraints) {
    indices.forEach(
      (index, k) => (columns[index] += ` ${variables[index].name} ${name} ${values[k]}\n`),
    );
  }
  return ['NAME ooebp', 'ROWS', ' N bins'].concat(
    constraints.map(({ name, kind }) => ` ${kind === 'equals-one' ? 'E' : 'L'} ${name}`),
    'COLUMNS',
    ` MARKER 'MARKER' 'INTORG'\n${columns.join('')} MARKER 'MARKER' 'INTEND'`,
    'RHS',
    constraints.filter(({ kind }) => kind === 'equals-one').map(({ name }) => ` RHS ${name} 1`),
    'BOUNDS',
    variables.map(({ name }) => ` BV BOUND ${name}`),
    'ENDATA',
  );
}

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
  const to = checkChoice('to', options.to, ['lp', 'mps']);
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
  const lines = (to === 'lp' ? lpLines : mpsLines)(assignmentModel(sequence));
  return `${notes
    .map((note) => `${to === 'lp' ? '\\' : '*'} ${note}`)
    .concat(lines)
    .join('\n')}\n`;
}
