// Small jobs with a stock, and their least price by brute force.
import fc from 'fast-check';

interface Row {
  readonly size: number;
  readonly count: number;
  readonly value: number;
}
interface Type {
  readonly capacity: number;
  readonly price: number;
  readonly count: number | undefined;
}

export interface StockJob {
  readonly rows: readonly Row[];
  readonly stock: readonly Type[];
  readonly maxOverflow: number | undefined;
  readonly maxItems: number | undefined;
  readonly spacing: number | undefined;
  readonly overflowPrice: number | undefined;
  readonly hasValues: boolean;
  readonly variant: 'ordered' | 'max' | 'min';
}

const item = fc.record({
  size: fc.integer({ min: 0, max: 14 }),
  count: fc.constantFrom(1, 1, 1, 1, 2, 0),
  value: fc.integer({ min: 0, max: 25 }),
});
const binType = fc.record({
  capacity: fc.integer({ min: 4, max: 20 }),
  price: fc.constantFrom(0, 3, 7, 10, 12, 15),
  count: fc.constantFrom(undefined, undefined, 0, 1, 2, 3),
});
export const stockJobs: fc.Arbitrary<StockJob> = fc.record({
  rows: fc.array(item, { maxLength: 6, size: 'max' }),
  stock: fc.array(binType, { minLength: 1, maxLength: 3 }),
  maxOverflow: fc.constantFrom(undefined, 0, 3),
  maxItems: fc.constantFrom(undefined, undefined, 1, 2, 3),
  spacing: fc.constantFrom(undefined, undefined, 1),
  overflowPrice: fc.constantFrom(undefined, 0.5, 2),
  hasValues: fc.boolean(),
  variant: fc.constantFrom('ordered', 'ordered', 'max', 'min'),
});

/** An empty bin has the load of minus one spacing, since none comes before its first item. */
interface Bin {
  readonly type: Type;
  load: number;
  held: number;
}

/** What it costs to put one more item into the bin, or `Infinity` if the rule forbids that. */
export function priceOfAdding(
  { type, load, held }: Bin,
  size: number,
  rule: Pick<StockJob, 'maxOverflow' | 'maxItems' | 'spacing' | 'overflowPrice'>,
): number {
  const { maxOverflow = Infinity, maxItems = Infinity, spacing = 0, overflowPrice = 0 } = rule;
  const after = load + spacing + size;
  const over = (of: number): number => Math.max(0, of - type.capacity) * overflowPrice;
  const fits = load < type.capacity && after <= type.capacity + maxOverflow && held < maxItems;
  return fits ? (held === 0 ? type.price : 0) + over(after) - over(load) : Infinity;
}

/** The least price over all ways to place the items, or `Infinity`. */
export function leastPrice(job: StockJob): number {
  const { rows, stock, maxOverflow = Infinity, spacing = 0, hasValues, variant } = job;
  const inStock = stock.filter(({ count }) => count !== 0);
  const largest = Math.max(
    ...(inStock.length > 0 ? inStock : stock).map(({ capacity }) => capacity),
  );
  const items = rows.flatMap((row) =>
    Array<Row>(row.size > largest + maxOverflow ? 0 : row.count).fill(row),
  );
  items.sort((a, b) => ({ ordered: 0, max: 1, min: -1 })[variant] * (a.size - b.size));
  const bins: Bin[] = [];
  let best = Infinity;
  const place = (at: number, price: number): void => {
    if (price >= best || at === items.length) {
      return void (best = Math.min(best, price));
    }
    const { size, value } = items[at];
    const opened = stock.filter(
      (type) => bins.filter((bin) => bin.type === type).length < (type.count ?? Infinity),
    );
    for (const bin of [...bins, ...opened.map((type) => ({ type, load: -spacing, held: 0 }))]) {
      const { load, held } = bin;
      const added = priceOfAdding(bin, size, job);
      if (added < Infinity) {
        Object.assign(bin, { load: load + spacing + size, held: held + 1 });
        bins.push(...(held === 0 ? [bin] : []));
        place(at + 1, price + added);
        bins.length -= held === 0 ? 1 : 0;
        Object.assign(bin, { load, held });
      }
    }
    place(at + 1, hasValues ? price + value : Infinity);
  };
  place(0, 0);
  return best;
}

/** The job's options, for `solve`, `verify` and `exportModel`. */
export function stockOptionsOf({ rows: _, hasValues, ...rule }: StockJob): Record<string, unknown> {
  return {
    ...rule,
    oversize: 'skip',
    size: (row: Row) => row.size,
    count: (row: Row) => row.count,
    value: hasValues ? (row: Row) => row.value : undefined,
  };
}
