import type { Task } from '@ooebp/core/internal';
import { NO_LINK } from './chain.js';
import type { ColumnGeneration } from './column-generation.js';
import type { Master, PatternColumn } from './master.js';
import { lotsOf, mostTimes, NO_CLOSER, type Pattern, type Use } from './pattern.js';
import { EPSILON, isFractional } from './duals.js';

const PARAMETERS = {
  /** In bins: an excess over the ceiling that no further rounds will remove. */
  hopelessExcess: 0.05,
  /** In bins. An item that costs more as a closer stays in a body. */
  dearCloser: 0.01,
  /** Closers with a higher value are settled together. */
  sureCloser: 0.95,
  /** It varies which of the most used closers is settled first. */
  closerNoise: 0.3,
  /** Of pricing, for a first-order solution that falls short. */
  mostRoughRounds: 6,
};

/** How large the steps of a rounding are, and how well each is priced. */
export interface StepSettings {
  /** Rounds of pricing after a step. */
  readonly rounds: number;
  /** Further ones while the LP is a little above its ceiling. */
  readonly rescueRounds?: number;
  /** A first-order solution that lacks more than this in a row gets further rounds. */
  readonly mostShortfall?: number;
  /** In bins: a change of the LP that is not worth a round. */
  readonly negligible: number;
  /** A step raises values by about one bin in all for so many open rows. */
  readonly rowsPerBin: number;
}

export interface RoundingOptions {
  /** In bins. The rounding fails above it. */
  readonly ceiling: number;
  /** Steps that may be taken back for passing the ceiling. The default is none. */
  readonly backtracks?: number;
  /** Patterns are taken by their values plus this. */
  readonly urgencyOf?: (pattern: Pattern) => number;
  /** Whether closers that the LP is sure of are taken too. Each group must then be one item. */
  readonly takesClosers?: boolean;
  /** By default, it goes on until only closers are left. */
  readonly isEnough?: () => boolean;
}

interface Step {
  readonly taken: readonly Use[];
  /** The first column that it rounded up. */
  readonly choice: PatternColumn | undefined;
  /** What the LP used before it. */
  readonly used: readonly Pattern[];
  /** The choices after it that have failed. */
  readonly banned: PatternColumn[];
}

/** Turns a master's solution into a packing: it takes the most used patterns, solves again, and so on. */
export class Rounding {
  private readonly generation: ColumnGeneration;
  private readonly master: Master;
  private readonly settings: StepSettings;
  private readonly steps: Step[] = [{ taken: [], choice: undefined, used: [], banned: [] }];

  constructor(generation: ColumnGeneration, settings: StepSettings) {
    this.generation = generation;
    this.master = generation.master;
    this.settings = settings;
  }

  get taken(): Use[] {
    return this.steps.flatMap(({ taken }) => taken);
  }

  /** Solves the LP, and prices until it is worth `goal` or has stopped falling. Returns whether it is within the ceiling. */
  *solve(goal: number, ceiling: number, rounds: number = this.settings.rounds): Task<boolean> {
    const { master, settings } = this;
    yield* this.generation.run((round, gain) => {
      if (
        master.lp.shortfall > (settings.mostShortfall ?? Infinity) &&
        round < PARAMETERS.mostRoughRounds
      ) {
        return false;
      }
      const excess = master.value - ceiling;
      const hasStalled = round > 1 && gain < settings.negligible;
      if (excess <= 0 || excess > PARAMETERS.hopelessExcess) {
        return (excess <= 0 && master.value <= goal) || hasStalled || round >= rounds;
      }
      return round >= rounds + (settings.rescueRounds ?? 0);
    });
    return master.lp.isSolved && master.value <= ceiling;
  }

  /** Takes patterns from the solved LP. Returns false if that passes the ceiling. */
  *round(options: RoundingOptions): Task<boolean> {
    const { master, settings } = this;
    const { ceiling, isEnough } = options;
    let { backtracks = 0 } = options;
    for (let isWithin = master.lp.isSolved && master.value <= ceiling; ;) {
      const aim = Math.min(ceiling, Math.ceil(master.value - EPSILON) + EPSILON);
      const goal = master.value + settings.negligible;
      if (isWithin) {
        if (isEnough?.() || !this.step(options)) {
          return true;
        }
      } else if (backtracks-- <= 0 || !this.backtrack()) {
        return false;
      }
      yield* this.solve(isWithin ? goal : ceiling, aim);
      isWithin = master.lp.isSolved && master.value <= ceiling;
    }
  }

  /** Takes back so many steps, and lifts the bans among them. The LP must then be solved. */
  retreat(count: number): void {
    for (let k = 0; k < count && this.steps.length > 1; k++) {
      this.undo();
    }
    this.lift((this.steps.at(-1) as Step).banned.splice(0));
  }

