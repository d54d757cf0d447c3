// Branch-and-price for a stock. Most of an LP's gap is in which bins are bought, so it branches on those counts first.
import type { StockLeaf, StockNode } from '@ooebp/core';
import type { Task } from '@ooebp/core/internal';
import { EPSILON } from '../kernel/duals.js';
import { Patterns } from '../store/patterns.js';
import type { Lot } from '../tidy/stacks.js';
import { type Cover, leastCover } from './cover.js';
import {
  type BestPacking,
  compacted,
  type Job,
  LEFT_OUT,
  priceOfBin,
  restOf,
  totalOf,
  type TypedBins,
} from './job.js';
import { nextFit } from './simple-rules.js';
import { dive } from './stock-dive.js';
import { DUAL_SCALE, keyOfBins, type StockLp } from './stock-lp.js';
import { addBins, binsOf } from './stock-master.js';

const PARAMETERS = {
  /** Of the search for the cheapest cover. */
  coverSteps: 3000,
  workPerCover: 30_000,
  /** The verifier takes no deeper tree, and a result holds no more numbers. */
  mostDepth: 400,
  mostNumbers: 2e6,
  /** In the LP's money: a node whose duals show its LP's value so nearly is solved. */
  settled: 1e-3,
  /** A count nearer than this to a whole number is one. */
  whole: 1e-4,
  /** Dives after the first add up to this to the values that they choose by. */
  noise: 0.3,
  /** The share of the work that goes to dives at nodes whose counts are whole. */
  diveShare: 0.6,
};

/** Above every price. */
const NO_PACKING = 2n ** 200n;

/** What is decided at a node. The counts are of the bins beside those that are taken. */
interface State {
  readonly least: readonly number[];
  readonly most: readonly number[];
  readonly taken: readonly TypedBins[];
  readonly banned: readonly TypedBins[];
}

type Question = { readonly type: number } & (
  { readonly most: number } | { readonly items: readonly Lot[] }
);

interface Node {
  readonly state: State;
  readonly depth: number;
  /** Its parent's, until it has a higher one of its own. */
  bound: bigint;
  leaf?: { readonly proof: StockLeaf; readonly bound: bigint };
  /** The value of its parent's LP, and how far that was from this node. */
  readonly estimate: number;
  branch?: { readonly question: Question; readonly children: readonly Node[] };
}

interface Split {
  readonly question: Question;
  readonly states: readonly State[];
  /** How far each is from the LP's solution. */
  readonly distances: readonly number[];
}

const distanceFromWhole = (value: number): number => Math.abs(value - Math.round(value));

export class StockTree {
  /** By run, in money: the root's best duals. */
  duals: Float64Array | undefined;
  private readonly lp: StockLp;
  private readonly job: Job;
  private readonly best: BestPacking | undefined;
  private readonly target: () => number;
  private readonly root: Node;
  private readonly open: Node[];
  private state: State;
  private numbers = 0;
  private readonly spent = { all: 0, dives: 0 };

  /**
   * `target` is a price that some packing has. Without `best`, the job is only a relaxation, whose packings mean
   * nothing.
   */
  constructor(lp: StockLp, target: () => number, best?: BestPacking) {
    const { job } = lp;
    [this.lp, this.job, this.target, this.best] = [lp, job, target, best];
    const most = job.types.map(({ count }) => Math.min(count, totalOf(job.counts)));
    this.state = { least: most.map(() => 0), most, taken: [], banned: [] };
    this.root = { state: this.state, depth: 0, bound: 0n, estimate: 0 };
    this.open = [this.root];
  }

  /** No packing has a lower price. */
  get bound(): bigint {
    return this.boundOf(this.root);
  }

  get hasBranched(): boolean {
    return this.root.branch !== undefined;
  }

  /** The part of the tree that shows this bound. */
  proofOf(bound: bigint, node: Node = this.root): StockNode {
    if (node.leaf && node.leaf.bound >= bound) {
      return node.leaf.proof;
    }
    const { question, children } = node.branch as NonNullable<Node['branch']>;
    return { ...question, children: children.map((child) => this.proofOf(bound, child)) };
  }

  /** Bounds the root by the LP's guide, without solving it. */
  *boundByGuide(): Task {
    this.offerLeaf(this.root, yield* this.lp.leafOfGuide(), PARAMETERS.coverSteps);
    this.duals = this.lp.guide.map((dual) => dual * this.lp.moneyScale);
  }

  /** Solves the root's LP, and no more. */
  *solveRoot(): Task<boolean> {
    return yield* this.solve(this.root);
  }

  /** Until no node can hold a packing below the target. */
  *search(): Task {
    const { effort } = this.lp.master;
    for (let node; (node = this.next());) {
      const before = effort.work;
      this.moveTo(node.state);
      const isSolved = yield* this.solve(node);
      if (node.bound < this.enough && isSolved) {
        yield* this.branch(node);
      }
      this.spent.all += effort.work - before;
      yield;
    }
  }

