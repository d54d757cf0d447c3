// The instances of an experiment, made one at a time so that none is kept.
import {
  createInstance,
  type Instance,
  OptionError,
  type RuleOptions,
  type Size,
  storedRule,
  type Variant,
} from '@ooebp/core';
import {
  checkChoice,
  checkInstance,
  checkInteger,
  checkObject,
  checkText,
  BIN_OPTIONS,
  optionNameCheck,
  parseCapacity,
  toFloat,
  toFraction,
  isList,
} from '@ooebp/core/internal';
import {
  HARD_INPUTS,
  hardInput,
  type HardInputName,
  type HardInputOptions,
} from '../hard-inputs/catalogue.js';
import { type Distribution, DISTRIBUTIONS, randomSizes } from '../random-input.js';

/** An instance with a name. A problem from `readProblems` is one. */
export interface NamedInstance {
  readonly name: string;
  readonly instance: Instance;
}

/** Instances to generate, under any limits and costs. */
export interface Generated extends RuleOptions, HardInputOptions {
  /** A random distribution gives an instance for each length and seed, and a hard input gives one. */
  readonly generator: Distribution | HardInputName;
  /** What the results call them. The default is the generator's name. */
  readonly name?: string | undefined;
  /** With one, random sizes are whole numbers, and a hard input is scaled to it. The default is 1. */
  readonly capacity?: Size | undefined;
  /** The numbers of items. The default is 1,000 alone. */
  readonly lengths?: readonly number[] | undefined;
  /** The seeds, or how many, from 0 on. The default is 10. */
  readonly seeds?: number | readonly number[] | undefined;
  /** The low end of the sizes, as for `randomSizes`. */
  readonly min?: number | undefined;
  /** Their high end. */
  readonly max?: number | undefined;
}

export interface Subject extends NamedInstance {
  readonly generator?: string;
  readonly seed?: number;
  /** The paper's packing of a hard input, unless limits or costs void it. */
  readonly known?: { readonly binCount: number; readonly variant: Variant };
}

const DEFAULT_LENGTH = 1000;
const DEFAULT_SEEDS = 10;
/** An instance is held in memory, with a packing of it. */
const MOST_ITEMS = 10_000_000;
const MOST_SEEDS = 1_000_000;

const checkNames = /* @__PURE__ */ optionNameCheck<Generated>([
  ...BIN_OPTIONS,
  'generator',
  'name',
  'lengths',
  'seeds',
  'min',
  'max',
]);

function distinctIntegers(option: string, values: unknown, least: number, most?: number): number[] {
  if (!isList(values) || values.length === 0) {
    throw new OptionError(option, 'must be a list of at least one whole number');
  }
  const numbers = values.map((value) => checkInteger(option, value, least, most));
  // A repeated instance would make the interval look narrower than it is.
  if (new Set(numbers).size < numbers.length) {
    throw new OptionError(option, 'has a number twice');
  }
  return numbers;
}

function refuseOptions(input: Generated, options: readonly string[], advice: string = ''): void {
  const option = options.find((name) => Reflect.get(input, name) !== undefined);
  if (option) {
    throw new OptionError(option, `does not apply to ${input.generator}${advice}`);
  }
}

function* randomInstances(distribution: Distribution, input: Generated): Generator<Subject> {
  refuseOptions(input, ['n', 'terms', 'levels', 'prefix']);
  // `randomSizes` has these two, and ignoring them would run other instances than were meant.
  refuseOptions(input, ['count', 'seed'], '. Use lengths and seeds');
  const {
    name = distribution,
    lengths = [DEFAULT_LENGTH],
    seeds = DEFAULT_SEEDS,
    min,
    max,
  } = input;
  const seedList = isList(seeds)
    ? distinctIntegers('seeds', seeds, 0)
    : [...Array(checkInteger('seeds', seeds, 1, MOST_SEEDS)).keys()];
  const capacity =
    input.capacity === undefined ? undefined : toFloat(parseCapacity(input.capacity));
  for (const count of distinctIntegers('lengths', lengths, 1, MOST_ITEMS)) {
    for (const seed of seedList) {
      const sizes = randomSizes(distribution, { count, seed, capacity, min, max });
      const instance = createInstance(sizes, { capacity, ...storedRule(input) });
      yield { name: `${name}, ${count} items, seed ${seed}`, generator: name, seed, instance };
    }
  }
}

function hardInstance(generator: HardInputName, input: Generated): Subject {
  refuseOptions(input, ['lengths', 'seeds', 'min', 'max']);
  const { name = generator } = input;
  const capacity = toFraction(parseCapacity(input.capacity));
  const { batches, itemCount, offlineBinCount, variant } = hardInput(generator, input);
  if (itemCount > MOST_ITEMS) {
    throw new OptionError(
      'generator',
      `${name} has ${itemCount} items, and the limit is ${MOST_ITEMS}`,
    );
  }
  const instance = createInstance(batches, {
    capacity,
    ...storedRule(input),
    size: ({ size }) => size.mul(capacity),
    count: ({ count }) => Number(count),
  });
  const isPlain = Object.keys(storedRule(input)).length === 0;
  const known = isPlain ? { binCount: Number(offlineBinCount), variant } : undefined;
  return { name, generator: name, instance, known };
}

export function instancesOf(input: NamedInstance | Generated): Iterable<Subject> {
  checkNames(checkObject('input', input));
  if (!('generator' in input)) {
    checkText('name', input.name);
    return [{ name: input.name, instance: checkInstance(input.instance) }];
  }
  checkText('name', input.name ?? '');
  const generator = checkChoice('generator', input.generator, [...DISTRIBUTIONS, ...HARD_INPUTS]);
  const hard = HARD_INPUTS.find((name) => name === generator);
  return hard ? [hardInstance(hard, input)] : randomInstances(generator as Distribution, input);
}
