// Rechecks the tree of a stock's proof. Its groups and units are only suggestions: any are sound.
import { rowsOf } from '../../instance.js';
import { readExact } from '../../numbers/size.js';
import { termsOf } from '../../numbers/fraction.js';
import { isList } from '../../options.js';
import type { StockBranch, StockLeaf, StockNode, StockProof } from '../../stock-packing.js';
import type { StockProblem } from '../../stock.js';
import { MAX_TREE_CELLS, STOCK_LIMITS, TOO_FINE, TOO_LONG } from '../budget.js';
import {
  ceilDivide,
  commonUnit,
  floorDivide,
  isBelow,
  plus,
  type Ratio,
  times,
  ZERO,
} from '../ratio.js';
import type { Sequence } from '../sequence.js';
import { BestBins, cellsOf, type WholeItems, type WholeType } from './best-bins.js';
import { hasCover } from './cheapest-cover.js';
import type { OpenType } from './started-bins.js';

/** Why a proof is rejected. */
class Fault extends Error {}

function demand(holds: boolean, fault: string): asserts holds {
  if (!holds) {
    throw new Fault(fault);
  }
}

const isWhole = (value: unknown, most: number = Number.MAX_SAFE_INTEGER): boolean =>
  Number.isInteger(value) && (value as number) >= 0 && (value as number) <= most;
const isWholeList = (list: unknown, length: number, most?: number): boolean =>
  isList(list) && list.length === length && list.every((each) => isWhole(each, most));
const keyOf = (type: number, lots: readonly (readonly number[])[]): string =>
  `${type}:${lots.join(' ')}`;

function positiveRatio(text: unknown): Ratio {
  const value = readExact(text);
  demand(typeof value !== 'string' && value !== 0, 'its units must be positive numbers');
  return termsOf(value);
}

/** What is left to pack at a node, and of which bins. */
interface State {
  readonly counts: readonly number[];
  readonly least: readonly number[];
  readonly most: readonly number[];
  readonly paid: Ratio;
  readonly banned: readonly string[];
}

class StockTree {
  private readonly problem: StockProblem<unknown>;
  private readonly stock: readonly OpenType[];
  private readonly items: WholeItems;
  private readonly types: WholeType[];
  private readonly counts: number[];
  /** By group, the least of its rows'. */
  private readonly values: (Ratio | undefined)[] = [];
  private readonly dualUnit: Ratio;
  /** Of one unit of overflow. */
  private readonly overflowPrice: Ratio;
  /** The highest price below the bound that any packing could have. */
  private readonly limit: Ratio;

