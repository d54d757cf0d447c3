import type { GridSequence } from '@ooebp/core/internal';
import type { Effort } from '../work/effort.js';
import { type Layout, layoutOf } from './layout.js';
import { Incumbent } from './incumbent.js';
import { BinCount, type Objective } from '../kernel/objective.js';
import type { LpSolution } from '../kernel/lp-solution.js';
import { Statistics } from '../work/statistics.js';

/** A thread's place among those that work on the instance. */
export interface Role {
  readonly index: number;
  readonly threads: number;
}

export const ALONE: Role = { index: 0, threads: 1 };

export interface SearchOptions {
  /** The value that is good enough. By default, only a proven optimum is. */
  readonly goal?: number;
  readonly role?: Role;
}

/** What every method is given. The methods talk to each other only through it. */
export class Search {
  readonly sequence: GridSequence;
  readonly objective: Objective;
  readonly incumbent: Incumbent;
  readonly effort: Effort;
  readonly statistics: Statistics;
  readonly goal: number | undefined;
  role: Role;
  /** The closers that the suffix bound chose. */
  suffixClosers: Uint8Array | undefined = undefined;
  /** The value of the fluid, which knows only volume. */
  fluidValue = -Infinity;
  /** The root LP's last solution. */
  guide: LpSolution | undefined = undefined;
  /** Whether the dives have missed the target, so that it may well be the bound that is short. */
  hasStalled = false;
  private knownLayout: Layout | undefined = undefined;

  constructor(sequence: GridSequence, effort: Effort, { goal, role }: SearchOptions = {}) {
    this.sequence = sequence;
    this.effort = effort;
    this.objective = new BinCount(sequence);
    this.incumbent = new Incumbent(sequence, this.objective);
    this.statistics = new Statistics(effort, this.incumbent.gains);
    this.goal = goal;
    this.role = role ?? ALONE;
  }

  get layout(): Layout {
    return (this.knownLayout ??= layoutOf(this.sequence));
  }

  /** The worst value that a packing may have to be of use. */
  get target(): number {
    return this.goal ?? this.objective.nextBelow(this.incumbent.value);
  }

  /** Whether the target is met, or shown to be impossible. */
  get isSettled(): boolean {
    const { incumbent, target } = this;
    return incumbent.meets(target) || incumbent.rulesOut(target) || incumbent.isOptimal;
  }

  /** Whether it ends here on any machine. */
  get isOver(): boolean {
    return this.isSettled || this.effort.isSpent;
  }
}
