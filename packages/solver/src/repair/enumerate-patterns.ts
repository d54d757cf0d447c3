import type { GridSequence } from '@ooebp/core/internal';
import type { Effort } from '../work/effort.js';
import { Knapsack } from '../kernel/knapsack.js';

const PARAMETERS = {
  /** Of the table that bounds the enumeration. */
  tableWidth: 1024,
  /** A rounded table leads into dead ends. Past so many steps for each pattern allowed, there are too many. */
  stepsPerPattern: 100,
  workPerStep: 12,
};

/** The patterns that end with an item and are worth at least `floor`. */
export interface Ending {
  readonly last: number;
  /** Whether that item is the closer of a whole bin, and not part of a body. */
  readonly closes: boolean;
  readonly floor: number;
}

export interface ListedPattern {
  /** In order. */
  readonly items: readonly number[];
  readonly closes: boolean;
  readonly worth: number;
}

/** Lists every pattern that is worth enough, by the safe sizes. The duals are whole numbers. */
export class PatternEnumerator {
  private readonly sequence: GridSequence;
  private readonly duals: Float64Array;
  private readonly effort: Effort;
  private readonly knapsack: Knapsack;

  constructor(sequence: GridSequence, duals: Float64Array, effort: Effort) {
    const { rule, safe, length } = sequence;
    const step = Math.ceil(rule.capacity / PARAMETERS.tableWidth);
    this.sequence = sequence;
    this.duals = duals;
    this.effort = effort;
    this.knapsack = new Knapsack(new Float64Array(length).fill(rule.room), rule, step, effort);
    // A few dozen items need no pause.
    const copies = new Int32Array(length).fill(1);
    void Array.from(this.knapsack.fill({ sizes: safe, copies }, duals));
  }

  /** It is nothing if there are more than `most`. */
  list(endings: readonly Ending[], most: number): ListedPattern[] | undefined {
    const { duals, knapsack } = this;
    const { safe, rule } = this.sequence;
    const patterns: ListedPattern[] = [];
    const chosen: number[] = [];
    let steps = 0;
    const extend = (item: number, room: number, before: number, ending: Ending): boolean => {
      const { floor, closes } = ending;
      const worth = before + duals[item];
      const places = rule.bodyItems - chosen.length - (closes ? 0 : 1);
      if (room < 0 || places < 0 || worth + knapsack.bestBefore(item, room, places) < floor) {
        return true;
      }
      chosen.push(item);
      if (worth >= floor && patterns.push({ items: chosen.toReversed(), closes, worth }) > most) {
        return false;
      }
      for (let next = item - 1; next >= 0; next--) {
        if (worth + knapsack.bestBefore(next + 1, room, places) < floor) {
          break;
        }
        steps++;
        if (!extend(next, room - safe[next], worth, ending)) {
          return false;
        }
      }
      chosen.pop();
      return steps < PARAMETERS.stepsPerPattern * most;
    };
    const isComplete = endings.every((ending) => {
      const size = safe[ending.last];
      return extend(
        ending.last,
        ending.closes ? rule.roomBeside(size) : rule.room - size,
        0,
        ending,
      );
    });
    this.effort.work += PARAMETERS.workPerStep * steps;
    return isComplete ? patterns : undefined;
  }
}
