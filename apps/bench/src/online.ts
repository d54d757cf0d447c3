import { createInstance, type Instance } from '@ooebp/core';
import { type Algorithm, type PackerOptions, packOnline } from '@ooebp/online';
import { type Distribution, DISTRIBUTIONS, randomSizes } from '@ooebp/weight-analysis';
import { listCollection, loadInstance } from './collection.js';
import { LIMITS, withLimits } from './limits.js';
import { drawInstance, SHAPES } from './shapes.js';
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

/** Bins of the learner and of Next Fit, on the steady shapes under each kind of limit. */
export function benchOnlineLimits({ items: count, seed }: { items: number; seed: number }): void {
  const kinds = Object.keys(LIMITS).filter((name) => name !== 'none');
  const rows = Object.keys(SHAPES)
    .filter((shape) => SHAPES[shape].isSteady)
    .map((shape) => {
      const cells = kinds.map((kind) => {
        const instance = withLimits(drawInstance({ shape, count, seed }), kind);
        const bins = (algorithm: Algorithm): string =>
          packOnline(instance, { algorithm }).binCount.toLocaleString('en');
        return `${bins('adaptive')} / ${bins('next-fit')}`;
      });
      return [shape, ...cells];
    });
  printTable([['learner / Next Fit', ...kinds], ...rows]);
}
