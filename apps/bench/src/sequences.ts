// The solver on sequences that are not shuffled uniform sizes.
import { readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import type { Variant } from '@ooebp/core';
import { type Figures, isProven, measure, type PoolFlags } from './pool.js';
import { SHAPES } from './shapes.js';
import { printTable } from './table.js';

interface ShapeFlags extends PoolFlags {
  readonly items: readonly number[];
  readonly variants: readonly Variant[];
}

/** The time of a proof, or else the gap. */
function describe(run: Figures): string {
  if (isProven(run)) return `${run.seconds.toFixed(2)} s`;
  const gap = run.binCount - run.lowerBound;
  return `+${gap} (${((100 * gap) / run.lowerBound).toFixed(2)}%)`;
}

export async function benchShapes(flags: ShapeFlags): Promise<void> {
  const { timeLimit, seed, items, variants } = flags;
  const shapes = Object.keys(SHAPES);
  const draws = shapes.flatMap((shape) => items.map((count) => ({ shape, count, seed })));
  const runs = await measure(
    variants.flatMap((variant) =>
      draws.map((entry) => ({ entry, method: 'solver' as const, timeLimit, seed, variant })),
    ),
    flags,
  );
  for (const variant of variants) {
    const own = runs.filter((run) => run.variant === variant);
    printTable([
      [variant, ...items.map((count) => count.toLocaleString('en'))],
      ...shapes.map((shape) => [
        shape,
        ...own.filter(({ entry }) => entry.shape === shape).map(describe),
      ]),
      [
        'proven',
        ...items.map(
          (count) => own.filter((run) => run.entry.count === count && isProven(run)).length,
        ),
      ],
    ]);
  }
}

export async function benchSorted(folder: string, flags: PoolFlags): Promise<void> {
  const { timeLimit, seed } = flags;
  const entries = readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((path) => path.endsWith('.txt'))
    .sort()
    .map((path) => ({
      name: basename(path, '.txt'),
      path: join(folder, path),
      format: 'bpplib' as const,
    }));
  if (entries.length === 0) throw new Error(`${folder} has no .txt files`);
  const runs = await measure(
    entries.map((entry) => ({ entry, method: 'solver' as const, timeLimit, seed })),
    flags,
  );
  printTable([
    ['instance', 'bins', 'bound', 'proof in, or gap'],
    ...runs.map((run) => [run.entry.name, run.binCount, run.lowerBound, describe(run)]),
  ]);
  console.log(`\n${runs.filter(isProven).length} of ${runs.length} are proven.`);
}
