import { OptionError } from '@ooebp/core';
import {
  checkChoice,
  checkInteger,
  checkObject,
  quote,
  Random,
  optionNameCheck,
} from '@ooebp/core/internal';

/** The names of the random inputs. */
export const DISTRIBUTIONS = [
  'uniform',
  'weibull',
  'two-peaks',
  'few-values',
  'increasing',
  'decreasing',
  'drifting',
  'switching',
] as const;

/** The name of a random input. */
export type Distribution = (typeof DISTRIBUTIONS)[number];

/** How many sizes to draw, and from what range. */
export interface RandomOptions {
  /** The number of sizes. The default is 1,000. */
  readonly count?: number | undefined;
  /** The same seed gives the same sizes. The default is 0. */
  readonly seed?: number | undefined;
  /**
   * With a capacity, the sizes are whole numbers. By default, they are doubles for a capacity of 1.
   */
  readonly capacity?: number | undefined;
  /**
   * The low end of the range that the distribution is stretched over. The default is 1 with a
   * capacity, and otherwise 0.
   */
  readonly min?: number | undefined;
  /** Its high end. The default is the capacity. */
  readonly max?: number | undefined;
}

/** Draws from [0, 1), given the item's position. */
function samplerOf(
  distribution: Distribution,
  count: number,
  random: Random,
): (item: number) => number {
  const positive = (): number => 1 - random.double();
  const normal = (): number =>
    Math.sqrt(-2 * Math.log(positive())) * Math.cos(2 * Math.PI * random.double());
  // The next of `count` sorted uniform values, without holding them all.
  let above = 1;
  const falling = (item: number): number => (above *= positive() ** (1 / (count - item)));
  const samplers: Record<Distribution, (item: number) => number> = {
    uniform: () => random.double(),
    weibull: () => 0.45 * (-Math.log(positive())) ** (1 / 3),
    'two-peaks': () => (random.bits() < 0 ? 0.2 : 0.65) + 0.05 * normal(),
    'few-values': () => [0.15, 0.3, 0.35, 0.6][random.below(4)],
    increasing: (item) => 1 - falling(item),
    decreasing: falling,
    drifting: (item) => 0.05 + (0.4 * item) / count + 0.4 * random.double(),
    switching: (item) =>
      Math.floor((10 * item) / count) % 2 === 0
        ? 0.05 + 0.35 * random.double()
        : 0.3 + 0.6 * random.double(),
  };
  return (item) => Math.min(Math.max(samplers[distribution](item), 2 ** -53), 1 - 2 ** -53);
}

const checkNames = /* @__PURE__ */ optionNameCheck<RandomOptions>([
  'count',
  'seed',
  'capacity',
  'min',
  'max',
]);

/**
 * Seeded random sizes, one at a time.
 * @throws `OptionError` for an unknown distribution or a bad option.
 */
export function randomSizes(
  distribution: Distribution,
  options: RandomOptions = {},
): Generator<number, void> {
  checkNames(checkObject('options', options));
  const count = checkInteger('count', options.count ?? 1000, 0);
  const random = new Random(options.seed ?? 0);
  const whole = options.capacity !== undefined;
  const capacity = whole ? checkInteger('capacity', options.capacity, 1) : 1;
  const { min = whole ? 1 : 0, max = capacity } = options;
  for (const [option, value, least] of [
    ['min', min, 0],
    ['max', max, min],
  ] as const) {
    if (whole) {
      checkInteger(option, value, least);
    } else if (!(value >= least && value <= 1)) {
      throw new OptionError(
        option,
        `must be from ${least} to 1 unless a capacity is given, not ${quote(value)}`,
      );
    }
  }
  const draw = samplerOf(checkChoice('distribution', distribution, DISTRIBUTIONS), count, random);
  function* sizes(): Generator<number, void> {
    for (let item = 0; item < count; item++) {
      yield whole ? min + Math.floor(draw(item) * (max - min + 1)) : min + draw(item) * (max - min);
    }
  }
  return sizes();
}