  private get enough(): bigint {
    return this.target() < Infinity ? BigInt(Math.ceil(this.target() - EPSILON)) : NO_PACKING;
  }

  /** What the leaves show by themselves. A node that has none yet shows nothing. */
  private boundOf({ leaf, branch }: Node): bigint {
    const own = leaf?.bound ?? 0n;
    const [a, b] =
      branch && own < this.enough ? branch.children.map((child) => this.boundOf(child)) : [0n, 0n];
    const below = a < b ? a : b;
    return below > own ? below : own;
  }

  /** The lowest bound first, and among those the deepest. */
  private next(): Node | undefined {
    const { open, enough } = this;
    let best = -1;
    for (const [k, node] of open.entries()) {
      const other = open[best];
      const isEarlier =
        !other ||
        node.bound < other.bound ||
        (node.bound === other.bound &&
          (node.depth - other.depth || other.estimate - node.estimate) > 0);
      best = node.bound < enough && isEarlier ? k : best;
    }
    this.lp.master.effort.work += open.length;
    return best < 0 || this.numbers > PARAMETERS.mostNumbers ? undefined : open.splice(best, 1)[0];
  }

  private moveTo(state: State): void {
    const { job, lp } = this;
    const { master } = lp;
    if (state === this.state) {
      return;
    }
    for (const [{ taken, banned }, sign] of [
      [this.state, -1],
      [state, 1],
    ] as const) {
      const list = new Patterns();
      taken.forEach((bins) => master.take(list, addBins(job, list, bins), sign));
      banned.forEach((bins) => master.ban(list.keyOf(addBins(job, list, bins)), sign > 0));
    }
    for (const type of job.types.keys()) {
      const row = master.groups.rows.rowOf[job.sizes.length + type];
      master.left[job.sizes.length + type] = Math.max(0, state.most[type]);
      master.lp.rowLowers[row] = state.least[type];
      master.lp.rowUppers[row] = state.most[type];
    }
    // An item that may not be left out needs a column all the same.
    state.banned.forEach(({ type, lots }) => type === LEFT_OUT && lp.keepFeasible(lots[0][0]));
    lp.banned = new Set(state.banned.map(keyOfBins));
    lp.restrict();
    this.state = state;
  }

  private coverOf(
    { duals, gains }: StockLeaf,
    { least, most, taken }: State,
  ): { cover: Cover; paid: bigint } {
    const { job, lp } = this;
    const [scale, unit] = [BigInt(lp.moneyScale), BigInt(DUAL_SCALE)];
    const { counts } = taken.length > 0 ? restOf(job, taken) : job;
    let need = 0n;
    for (let run = 0; run < counts.length; run++) {
      const mayLeave =
        job.values[run] < Infinity &&
        !lp.banned.has(keyOfBins({ type: LEFT_OUT, lots: [[run, 1]] }));
      need +=
        BigInt(counts[run]) *
        BigInt(
          Math.min(
            duals[run],
            mayLeave ? Math.floor((job.values[run] * DUAL_SCALE) / lp.moneyScale) : Infinity,
          ),
        );
    }
    const offers = job.types.map(({ price }, type) => ({
      price: BigInt(price) * unit,
      gain: BigInt(gains[type]) * scale,
      least: BigInt(least[type]),
      most: BigInt(most[type]),
    }));
    const paid = taken.reduce(
      (sum, { type, lots }) => sum + BigInt(priceOfBin(job, type, lots)),
      0n,
    );
    return {
      cover: {
        offers,
        need: need * scale,
        unit,
        mayPay: job.overflowPrice > 0 || job.values.some(Number.isFinite),
      },
      paid,
    };
  }

  private offerLeaf(node: Node, proof: StockLeaf, steps: number): void {
    const { cover, paid } = this.coverOf(proof, node.state);
    const bound = paid + leastCover(cover, this.enough - paid, steps);
    this.lp.master.effort.work += steps > 0 ? PARAMETERS.workPerCover : 0;
    if (!node.leaf || bound > node.leaf.bound) {
      node.leaf = { proof, bound };
      node.bound = bound > node.bound ? bound : node.bound;
    }
  }

