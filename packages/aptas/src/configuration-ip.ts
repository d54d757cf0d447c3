// Section 2.3: (ConfIP).
import type { Driver, Task } from '@ooebp/core/internal';
import type { Solution } from '@ooebp/ilp';
import { type Engine, Model, solveInSlices } from '@ooebp/ilp/internal';
import { dearConfigurations } from './configuration-pricing.js';
import { type Configuration, isFeasible } from './configuration.js';
import type { Group } from './linear-grouping.js';
import type { IpSolution } from './starting-solutions.js';

const EPSILON = 1e-6;

/** What a solution leaves uncovered, by group. */
export function uncovered(solution: IpSolution, groups: readonly Group[]): number[] {
  const left = groups.map(({ demand }) => demand);
  for (const { configuration, bins } of solution) {
    for (const [group, count] of configuration) {
      left[group] -= bins * count;
    }
  }
  return left.map((count) => Math.max(0, count));
}

/** Checked exactly: nothing from HiGHS is taken on trust. */
export function isIpSolution(solution: IpSolution, groups: readonly Group[]): boolean {
  return (
    solution.every(({ configuration }) => isFeasible(configuration, groups)) &&
    !uncovered(solution, groups).some(Boolean)
  );
}

/** One row for each group, and one column for each configuration known so far. */
export class ConfigurationIp {
  readonly configurations: Configuration[] = [];
  readonly model: Model;
  /** The last solution of the LP. */
  relaxed!: Solution;
  private readonly groups: readonly Group[];
  private readonly driver: Driver;
  private readonly columns = new Map<string, number>();
  /** A dummy alone in a bin vanishes later. This favours it, by less than one bin in all. */
  private readonly dummyCost: number;
  /** Recent duals, which swing less than the last ones. */
  private prices: Float64Array | undefined;

  constructor(engine: Engine, groups: readonly Group[], driver: Driver) {
    this.groups = groups;
    this.driver = driver;
    this.dummyCost =
      1 - 0.5 / groups.reduce((sum, { kind, demand }) => sum + (kind === 'dummy' ? demand : 0), 1);
    this.model = new Model(engine);
    this.model.addRows(groups.map(({ demand }) => ({ lower: demand })));
  }

  /** Returns how many of them are new. */
  add(configurations: readonly Configuration[]): number {
    const fresh = configurations.filter((configuration) => {
      const key = configuration.join(' ');
      return (
        !this.columns.has(key) && this.columns.set(key, this.configurations.push(configuration) - 1)
      );
    });
    this.model.addColumns(
      fresh.map((configuration) => ({
        cost:
          configuration.length === 1 && this.groups[configuration[0][0]].kind === 'dummy'
            ? this.dummyCost
            : 1,
        indices: configuration.map(([group]) => group),
        values: configuration.map(([, count]) => count),
      })),
    );
    return fresh.length;
  }

  /** Column generation, until no column helps or the rounds are used up. Returns whether the LP is solved. */
  *generateColumns(maxRounds: number): Task<boolean> {
    for (let round = 0; ; round++) {
      this.relaxed = yield* solveInSlices(this.model, this.driver);
      const { status, duals } = this.relaxed;
      if (status !== 'optimal') {
        return false;
      }
      if (round >= maxRounds) {
        return true;
      }
      const helps = (configuration: Configuration): boolean => {
        return (
          configuration.reduce((worth, [group, count]) => worth + count * duals[group], 0) >
          1 + EPSILON
        );
      };
      const smoothed = (this.prices = duals.map(
        (dual, group) => 0.4 * dual + 0.6 * (this.prices?.[group] ?? dual),
      ));
      const added = this.add((yield* dearConfigurations(this.groups, smoothed)).filter(helps));
      if (
        added === 0 &&
        this.add((yield* dearConfigurations(this.groups, duals)).filter(helps)) === 0
      ) {
        return true;
      }
    }
  }

  /** The LP's solution rounded down. */
  wholePart(): IpSolution {
    return this.solutionOf(this.relaxed.values, EPSILON);
  }

  /**
   * Keeps the whole part, and rounds up the third of the other columns that are nearest to it, as far
   * as they do not compete. Returns whether there were any.
   */
  roundSomeUp(): boolean {
    const { values } = this.relaxed;
    const floors = values.map((value) => Math.floor(value + EPSILON));
    const partOf = (column: number): number => values[column] - floors[column];
    const open = [...values.keys()]
      .filter((column) => partOf(column) > EPSILON)
      .sort((a, b) => partOf(b) - partOf(a));
    const left = uncovered(this.wholePart(), this.groups);
    for (const [rank, column] of open.slice(0, Math.ceil(open.length / 3)).entries()) {
      const configuration = this.configurations[column];
      if (rank > 0 && configuration.some(([group, count]) => left[group] < count)) {
        continue;
      }
      for (const [group, count] of configuration) {
        left[group] -= count;
      }
      floors[column]++;
    }
    this.model.setColumnBounds(
      [...floors.keys()]
        .filter((index) => floors[index] > 0)
        .map((index) => ({ index, lower: floors[index], upper: Infinity })),
    );
    return open.length > 0;
  }

  /** The integer program over the known columns, from a solution whose columns are among them. */
  solveWhole(
    from: IpSolution,
    timeLimit: number,
    nodeLimit?: number,
  ): { solution: IpSolution; optimal: boolean } {
    const all = [...this.configurations.keys()];
    const start = all.map(() => 0);
    for (const { configuration, bins } of from) {
      start[this.columns.get(configuration.join(' ')) as number] += bins;
    }
    this.model.setColumnBounds(all.map((index) => ({ index, lower: 0, upper: Infinity })));
    this.model.makeInteger(all);
    const { status, feasible, values } = this.model.solve({ start, timeLimit, nodeLimit });
    const solution = feasible ? this.solutionOf(values, 0.5) : [];
    return isIpSolution(solution, this.groups)
      ? { solution, optimal: status === 'optimal' }
      : { solution: from, optimal: false };
  }

  private solutionOf(values: Float64Array, lift: number): IpSolution {
    return this.configurations
      .map((configuration, column) => ({ configuration, bins: Math.floor(values[column] + lift) }))
      .filter(({ bins }) => bins > 0);
  }
}
