// The lists before and after the patterns of a plan with a stock, and its prices.
import { type Fraction, parseSize } from '@ooebp/core';
import { chargedOf, NO_BIN, rowsOf, sumExact, toFloat } from '@ooebp/core/internal';
import { formatCount } from '../describe.js';
import { withCents } from '../read/habits.js';
import type { Amount, BinRange, Plan, PlanList, PlanTotals } from './model.js';
import { offcutsOf } from './offcuts.js';
import { amountOf } from './part.js';
import { countsIn, type NumberedPlan } from './stock-parts.js';
import { describeRanges } from './words.js';

type Cells = PlanList['rows'][number];

const hasPrices = ({ result }: NumberedPlan): boolean => result.stock[0].price !== undefined;
const tally = (count: number): Amount => ({ value: count, text: formatCount(count) });
const label = (number: number): Amount => ({ value: number, text: String(number) });

function money(price: Fraction): Amount {
  const value = toFloat(price);
  return { value, text: withCents(price) ?? `≈${value.toFixed(2)}` };
}

/** It has a column for the group where there are any, and none that is empty. Without rows, there is no list. */
function listOf(
  title: string,
  columns: readonly string[],
  packings: readonly NumberedPlan[],
  rowsOfOne: (packing: NumberedPlan) => Cells[],
): PlanList[] {
  const rows = packings.flatMap((packing) =>
    rowsOfOne(packing).map((cells) => [packing.problem.group ?? '', ...cells]),
  );
  const isUsed = ['Group', ...columns].map((_, column) =>
    rows.some((cells) => cells[column] !== ''),
  );
  const used = <C>(cells: readonly C[]): C[] => cells.filter((_, column) => isUsed[column]);
  return rows.length === 0
    ? []
    : [{ title, columns: used(['Group', ...columns]), rows: rows.map(used) }];
}

function typesUsed({ problem, result }: NumberedPlan, areFree: boolean): Cells[] {
  const counts = result.stock.map(() => 0);
  result.patterns.forEach(({ stockRow, count }) => (counts[stockRow] += count));
  return result.stock.flatMap(({ name = '', capacity, price }, row) => {
    const each = price === undefined ? undefined : parseSize(price);
    const prices =
      each && !areFree ? [money(each), money(each.mul(BigInt(counts[row])))] : ['', ''];
    return counts[row] > 0 && areFree === (each?.n === 0n)
      ? [[tally(counts[row]), name, amountOf(problem, parseSize(capacity)), ...prices]]
      : [];
  });
}

function leftOut({ problem, result }: NumberedPlan): Cells[] {
  const { rows, counts } = rowsOf(problem.instance);
  const skipped = new Set(chargedOf(rows).setAside);
  return Array.from(countsIn(problem, result.patterns)).flatMap((packed, row) => {
    const count = (counts?.byRow[row] ?? 1) - packed;
    if (count === 0) {
      return [];
    }
    const { name = '', size, written = size, value } = rows.itemAt(row);
    return [
      [
        tally(count),
        name,
        written,
        value === undefined || skipped.has(row)
          ? 'fits no bin'
          : money(parseSize(value).mul(BigInt(count))),
      ],
    ];
  });
}

function moved({ problem, result, numberOf }: NumberedPlan): Cells[] {
  return (result.moved ?? []).map((item) => {
    const { name = '', size, written = size, previous } = problem.instance.itemAt(item);
    const bin = result.assignment[item];
    return [
      name,
      written,
      previous ? label(previous.bin) : '',
      bin === NO_BIN ? 'none' : label(numberOf(bin)),
    ];
  });
}

function offcuts(packing: NumberedPlan): Cells[] {
  const { problem, result, numberOf } = packing;
  return offcutsOf(packing).offcuts.map(({ stockRow, length, count, bins }) => {
    const ranges = bins.map(([first, many]): BinRange => [
      numberOf(first),
      numberOf(first) + many - 1,
    ]);
    return [
      tally(count),
      result.stock[stockRow].name ?? '',
      amountOf(problem, length),
      describeRanges(ranges),
    ];
  });
}

/** Whether the bins are material that is cut, so that there are offcuts. */
function isCut({ problem: { instance }, result }: NumberedPlan): boolean {
  const hasSaw =
    instance.spacing !== undefined || result.stock.some(({ trim }) => trim !== undefined);
  return result.minOffcut !== undefined || (hasSaw && instance.maxOverflow?.n === 0n);
}

export function stockListsOf(packings: readonly NumberedPlan[]): Pick<Plan, 'before' | 'after'> {
  const ofTypes = ['Count', 'Type', 'Size', 'Each', 'Price'];
  const cut = packings.filter(isCut);
  return {
    before: [
      listOf(hasPrices(packings[0]) ? 'To buy' : 'To take', ofTypes, packings, (each) =>
        typesUsed(each, false),
      ),
      listOf('To take from stock', ofTypes, packings, (each) => typesUsed(each, true)),
      listOf('Moved', ['Item', 'Size', 'From bin', 'To bin'], packings, moved),
      listOf('Left out', ['Count', 'Item', 'Size', 'Value'], packings, leftOut),
    ].flat(),
    after: [
      listOf('Offcuts to keep', ['Count', 'Of', 'Size', 'From bins'], cut, offcuts),
      listOf('Scrap', ['In all, with the cuts'], cut, (each) => [
        [amountOf(each.problem, offcutsOf(each).scrap)],
      ]),
    ].flat(),
  };
}

/** Without prices in the stock, a price is an amount of material. */
export function stockTotalsOf(
  packings: readonly NumberedPlan[],
): Pick<PlanTotals, 'price' | 'isUnpriced' | 'lowerBound' | 'isOptimal'> {
  const total = (key: 'totalPrice' | 'priceBound'): Amount => {
    const sum = sumExact(packings.map(({ result }) => parseSize(result[key])));
    return hasPrices(packings[0]) ? money(sum) : amountOf(packings[0].problem, sum);
  };
  return {
    price: total('totalPrice'),
    ...(!hasPrices(packings[0]) && { isUnpriced: true }),
    lowerBound: total('priceBound'),
    isOptimal: packings.every(({ result }) => result.status === 'optimal'),
  };
}
