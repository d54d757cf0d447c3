// Random sequences in the shapes that people's own data has.
import { createInstance, type Instance, Random } from '@ooebp/core';

interface Shape {
  readonly capacity: number;
  /** Whether the mix of sizes is the same all along. */
  readonly isSteady: boolean;
  sizes(count: number, random: Random): Float64Array;
}

export const between = (least: number, most: number, random: Random): number =>
  least + Math.floor(random.double() * (most - least + 1));

export const normal = (mean: number, deviation: number, random: Random): number =>
  mean +
  deviation *
    Math.sqrt(-2 * Math.log(1 - random.double())) *
    Math.cos(2 * Math.PI * random.double());

function drawn(count: number, size: (position: number) => number): Float64Array {
  return new Float64Array(count).map((_, item) => Math.max(1, Math.round(size(item / count))));
}

function steady(capacity: number, size: (random: Random) => number): Shape {
  return { capacity, isSteady: true, sizes: (count, random) => drawn(count, () => size(random)) };
}

function changing(capacity: number, sizes: Shape['sizes']): Shape {
  return { capacity, isSteady: false, sizes };
}

/** A tariff of seven fares in cents, some of them far more common than others. */
function fares(count: number, random: Random): Float64Array {
  const tariff = Array.from({ length: 7 }, () => 5 * between(30, 260, random));
  return drawn(count, () => tariff[Math.floor(tariff.length * random.double() ** 2)]);
}

/** Twenty lengths, each with a count. */
function cutList(count: number, random: Random): Float64Array {
  const lengths = Array.from({ length: 20 }, () => between(300, 4000, random));
  return drawn(count, (position) => lengths[Math.floor(lengths.length * position ** 1.5)]);
}

const sorted = (count: number, random: Random): Float64Array =>
  drawn(count, () => between(100, 800, random)).sort();

export const SHAPES: Readonly<Record<string, Shape>> = {
  fares: { capacity: 2500, isSteady: true, sizes: fares },
  minutes: steady(480, (random) => 15 * Math.ceil(Math.exp(normal(4.75, 0.55, random)) / 15)),
  files: steady(2 ** 27, (random) => Math.exp(normal(16.3, 1.2, random))),
  messages: steady(16_384, (random) => 40 + 300 / (1 - random.double()) ** (1 / 1.3)),
  fine: steady(1e9, (random) => between(1, 1e9, random)),
  'fine-middle': steady(1e9, (random) => between(2e8, 7e8, random)),
  thirds: steady(10_000, (random) => between(2900, 3800, random)),
  large: steady(1000, (random) => between(400, 990, random)),
  'two-peaks': steady(1000, (random) =>
    random.bits() < 0 ? normal(280, 20, random) : normal(610, 40, random),
  ),
  uniform: steady(1000, (random) => between(200, 800, random)),
  increasing: changing(1000, sorted),
  decreasing: changing(1000, (count, random) => sorted(count, random).reverse()),
  seasons: changing(1000, (count, random) =>
    drawn(count, (position) => normal(400 + 250 * Math.sin(12 * position), 60, random)),
  ),
  'cut-list': changing(6000, cutList),
};

export interface Draw {
  readonly shape: string;
  readonly count: number;
  readonly seed: number;
}

export function drawInstance({ shape, count, seed }: Draw): Instance {
  const { capacity, sizes } = SHAPES[shape];
  return createInstance(sizes(count, new Random(seed * 2 ** 32 + count)), { capacity });
}
