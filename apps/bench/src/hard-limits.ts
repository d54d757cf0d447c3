// Inputs on which a hard limit is hard for the usual rules.
import { createInstance, type Instance, type InstanceOptions, Random } from '@ooebp/core';
import { between, normal } from './shapes.js';

interface Family extends Pick<InstanceOptions<number>, 'capacity' | 'maxOverflow' | 'maxItems'> {
  readonly count: number;
  size(random: Random): number;
}

export const HARD_LIMITS: Readonly<Record<string, Family>> = {
  tokens: {
    count: 20_000,
    capacity: 2048,
    maxOverflow: 0,
    size: (random) => Math.min(2048, 1 + Math.floor(Math.exp(normal(6.4, 0.7, random)))),
  },
  quarters: {
    count: 2000,
    capacity: 100_000,
    maxOverflow: 0,
    size: (random) => between(20_000, 35_000, random),
  },
  dust: {
    count: 2000,
    capacity: 10_000,
    maxOverflow: 0,
    maxItems: 20,
    size: (random) =>
      random.double() < 0.9 ? between(1, 100, random) : between(3000, 7000, random),
  },
  floats: {
    count: 2000,
    capacity: 8,
    maxOverflow: 20 / 60,
    size: (random) => (between(3, 15, random) * 20) / 60,
  },
};

export interface HardDraw {
  readonly family: string;
  readonly seed: number;
}

export function drawHardInstance({ family, seed }: HardDraw): Instance {
  const { count, size, ...rule } = HARD_LIMITS[family];
  const random = new Random(seed);
  return createInstance(
    Array.from({ length: count }, () => size(random)),
    rule,
  );
}
