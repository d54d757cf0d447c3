// A stock's problem as a job in whole numbers, and the way back from a packing of that.
import type { Fraction, StockPattern, Variant } from '@ooebp/core';
import {
  chargedOf,
  formatExact,
  fraction,
  isClassical,
  patternLoads,
  rowsOf,
  sizesOf,
  sortedPositions,
  type StockProblem,
  type StockType,
  sumExact,
  toFloat,
  toFraction,
} from '@ooebp/core/internal';
import { lotsOf } from '../runs/run-list.js';
import type { Lot } from '../tidy/stacks.js';
import type { Job, JobType, TypedBins } from './job.js';

/** Sizes that need a finer unit than this share of the largest are rounded both ways. */
const FINEST = 2n ** 40n;

const ZERO = fraction(0);
const commonUnit = (amounts: Iterable<Fraction>): Fraction =>
  [...amounts].reduce(
    (unit, amount) => (amount.n === 0n ? unit : unit.n === 0n ? amount : unit.gcd(amount)),
    ZERO,
  );

interface Run {
  readonly size: Fraction;
  readonly value: Fraction | undefined;
  readonly rows: number[];
  count: number;
}

/** A bin of an earlier plan with items that are done. What is left of it is a free type of the job, after the stock's own. */
export interface StartedBin {
  readonly bin: number;
  readonly stockRow: number;
  /** Its done rows, with their counts. */
  readonly items: readonly Lot[];
}

/** A type of the job in exact amounts. The capacity includes one spacing, as each size does. */
interface ExactType extends StockType {
  readonly held?: number;
}

export class WholeStock {
  readonly job: Job;
  /** It is the job itself, unless the sizes had to be rounded. */
  readonly relaxed: Job;
  /** Whether the runs are by increasing size, and any order in a bin is as good as that. */
  readonly isAnyOrder: boolean;
  readonly sizeUnit: Fraction;
  /** Every total price is a whole multiple of it. */
  readonly priceUnit: Fraction;
  /** By row that is not set aside, in the order of the variant, its run. */
  readonly runOf: number[];
  readonly started: readonly StartedBin[];
  /** What those cost as they are. */
  readonly sunk: Fraction;
  readonly problem: StockProblem<unknown>;
  private readonly types: ExactType[];
  private readonly doneRows: ReadonlySet<number>;
  private readonly runs: Run[] = [];
  private runByRow: Map<number, number> | undefined;

  constructor(
    problem: StockProblem<unknown>,
    variant: Variant,
    started: readonly StartedBin[] = [],
  ) {
    const { instance, overflowPrice } = problem;
    const { instance: kept } = chargedOf(rowsOf(instance).rows);
    this.problem = problem;
    this.started = started;
    this.doneRows = new Set(started.flatMap(({ items }) => items.map(([row]) => row)));
    this.isAnyOrder = variant === 'max' || isClassical(kept);
    this.runOf = this.findRuns(variant);
    ({ types: this.types, sunk: this.sunk } = this.typesBesideStarted());
    const capacities = this.types.map(({ capacity }) => capacity);
    const sizes = this.runs.map(({ size }) => size);
    const loadUnit = commonUnit([...capacities, ...sizes]);
    const exact = commonUnit([loadUnit, instance.maxOverflow ?? ZERO]);
    const finest = [...capacities, ...sizes].reduce((a, b) => (b.gt(a) ? b : a)).div(FINEST);
    this.sizeUnit = exact.gte(finest) ? exact : finest;
    const prices = [
      ...problem.types.map(({ price }) => price),
      ...this.runs.flatMap(({ value }) => value ?? []),
    ];
    const priceUnit = commonUnit([...prices, overflowPrice.mul(loadUnit)]);
    this.priceUnit = priceUnit.n === 0n ? fraction(1) : priceUnit;
    this.job = this.rounded('ceil');
    this.relaxed = exact.gte(finest) ? this.job : this.rounded('floor');
  }

  /** By type, with the free ones first. Bins are parted where one of their runs goes on with another row. */
  patternsOf(bins: readonly TypedBins[]): StockPattern[] {
    const at = this.runs.map(() => 0);
    const left = this.runs.map(({ rows }) => this.countOf(rows[0]));
    const draw = (run: number, copies: number, count: number): Lot[] => {
      const { rows } = this.runs[run];
      const items: Lot[] = [];
      for (let wanted = copies; wanted > 0;) {
        const taken = Math.min(wanted, left[run]);
        items.push([rows[at[run]], taken]);
        wanted -= taken;
        if ((left[run] -= taken * count) === 0) {
          left[run] = this.countOf(rows[++at[run]]);
        }
      }
      return items;
    };
    const patterns = new Map<string, StockPattern>();
    for (const { type, lots, times } of bins.toSorted((a, b) => b.times - a.times)) {
      for (let open = times, count = 0; open > 0; open -= count) {
        count = Math.max(
          1,
          lots.reduce(
            (least, [run, copies]) => Math.min(least, Math.floor(left[run] / copies)),
            open,
          ),
        );
        const items = lots
          .flatMap(([run, copies]) => draw(run, copies, count))
          .sort((a, b) => a[0] - b[0]);
        const key = `${type} ${items.join()}`;
        patterns.set(key, {
          count: count + (patterns.get(key)?.count ?? 0),
          stockRow: type,
          items,
        });
      }
    }
    const isPaid = ({ stockRow }: StockPattern): number =>
      Math.sign(this.job.types[stockRow].price);
    return [...patterns.values()].sort(
      (a, b) => isPaid(a) - isPaid(b) || a.stockRow - b.stockRow || a.items[0][0] - b.items[0][0],
    );
  }

