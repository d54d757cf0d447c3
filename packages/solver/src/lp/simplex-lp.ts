import { awaited, type Task } from '@ooebp/core/internal';
import type { Effort } from '../work/effort.js';
import type { Statistics } from '../work/statistics.js';
import { DenseSimplex } from './dense-simplex.js';
import type { HighsSimplex } from './highs-simplex.js';
import { LinearProgram, type LpTuning } from './linear-program.js';

/** The duals of vertices swing wildly, unused columns cost little, and each solve ends at the optimum. */
const TUNING: LpTuning = {
  smoothing: 0.6,
  patternsPerItem: 3,
  spareColumns: 4,
  solvesPerNode: Infinity,
  solvesPerSearch: Infinity,
  needsNearStart: false,
  gainsByCuts: true,
};

/** So many rounds of pricing are a tail if they close less than this share of the distance. */
const TAIL = { rounds: 12, share: 0.05 };

/** Past so many rows, HiGHS's sparse factors make up for the time that it takes to load. */
const MOST_DENSE_ROWS = 320;

/** An LP that is solved to a vertex. HiGHS is loaded only if it is large, or the dense method gets stuck. */
export class SimplexLp extends LinearProgram {
  readonly tuning = TUNING;
  private readonly effort: Effort;
  private readonly statistics: Statistics;
  private highs: HighsSimplex | undefined = undefined;
  private dense: DenseSimplex | undefined;

  constructor({ effort, statistics }: { effort: Effort; statistics: Statistics }) {
    super();
    this.effort = effort;
    this.statistics = statistics;
    this.dense = new DenseSimplex(this, effort);
  }

  override dropColumns(isDropped: Uint8Array): Int32Array {
    const numbers = super.dropColumns(isDropped);
    this.dense?.basis.renumber(numbers);
    this.highs?.renumber(numbers);
    return numbers;
  }

  chainRows(from: number, to: number): void {
    for (let row = from; row < to - 1; row++) {
      this.columns.addOther(0, [row, row + 1], [1, -1]);
    }
  }

  *solve(): Task<boolean> {
    const dense = this.rowCount <= MOST_DENSE_ROWS ? this.dense : undefined;
    const outcome = dense ? yield* dense.solve() : 'stuck';
    if (outcome === 'stuck') {
      this.dense = undefined;
    }
    this.isSolved = outcome === 'stuck' ? yield* this.solveByHighs() : outcome === 'optimal';
    this.objective = this.isSolved ? this.objective : Infinity;
    return this.isSolved;
  }

  /** About as much as the last round has gained. */
  leftToGain(values: readonly number[]): number {
    return (values.at(-2) ?? Infinity) - values[values.length - 1];
  }

  hasTailedOff(values: readonly number[], distance: number): boolean {
    const gain = (values.at(-1 - TAIL.rounds) ?? Infinity) - values[values.length - 1];
    return gain < TAIL.share * distance;
  }

  dispose(): void {
    this.highs?.dispose();
  }

  private *solveByHighs(): Task<boolean> {
    if (!this.highs) {
      const loaded = yield* awaited(import('./highs-simplex.js'));
      this.highs = new loaded.HighsSimplex(this, this.effort, this.statistics);
    }
    return yield* this.highs.solve();
  }
}
