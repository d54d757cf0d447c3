// Column generation for a stock. One knapsack table, as wide as the largest bin, prices all types.
import type { StockLeaf } from '@ooebp/core';
import { MOST_COUNTED_ITEMS, type Task } from '@ooebp/core/internal';
import { ColumnGeneration } from '../kernel/column-generation.js';
import { EPSILON } from '../kernel/duals.js';
import { dualsByGroup, type Rows } from '../kernel/groups.js';
import { TABLE_CELLS } from '../kernel/pricer.js';
import { SimplexLp } from '../lp/simplex-lp.js';
import { Patterns } from '../store/patterns.js';
import type { Lot } from '../tidy/stacks.js';
import type { Effort } from '../work/effort.js';
import type { Statistics } from '../work/statistics.js';
import { fluidDualsOf } from './fluid-duals.js';
import { type Job, LEFT_OUT, placesIn, roomBeside, type TypedBins } from './job.js';
import { addBins, moneyScaleOf, SHORTAGE_COST, stockMaster } from './stock-master.js';

/** The whole dual that the LP's 1 stands for. */
export const DUAL_SCALE = 2 ** 32;

/** Of the table of a long job's LP, which only bounds. */
export const FINE_CELLS = 2 ** 23;

const PARAMETERS = {
  /** One round gives no row more than so many new patterns for each of its items. That keeps them diverse. */
  patternsPerItem: 3,
  mostPatternsPerRow: 6,
  /** Of the search for a body: in each round, and where the table's own best is not allowed. */
  stepsPerBody: 200,
  exactSteps: 20_000,
  /** The verifier's margin on the dual of overflow is far smaller. */
  overflowMargin: 1 - 2 ** -40,
  workPerColumn: 3,
  workPerCloser: 40,
};

/** The dearest bin by the table that an item of one run closes. */
interface Ceiling {
  readonly closer: number;
  readonly type: number;
  readonly worth: number;
  /** Where its body is worth that. */
  readonly room: number;
}

export const keyOfBins = ({ type, lots }: Pick<TypedBins, 'type' | 'lots'>): string =>
  `${type}:${lots.join(' ')}`;

export class StockLp extends ColumnGeneration {
  readonly job: Job;
  readonly moneyScale: number;
  /** The items that one unit of the LP stands for. */
  readonly itemScale: number;
  /** Of one unit of size. */
  readonly overflowDual: number;
  /** The keys of the bins that a node of the tree rules out. */
  banned: ReadonlySet<string> = new Set();
  /** By run, in the LP's money. The LP's own duals are drawn towards them. */
  guide: Float64Array;
  /** Told of all whole duals and their gains. True ends the run. */
  onLeaf: ((leaf: StockLeaf) => boolean) | undefined = undefined;
  private duals: Float64Array = new Float64Array();
  /** The bin whose body the knapsack looks for. */
  private sought = { closer: 0, type: 0 };
  private readonly covered = new Set<number>();
  private readonly draft = new Patterns();

  constructor(
    job: Job,
    work: { effort: Effort; statistics: Statistics },
    itemScale: number = 1,
    rows?: Rows,
  ) {
    super(
      stockMaster(job, new SimplexLp(work), work.effort, itemScale, rows),
      rows ? FINE_CELLS : TABLE_CELLS.whole,
    );
    this.job = job;
    this.itemScale = itemScale;
    this.moneyScale = moneyScaleOf(job);
    this.overflowDual =
      ((job.overflowPrice * DUAL_SCALE) / this.moneyScale) * PARAMETERS.overflowMargin;
    this.guide = fluidDualsOf(job).map((dual) => dual / this.moneyScale);
    this.restrict();
    for (const [run, value] of job.values.entries()) {
      if (rows && value < Infinity) {
        this.add({ type: LEFT_OUT, lots: [[run, 1]], times: 0 }, false);
      }
    }
  }

  /** Only a type closes a bin. Saying so again also has the master look at what is left. */
  restrict(): void {
    this.master.restrict(
      (patterns, pattern) =>
        !patterns.hasBody(pattern) || patterns.closers[pattern] >= this.job.sizes.length,
    );
  }

  /** Gives a run a column that is no pattern, and so is never banned. */
  keepFeasible(run: number): void {
    if (!this.covered.has(run)) {
      this.master.columns.addOther(SHORTAGE_COST, [run], [1]);
    }
    this.covered.add(run);
  }

  add(bins: TypedBins, mustImprove: boolean): boolean {
    this.draft.truncate(0);
    return this.master.add(this.draft, addBins(this.job, this.draft, bins), mustImprove, 0);
  }

