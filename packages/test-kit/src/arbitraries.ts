import fc from 'fast-check';
import type { WholeInstance } from './brute-force.js';

type Spelled = number | bigint | string;

/** An instance as a user would write it, beside the same instance in whole numbers. */
export interface TestInstance extends WholeInstance {
  readonly sizes: readonly Spelled[];
  readonly capacity: Spelled;
  readonly maxOverflow?: Spelled;
}

function decimal(units: bigint, places: number): string {
  const digits = units.toString().padStart(places + 1, '0');
  return `${digits.slice(0, -places)}.${digits.slice(-places)}`;
}

/** Ways to scale all sizes and the capacity together. */
const ANY_LENGTH: ((units: bigint) => Spelled)[] = [
  (units) => units,
  (units) => decimal(units, 60),
  (units) => `${units}/21`,
  (units) => units * 10n ** 400n,
  (units) => `${units}e-400`,
];
const SHORT: ((units: bigint) => Spelled)[] = [
  Number,
  (units) => Number(`${units}e-1`),
  (units) => Number(`${units}e-7`),
  (units) => Number(`${units}e25`),
  (units) => decimal(units, 2),
  (units) => (units % 2n === 0n ? Number(`${units}e-3`) : `${units}/1000`),
];

/** Sizes from 0 to above the capacity, with many equal sizes and many loads right at the capacity. */
function coarse(maxItems: number): fc.Arbitrary<WholeInstance> {
  return fc.constantFrom(1, 2, 6, 10, 12, 30, 100, 1000).chain((capacity) => {
    const size = fc.oneof(
      { weight: 6, arbitrary: fc.noBias(fc.integer({ min: 0, max: Math.ceil(0.7 * capacity) })) },
      { weight: 2, arbitrary: fc.integer({ min: 1, max: 8 }).map((k) => Math.floor(capacity / k)) },
      { weight: 1, arbitrary: fc.integer({ min: 0, max: 2 * capacity }) },
    );
    return fc.array(size, { maxLength: maxItems, size: 'max' }).map((sizes) => ({
      units: sizes.map(BigInt),
      capacityUnits: BigInt(capacity),
    }));
  });
}

/** The same with near-ties, which only the last digit decides. */
function nudged(maxItems: number, digits: bigint): fc.Arbitrary<WholeInstance> {
  const nudges = fc.array(fc.bigInt(-2n, 2n), { minLength: maxItems, maxLength: maxItems });
  return fc.tuple(coarse(maxItems), nudges).map(([{ units, capacityUnits }, nudge]) => ({
    units: units.map((size, i) => size * 10n ** digits + (size > 0n ? nudge[i] : nudge[i] ** 2n)),
    capacityUnits: capacityUnits * 10n ** digits,
  }));
}

function spelled(
  whole: fc.Arbitrary<WholeInstance>,
  spellings: ((units: bigint) => Spelled)[],
): fc.Arbitrary<TestInstance> {
  return fc.tuple(whole, fc.constantFrom(...spellings)).map(([instance, spell]) => ({
    ...instance,
    sizes: Object.freeze(instance.units.map(spell)),
    capacity: spell(instance.capacityUnits),
    ...(instance.overflowUnits !== undefined && { maxOverflow: spell(instance.overflowUnits) }),
  }));
}

/** With one limit or both. The hard limit is mostly the total of some items, or a unit beside it. */
function limited(whole: fc.Arbitrary<WholeInstance>): fc.Arbitrary<WholeInstance> {
  const limits = fc.record({
    which: fc.constantFrom('overflow', 'items', 'both'),
    maxItems: fc.noBias(fc.integer({ min: 1, max: 5 })),
    start: fc.noBias(fc.nat(100)),
    nudge: fc.constantFrom(0n, 0n, 1n, -1n, undefined),
  });
  return fc
    .tuple(whole, limits)
    .map(([{ units, capacityUnits }, { which, maxItems, start, nudge }]) => {
      if (which === 'items') {
        return { units, capacityUnits, maxItems };
      }
      let total = 0n;
      for (let k = 0; k < units.length && total < capacityUnits; k++) {
        total += units[(start + k) % units.length];
      }
      const hardLimit =
        nudge === undefined || total + nudge < capacityUnits ? capacityUnits : total + nudge;
      return {
        units: units.map((size) => (size > hardLimit ? hardLimit : size)),
        capacityUnits,
        overflowUnits: hardLimit - capacityUnits,
        ...(which === 'both' && { maxItems }),
      };
    });
}

function inEverySpelling(length: number, change: typeof limited): fc.Arbitrary<TestInstance> {
  return fc.oneof(
    { weight: 4, arbitrary: spelled(change(coarse(length)), [...SHORT, ...ANY_LENGTH]) },
    { weight: 1, arbitrary: spelled(change(nudged(length, 11n)), SHORT) },
    { weight: 1, arbitrary: spelled(change(nudged(length, 58n)), ANY_LENGTH) },
  );
}

/** Frozen instances of up to this length, in every spelling of a size. */
export function instances(length: number): fc.Arbitrary<TestInstance> {
  return inEverySpelling(length, (whole) => whole);
}

export function limitedInstances(length: number): fc.Arbitrary<TestInstance> {
  return inEverySpelling(length, limited);
}

/** With limits and without. */
export function anyInstances(length: number): fc.Arbitrary<TestInstance> {
  return fc.oneof(instances(length), limitedInstances(length));
}

/** The capacity and the limits, as options. */
export function optionsOf({
  capacity,
  maxOverflow,
  maxItems,
}: TestInstance): Pick<TestInstance, 'capacity' | 'maxOverflow' | 'maxItems'> {
  return { capacity, maxOverflow, maxItems };
}

/** Seeded numbers in [0, 1), for inputs too long for fast-check. */
export function seeded(seed: number): () => number {
  let state = BigInt(seed);
  return () => {
    state = BigInt.asUintN(64, state * 6364136223846793005n + 1442695040888963407n);
    return Number(state >> 11n) / 2 ** 53;
  };
}

export function randomIntegers(seed: number, count: number, min: number, max: number): number[] {
  const next = seeded(seed);
  return Array.from({ length: count }, () => min + Math.floor(next() * (max - min + 1)));
}

/** Sizes a hair below a hundredth, each with a denominator of its own of a thousand digits. */
export function longNearTies(count: number): string[] {
  return Array.from({ length: count }, (_, i) => {
    const denominator = 7n ** BigInt(1150 + i) + BigInt(i);
    return `${(denominator - 1n) / 100n}/${denominator}`;
  });
}
