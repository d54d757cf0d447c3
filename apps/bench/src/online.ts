import { createInstance, type Instance } from '@ooebp/core';
import { type Algorithm, type PackerOptions, packOnline } from '@ooebp/online';
import { type Distribution, DISTRIBUTIONS, randomSizes } from '@ooebp/weight-analysis';
import { listCollection, loadInstance } from './collection.js';
import { printTable } from './table.js';

const COMPARED: Algorithm[] = ['adaptive', 'adaptive-unguarded', 'next-fit', 'harmonic'];
const RANGES = [
  [0, 1],
  [0.1, 0.7],
  [0.2, 0.8],
  [0.01, 0.3],
];
const CAPS = [1, 2, 4, 8, 16, 32, 128];

function meanRatio(instances: readonly Instance[], options: PackerOptions): string {
  const ratios = instances
    .map((instance) => packOnline(instance, options))
    .map(({ binCount, lowerBound }) => binCount / lowerBound);
  return (ratios.reduce((sum, ratio) => sum + ratio) / ratios.length).toFixed(3);
}

export async function benchOnline(
  folder: string | undefined,
  { items }: { items: number },
): Promise<void> {
  const stream = (distribution: Distribution, [min, max]: number[]): Instance[] => [
    createInstance(randomSizes(distribution, { count: items, seed: 11, min, max })),
  ];
  const uniform = RANGES.map((range): [string, Instance[]] => [
    `uniform in [${range.join(', ')}]`,
    stream('uniform', range),
  ]);
  const others = DISTRIBUTIONS.slice(1).map((name): [string, Instance[]] => [
    name,
    stream(name, [0, 1]),
  ]);
  if (folder) {
    others.push([
      'R1000, mean',
      await Promise.all(
        listCollection(folder)
          .filter(({ set }) => set === 'R1000')
          .map(loadInstance),
      ),
    ]);
  }
  printTable([
    ['sizes', ...COMPARED],
    ...[...uniform, ...others].map(([label, instances]) => [
      label,
      ...COMPARED.map((algorithm) => meanRatio(instances, { algorithm })),
    ]),
  ]);
  printTable([
    ['maxOpenBins', ...CAPS],
    ...uniform.map(([label, instances]) => [
      label,
      ...CAPS.map((maxOpenBins) => meanRatio(instances, { maxOpenBins })),
    ]),
  ]);
}