  /** What the guide proves by itself. */
  *leafOfGuide(): Task<StockLeaf> {
    return this.leafOf(yield* this.setDuals(this.guide));
  }

  protected override *price(): Task<boolean> {
    const { master, guide } = this;
    master.purge();
    const own = dualsByGroup(
      master.groups,
      master.lp.duals.map((dual) => dual * DUAL_SCALE),
    ).map((dual) => dual / DUAL_SCALE);
    for (const pull of [master.lp.tuning.smoothing, 0]) {
      const ceilings = yield* this.setDuals(
        guide.map((dual, run) => pull * dual + (1 - pull) * own[run]),
      );
      if (this.onLeaf?.(this.leafOf(ceilings))) {
        return false;
      }
      if (yield* this.addDearest(ceilings, own)) {
        return true;
      }
      if (pull === 0 && !this.pricer.knapsack.isExact) {
        const before = master.columns.count;
        const leaf = this.leafOf(yield* this.searchExactly(ceilings, own));
        return !this.onLeaf?.(leaf) && master.columns.count > before;
      }
    }
    return false;
  }

  private chargeAt(type: number, load: number): number {
    return Math.floor(Math.max(0, load - this.job.types[type].full) * this.overflowDual);
  }

  /** Fills the table by these duals in the LP's money. No whole dual is 0, so that the knapsack passes over no item. */
  private *setDuals(inMoney: Float64Array): Task<Ceiling[]> {
    const { master, job } = this;
    const { knapsack } = this.pricer;
    const wholeAt = (run: number): number =>
      Math.max(1, Math.floor(Math.min(inMoney[run], SHORTAGE_COST) * DUAL_SCALE));
    this.duals = Float64Array.from(master.left, (_, run) =>
      run < inMoney.length ? wholeAt(run) : 0,
    );
    const hasRefusals =
      this.banned.size > 0 || (job.bodyItems < Infinity && job.types.some(({ held }) => held));
    const isTableExact =
      !hasRefusals &&
      knapsack.step === 1 &&
      (job.bodyItems <= MOST_COUNTED_ITEMS || job.bodyItems === Infinity);
    const chargeOf =
      !isTableExact && (hasRefusals || this.overflowDual > 0) ? this.chargeOfBody : undefined;
    yield* knapsack.fill({ sizes: master.groups.sizes, copies: master.left, chargeOf }, this.duals);
    const ceilings: Ceiling[] = [];
    for (let closer = 0; closer < job.sizes.length; closer++) {
      for (let type = 0; type < job.types.length && master.left[closer] > 0; type++) {
        const room = roomBeside(job.types[type], job.sizes[closer]);
        if (room >= 0 && master.left[job.sizes.length + type] > 0) {
          ceilings.push(this.ceilingOf(closer, type, room));
        }
      }
      if (master.effort.isDue()) {
        yield;
      }
    }
    return ceilings;
  }

  /** A fuller body pays for more overflow, so each load at which the bin overflows is tried. */
  private ceilingOf(closer: number, type: number, mostRoom: number): Ceiling {
    const { knapsack } = this.pricer;
    const { left, effort } = this.master;
    const size = this.job.sizes[closer];
    let [worth, room] = [-Infinity, mostRoom];
    for (let column = Math.floor(mostRoom / knapsack.step); column >= 0; column--) {
      const within = Math.min(mostRoom, (column + 1) * knapsack.step - 1);
      const charge = this.chargeAt(type, size + column * knapsack.step);
      const own = knapsack.ceilingOf(closer, left[closer] - 1, within, false) - charge;
      if (own >= worth) {
        [worth, room] = [own, within];
      }
      effort.work += PARAMETERS.workPerColumn;
      if (charge === 0) {
        break;
      }
    }
    effort.work += PARAMETERS.workPerCloser;
    return { closer, type, worth: worth + this.duals[closer], room };
  }

  private leafOf(ceilings: readonly Ceiling[]): StockLeaf {
    const gains = this.job.types.map(() => 0);
    ceilings.forEach(({ type, worth }) => (gains[type] = Math.max(gains[type], worth)));
    return { duals: Array.from(this.duals.subarray(0, this.job.sizes.length)), gains };
  }

  /** What a bin of this type must be worth to improve the LP. */
  private floorOf(type: number, own: Float64Array): number {
    const { job, moneyScale } = this;
    return (
      (job.types[type].price / moneyScale - own[job.sizes.length + type] + EPSILON) * DUAL_SCALE
    );
  }