  /** Exactly, where the job's own price may be rounded. */
  priceOf(bins: readonly TypedBins[]): Fraction {
    const { types } = this;
    const { overflowPrice } = this.problem;
    const left = this.runs.map(({ count }) => count);
    const prices = bins.map(({ type, lots, times }) => {
      lots.forEach(([run, copies]) => (left[run] -= copies * times));
      const load =
        overflowPrice.n === 0n
          ? ZERO
          : sumExact(lots.map(([run, copies]) => this.runs[run].size.mul(BigInt(copies))));
      const over = load.sub(types[type].capacity);
      return types[type].price.add(over.s > 0n ? over.mul(overflowPrice) : ZERO).mul(BigInt(times));
    });
    return sumExact([
      this.sunk,
      ...prices,
      ...left.flatMap((count, run) =>
        count > 0 ? (this.runs[run].value ?? ZERO).mul(BigInt(count)) : [],
      ),
    ]);
  }

  /** So many items of some rows, by their runs. */
  lotsOf(items: readonly Lot[]): Lot[] {
    this.runByRow ??= new Map(
      this.runs.flatMap(({ rows }, run) => rows.map((row) => [row, run] as const)),
    );
    return lotsOf(items.map(([row, copies]) => [this.runByRow?.get(row) as number, copies]));
  }

  /** Each run's rows. */
  get rowsByRun(): readonly (readonly number[])[] {
    return this.runs.map(({ rows }) => rows);
  }

  /** The items of a row that are still to be placed. */
  countOf(row: number): number {
    return this.doneRows.has(row) ? 0 : (rowsOf(this.problem.instance).counts?.byRow[row] ?? 1);
  }

  private typesBesideStarted(): { types: ExactType[]; sunk: Fraction } {
    const { instance, types: own, overflowPrice } = this.problem;
    const { spacing = ZERO, maxItems = Infinity } = instance;
    const types = own.map(({ capacity, price, count }) => ({
      capacity: capacity.add(spacing),
      price,
      count,
    }));
    const loads = patternLoads(
      instance,
      this.started.map(({ items }) => ({ count: 1, items })),
    );
    let sunk = ZERO;
    const rests = this.started.map(({ stockRow, items }, k): ExactType => {
      const type = types[stockRow];
      const room = type.capacity.sub(spacing).sub(loads[k]);
      const held = items.reduce((sum, [, copies]) => sum + copies, 0);
      type.count--;
      sunk = sunk.add(type.price).add(room.lt(0n) ? room.neg().mul(overflowPrice) : ZERO);
      return room.gt(0n) && held < maxItems
        ? { capacity: room, price: ZERO, count: 1, held }
        : { ...type, price: ZERO, count: 0 };
    });
    return { types: [...types, ...rests], sunk };
  }

  /** Rows of one size and value are one run if they are neighbours, or if order does not matter. */
  private findRuns(variant: Variant): number[] {
    const { runs, isAnyOrder } = this;
    const { instance: kept, originOf } = chargedOf(rowsOf(this.problem.instance).rows);
    const sizes = sizesOf(kept);
    const own = sortedPositions(kept, variant);
    const runOf = new Int32Array(own.length);
    const known = new Map<string, number>();
    for (const item of isAnyOrder ? sortedPositions(kept, 'max') : own) {
      const row = originOf(item);
      const [size, value, count] = [sizes.at(item), this.problem.values?.[row], this.countOf(row)];
      const key = `${typeof size === 'number' ? size : formatExact(size)} ${value ? formatExact(value) : ''}`;
      const run = known.get(key) ?? -1;
      if (count > 0 && (run < 0 || (!isAnyOrder && run < runs.length - 1))) {
        known.set(key, runs.push({ size: toFraction(size), value, rows: [], count: 0 }) - 1);
      }
      // A row without items goes with the run before it.
      runOf[item] = count > 0 ? (known.get(key) as number) : Math.max(0, runs.length - 1);
      if (count > 0) {
        runs[runOf[item]].rows.push(row);
        runs[runOf[item]].count += count;
      }
    }
    return Array.from(own, (item) => runOf[item]);
  }

  /** With sizes rounded up, its bins are valid. With sizes rounded down, all valid bins are among its own. */
  private rounded(way: 'floor' | 'ceil'): Job {
    const { runs, sizeUnit, priceUnit, problem } = this;
    const { maxOverflow, maxItems = Infinity } = problem.instance;
    const units = (size: Fraction, rounding: 'floor' | 'ceil'): number =>
      Number(size.div(sizeUnit)[rounding]().n);
    const money = (amount: Fraction): number => {
      const whole = amount.div(priceUnit).n;
      // Past the digits of a double, a bound must not rest on more than the true price.
      return whole <= Number.MAX_SAFE_INTEGER ? Number(whole) : Number(whole) * (1 - 2 ** -50);
    };
    const types = this.types.map(({ capacity, price, count, held }): JobType => {
      const full = units(capacity, 'ceil');
      return {
        room: full - 1,
        full,
        hardLimit: maxOverflow ? units(capacity.add(maxOverflow), 'floor') : Infinity,
        price: money(price),
        count,
        held,
      };
    });
    return {
      sizes: Float64Array.from(runs, ({ size }) => units(size, way)),
      counts: Float64Array.from(runs, ({ count }) => count),
      values: Float64Array.from(runs, ({ value }) => (value ? money(value) : Infinity)),
      types,
      overflowPrice: toFloat(problem.overflowPrice.mul(sizeUnit).div(priceUnit)),
      bodyItems: maxItems - 1,
    };
  }
}
