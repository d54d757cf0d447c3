import type { GridSequence } from '@ooebp/core/internal';
import type { Effort } from './effort.js';
import type { Incumbent } from './incumbent.js';

/** What every method is given. The methods talk to each other only through the incumbent. */
export interface Search {
  readonly sequence: GridSequence;
  readonly incumbent: Incumbent;
  readonly effort: Effort;
}