  /** Returns whether the LP has gained a column. */
  private *addDearest(ceilings: readonly Ceiling[], own: Float64Array): Task<boolean> {
    const { master } = this;
    const { knapsack } = this.pricer;
    const floors = this.job.types.map((_, type) => this.floorOf(type, own));
    const gainOf = ({ type, worth }: Ceiling): number => worth - floors[type];
    const { rowOf, groups } = master.groups.rows;
    const places = groups.map((group) =>
      Math.min(
        PARAMETERS.mostPatternsPerRow,
        PARAMETERS.patternsPerItem * Math.min(master.left[group], PARAMETERS.mostPatternsPerRow),
      ),
    );
    const before = master.columns.count;
    for (const { closer, type, room } of ceilings
      .filter((each) => gainOf(each) > 0)
      .sort((a, b) => gainOf(b) - gainOf(a))) {
      if (places[rowOf[closer]] <= 0) {
        continue;
      }
      this.sought = { closer, type };
      const isFound = knapsack.find(
        closer,
        master.left[closer] - 1,
        room,
        false,
        floors[type] - this.duals[closer],
        PARAMETERS.stepsPerBody,
      );
      const lots = this.lotsWith(isFound ? knapsack.found : undefined);
      if (this.add({ type, lots, times: 0 }, true)) {
        lots.forEach(([run]) => --places[rowOf[run]] <= 0 && knapsack.exclude(run));
      }
      if (master.effort.isDue()) {
        yield;
      }
    }
    return master.columns.count > before;
  }

  /** Lowers the ceilings to the worths of bins that are really allowed, where a search finds those. They join the LP. */
  private *searchExactly(ceilings: readonly Ceiling[], own: Float64Array): Task<Ceiling[]> {
    const { master, job, duals } = this;
    const { knapsack } = this.pricer;
    const best = job.types.map(() => 0);
    const exact: Ceiling[] = [];
    for (const ceiling of ceilings.toSorted((a, b) => b.worth - a.worth)) {
      const { closer, type } = (this.sought = ceiling);
      if (ceiling.worth <= best[type]) {
        continue;
      }
      const room = roomBeside(job.types[type], job.sizes[closer]);
      const alone = duals[closer] - this.chargeAt(type, job.sizes[closer]);
      const isAllowed = !this.banned.has(keyOfBins({ type, lots: [[closer, 1]] }));
      // The knapsack finds no body that adds nothing, so without overflow only the closer alone can be passed over.
      const floor =
        isAllowed || this.overflowDual > 0 ? Math.max(0, best[type] - alone) : best[type] - alone;
      const isFound = knapsack.find(
        closer,
        master.left[closer] - 1,
        room,
        false,
        floor,
        PARAMETERS.exactSteps,
      );
      const worth = knapsack.gaveUp
        ? ceiling.worth
        : alone + (isFound ? knapsack.foundWorth : floor);
      best[type] = Math.max(best[type], worth);
      exact.push({ ...ceiling, worth });
      if (worth > this.floorOf(type, own)) {
        this.add(
          { type, lots: this.lotsWith(isFound ? knapsack.found : undefined), times: 0 },
          true,
        );
      }
      if (master.effort.isDue()) {
        yield;
      }
    }
    return exact;
  }

  /** The sought bin with this body, or with none. */
  private lotsWith(body: Patterns | undefined): Lot[] {
    const { closer } = this.sought;
    const lots = Array.from({ length: body?.starts[1] ?? 0 }, (_, lot): Lot => [
      body?.groups[lot] ?? 0,
      body?.copies[lot] ?? 0,
    ]);
    const own = lots.at(-1)?.[0] === closer ? (lots.pop() as Lot)[1] : 0;
    return [...lots, [closer, own + 1]];
  }

  /** What a body adds to the sought bin's overflow, or `Infinity` if that bin is banned or has too many items. Its entries come last first. */
  private readonly chargeOfBody = (
    entries: Int32Array,
    count: number,
    copies: Int32Array,
  ): number => {
    const { closer, type } = this.sought;
    const { sizes } = this.job;
    const lots: Lot[] = [];
    let [load, own, places] = [sizes[closer], 1, placesIn(this.job, this.job.types[type]) - 1];
    for (let k = count - 1; k >= 0; k--) {
      load += copies[k] * sizes[entries[k]];
      places -= copies[k];
      own += entries[k] === closer ? copies[k] : 0;
      lots.push(...(entries[k] === closer ? [] : [[entries[k], copies[k]] as const]));
    }
    const isBanned =
      this.banned.size > 0 && this.banned.has(keyOfBins({ type, lots: [...lots, [closer, own]] }));
    return isBanned || places < 0
      ? Infinity
      : this.chargeAt(type, load) - this.chargeAt(type, sizes[closer]);
  };
}
