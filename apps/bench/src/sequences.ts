// The solver on sequences that are not shuffled uniform sizes.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import type { Variant } from '@ooebp/core';
import { HARD_LIMITS } from './hard-limits.js';
import { type Figures, isProven, measure, type PoolFlags } from './pool.js';
import { SHAPES } from './shapes.js';
import { printTable } from './table.js';

const DRAWS = 4;

interface ShapeFlags extends PoolFlags {
  readonly items: readonly number[];
  readonly variants: readonly Variant[];
  readonly limits: readonly string[];
}

/** The time of a proof, or else the gap. */
function describe(run: Figures): string {
  if (isProven(run)) {
    return `${run.seconds.toFixed(2)} s`;
  }
  const gap = run.binCount - run.lowerBound;
  return `+${gap} (${((100 * gap) / run.lowerBound).toFixed(2)}%)`;
}

export async function benchShapes(flags: ShapeFlags): Promise<void> {
  const { timeLimit, seed, items } = flags;
  const shapes = Object.keys(SHAPES);
  const draws = shapes.flatMap((shape) => items.map((count) => ({ shape, count, seed })));
  const rules = flags.variants.flatMap((variant) =>
    flags.limits.map((limits) => ({ variant, limits })),
  );
  const runs = await measure(
    rules.flatMap((rule) =>
      draws.map((entry) => ({ entry, method: 'solver' as const, timeLimit, seed, ...rule })),
    ),
    flags,
  );
  for (const { variant, limits } of rules) {
    const own = runs.filter((run) => run.variant === variant && run.limits === limits);
    printTable([
      [
        limits === 'none' ? variant : `${variant}, ${limits}`,
        ...items.map((count) => count.toLocaleString('en')),
      ],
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

export async function benchHardLimits(flags: PoolFlags): Promise<void> {
  const { timeLimit, seed } = flags;
  const seeds = Array.from({ length: DRAWS }, (_, k) => seed + k);
  const families = Object.keys(HARD_LIMITS);
  const entries = families.flatMap((family) => seeds.map((each) => ({ family, seed: each })));
  const runs = await measure(
    entries.map((entry) => ({ entry, method: 'solver' as const, timeLimit, seed })),
    flags,
  );
  printTable([
    ['input', ...seeds.map((each) => `seed ${each}`)],
    ...families.map((family) => [
      family,
      ...runs.filter(({ entry }) => entry.family === family).map(describe),
    ]),
  ]);
}

/** Sets the runs beside `classical.csv`, whose rows are a file, its set, and its optimum. */
function compareWithOptima(
  folder: string,
  runs: readonly (Figures & { entry: { name: string } })[],
): void {
  const path = join(folder, 'classical.csv');
  if (!existsSync(path)) {
    return;
  }
  const rows = readFileSync(path, 'utf8')
    .split('\n')
    .map((line) => line.split(','));
  const optima = new Map(
    rows.map(([file, , optimum]) => [basename(file, '.txt'), Number(optimum)]),
  );
  console.log(
    `${runs.filter((run) => run.binCount === optima.get(run.entry.name)).length} reach the published optimum.`,
  );
  for (const { entry, binCount, lowerBound } of runs) {
    const optimum = optima.get(entry.name) ?? binCount;
    if (lowerBound <= optimum && optimum <= binCount) {
      continue;
    }
    console.error(
      `${entry.name}: ${binCount} bins and the bound ${lowerBound} contradict the published ${optimum}`,
    );
    process.exitCode = 1;
  }
}

export async function benchSorted(
  folder: string,
  flags: PoolFlags & { readonly classical?: boolean },
): Promise<void> {
  const { timeLimit, seed } = flags;
  const limits = flags.classical ? 'classical' : 'none';
  const entries = readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((path) => path.endsWith('.txt'))
    .sort()
    .map((path) => ({
      name: basename(path, '.txt'),
      path: join(folder, path),
      format: 'bpplib' as const,
    }));
  if (entries.length === 0) {
    throw new Error(`${folder} has no .txt files`);
  }
  const runs = await measure(
    entries.map((entry) => ({ entry, method: 'solver' as const, timeLimit, seed, limits })),
    flags,
  );
  printTable([
    ['instance', 'bins', 'bound', 'proof in, or gap'],
    ...runs.map((run) => [run.entry.name, run.binCount, run.lowerBound, describe(run)]),
  ]);
  console.log(`\n${runs.filter(isProven).length} of ${runs.length} are proven.`);
  if (flags.classical) {
    compareWithOptima(folder, runs);
  }
}
