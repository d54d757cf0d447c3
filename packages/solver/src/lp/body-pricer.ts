import type { GridSequence } from '@ooebp/core/internal';
import type { Effort } from '../effort.js';
import { type BodyRules, noRules } from './body-rules.js';
import { countsIn, type PricedCut } from './cuts.js';
import { Knapsack, layersOf, type Lot, type Wanted } from './knapsack.js';

/** However long the sequence, the table is this wide, as far as `MAX_CELLS` allow. */
const USUAL_WIDTH = 1024;
const MAX_CELLS = 2 ** 25;
const MIN_WIDTH = 8;
/** With few items, the search settles what a wider table would, and sooner. */
const WIDTH_PER_ITEM = 128;

const WORK_PER_CHARGE = 300;

/** The knapsack of an LP with a row for each item, under the rules of a node of the search tree. */
export class BodyPricer {
  rules: BodyRules;
  cuts: readonly PricedCut[] = [];
  readonly knapsack: Knapsack;
  private readonly sequence: GridSequence;
  private readonly effort: Effort;

  constructor(sequence: GridSequence, effort: Effort, cells: number) {
    const { length, rule } = sequence;
    const rows = length * layersOf(rule);
    const width = Math.max(
      Math.min(cells / rows, WIDTH_PER_ITEM * length),
      Math.min(USUAL_WIDTH, MAX_CELLS / rows),
      MIN_WIDTH,
    );
    this.sequence = sequence;
    this.effort = effort;
    this.rules = noRules(sequence);
    this.knapsack = new Knapsack(length, rule, width, effort);
  }

  setPrices(prices: Float64Array): void {
    const { sequence, effort } = this;
    const { sizes, groups, conflicts } = this.rules;
    const worths = prices.slice();
    for (const [last, group] of groups) {
      worths[last] = group.reduce((sum, item) => sum + prices[item], 0);
    }
    const accepts = (body: readonly Lot[], { closer }: Wanted): boolean =>
      closer === undefined
        ? sequence.isBody(this.itemsOf(body), effort)
        : sequence.isBin(this.itemsOf(body), closer, effort);
    // The knapsack counts a group as one item.
    const needsCheck = !sequence.isExact || (groups.size > 0 && sequence.rule.bodyItems < Infinity);
    const chargeOf = this.cuts.length > 0 ? this.cutCharger() : undefined;
    this.knapsack.fill(
      { sizes, conflicts, accepts: needsCheck ? accepts : undefined, chargeOf },
      worths,
    );
  }

  /** No body of items before this position is worth more. */
  bestBefore(position: number): number {
    return this.knapsack.bestBefore(position);
  }

  /** No body that this item can close is worth more. */
  bestBeside(closer: number): number {
    const { rule, down } = this.sequence;
    return this.knapsack.bestBefore(closer, rule.roomBeside(down[closer]));
  }

  /** The dearest allowed body that this item can close, if it is worth more than `floor`. */
  findBeside(closer: number, floor: number, maxSteps: number): number[] | undefined {
    const { rule, down } = this.sequence;
    const wanted = { last: closer, least: 0, most: 0, room: rule.roomBeside(down[closer]), closer };
    return this.sorted(this.knapsack.find(wanted, floor, maxSteps));
  }

  /** No body that ends with this item is worth more. */
  bestEndingAt(last: number): number {
    return Math.max(0, this.knapsack.ceilingOf(this.endingAt(last)));
  }

  /** The dearest allowed body that ends with `last`, if it is worth more than `floor`. */
  find(last: number, floor: number, maxSteps: number): number[] | undefined {
    return this.sorted(this.knapsack.find(this.endingAt(last), floor, maxSteps));
  }

  private cutCharger(): (body: readonly Lot[]) => number {
    const cutsOf = new Map<number, PricedCut[]>();
    // A body in a cut has one of its first two items. It is charged at the first of those that it has.
    for (const cut of this.cuts) {
      for (const item of cut.items.slice(0, 2)) {
        cutsOf.set(item, [...(cutsOf.get(item) ?? []), cut]);
      }
    }
    return (body) => {
      const items = this.itemsOf(body);
      let charge = 0;
      for (const item of items) {
        for (const cut of cutsOf.get(item) ?? []) {
          const isFirst = item === cut.items[0] || !items.includes(cut.items[0]);
          if (isFirst && countsIn(items, cut.items)) {
            charge += cut.price;
          }
        }
      }
      this.effort.work += WORK_PER_CHARGE;
      return charge;
    };
  }

  private sorted(body: readonly Lot[] | undefined): number[] | undefined {
    return body && this.itemsOf(body).sort((a, b) => a - b);
  }

  private endingAt(last: number): Wanted {
    return { last, least: 1, most: 1, room: this.sequence.rule.room };
  }

  private itemsOf(body: readonly Lot[]): number[] {
    return body.flatMap(([entry]) => this.rules.groups.get(entry) ?? entry);
  }
}
