// The numbers that people know bins by, and the columns that hold them beside the user's own.
import type { Packing, StockPacking } from '@ooebp/core';
import { checkInteger, checkObject, NO_BIN, rowsOf } from '@ooebp/core/internal';
import type { ColumnRole, GroupedTable, Problem, Reading } from '../problem.js';
import { typeLabelsOf } from '../read/stock-options.js';
import { typeTitleOf } from '../table/marks.js';

/** How the bins of a plan or a table are numbered. */
export interface Numbering {
  /** The number of the first bin. The default is 0, as in a result. The bins of an earlier plan keep their numbers. */
  readonly numberFrom?: number | undefined;
}

export type Numbered = Partial<
  Pick<Packing<unknown>, 'binCount'> &
    Pick<StockPacking<unknown>, 'previousBins' | 'stock' | 'stockRows'>
>;

type NumberOf = (bin: number) => number;

/** For each result, its bins' numbers. They go on from one result to the next, and new bins come after all earlier ones. */
export function numbersOf(
  packings: readonly { problem: Problem; result: Numbered }[],
  options: Numbering,
  table?: GroupedTable,
): NumberOf[] {
  let next = checkInteger('numberFrom', checkObject('options', options).numberFrom ?? 0, 0);
  const problems = (table?.groups ?? packings).flatMap(({ problem }) => problem ?? []);
  for (const { instance } of packings.some(({ result }) => result.previousBins) ? problems : []) {
    const { rows } = rowsOf(instance);
    for (let row = 0; row < rows.itemCount; row++) {
      next = Math.max(next, (rows.itemAt(row).previous?.bin ?? -1) + 1);
    }
  }
  return packings.map(({ result: { binCount = 0, previousBins } }): NumberOf => {
    const first = next;
    const numbers = previousBins?.map((number) => number ?? next++);
    next += numbers ? 0 : binCount;
    return (bin) => (numbers ? numbers[bin] : first + bin);
  });
}

/** For a column of our own beside the user's. */
export function freeTitle(wanted: string, columns: readonly string[]): string {
  const taken = new Set(columns.map((title) => title.toLowerCase()));
  let title = wanted;
  for (let number = 2; taken.has(title.toLowerCase()); number++) {
    title = `${wanted}_${number}`;
  }
  return title;
}

/** A bin's number and the label of its type. An item without a bin has neither. */
export type BinCells = readonly [number: number | undefined, type: string | undefined];

export function binCellsOf(
  problem: Problem,
  result: Numbered,
  numberOf: NumberOf,
): (bin: number) => BinCells {
  const labels = result.stock && typeLabelsOf(problem, result.stock);
  return (bin) =>
    bin === NO_BIN
      ? [undefined, undefined]
      : [numberOf(bin), labels?.[result.stockRows?.[bin] ?? -1]];
}

/** Where those go: into the columns of an earlier plan, or else after all others. */
export class BinColumns {
  readonly header: string[];
  /** Whether a row only gains the number at its end. */
  readonly isPlain: boolean;
  private readonly bin: number;
  private readonly type: number | undefined;

  constructor(
    columns: readonly string[],
    { dialect }: Pick<Reading, 'dialect'>,
    results: readonly Numbered[],
  ) {
    const placeOf = (role: ColumnRole): number | undefined => {
      const title = dialect?.columns?.find(({ roles }) => roles.includes(role))?.title;
      return title !== undefined && columns.includes(title) ? columns.indexOf(title) : undefined;
    };
    const header = (this.header = [...columns]);
    const [bin, type] = [placeOf('previous'), placeOf('previous-type')];
    const title = bin === undefined ? freeTitle('bin', columns) : columns[bin];
    const hasTypes = results.some(({ stock = [] }) => stock.length > 1);
    this.type =
      type ?? (hasTypes ? header.push(freeTitle(typeTitleOf(title), columns)) - 1 : undefined);
    this.bin = bin ?? header.push(title) - 1;
    this.isPlain = this.bin === columns.length && this.type === undefined;
  }

  /** A row's cells, with those of its bin if its group was packed. */
  fill<C>(cells: readonly C[], own: BinCells | undefined): (C | BinCells[number])[] {
    const row: (C | BinCells[number])[] = this.header.map((_, column) => cells[column]);
    if (own) {
      row[this.bin] = own[0];
    }
    if (own && this.type !== undefined) {
      row[this.type] = own[1];
    }
    return row;
  }
}
