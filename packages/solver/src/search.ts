import type { GridSequence, Random, Run } from '@ooebp/core/internal';
import type { Incumbent } from './incumbent.js';

export interface Effort {
  readonly run: Run;
  readonly random: Random;
  /**
   * Roughly nanoseconds, but counted from steps and not from a clock. The methods take turns by it,
   * so a seed gives the same run on any machine.
   */
  work: number;
}

/** What every method is given. The methods talk to each other only through the incumbent. */
export interface Search {
  readonly sequence: GridSequence;
  readonly incumbent: Incumbent;
  readonly effort: Effort;
}
