import type { GridSequence } from '@ooebp/core/internal';
import type { Effort } from '../effort.js';
import { Knapsack } from './knapsack.js';

const PARAMETERS = {
  /** Of the table that bounds the enumeration. */
  tableWidth: 1024,
  /** A rounded table leads into dead ends. Past so many steps for each body allowed, there are too many. */
  stepsPerBody: 100,
  workPerStep: 12,
};

export interface ListedBody {
  /** In order. */
  readonly items: readonly number[];
  readonly worth: number;
}

/** Lists every body that is worth enough, by the safe sizes. The prices are whole numbers. */
export class BodyEnumerator {
  private readonly sequence: GridSequence;
  private readonly prices: Float64Array;
  private readonly effort: Effort;
  private readonly knapsack: Knapsack;

  constructor(sequence: GridSequence, prices: Float64Array, effort: Effort) {
    this.sequence = sequence;
    this.prices = prices;
    this.effort = effort;
    this.knapsack = new Knapsack(sequence.length, sequence.rule, PARAMETERS.tableWidth, effort);
    this.knapsack.fill({ sizes: sequence.safe }, prices);
  }

  /** The bodies worth at least the floor of their last item, or nothing if there are more than `most`. */
  list(floors: Float64Array, most: number): ListedBody[] | undefined {
    const { prices, knapsack } = this;
    const { safe, rule } = this.sequence;
    const bodies: ListedBody[] = [];
    const chosen: number[] = [];
    let steps = 0;
    const extend = (item: number, space: number, worthSoFar: number, floor: number): boolean => {
      const room = space - safe[item];
      const worth = worthSoFar + prices[item];
      if (room < 0 || worth + knapsack.bestBefore(item, room) < floor) {
        return true;
      }
      chosen.push(item);
      if (worth >= floor && bodies.push({ items: chosen.toReversed(), worth }) > most) {
        return false;
      }
      for (let next = item; next > 0 && worth + knapsack.bestBefore(next, room) >= floor; next--) {
        steps++;
        if (!extend(next - 1, room, worth, floor)) {
          return false;
        }
      }
      chosen.pop();
      return steps < PARAMETERS.stepsPerBody * most;
    };
    const isComplete = floors.every((floor, last) => extend(last, rule.room, 0, floor));
    this.effort.work += PARAMETERS.workPerStep * steps;
    return isComplete ? bodies : undefined;
  }
}
