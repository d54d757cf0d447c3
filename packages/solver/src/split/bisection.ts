// Asks the solver, for one capacity after another, whether the items fit the bins.
import type { SplitProof } from '@ooebp/core';
import { GridSequence, inOrderOfFirstItems, type Task, termsOf } from '@ooebp/core/internal';
import { Effort, WORK_PER_SECOND } from '../work/effort.js';
import { runImmediateMethods, runSchedule } from '../schedule/schedule.js';
import { Search } from '../search/search.js';
import { runWhile } from '../work/take-turns.js';
import { Threads } from '../threads/threads.js';
import { splitLongestFirst } from './longest-first.js';
import type { SplitSizes } from './split-sizes.js';
import { swapItems } from './swaps.js';

const PARAMETERS = {
  /** The work for each capacity in the first round, which settles most, and its growth from round to round. */
  firstBudget: 1e8,
  growth: 4,
  /** The first bound is mostly the optimum. Until it has had to rise, a capacity is tried one part in so many of the gap above it. */
  hopefulParts: 16n,
  /** A round ends once the untried capacities on either side are below one part in so many of the gap. */
  parts: 4n,
  /** To put the items on a grid, and to add up the loads. */
  workPerItem: 300,
  /** With up to so many items, a proof is often cheap. A tolerance then ends the search only after this work. */
  fewItems: 40,
  workBeforeTolerance: 1e7,
};

interface Settings {
  readonly bins: number;
  readonly threads: number;
  /** A share of the bound. */
  readonly tolerance: number;
}

/** The capacities from `low` to `high` are taken to be too hard for this round's budget. */
interface Undecided {
  readonly low: bigint;
  readonly high: bigint;
}

/** The best split and the best bound so far, in whole units. It is valid from the start. */
export class Bisection {
  /** Of the `increasing` items. */
  binOf: Int32Array;
  largest: bigint;
  bound: bigint;
  proof: SplitProof = { kind: 'counting' };
  private readonly sizes: SplitSizes;
  private readonly bins: number;
  private readonly effort: Effort;
  private readonly threads: number;
  private readonly tolerance: readonly [bigint, bigint];

  constructor(sizes: SplitSizes, effort: Effort, { bins, threads, tolerance }: Settings) {
    this.sizes = sizes;
    this.bins = bins;
    this.effort = effort;
    this.threads = threads;
    this.tolerance = termsOf(tolerance);
    this.binOf = splitLongestFirst(sizes, bins);
    this.largest = this.largestLoadOf(this.binOf);
    this.bound = sizes.countingBound(bins);
  }

  get isOver(): boolean {
    return this.bound === this.largest || this.workLeft <= 0;
  }

  get isCloseEnough(): boolean {
    return this.largest <= this.tolerated;
  }

  /** The highest load that is within the tolerance of the bound. */
  private get tolerated(): bigint {
    const [top, bottom] = this.tolerance;
    return this.bound + (this.bound * top) / bottom;
  }

  private get workLeft(): number {
    const { left, work } = this.effort;
    const isSmall = this.binOf.length <= PARAMETERS.fewItems;
    const allowed = isSmall ? PARAMETERS.workBeforeTolerance : 0;
    return this.isCloseEnough ? Math.min(left, allowed - work) : left;
  }

  /** A capacity that stays undecided gets more work in the next round, once those around it are settled. */
  *run(): Task {
    if (this.tolerance[0] > 0n) {
      yield* this.swap();
    }
    for (let budget = PARAMETERS.firstBudget; !this.isOver; budget *= PARAMETERS.growth) {
      let undecided: Undecided | undefined;
      let capacity = this.nextCapacity(undefined);
      while (capacity !== undefined && !this.isOver) {
        yield* this.probe(capacity, this.largest - this.bound === 1n ? Infinity : budget);
        undecided = this.widened(undecided, capacity);
        capacity = this.nextCapacity(undecided);
      }
    }
  }

  /** Swaps mostly get within a tolerance, though seldom to the optimum. They work in floats, so their result is checked. */
  private *swap(): Task {
    const { units, increasing } = this.sizes;
    const sizes = Float64Array.from(increasing, (item) => Number(units[item]));
    const binOf = this.binOf.slice();
    yield* swapItems(sizes, binOf, this.bins, this.effort);
    const largest = this.largestLoadOf(binOf);
    if (largest < this.largest) {
      [this.binOf, this.largest] = [binOf, largest];
    }
  }

  /** With a capacity that was just tried, and without those that are settled by now. */
  private widened(undecided: Undecided | undefined, tried: bigint): Undecided | undefined {
    const open = [undecided?.low, undecided?.high, tried]
      .filter((capacity) => capacity !== undefined)
      .filter((capacity) => capacity >= this.bound && capacity < this.largest)
      .sort((a, b) => Number(a - b));
    return open.length === 0 ? undefined : { low: open[0], high: open[open.length - 1] };
  }

  private nextCapacity(undecided: Undecided | undefined): bigint | undefined {
    const { bound, largest } = this;
    if (!undecided) {
      const parts = this.proof.kind === 'counting' ? PARAMETERS.hopefulParts : 2n;
      const hoped = bound + (largest - 1n - bound) / parts;
      // A tighter capacity is harder to meet, and would not end the search any sooner.
      return hoped < this.tolerated && !this.isCloseEnough ? this.tolerated : hoped;
    }
    const [below, above] = [undecided.low - bound, largest - 1n - undecided.high];
    const untried = above >= below ? above : below;
    if (untried * PARAMETERS.parts < largest - bound) {
      return undefined;
    }
    return above >= below ? (undecided.high + largest) / 2n : (bound + undecided.low - 1n) / 2n;
  }

  private *probe(capacity: bigint, budget: number): Task {
    const { bins, threads, effort: total } = this;
    const sequence = new GridSequence(this.sizes.packingWithin(capacity));
    const work = Math.min(budget, this.workLeft);
    const effort = new Effort(total.driver, total.random, work / WORK_PER_SECOND);
    const search = new Search(sequence, effort, { goal: bins });
    try {
      runImmediateMethods(search);
      const task = runSchedule(
        search,
        threads > 1 ? new Threads(search, 'max', threads) : undefined,
      );
      yield* runWhile(task, effort, () => !search.isOver);
    } finally {
      total.work += effort.work + PARAMETERS.workPerItem * sequence.length;
      this.learnFrom(search, capacity);
    }
    yield;
  }

  private learnFrom({ incumbent }: Search, capacity: bigint): void {
    if (incumbent.meets(this.bins)) {
      this.binOf = Int32Array.from(inOrderOfFirstItems(incumbent.binOf).assignment);
      this.largest = this.largestLoadOf(this.binOf);
    } else if (incumbent.rulesOut(this.bins)) {
      this.bound = capacity + 1n;
      this.proof = { kind: 'packing', proof: incumbent.proof };
    }
  }

  private largestLoadOf(binOf: Int32Array): bigint {
    const { units, increasing } = this.sizes;
    const loads = new Array<bigint>(Math.min(this.bins, binOf.length)).fill(0n);
    binOf.forEach((bin, step) => (loads[bin] += units[increasing[step]]));
    return loads.reduce((a, b) => (a > b ? a : b), 0n);
  }
}
