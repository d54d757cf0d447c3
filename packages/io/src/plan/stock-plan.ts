// The plan of a packing into a stock has a section for each type of bin, which is a problem of that capacity.
import { parseSize, type StockPattern } from '@ooebp/core';
import {
  chargedOf,
  checkList,
  countBins,
  Counts,
  formatExact,
  instanceFromRows,
  instanceFromSizes,
  ownSizesOf,
  rowsOf,
  sumExact,
  toFloat,
} from '@ooebp/core/internal';
import { counted, describeItems, formatCount, shortened } from '../describe.js';
import type { Problem } from '../problem.js';
import { originOf, rememberOrigin } from '../read/origin.js';
import { showSize } from '../read/restate.js';
import { checkOutcome, type StockOutcome } from '../write/stock-result.js';
import type { Amount, Plan, PlanItem, Plannable } from './model.js';
import { type Part, partOf, planFrom } from './plan.js';
import { describeItemsIn } from './words.js';

function countsIn({ instance }: Problem, patterns: readonly StockPattern[]): Float64Array {
  const counts = new Float64Array(rowsOf(instance).rows.itemCount);
  patterns.forEach(({ count, items }) =>
    items.forEach(([row, copies]) => (counts[row] += count * copies)),
  );
  return counts;
}

/** Without prices in the stock, a price is an amount of material. */
function priceAmount({ problem, options }: StockOutcome, text: string): Amount {
  const price = parseSize(text);
  const isRounded = formatExact(price).includes('/');
  const money = isRounded ? `≈${Number(toFloat(price).toFixed(4))}` : formatExact(price);
  return {
    value: toFloat(price),
    text: options.stock[0].price === undefined ? showSize(problem, price) : money,
  };
}

/** Such as `half (240 min) at 110`. */
function describeType(outcome: StockOutcome, row: number): string {
  const { problem, options } = outcome;
  const { name, capacity, price } = options.stock[row];
  const size = showSize(problem, parseSize(capacity));
  const own = `${name ? `${shortened(name, 40)} (${size})` : size}${price === undefined ? '' : ` at ${formatExact(parseSize(price))}`}`;
  return problem.group === undefined ? own : `${problem.group}, ${own}`;
}

function partsOf(outcome: StockOutcome, firstBin: number): Part[] {
  const { problem, options, result } = outcome;
  const { rows } = rowsOf(problem.instance);
  return [...new Set(result.patterns.map(({ stockRow }) => stockRow))].map((row) => {
    const patterns = result.patterns.filter(({ stockRow }) => stockRow === row);
    const counts = new Counts(countsIn(problem, patterns));
    const byRow = instanceFromSizes(
      counts.withoutIdleSizes(ownSizesOf(rows)),
      parseSize(options.stock[row].capacity),
      rows.itemAt,
      { ...rows, oversize: undefined },
    );
    const instance = instanceFromRows(byRow, counts);
    rememberOrigin(instance, originOf(problem.instance));
    const binCount = countBins(patterns);
    const own = {
      patterns,
      binCount,
      lowerBound: 0,
      status: result.status,
      variant: result.variant,
    };
    firstBin += binCount;
    return partOf(
      { ...problem, instance, group: describeType(outcome, row) },
      own as unknown as Plannable,
      firstBin - binCount,
    );
  });
}

function leftOutOf({ problem, result }: StockOutcome): PlanItem[] {
  const { rows, counts } = rowsOf(problem.instance);
  const skipped = new Set(chargedOf(rows).setAside);
  return Array.from(countsIn(problem, result.patterns)).flatMap((packed, row) => {
    const count = skipped.has(row) ? 0 : (counts?.byRow[row] ?? 1) - packed;
    const {
      name,
      size,
      written = size,
    } = count > 0 ? rows.itemAt(row) : { name: undefined, size: '' };
    return count > 0 ? { name, size: written, count } : [];
  });
}

/**
 * The plan of a packing into a stock, or of one for each group of a table. Each type of bin that is used has a section.
 * @throws `OptionError` if there is none, or a result is not one of its problem's items.
 */
export function planOfStock(outcomes: readonly StockOutcome[]): Plan {
  checkList('outcomes', outcomes);
  const { problem } = checkOutcome(outcomes[0]);
  const parts: Part[] = [];
  for (const outcome of outcomes) {
    parts.push(
      ...partsOf(
        checkOutcome(outcome),
        parts.reduce((sum, { result }) => sum + result.binCount, 0),
      ),
    );
  }
  const total = (key: 'totalPrice' | 'priceBound'): Amount =>
    priceAmount(
      outcomes[0],
      formatExact(sumExact(outcomes.map(({ result }) => parseSize(result[key])))),
    );
  const leftOut = outcomes.flatMap(leftOutOf);
  const itemCount = outcomes.reduce((sum, each) => sum + each.problem.instance.itemCount, 0);
  const about = {
    name:
      problem.group === undefined || outcomes.length === 1
        ? problem.name
        : problem.name.slice(0, -problem.group.length - 1),
    reading: describeItems(
      problem,
      itemCount,
      `a stock of ${counted(outcomes[0].options.stock.length, 'type')}`,
    ),
    notes: [...new Set(outcomes.flatMap((each) => each.problem.reading.notes))],
  };
  return planFrom(
    about,
    { parts },
    {
      price: total('totalPrice'),
      lowerBound: total('priceBound'),
      isOptimal: outcomes.every(({ result }) => result.status === 'optimal'),
      take:
        parts
          .map(({ result, section }) => `${formatCount(result.binCount)} × ${section.group}`)
          .join('; ') || 'nothing',
      ...(leftOut.length > 0 && { leftOut: describeItemsIn(leftOut) }),
    },
  );
}
