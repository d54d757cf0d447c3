// All methods that need an LP. Most runs end before them, so a bundle can load this on demand.
import type { Task } from '@ooebp/core/internal';
import { type Resolution, solveCoarseLp } from '../dive/coarse-lp.js';
import { ItemDives } from '../dive/item-dive.js';
import { RunLp } from '../dive/run-lp.js';
import { FirstOrderLp } from '../lp/first-order-lp.js';
import { SimplexLp } from '../lp/simplex-lp.js';
import type { Search } from '../search/search.js';
import { branchAndPrice } from '../tree/branch-and-price.js';

/** First-order steps in each solve of a tree's LP. Its bounds need finer duals than a dive does. */
const TREE_STEPS = 60;

export class Lps {
  /** The root LPs, which one method solves and a later one dives from. */
  readonly runs: RunLp;
  readonly items: ItemDives;
  private readonly search: Search;

  constructor(search: Search) {
    this.search = search;
    this.runs = new RunLp(search);
    this.items = new ItemDives(search);
  }

  coarse(resolution: Resolution): Task {
    return solveCoarseLp(this.search, resolution);
  }

  itemTree(): Task {
    return branchAndPrice(this.search, new FirstOrderLp(this.search.effort, TREE_STEPS));
  }

  simplexTree(): Task {
    return branchAndPrice(this.search, new SimplexLp(this.search));
  }
}
