// The arc-flow model of Valério de Carvalho, as an exact peer for whole sizes without overflow.
import { type Column, withModel } from '@ooebp/ilp';

/** HiGHS needs minutes just to read a larger model. */
const MOST_ARCS = 300_000;

type Arc = readonly [from: number, to: number, kind: number];

/** A node is a load, and a path from 0 is a bin, whose items come by decreasing size. */
export function arcsOf(
  kinds: readonly (readonly [size: number, count: number])[],
  capacity: number,
): Arc[] | undefined {
  const arcs: Arc[] = [];
  const loads = new Set([0]);
  for (const [kind, [size, count]] of kinds.entries()) {
    const tails = new Set<number>();
    for (const start of loads) {
      for (let k = 0, load = start; k < count && load + size <= capacity; k++, load += size) {
        tails.add(load);
      }
    }
    if (arcs.length + tails.size > MOST_ARCS) {
      return undefined;
    }
    for (const load of tails) {
      arcs.push([load, load + size, kind]);
      loads.add(load + size);
    }
  }
  return arcs;
}

/** What HiGHS claims, given a packing of `known` bins. Nothing rechecks it. */
export async function solveArcFlow(
  sizes: readonly number[],
  capacity: number,
  known: number,
  timeLimit: number,
): Promise<{ binCount: number; lowerBound: number }> {
  const volume = Math.ceil(sizes.reduce((sum, size) => sum + size) / capacity);
  const counts = new Map<number, number>();
  for (const size of sizes.toSorted((a, b) => b - a)) {
    counts.set(size, (counts.get(size) ?? 0) + 1);
  }
  const arcs = volume < known ? arcsOf([...counts], capacity) : undefined;
  if (!arcs) {
    return { binCount: known, lowerBound: volume };
  }
  const nodes = new Map(
    [...new Set(arcs.map(([, to]) => to))].map((load, k) => [load, counts.size + k]),
  );
  // A path may end anywhere, so no more leaves a node than enters it.
  const columns = arcs.map(([from, to, kind]): Column => {
    const indices = [
      kind,
      nodes.get(to) as number,
      ...(from === 0 ? [] : [nodes.get(from) as number]),
    ];
    return { cost: from === 0 ? 1 : 0, integer: true, indices, values: [1, 1, -1] };
  });
  const { objective, bound } = await withModel((model) => {
    model.addRows(
      [...counts.values(), ...new Array<number>(nodes.size).fill(0)].map((lower) => ({ lower })),
    );
    model.addColumns(columns);
    return model.solve({ timeLimit, gap: 0.99 });
  });
  const binCount = Math.min(known, Math.round(objective));
  return { binCount, lowerBound: Math.min(binCount, Math.max(volume, Math.ceil(bound - 1e-6))) };
}