  /**
   * Decides for each closer on the chain whether it is one, and takes those that are. Each group must be one
   * item. Closers decide how much room there is, so where room is tight they come before any body.
   */
  *settleClosers(ceiling: number): Task<boolean> {
    const { master } = this;
    const { random } = master.effort;
    const closers = master.columns.filter(
      ({ body, closer }) => body.length === 0 && master.chain.before[closer] !== NO_LINK,
    );
    const taken: Use[] = [];
    const valueOf = ({ variable }: PatternColumn): number => variable.value;
    this.steps.push({ taken, choice: undefined, used: [], banned: closers });
    while (master.lp.isSolved && master.value <= ceiling) {
      const open = closers.filter((column) => isFractional(valueOf(column)));
      if (open.length === 0) {
        taken.push(
          ...closers
            .filter((column) => valueOf(column) > 0.5)
            .map((column) => this.take(column, 1)),
        );
        closers.forEach((column) => master.ban(column, true));
        return yield* this.solve(Infinity, ceiling);
      }
      const sure = open.filter((column) => valueOf(column) > PARAMETERS.sureCloser);
      const scores = open.map(
        (column) => valueOf(column) + PARAMETERS.closerNoise * random.fraction(),
      );
      const chosen = sure.length > 0 ? sure : [open[scores.indexOf(Math.max(...scores))]];
      const before = master.value;
      const uses = chosen.map((column) => this.take(column, 1));
      yield* this.solve(before + this.settings.negligible, Infinity, 1);
      if (sure.length === 0 && master.value > Math.min(ceiling, before + PARAMETERS.dearCloser)) {
        // It is dear, so the LP goes on without it as a closer.
        this.take(chosen[0], -1);
        master.ban(chosen[0], true);
        yield* this.solve(before + this.settings.negligible, Infinity, 1);
      } else {
        taken.push(...uses);
      }
    }
    return false;
  }

  /** Takes the whole parts of the best patterns, and rounds some up. Returns whether it took any. */
  private step({ urgencyOf, isEnough, takesClosers }: RoundingOptions): boolean {
    const { master } = this;
    const used = master.used();
    const ranked = used
      .filter(
        ({ body, variable }) =>
          body.length > 0 || (takesClosers && variable.value > PARAMETERS.sureCloser),
      )
      .map((column) => ({ column, score: column.variable.value + (urgencyOf?.(column) ?? 0) }))
      .sort((a, b) => b.score - a.score);
    const taken: Use[] = [];
    const step = { taken, choice: undefined as PatternColumn | undefined, used, banned: [] };
    let allowance = master.openRows / this.settings.rowsPerBin;
    this.steps.push(step);
    for (const { column } of ranked) {
      if (allowance <= 0 || (taken.length > 0 && isEnough?.())) {
        break;
      }
      const { value } = column.variable;
      const times = Math.min(
        Math.max(1, Math.floor(value + EPSILON)),
        mostTimes(column, master.left),
      );
      if (times === 0) {
        continue;
      }
      taken.push(this.take(column, times));
      if (value < 1 - EPSILON) {
        step.choice ??= column;
        allowance -= 1 - value;
      }
    }
    if (taken.length === 0) {
      this.steps.pop();
    }
    return taken.length > 0;
  }

  private take({ body, closer }: Pattern, times: number): Use {
    const use = { body, closer, times };
    this.master.take(use);
    return use;
  }

  /** Undoes the last step that had a choice, and bans that. Returns whether there was one. */
  private backtrack(): boolean {
    while (this.steps.length > 1) {
      const { choice } = this.undo();
      if (choice) {
        this.master.ban(choice, true);
        this.steps[this.steps.length - 1].banned.push(choice);
        return true;
      }
    }
    return false;
  }

  private undo(): Step {
    const step = this.steps.pop() as Step;
    for (const use of step.taken) {
      this.take(use, -use.times);
    }
    this.lift(step.banned);
    for (const pattern of step.used) {
      this.master.add(pattern);
    }
    return step;
  }

  private lift(banned: readonly PatternColumn[]): void {
    for (const column of banned) {
      this.master.ban(column, false);
    }
  }
}

/** Whole bins, and the bodies and closers that still have to be matched. Each group is one item, which `items` may name. */
export function partsOf(
  taken: readonly Pattern[],
  items?: readonly number[],
): Record<'bins' | 'bodies', number[][]> & { closers: number[] } {
  const itemsOf = (pattern: Pattern): number[] => lotsOf(pattern).map(([k]) => items?.[k] ?? k);
  const closed = taken.filter(({ closer }) => closer !== NO_CLOSER).map(itemsOf);
  return {
    bins: closed.filter((bin) => bin.length > 1),
    bodies: taken.filter(({ closer }) => closer === NO_CLOSER).map(itemsOf),
    closers: closed.flatMap((bin) => (bin.length === 1 ? bin : [])).sort((a, b) => a - b),
  };
}
