import type { Fraction } from '@ooebp/core';
import {
  checkInteger,
  checkObject,
  fraction,
  sumExact,
  optionNameCheck,
} from '@ooebp/core/internal';
import { largest } from '@ooebp/online/internal';
import { MAX_LEVELS } from './hard-inputs/catalogue.js';
import {
  type Ending,
  ENDING_UNIT,
  endingInput,
  prefixInput,
  prefixUnit,
} from './hard-inputs/section-7.js';
import { type Ratio, ratioOf } from './ratio.js';

/** A kind of item of Section 7, and the bins per batch item that the input up to it needs offline. */
interface Stage {
  readonly size: Fraction;
  readonly weight: Fraction;
  readonly offline: Fraction;
}

/** Which case of the lower bound to compute. */
export interface LowerBoundOptions {
  /** Whether items may be as large as the capacity. The default is true. */
  readonly oneItems?: boolean | undefined;
  /** The paper's N. The default is the limit for large N. */
  readonly levels?: number | undefined;
}

/** No online algorithm has a smaller asymptotic ratio. */
export interface LowerBound extends Ratio {
  readonly oneItems: boolean;
  /** `null` for the limit. That is a series, and the ratio is a bound less than 10^-30 below it. */
  readonly levels: number | null;
}

const LEVELS_FOR_LIMIT = 20;

const power = (level: number): Fraction => fraction(1, 7n ** BigInt(level));
const weightOf = (level: number): Fraction => power(level - 1);

/**
 * Lemma 29: the heaviest bin of items from a level on, or from 1/3, 1/2 or 1 on. The powers of 1/7
 * have one density and divide each other, so the smallest of them stands for all.
 */
export function heaviestFrom(kinds: readonly Pick<Stage, 'size' | 'weight'>[]): Fraction {
  const [smallest] = kinds;
  const others = kinds.slice(1).filter(({ size }) => size.d % 7n !== 0n);
  const fill = (room: Fraction, from: number): Fraction => {
    const rest = smallest.weight.mul(room.div(smallest.size).ceil().sub(1n));
    const tries = others
      .slice(from)
      .flatMap(({ size, weight }, i) =>
        size.lt(room) ? fill(room.sub(size), from + i).add(weight) : [],
      );
    return largest([rest, ...tries]);
  };
  return fill(fraction(1), 0).add(largest(kinds.map(({ weight }) => weight)));
}

/** In the order of arrival. `offlineOf` is OPT(I_k) / M. */
export function stagesOf(
  levels: number,
  oneItems: boolean,
  offlineOf: (k: number) => Fraction,
): Stage[] {
  const ending = (name: Ending, denominator: number): Stage => {
    const offline = fraction(endingInput(levels, name, ENDING_UNIT).offlineBinCount, ENDING_UNIT);
    return { size: fraction(1, denominator), weight: fraction(2), offline };
  };
  const small = Array.from({ length: levels }, (_, i) => levels - i).map((k) => ({
    size: power(k),
    weight: weightOf(k),
    offline: offlineOf(k),
  }));
  return [
    ...small,
    ending('J3', 3),
    ...(oneItems ? [ending('J2', 2), ending('J1', 1)] : [ending('J22', 2)]),
  ];
}

/** A bin opened at a stage weighs at most that stage's heaviest, and each stage limits the bins opened so far. */
export function denominatorOf(stages: readonly Stage[]): Fraction {
  const heaviest = stages.map((_, i) => heaviestFrom(stages.slice(i)));
  return sumExact(
    stages.map(({ offline }, i) => heaviest[i].sub(heaviest[i + 1] ?? 0n).mul(offline)),
  );
}

/** Corollary 27: Lemma 26's value as the levels grow. */
export function offlineInLimit(k: number): Fraction {
  return power(k).mul(fraction(7, 6)).div(power(k).add(1n));
}

const checkNames = /* @__PURE__ */ optionNameCheck<LowerBoundOptions>(['oneItems', 'levels']);

/**
 * Section 7's lower bound on the asymptotic ratio of every online algorithm.
 * @throws `OptionError` for a bad option.
 */
export function lowerBound(options: LowerBoundOptions = {}): LowerBound {
  checkNames(checkObject('options', options));
  const { oneItems = true, levels } = options;
  const count =
    levels === undefined ? LEVELS_FOR_LIMIT : checkInteger('levels', levels, 1, MAX_LEVELS);
  const exactly = (k: number): Fraction =>
    fraction(prefixInput(count, k, prefixUnit(count, k)).offlineBinCount, prefixUnit(count, k));
  const stages = stagesOf(count, oneItems, levels === undefined ? offlineInLimit : exactly);
  // Without 1-items, the last batch comes twice.
  let weight = sumExact(stages.map((stage) => stage.weight)).add(
    oneItems ? 0n : stages[stages.length - 1].weight,
  );
  let denominator = denominatorOf(stages);
  if (levels === undefined) {
    // The further levels: their weights exactly, and their terms bounded by a geometric series in 1/49.
    weight = weight.add(weightOf(count).div(6n));
    denominator = denominator.add(power(count).pow(2n).mul(fraction(49, 48)));
  }
  return { ...ratioOf(weight.div(denominator)), oneItems, levels: levels ?? null };
}
