// Other ways to pack into a stock without overflow. Each gives its price, or `Infinity` without a valid packing.
import { spawnSync } from 'node:child_process';
import { type Column, withModel } from '@ooebp/ilp';
import { solve } from '@ooebp/solver';
import { arcsOf } from './arc-flow.js';

export interface StockInstance {
  readonly types: readonly { capacity: number; count: number; price: number }[];
  readonly kinds: readonly (readonly [size: number, count: number])[];
}

export interface PeerOutcome {
  readonly price: number;
  readonly isProven: boolean;
}

const NOTHING = { price: Infinity, isProven: false };

/** A path of arcs ends in the smallest type that holds its load, and may be passed on to a larger one. Nothing rechecks what HiGHS claims. */
export async function byArcFlow(
  { types, kinds }: StockInstance,
  timeLimit: number,
): Promise<PeerOutcome> {
  const sorted = kinds.toSorted((a, b) => b[0] - a[0]);
  const bySize = types.toSorted((a, b) => a.capacity - b.capacity);
  const arcs = arcsOf(sorted, bySize[bySize.length - 1].capacity);
  if (!arcs) {
    return NOTHING;
  }
  const loads = [...new Set(arcs.map(([, to]) => to))];
  const nodes = new Map(loads.map((load, k) => [load, sorted.length + k]));
  const rowOfType = (type: number): number => sorted.length + loads.length + type;
  const flow = (
    from: number | undefined,
    to: number | undefined,
    more: Partial<Column> = {},
    demand?: number,
  ): Column => {
    const entries = [
      [demand, 1],
      [from, -1],
      [to, 1],
    ].filter((entry): entry is number[] => entry[0] !== undefined);
    return {
      cost: 0,
      integer: true,
      indices: entries.map(([row]) => row),
      values: entries.map(([, value]) => value),
      ...more,
    };
  };
  const columns = [
    ...arcs.map(([from, to, kind]) => flow(nodes.get(from), nodes.get(to), {}, kind)),
    ...loads.map((load) =>
      flow(nodes.get(load), rowOfType(bySize.findIndex(({ capacity }) => capacity >= load))),
    ),
    ...bySize.slice(1).map((_, type) => flow(rowOfType(type), rowOfType(type + 1))),
    ...bySize.map(({ price, count }, type) =>
      flow(rowOfType(type), undefined, { cost: price, upper: count }),
    ),
  ];
  const { objective, bound } = await withModel((model) => {
    model.addRows([
      ...sorted.map(([, count]) => ({ lower: count })),
      ...[...loads, ...bySize].map(() => ({ lower: 0, upper: 0 })),
    ]);
    model.addColumns(columns);
    return model.solve({ timeLimit, gap: 0.99 });
  });
  return {
    price: Math.round(objective),
    isProven: Math.round(objective) <= Math.ceil(bound - 1e-6),
  };
}

/** The cheapest of the fewest bins of each type, among those with enough in stock. */
export async function byBestSingleType(
  { types, kinds }: StockInstance,
  timeLimit: number,
): Promise<PeerOutcome> {
  let best = Infinity;
  const volume = kinds.reduce((sum, [size, count]) => sum + size * count, 0);
  for (const { capacity, count, price } of types) {
    const least = Math.ceil(volume / capacity);
    if (least <= count && least * price < best && kinds.every(([size]) => size <= capacity)) {
      const options = { capacity, maxOverflow: 0, timeLimit: timeLimit / types.length };
      const { binCount } = await solve(kinds, {
        ...options,
        size: ([size]) => size,
        count: ([, many]) => many,
      });
      best = Math.min(best, binCount <= count ? binCount * price : Infinity);
    }
  }
  return { price: best, isProven: false };
}

/** It has no time limit and knows no counts, so it runs in a process of its own, and its answer is checked. `folder` has it installed. */
export function byStockCutting(
  { types, kinds }: StockInstance,
  timeLimit: number,
  folder: string,
): PeerOutcome {
  const job = {
    stockSizes: types.map(({ capacity, price }) => ({ size: capacity, cost: price })),
    bladeSize: 0,
    requiredCuts: kinds.map(([size, count]) => ({ size, count })),
  };
  const script = `const { howToCutBoards1D } = require('stock-cutting'); try { console.log(JSON.stringify(howToCutBoards1D(${JSON.stringify(job)}))); } catch { process.exit(3); }`;
  const { status, stdout, stderr } = spawnSync(process.execPath, ['-e', script], {
    cwd: folder,
    encoding: 'utf8',
    timeout: 1000 * timeLimit,
    killSignal: 'SIGKILL',
  });
  if (stderr.includes('MODULE_NOT_FOUND')) {
    throw new Error(`stock-cutting is not installed in ${folder}`);
  }
  const bins =
    status === 0
      ? (JSON.parse(stdout) as {
          stock: { size: number; cost: number };
          count: number;
          cuts: number[];
        }[])
      : [];
  const total = (of: (bin: (typeof bins)[number]) => number): number =>
    bins.reduce((sum, bin) => sum + bin.count * of(bin), 0);
  const isValid =
    kinds.every(
      ([size, count]) => total(({ cuts }) => cuts.filter((cut) => cut === size).length) >= count,
    ) &&
    types.every(
      ({ capacity, count }) => total(({ stock }) => (stock.size === capacity ? 1 : 0)) <= count,
    ) &&
    bins.every(({ stock, cuts }) => cuts.reduce((sum, cut) => sum + cut, 0) <= stock.size);
  return isValid ? { price: total(({ stock }) => stock.cost), isProven: false } : NOTHING;
}