  /** Prices until the node's bound cannot rise. Returns whether its LP could be solved. */
  private *solve(node: Node): Task<boolean> {
    const { lp } = this;
    const { master, moneyScale } = lp;
    let strongest: { leaf: StockLeaf; value: number } | undefined;
    lp.onLeaf = (leaf) => {
      const { cover, paid } = this.coverOf(leaf, node.state);
      const value =
        (Number(paid) + Number(leastCover({ ...cover, unit: 1n }, NO_PACKING, 0)) / DUAL_SCALE) /
        moneyScale;
      if (!strongest || value > strongest.value) {
        strongest = { leaf, value };
        lp.guide = Float64Array.from(leaf.duals, (dual) => dual / DUAL_SCALE);
        this.offerLeaf(node, leaf, 0);
      }
      return node.bound >= this.enough;
    };
    const isSettled = (): boolean => {
      const value = master.value * lp.itemScale;
      const isNear = value - (strongest?.value ?? -Infinity) < PARAMETERS.settled * lp.itemScale;
      // Below the root, there is no need to know by how much an LP is within its bound.
      return (
        node.leaf !== undefined &&
        value * moneyScale <= Number(node.bound) + EPSILON * moneyScale &&
        (isNear || node.depth > 0)
      );
    };
    try {
      if (node.depth === 0) {
        lp.onLeaf(yield* lp.leafOfGuide());
      }
      const isSolved = node.bound < this.enough && (yield* lp.run(isSettled));
      if (strongest && node.bound < this.enough) {
        this.offerLeaf(node, strongest.leaf, PARAMETERS.coverSteps);
      }
      this.duals ??= lp.guide.map((dual) => dual * moneyScale);
      this.numbers += this.job.sizes.length;
      return isSolved;
    } finally {
      lp.onLeaf = undefined;
    }
  }

  /** These bins with those of the node, and Next Fit for any items that they leave. */
  private offer(bins: readonly TypedBins[]): void {
    const all = [...this.state.taken, ...bins].filter(
      ({ type, lots }) => type !== LEFT_OUT && lots.length > 0,
    );
    const { job, back } = compacted(restOf(this.job, all));
    this.best?.offer(all);
    this.best?.offer([...all, ...back(nextFit(job))]);
  }

  private *branch(node: Node): Task {
    const { lp, job, spent } = this;
    const { master } = lp;
    const used = binsOf(job, master.uses());
    const counts = job.types.map((_, type) =>
      used.reduce((sum, bins) => sum + (bins.type === type ? bins.times : 0), 0),
    );
    const value = master.value * lp.moneyScale;
    const gapOf = (type: number): number =>
      distanceFromWhole(counts[type]) > PARAMETERS.whole
        ? (job.types[type].price + 1) * distanceFromWhole(counts[type])
        : 0;
    const type = [...counts.keys()].reduce((a, b) => (gapOf(b) > gapOf(a) ? b : a));
    const isWhole = used.every(({ times }) => distanceFromWhole(times) <= PARAMETERS.whole);
    if (
      this.best &&
      (node.depth === 0 ||
        isWhole ||
        (gapOf(type) === 0 && spent.dives <= PARAMETERS.diveShare * spent.all))
    ) {
      const before = master.effort.work;
      const ceiling = node.depth === 0 ? Infinity : this.target() - 1;
      this.offer(yield* dive(lp, ceiling, node.depth === 0 ? 0 : PARAMETERS.noise));
      spent.dives += node.depth === 0 ? 0 : master.effort.work - before;
    }
    const split =
      gapOf(type) > 0
        ? this.byCount(node.state, type, counts[type])
        : this.byBins(node.state, used);
    if (split && node.bound < this.enough && node.depth < PARAMETERS.mostDepth) {
      const children = split.states.map((state, k) => ({
        state,
        depth: node.depth + 1,
        bound: node.bound,
        estimate: value + split.distances[k],
      }));
      node.branch = { question: split.question, children };
      this.open.push(...children);
    }
  }

  private byCount(state: State, type: number, count: number): Split {
    const most = Math.floor(count);
    return {
      question: { type, most },
      states: [
        { ...state, most: state.most.with(type, most) },
        { ...state, least: state.least.with(type, most + 1) },
      ],
      distances: [count - most, most + 1 - count],
    };
  }

  /** Whether an item is left out, or else whether there is one more of the bins that the LP is surest of. */
  private byBins(state: State, used: readonly TypedBins[]): Split | undefined {
    const { job } = this;
    const isPriced = ({ type, lots }: TypedBins): boolean =>
      lots.length > 0 && Number.isSafeInteger(priceOfBin(job, type, lots));
    const rankOf = ({ type, times }: TypedBins): number =>
      distanceFromWhole(times) > PARAMETERS.whole
        ? (times % 1) + (type === LEFT_OUT ? 1 : 0)
        : -1 / times;
    const [chosen] = this.best ? used.filter(isPriced).sort((a, b) => rankOf(b) - rankOf(a)) : [];
    if (!chosen) {
      return undefined;
    }
    const { type, lots } = chosen;
    const bins = { type, lots, times: 1 };
    const fewer = (counts: readonly number[]): number[] =>
      counts.map((count, each) => (each === type ? Math.max(0, count - 1) : count));
    return {
      question: { type, items: lots },
      states: [
        {
          ...state,
          least: fewer(state.least),
          most: fewer(state.most),
          taken: [...state.taken, bins],
        },
        { ...state, banned: [...state.banned, bins] },
      ],
      distances: [0, 1],
    };
  }
}
