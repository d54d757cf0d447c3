import type { Task } from '@ooebp/core/internal';
import { orderOf } from '../store/arrays.js';
import { NO_CLOSER, Patterns } from '../store/patterns.js';
import { NO_LINK } from './chain.js';
import type { ColumnGeneration } from './column-generation.js';
import { EPSILON, isFractional } from './duals.js';
import type { Master, OfPattern } from './master.js';
import type { Objective } from './objective.js';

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
  /** Whether steps may be taken back. Each then keeps what the LP used before it. */
  readonly mayRetreat?: boolean;
  /** A step raises values by about one bin in all for so many open rows. */
  readonly rowsPerBin: number;
}

export interface RoundingOptions {
  /** In bins. The rounding fails above it. */
  readonly ceiling: number;
  /** Steps that may be taken back for passing the ceiling. The default is none. */
  readonly backtracks?: number;
  /** Patterns are taken by their values plus this. */
  readonly urgencyOf?: OfPattern<number>;
  /** Whether closers that the LP is sure of are taken too. Each group must then be one item. */
  readonly takesClosers?: boolean;
  /** By default, it goes on until only closers are left. */
  readonly isEnough?: () => boolean;
}

interface Step {
  /** The patterns that were taken before it. */
  readonly takenBefore: number;
  /** The key of the first column that it rounded up. */
  choice: number | undefined;
  /** What the LP used before it. */
  readonly used: Patterns | undefined;
  /** The keys of the choices after it that have failed. */
  readonly banned: number[];
}

/** Turns a master's solution into a packing: it takes the most used patterns, solves again, and so on. */
export class Rounding {
  readonly taken = new Patterns();
  private readonly generation: ColumnGeneration;
  private readonly master: Master;
  private readonly objective: Pick<Objective, 'roundUp'>;
  private readonly settings: StepSettings;
  private readonly steps: Step[] = [];

  constructor(
    generation: ColumnGeneration,
    objective: Pick<Objective, 'roundUp'>,
    settings: StepSettings,
  ) {
    this.generation = generation;
    this.master = generation.master;
    this.objective = objective;
    this.settings = settings;
    this.beginStep(undefined);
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
      const aim = Math.min(ceiling, this.objective.roundUp(master.value - EPSILON) + EPSILON);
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
    const { columns, chain, effort } = master;
    const closers = [...master.left.keys()]
      .filter((item) => chain.before[item] !== NO_LINK)
      .map((item) => master.singleOf(item));
    const valueOf = (column: number): number => columns.values[column];
    const { banned } = this.beginStep(undefined);
    const ban = (column: number): void => {
      master.ban(columns.keys[column], true);
      banned.push(columns.keys[column]);
    };
    while (master.lp.isSolved && master.value <= ceiling) {
      const open = closers.filter((column) => isFractional(valueOf(column)));
      if (open.length === 0) {
        closers.filter((column) => valueOf(column) > 0.5).forEach((column) => this.take(column, 1));
        closers.forEach(ban);
        return yield* this.solve(Infinity, ceiling);
      }
      const sure = open.filter((column) => valueOf(column) > PARAMETERS.sureCloser);
      const scores = open.map(
        (column) => valueOf(column) + PARAMETERS.closerNoise * effort.random.fraction(),
      );
      const chosen = sure.length > 0 ? sure : [open[scores.indexOf(Math.max(...scores))]];
      const before = master.value;
      chosen.forEach((column) => this.take(column, 1));
      yield* this.solve(before + this.settings.negligible, Infinity, 1);
      if (sure.length === 0 && master.value > Math.min(ceiling, before + PARAMETERS.dearCloser)) {
        // It is dear, so the LP goes on without it as a closer.
        this.putBack(this.taken.count - 1);
        ban(chosen[0]);
        yield* this.solve(before + this.settings.negligible, Infinity, 1);
      }
    }
    return false;
  }

  private beginStep(used: Patterns | undefined): Step {
    const step = { takenBefore: this.taken.count, choice: undefined, used, banned: [] };
    this.steps.push(step);
    return step;
  }

  /** The columns that may be taken, the best first. */
  private ranked({ urgencyOf, takesClosers }: RoundingOptions): Int32Array {
    const { patterns, values } = this.master.columns;
    const least = takesClosers ? PARAMETERS.sureCloser : Infinity;
    const used = this.master
      .used()
      .filter((column) => patterns.hasBody(column) || values[column] > least);
    const keys = new Float64Array(used.length);
    for (let k = 0; k < used.length; k++) {
      keys[k] = -values[used[k]] - (urgencyOf ? urgencyOf(patterns, used[k]) : 0);
    }
    return orderOf(keys).map((k) => used[k]);
  }

  /** Takes the whole parts of the best patterns, and rounds some up. Returns whether it took any. */
  private step(options: RoundingOptions): boolean {
    const { master, taken, settings } = this;
    const { patterns, values, keys } = master.columns;
    const step = this.beginStep(settings.mayRetreat ? master.uses() : undefined);
    const ranked = this.ranked(options);
    let allowance = master.openRows / settings.rowsPerBin;
    for (let rank = 0; rank < ranked.length && allowance > 0; rank++) {
      const column = ranked[rank];
      const most = patterns.mostTimes(column, master.left);
      if (most === 0) {
        continue;
      }
      this.take(column, Math.min(most, Math.max(1, Math.floor(values[column] + EPSILON))));
      if (values[column] < 1 - EPSILON) {
        step.choice ??= keys[column];
        allowance -= 1 - values[column];
      }
      if (options.isEnough?.()) {
        break;
      }
    }
    if (taken.count === step.takenBefore) {
      this.steps.pop();
    }
    return taken.count > step.takenBefore;
  }

  private take(column: number, times: number): void {
    const { master, taken } = this;
    master.take(taken, taken.addCopy(master.columns.patterns, column, times), times);
  }

  /** Puts back all but the first so many patterns. */
  private putBack(count: number): void {
    const { master, taken } = this;
    for (let pattern = count; pattern < taken.count; pattern++) {
      master.take(taken, pattern, -taken.times[pattern]);
    }
    taken.truncate(count);
  }

  /** Undoes the last step that had a choice, and bans that. Returns whether there was one. */
  private backtrack(): boolean {
    while (this.steps.length > 1) {
      const { choice } = this.undo();
      if (choice !== undefined) {
        this.master.ban(choice, true);
        this.steps[this.steps.length - 1].banned.push(choice);
        return true;
      }
    }
    return false;
  }

  private undo(): Step {
    const step = this.steps.pop() as Step;
    this.putBack(step.takenBefore);
    this.lift(step.banned);
    if (step.used) {
      this.master.addAll(step.used);
    }
    return step;
  }

  private lift(banned: readonly number[]): void {
    for (const key of banned) {
      this.master.ban(key, false);
    }
  }
}

/** Whole bins, and the bodies and closers that still have to be matched. Each group is one item. */
export function partsOf(
  taken: Patterns,
): Record<'bins' | 'bodies', number[][]> & { closers: number[] } {
  const parts: ReturnType<typeof partsOf> = { bins: [], bodies: [], closers: [] };
  for (let pattern = 0; pattern < taken.count; pattern++) {
    if (!taken.hasBody(pattern)) {
      parts.closers.push(taken.closers[pattern]);
    } else {
      parts[taken.closers[pattern] === NO_CLOSER ? 'bodies' : 'bins'].push(taken.groupsOf(pattern));
    }
  }
  parts.closers.sort((a, b) => a - b);
  return parts;
}
