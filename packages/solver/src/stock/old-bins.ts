// The bins of an earlier plan, each with its type.
import { OptionError, type Variant } from '@ooebp/core';
import type { StockProblem } from '@ooebp/core/internal';
import { lotsOf } from '../runs/run-list.js';
import type { Lot } from '../tidy/stacks.js';
import { priceOfBin } from './job.js';
import { type StartedBin, WholeStock } from './whole-stock.js';

interface OldBin {
  /** Its items by run, and those of them that are done, by run and by row. */
  readonly lots: Lot[];
  readonly doneLots: Lot[];
  readonly doneRows: Lot[];
  stockRow: number | undefined;
}

export interface EarlierPlan {
  readonly whole: WholeStock;
  /** By the number of an old bin, its type in the job. A bin for which the stock has none left is missing. */
  readonly types: ReadonlyMap<number, number>;
}

function gather(whole: WholeStock): Map<number, OldBin> {
  const bins = new Map<number, OldBin>();
  whole.rowsByRun.forEach((rows, run) => {
    for (const row of rows) {
      const place = whole.problem.places?.[row];
      if (!place) {
        continue;
      }
      const bin = bins.get(place.bin) ?? {
        lots: [],
        doneLots: [],
        doneRows: [],
        stockRow: undefined,
      };
      bins.set(place.bin, bin);
      bin.lots.push([run, whole.countOf(row)]);
      if (place.done) {
        const isAtOdds = bin.doneRows.some(
          ([other]) =>
            (whole.problem.places?.[other]?.stockRow ?? place.stockRow) !==
            (place.stockRow ?? whole.problem.places?.[other]?.stockRow),
        );
        if (isAtOdds) {
          throw new OptionError(
            'previous',
            `the done items of bin ${place.bin} name different types for it`,
          );
        }
        bin.doneLots.push([run, whole.countOf(row)]);
        bin.doneRows.push([row, whole.countOf(row)]);
      }
      // An item that is done knows best, since another may have been moved here by hand.
      bin.stockRow = place.done
        ? (place.stockRow ?? bin.stockRow)
        : (bin.stockRow ?? place.stockRow);
    }
  });
  return bins;
}

/** @throws `OptionError`, which names the bin, if its done items break the rule or the stock has no such bin left. */
export function earlierPlanOf(problem: StockProblem<unknown>, variant: Variant): EarlierPlan {
  const plain = new WholeStock(problem, variant);
  const { job } = plain;
  const inStock = job.types.map(({ count }) => count);
  const cheapestFor = (lots: Lot[], among: readonly number[]): number | undefined => {
    const prices = among.map((type) => (lots.length > 0 ? priceOfBin(job, type, lotsOf(lots)) : 0));
    const least = Math.min(...prices);
    return least < Infinity ? among[prices.indexOf(least)] : undefined;
  };
  const started: StartedBin[] = [];
  const types = new Map<number, number>();
  // Started bins draw on the stock first, and those that name their type before those that do not.
  const rankOf = ({ doneRows, stockRow }: OldBin): number =>
    (doneRows.length === 0 ? 2 : 0) + (stockRow === undefined ? 1 : 0);
  for (const [bin, old] of [...gather(plain)].sort((a, b) => rankOf(a[1]) - rankOf(b[1]))) {
    const among = [...inStock.keys()].filter(
      (type) => inStock[type] > 0 && type === (old.stockRow ?? type),
    );
    const type = cheapestFor(old.lots, among) ?? cheapestFor(old.doneLots, among);
    if (old.doneRows.length > 0) {
      if (type === undefined) {
        throw new OptionError(
          'previous',
          among.length > 0
            ? `the done items of bin ${bin} break the rule of a bin`
            : `bin ${bin} has done items, but the stock has no such bin left`,
        );
      }
      started.push({ bin, stockRow: type, items: old.doneRows });
    }
    if (type !== undefined) {
      inStock[type]--;
      types.set(bin, type);
    }
  }
  started.sort((a, b) => a.bin - b.bin);
  started.forEach(({ bin }, k) => types.set(bin, job.types.length + k));
  return { whole: started.length > 0 ? new WholeStock(problem, variant, started) : plain, types };
}
