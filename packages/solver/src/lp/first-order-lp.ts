import type { Task } from '@ooebp/core/internal';
import type { Effort } from '../work/effort.js';
import { LinearProgram, type LpTuning } from './linear-program.js';
import { Pdhg, type RowRange } from './pdhg.js';

/** How far the duals have to move, over how far the values do. It follows each solve's own moves, within these limits. */
const WEIGHT = { first: 0.01, least: 1e-4, most: 0.05, bias: 1.5 };

/** Its duals move steadily, each step pays for every column, and it always has some column to add. */
const TUNING: LpTuning = {
  smoothing: 0,
  patternsPerItem: 2,
  spareColumns: 1,
  solvesPerNode: 25,
  solvesPerSearch: 3,
  needsNearStart: true,
  gainsByCuts: false,
};

/** It is near its optimum long before so many rounds of pricing. */
const MOST_ROUNDS = 40;

/** To start and finish a solve takes as long as so many steps. */
const STEPS_TO_START = 8;

/** A solve cannot yield, so it takes fewer steps where it would need more work than this, which is about 30 ms. */
const MOST_WORK = 2e7;

/** An LP that gets nearer to its optimum with each solve, by cheap steps. Its solutions lie inside the optimal face. */
export class FirstOrderLp extends LinearProgram {
  readonly tuning = TUNING;
  private readonly steps: number;
  private readonly effort: Effort;
  private readonly chains: RowRange[] = [];
  private weight = WEIGHT.first;

  /** Each solve takes so many steps. */
  constructor(effort: Effort, steps: number) {
    super();
    this.steps = steps;
    this.effort = effort;
  }

  chainRows(from: number, to: number): void {
    this.chains.push({ from, to });
  }

  *solve(): Task<boolean> {
    const pdhg = new Pdhg(this, this.chains, this.weight);
    const steps = Math.min(this.steps, Math.max(STEPS_TO_START, Math.floor(MOST_WORK / pdhg.work)));
    // The fourth root steadies it, and unlike a power it is the same on every machine.
    const change = Math.sqrt(Math.sqrt(WEIGHT.bias * pdhg.run(steps)));
    this.effort.work += (STEPS_TO_START + steps) * pdhg.work;
    this.weight = Math.min(WEIGHT.most, Math.max(WEIGHT.least, this.weight * change));
    if (this.effort.isDue()) {
      yield;
    }
    return (this.isSolved = true);
  }

  /** Its value does not fall steadily, but its duals soon show a bound that is near. */
  leftToGain(values: readonly number[], bound: number): number {
    return Math.abs(values[values.length - 1] - bound);
  }

  hasTailedOff(values: readonly number[]): boolean {
    return values.length > MOST_ROUNDS;
  }

  dispose(): void {
    // It holds nothing but garbage-collected memory.
  }
}
