import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Instance } from '@ooebp/core';
import { readProblems } from '@ooebp/io';

export interface Published {
  readonly best: number;
  readonly seconds: number;
  readonly proven: boolean;
}

export interface InstanceFile {
  readonly name: string;
  readonly path: string;
  readonly format: 'benchmark' | 'bpplib';
}

export interface Entry extends InstanceFile {
  readonly set: string;
  readonly published: Published | undefined;
}

function readLog(path: string): Map<string, Published> {
  const lines = existsSync(path) ? readFileSync(path, 'utf8').trim().split('\n') : [];
  return new Map(
    lines.map((line) => {
      const [name, best, , seconds, status] = line.split(',').map((field) => field.trim());
      return [name, { best: Number(best), seconds: Number(seconds), proven: status === 'OPT' }];
    }),
  );
}

/** Reads `data/OOEBPP/SET/FILE` and `results/OOEBPP/SET.log`. */
export function listCollection(folder: string): Entry[] {
  const data = join(folder, 'data', 'OOEBPP');
  if (!existsSync(data)) {
    throw new Error(`${folder} has no data/OOEBPP folder`);
  }
  const sorted = (path: string): string[] =>
    readdirSync(path).sort(new Intl.Collator('en', { numeric: true }).compare);
  return sorted(data).flatMap((set) => {
    const log = readLog(join(folder, 'results', 'OOEBPP', `${set}.log`));
    return sorted(join(data, set)).map((name) => ({
      set,
      name,
      path: join(data, set, name),
      format: 'benchmark' as const,
      published: log.get(name),
    }));
  });
}

export async function loadInstance({ path, format }: InstanceFile): Promise<Instance> {
  return (await readProblems(readFileSync(path), { format }))[0].instance;
}

/** A bound above a published packing, or a packing below a published proof, means that someone is wrong. */
export function reportContradictions(
  runs: readonly { entry: Entry; binCount: number; lowerBound: number }[],
): void {
  for (const { entry, binCount, lowerBound } of runs) {
    const { name, published } = entry;
    if (
      published &&
      (lowerBound > published.best || (published.proven && binCount < published.best))
    ) {
      console.error(
        `${name}: ${binCount} bins and the bound ${lowerBound} contradict the published ${published.best}`,
      );
      process.exitCode = 1;
    }
  }
}
