// The learned rule beside Best Fit: as a packer with any number of open bins, and as a batcher with four.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  createInstance,
  forEachSize,
  type Instance,
  Random,
  type Size,
  sizeToNumber,
  storedRule,
} from '@ooebp/core';
import { readProblems } from '@ooebp/io';
import { type PackerOptions, packOnline, packStream } from '@ooebp/online';
import { LIMITS, withLimits } from './limits.js';
import { between, drawInstance, normal, SHAPES } from './shapes.js';
import { printTable } from './table.js';

interface Flags {
  readonly items: number;
  readonly seed: number;
}

const OPEN_BATCHES = 4;
const WEIBULL = [
  { count: 5000, draws: 20 },
  { count: 100_000, draws: 3 },
];
const QUEUE = { capacity: 262_144, maxOverflow: 0, maxItems: 10 };
/** Four in five are near 15 kB, and the others near 240 kB. */
const MESSAGES: Record<string, (isSmall: boolean, random: Random) => number> = {
  'narrow messages': (isSmall, random) =>
    isSmall ? normal(15e3, 4e3, random) : normal(24e4, 1e4, random),
  'wide messages': (isSmall, random) =>
    isSmall ? between(1e3, 29e3, random) : between(22e4, 26e4, random),
};

const percentAbove = (bins: number, base: number): string => (100 * (bins / base - 1)).toFixed(2);
const binsOf = (instance: Instance, options: PackerOptions = {}): number =>
  packOnline(instance, options).binCount;

function sizesIn(instance: Instance): Size[] {
  const sizes: Size[] = [];
  forEachSize(instance, (size) => sizes.push(size));
  return sizes;
}

function volumeRow(label: string, instances: readonly Instance[]): string[] {
  const total = (count: (instance: Instance) => number): number =>
    instances.reduce((sum, each) => sum + count(each), 0);
  const volume = total((instance) =>
    Math.ceil(
      sizesIn(instance).reduce<number>((sum, size) => sum + sizeToNumber(size), 0) /
        sizeToNumber(instance.capacity),
    ),
  );
  const algorithms = ['first-fit', 'best-fit', 'adaptive'] as const;
  return [
    label,
    ...algorithms.map((algorithm) =>
      percentAbove(
        total((each) => binsOf(each, { algorithm })),
        volume,
      ),
    ),
  ];
}

async function printVolumes(folder: string | undefined, random: Random): Promise<void> {
  const rows = [['% above the volume', 'first-fit', 'best-fit', 'adaptive']];
  for (const file of folder === undefined ? [] : readdirSync(folder).sort()) {
    const problems = await readProblems(readFileSync(join(folder as string, file)), {
      maxOverflow: 0,
    });
    rows.push(
      volumeRow(
        file,
        problems.map(({ instance }) => instance),
      ),
    );
  }
  const size = (): number =>
    Math.max(1, Math.min(100, Math.round(45 * (-Math.log(1 - random.double())) ** (1 / 3))));
  for (const { count, draws } of WEIBULL) {
    const draw = (): Instance =>
      createInstance(Float64Array.from({ length: count }, size), { capacity: 100, maxOverflow: 0 });
    rows.push(
      volumeRow(`Weibull, ${count.toLocaleString('en')}`, Array.from({ length: draws }, draw)),
    );
  }
  printTable(rows);
}

async function batcherAboveBestFit(instance: Instance): Promise<string> {
  let batches = 0;
  for await (const { bin } of packStream(sizesIn(instance), {
    capacity: instance.capacity,
    ...storedRule(instance),
  })) {
    batches = Math.max(batches, bin + 1);
  }
  return percentAbove(
    batches,
    binsOf(instance, { algorithm: 'best-fit', maxOpenBins: OPEN_BATCHES }),
  );
}

export async function benchOnlineLimits(
  folder: string | undefined,
  { items: count, seed }: Flags,
): Promise<void> {
  const random = new Random(seed);
  await printVolumes(folder, random);
  const kinds = Object.keys(LIMITS).filter((name) => name !== 'none');
  const packerAboveBestFit = (instance: Instance): string =>
    percentAbove(binsOf(instance), binsOf(instance, { algorithm: 'best-fit' }));
  const rows = [['% above Best Fit', ...kinds, 'batcher: classical', 'classical-items']];
  for (const shape of Object.keys(SHAPES)) {
    const limited = (kind: string): Instance =>
      withLimits(drawInstance({ shape, count, seed }), kind);
    const batchers = [
      await batcherAboveBestFit(limited('classical')),
      await batcherAboveBestFit(limited('classical-items')),
    ];
    rows.push([shape, ...kinds.map(limited).map(packerAboveBestFit), ...batchers]);
  }
  for (const [name, size] of Object.entries(MESSAGES)) {
    const draw = (): number =>
      Math.max(1, Math.min(QUEUE.capacity, Math.round(size(random.below(5) > 0, random))));
    const instance = createInstance(Float64Array.from({ length: count }, draw), QUEUE);
    const packers = kinds.map((kind) =>
      kind === 'classical-items' ? packerAboveBestFit(instance) : '',
    );
    rows.push([name, ...packers, '', await batcherAboveBestFit(instance)]);
  }
  printTable(rows);
}