  constructor(
    problem: StockProblem<unknown>,
    stock: readonly OpenType[],
    rows: Sequence,
    proof: StockProof,
    bound: Ratio,
  ) {
    const { step, overflowDual, groupOf, blockOf } = proof;
    const unit = positiveRatio(proof.unit);
    this.stock = stock;
    this.problem = problem;
    this.dualUnit = positiveRatio(proof.dualUnit);
    this.overflowPrice = times(termsOf(problem.overflowPrice), unit);
    demand(
      isList(blockOf) &&
        isWholeList(blockOf, blockOf.length) &&
        isWholeList(groupOf, rows.length, blockOf.length - 1),
      'each row needs a group, and each group a block',
    );
    const sizes = blockOf.map(() => Infinity);
    this.counts = blockOf.map(() => 0);
    const prices = stock.map(({ price }) => price);
    let sizeUnit = stock.reduce((common, { capacity }) => commonUnit(common, capacity), ZERO);
    let priceUnit = prices.reduce(commonUnit, ZERO);
    for (const [at, group] of groupOf.entries()) {
      demand(
        at === 0 || blockOf[groupOf[at - 1]] <= blockOf[group],
        'its blocks are not in the order of the items',
      );
      const [row, size] = [rows.itemAt(at), rows.sizeAt(at)];
      const count = problem.places?.[row]?.done
        ? 0
        : (rowsOf(problem.instance).counts?.byRow[row] ?? 1);
      const value = problem.values && termsOf(problem.values[row]);
      if (count > 0) {
        sizes[group] = Math.min(sizes[group], Number(floorDivide(size, unit)));
        this.counts[group] += count;
        this.values[group] =
          value && !isBelow(this.values[group] ?? value, value) ? value : this.values[group];
        sizeUnit = problem.overflowPrice.n > 0n ? commonUnit(sizeUnit, size) : sizeUnit;
        priceUnit = value ? commonUnit(priceUnit, value) : priceUnit;
      }
    }
    // A group without items only holds the place of rows with the count 0.
    sizes.forEach(
      (size, group) =>
        (sizes[group] =
          size < Infinity ? size : blockOf[group - 1] === blockOf[group] ? sizes[group - 1] : 0),
    );
    // If a bin is valid, it also is with the largest item of its last block as its closer.
    const isInOrder = (group: number): boolean =>
      blockOf[group - 1] < blockOf[group] ||
      (blockOf[group - 1] === blockOf[group] && sizes[group - 1] <= sizes[group]);
    demand(
      sizes.every((_, group) => group === 0 || isInOrder(group)),
      'its groups are not by block and then by size',
    );
    this.types = stock.map(({ capacity, hardLimit, maxItems }) => {
      const full = Number(ceilDivide(capacity, unit));
      return {
        room: full - 1,
        full,
        bodyItems: maxItems - 1,
        hardLimit: hardLimit ? Number(floorDivide(hardLimit, unit)) : Infinity,
      };
    });
    demand(
      isWhole(step) &&
        step > 0 &&
        typeof overflowDual === 'number' &&
        overflowDual >= 0 &&
        overflowDual < Infinity,
      'it needs a step, and a dual for the overflow',
    );
    // The margin covers the rounding of the one product in which that dual is used.
    demand(
      !isBelow(
        this.overflowPrice,
        times(times(termsOf(overflowDual), this.dualUnit), [2n ** 48n + 1n, 2n ** 48n]),
      ),
      'it charges too much for overflow',
    );
    this.items = {
      sizes,
      bodyItems: rows.maxItems - 1,
      step,
      overflowDual,
      budget: { steps: STOCK_LIMITS.steps },
    };
    demand(
      [...sizes, this.room].every((size) => size <= STOCK_LIMITS.units) &&
        cellsOf(this.items, this.room) <= MAX_TREE_CELLS,
      TOO_FINE,
    );
    priceUnit = commonUnit(priceUnit, times(termsOf(problem.overflowPrice), sizeUnit));
    demand(priceUnit[0] > 0n, 'nothing has a price');
    this.limit = times(priceUnit, [ceilDivide(bound, priceUnit) - 1n, 1n]);
  }

  private get room(): number {
    return Math.max(...this.types.map(({ room }) => room));
  }

  get root(): State {
    const itemCount = this.counts.reduce((sum, count) => sum + count, 0);
    const most = this.stock.map(({ count }) => Math.min(count, itemCount));
    return { counts: this.counts, least: most.map(() => 0), most, paid: ZERO, banned: [] };
  }

  check(node: StockNode, state: State, depth: number): void {
    demand(
      typeof node === 'object' && node !== null && depth <= STOCK_LIMITS.depth,
      'its tree is damaged or too deep',
    );
    if (!('children' in node)) {
      return this.checkLeaf(node, state);
    }
    demand(isList(node.children) && node.children.length === 2, 'a branch needs two children');
    this.partsOf(node, state).forEach((part, k) => this.check(node.children[k], part, depth + 1));
  }

  private partsOf(branch: StockBranch, state: State): State[] {
    const { type } = branch;
    const { counts, least, most } = state;
    demand(
      isWhole(type, most.length - 1) || (type === -1 && 'items' in branch),
      'a branch has no type of the stock',
    );
    if ('most' in branch) {
      demand(isWhole(branch.most), 'a branch has no whole count');
      return [
        { ...state, most: most.with(type, Math.min(most[type], branch.most)) },
        { ...state, least: least.with(type, Math.max(least[type], branch.most + 1)) },
      ];
    }
    const { items } = branch;
    const isLot = (lot: readonly number[], k: number): boolean =>
      isWholeList(lot, 2) &&
      lot[1] > 0 &&
      lot[1] <= counts[lot[0]] &&
      (k === 0 || items[k - 1][0] < lot[0]);
    demand(
      isList(items) && items.length > 0 && items.every(isLot),
      'a branch has items that are not left',
    );
    const left = [...counts];
    items.forEach(([group, copies]) => (left[group] -= copies));
    const without = { ...state, banned: [...state.banned, keyOf(type, items)] };
    if (type < 0) {
      const value = this.values[items[0][0]];
      demand(
        value !== undefined && items.length === 1 && items[0][1] === 1,
        'a branch leaves out what it cannot',
      );
      return [{ ...state, counts: left, paid: plus(state.paid, value) }, without];
    }
    const load = items.reduce(
      (sum, [group, copies]) => sum + BigInt(copies) * BigInt(this.items.sizes[group]),
      -BigInt(this.types[type].full),
    );
    const price = plus(
      this.stock[type].price,
      load > 0n ? times(this.overflowPrice, [load, 1n]) : ZERO,
    );
    const fewer = {
      least: least.with(type, Math.max(0, least[type] - 1)),
      most: most.with(type, most[type] - 1),
    };
    return [{ ...state, ...fewer, counts: left, paid: plus(state.paid, price) }, without];
  }

  private checkLeaf(
    { duals, gains }: StockLeaf,
    { counts, least, most, paid, banned }: State,
  ): void {
    const { items, types, values, dualUnit, problem } = this;
    demand(
      isWholeList(duals, counts.length, STOCK_LIMITS.dual) &&
        isWholeList(gains, types.length, STOCK_LIMITS.gain),
      'a leaf needs a dual for each group, and a gain for each type',
    );
    const bins = new BestBins(items, counts, duals, this.room);
    for (const [type, gain] of gains.entries()) {
      const isAbove =
        most[type] > 0 &&
        bins.hasBinAbove(types[type], gain, (lots) =>
          banned.includes(keyOf(type, lots.toReversed())),
        );
      demand(
        !isAbove,
        items.budget.steps < 0
          ? TOO_LONG
          : `a bin of stock row ${type} is worth more than a leaf says`,
      );
    }
    const prices = this.stock.map(({ price }) => price);
    const money = plus(this.limit, [-paid[0], paid[1]]);
    const unit = [...prices, money].reduce(commonUnit, dualUnit);
    const inUnits = (amount: Ratio): bigint => floorDivide(amount, unit);
    const need = counts.reduce((sum, count, group) => {
      const value = banned.includes(keyOf(-1, [[group, 1]])) ? undefined : values[group];
      const [own, top] = [BigInt(duals[group]), value && floorDivide(value, dualUnit)];
      return sum + BigInt(count) * (top !== undefined && top < own ? top : own);
    }, 0n);
    const offers = prices.map((price, type) => ({
      price: inUnits(price),
      gain: BigInt(gains[type]) * inUnits(dualUnit),
      least: BigInt(least[type]),
      most: BigInt(most[type]),
    }));
    const mayPay = problem.values !== undefined || problem.overflowPrice.n > 0n;
    demand(
      !hasCover(offers, need * inUnits(dualUnit), inUnits(money), mayPay, items.budget),
      items.budget.steps < 0 ? TOO_LONG : 'a leaf allows a lower price',
    );
  }
}

/** Nothing if the proof shows that no packing costs less than `bound`, and else why not. */
export function recheckStock(
  problem: StockProblem<unknown>,
  stock: readonly OpenType[],
  rows: Sequence,
  proof: StockProof | undefined,
  bound: Ratio,
): string | undefined {
  try {
    demand(proof?.kind === 'stock', 'it has no proof');
    const tree = new StockTree(problem, stock, rows, proof, bound);
    tree.check(proof.tree, tree.root, 0);
    return undefined;
  } catch (error) {
    if (error instanceof Fault) {
      return error.message;
    }
    throw error;
  }
}
