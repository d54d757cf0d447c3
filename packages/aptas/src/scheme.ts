import { type Instance, OoebpError } from '@ooebp/core';
import {
  awaited,
  fraction,
  GridSequence,
  type Driver,
  suffixClosers,
  type Task,
} from '@ooebp/core/internal';
import { loadEngine } from '@ooebp/ilp/internal';
import {
  allCertificates,
  type Certificate,
  countCertificates,
  promisingCertificates,
} from './certificate.js';
import { ConfigurationIp, isIpSolution, uncovered } from './configuration-ip.js';
import { allConfigurations, type Configuration, listIfWithinReach } from './configuration.js';
import { type Group, roundInstance } from './linear-grouping.js';
import { type Placed, placeItems } from './post-processing.js';
import { type Resolution, theoremOf } from './resolution.js';
import { Shares } from './shares.js';
import { costOf, greedySolution, type IpSolution, separateSolution } from './starting-solutions.js';

/** How large each step of the scheme was. */
export interface Stages {
  readonly largeItems: number;
  readonly smallItems: number;
  readonly dummyItems: number;
  /** Of large items, where equal sizes in one interval count once. */
  readonly groups: number;
  /** The configurations in the IP. */
  readonly columns: number;
  /** The bins of the IP's solution, those of dummy items included. `source` says who found it. */
  readonly ipValue: number;
  readonly extraBins: number;
}

/**
 * Where the IP's solution came from. Only `ip` means that HiGHS found it as an IP. `rounded-lp` is the
 * LP's solution rounded, `greedy` is First Fit Decreasing, and `separate` gives each group bins of its own.
 */
export type Source = 'separate' | 'greedy' | 'rounded-lp' | 'ip';

type Offer = (solution: IpSolution, source: Source) => void;

/** The best packing so far, with the steps that led to it. */
export interface Best extends Placed {
  readonly binCount: number;
  readonly certificate: Certificate;
  readonly groups: readonly Group[];
  readonly solution: IpSolution;
  /** The configurations that the solution was chosen from. */
  readonly known: readonly Configuration[];
  readonly stages: Stages;
  readonly source: Source;
}

const MAX_CERTIFICATES = 2000n;
const MAX_STEPS = 2_000_000;
/** Over all certificates. */
const MAX_TOTAL_STEPS = 50_000_000;
/** With more rows, the LP is slow, and is left out if the theorem's bound is met without it. */
const MANY_GROUPS = 2000;
const FEW_GROUPS = 150;
const FEW_COLUMNS = 300;
/** A share of the IP's value that is small beside what grouping loses, and not worth more work. */
const TOLERANCE = 0.003;

/** Runs the steps of Section 2 on one guess after another, and keeps the best packing. */
export class Scheme {
  best!: Best;
  readonly lowerBound: number;
  certificatesTried = 0;
  /** Whether every certificate's IP was solved to optimality, which is what the theorem assumes. */
  triedAll = false;
  private readonly sequence: GridSequence;
  private readonly shares: Shares;
  private readonly resolution: Resolution;
  private readonly driver: Driver;
  private readonly isCloser: Uint8Array;
  /** Whether the caller gave the certificate, so that no other is tried. */
  private readonly isGiven: boolean;
  private readonly promising: Certificate[];
  private readonly firstGroups: Group[];

  constructor(instance: Instance, resolution: Resolution, driver: Driver, given?: Certificate) {
    this.sequence = new GridSequence(instance);
    this.shares = new Shares(instance);
    this.resolution = resolution;
    this.driver = driver;
    const { count, isCloser } = suffixClosers(this.sequence.down, this.sequence.rule);
    const closers: number[] = [];
    for (let item = 0; item < isCloser.length; item++) {
      if (isCloser[item]) {
        closers.push(item);
      }
    }
    this.lowerBound = count;
    this.isCloser = isCloser;
    this.isGiven = given !== undefined;
    this.promising = given
      ? [given]
      : promisingCertificates(closers, instance.itemCount, resolution.intervals);
    this.firstGroups = roundInstance(this.shares, this.promising[0], resolution);
    this.offer(this.promising[0], this.firstGroups, separateSolution(this.firstGroups), 'separate');
  }

  /** Whether the cost is at most a times a proven lower bound, plus b. */
  get meetsTheorem(): boolean {
    const theorem = this.resolution.epsilon && theoremOf(this.resolution.epsilon);
    return (
      !!theorem &&
      theorem.a.mul(fraction(this.lowerBound)).add(theorem.b).gte(fraction(this.best.binCount))
    );
  }

  checkWithinReach(): void {
    const count = this.isGiven
      ? 1n
      : countCertificates(this.shares.length, this.resolution.intervals);
    const digits = count.toString();
    const shown =
      digits.length <= 24 ? count.toLocaleString('en') : `about 10^${digits.length - 1}`;
    const refuse = (reason: string): OoebpError =>
      new OoebpError(
        'out-of-reach',
        `An exhaustive search is out of reach: ${count === 1n ? 'there is 1 certificate' : `there are ${shown} certificates`}${reason}`,
      );
    if (count > MAX_CERTIFICATES) {
      throw refuse(`, and the limit is ${MAX_CERTIFICATES.toLocaleString('en')}`);
    }
    try {
      allConfigurations(
        this.firstGroups,
        Math.min(MAX_STEPS / 4, Math.floor(MAX_TOTAL_STEPS / Number(count))),
      );
    } catch (error) {
      throw error instanceof OoebpError ? refuse(`, and it takes ${error.message}`) : error;
    }
  }

  /** The promising certificates, and under the theorem, all others too if those fall short of its bound. */
  *search(): Task {
    for (const certificate of this.promising) {
      yield* this.tryGuess(certificate, false);
      if (this.meetsTheorem || this.best.binCount === this.lowerBound) {
        return;
      }
    }
    if (this.resolution.epsilon && !this.isGiven) {
      yield* this.searchAll(() => this.meetsTheorem);
    }
  }

  *searchAll(isEnough: () => boolean): Task {
    if (this.isGiven) {
      return void (yield* this.tryGuess(this.promising[0], true));
    }
    let allOptimal = true;
    for (const certificate of allCertificates(this.shares.length, this.resolution.intervals)) {
      if (isEnough()) {
        return;
      }
      allOptimal = (yield* this.tryGuess(certificate, true)) && allOptimal;
      yield;
    }
    this.triedAll = allOptimal;
  }

  /** Returns whether the IP was solved to optimality over all configurations. */
  private *tryGuess(certificate: Certificate, enumerate: boolean): Task<boolean> {
    this.certificatesTried++;
    const groups =
      certificate === this.promising[0]
        ? this.firstGroups
        : roundInstance(this.shares, certificate, this.resolution);
    if (groups.length === 0) {
      return true;
    }
    const greedy = yield* greedySolution(groups, uncovered([], groups), this.closersIn(groups));
    this.offer(certificate, groups, greedy, 'greedy');
    if (!enumerate && groups.length > MANY_GROUPS && this.meetsTheorem) {
      return false;
    }

    const ip = new ConfigurationIp(yield* awaited(loadEngine()), groups, this.driver);
    try {
      ip.add(
        separateSolution(groups)
          .concat(greedy)
          .map(({ configuration }) => configuration),
      );
      const offer: Offer = (solution, source) =>
        this.offer(certificate, groups, solution, source, [...ip.configurations]);
      const all = enumerate ? listIfWithinReach(groups, MAX_STEPS) : undefined;
      if (!all) {
        yield* this.solveByColumns(ip, groups, greedy, offer);
        return false;
      }
      ip.add(all);
      const { solution, optimal } = ip.solveWhole(greedy, this.driver.secondsLeft);
      if (optimal || costOf(solution) < costOf(greedy)) {
        offer(solution, 'ip');
      }
      return optimal;
    } finally {
      ip.model.dispose();
    }
  }

  private *solveByColumns(
    ip: ConfigurationIp,
    groups: readonly Group[],
    start: IpSolution,
    offer: Offer,
  ): Task {
    const closers = this.closersIn(groups);
    let best = start;
    function* complete(): Task {
      const whole = ip.wholePart();
      const left = uncovered(whole, groups);
      const leftClosers = left.map((count, group) =>
        Math.round((count * closers[group]) / groups[group].demand),
      );
      const solution = whole.concat(yield* greedySolution(groups, left, leftClosers));
      if (costOf(solution) <= costOf(best)) {
        offer((best = solution), whole.length > 0 ? 'rounded-lp' : 'greedy');
      }
    }
    // Each few rounds give a packing, in case the time runs out. A small LP is solved to its end.
    const tolerance = groups.length > FEW_GROUPS ? TOLERANCE : 1e-9;
    for (let before = Infinity; ; before = ip.relaxed.objective) {
      if (!(yield* ip.generateColumns(4))) {
        return;
      }
      yield* complete();
      if (ip.relaxed.objective >= before * (1 - tolerance)) {
        break;
      }
    }
    const bound = Math.ceil(ip.relaxed.objective - 1e-6);
    const isClose = (): boolean => costOf(best) <= bound * (1 + TOLERANCE);
    while (!isClose() && ip.roundSomeUp() && (yield* ip.generateColumns(1))) {
      yield* complete();
    }
    if (isClose() || ip.configurations.length > FEW_COLUMNS) {
      return;
    }
    ip.add(best.map(({ configuration }) => configuration));
    const { solution, optimal } = ip.solveWhole(best, Math.min(1, this.driver.secondsLeft), 200);
    if (optimal || costOf(solution) < costOf(best)) {
      offer(solution, 'ip');
    }
  }

  /** By group, how many of its items the suffix bound takes as closers. */
  private closersIn(groups: readonly Group[]): number[] {
    return groups.map(({ kind, items }) =>
      kind === 'small' ? 0 : items.reduce((sum, item) => sum + this.isCloser[item], 0),
    );
  }

  private offer(
    certificate: Certificate,
    groups: readonly Group[],
    solution: IpSolution,
    source: Source,
    known: readonly Configuration[] = solution.map(({ configuration }) => configuration),
  ): void {
    const placed = placeItems(solution, groups, this.shares, this.resolution.smallBelow);
    const binCount = this.sequence.countBins(placed.binOf);
    if (binCount < 0 || !isIpSolution(solution, groups)) {
      throw new Error('the scheme built a packing that is not valid');
    }
    if (this.best && binCount > this.best.binCount) {
      return;
    }
    const sum = (kinds: string[], amount: (group: Group) => number): number => {
      return groups.reduce(
        (total, group) => total + (kinds.includes(group.kind) ? amount(group) : 0),
        0,
      );
    };
    const stages = {
      largeItems: sum(['large'], ({ items }) => items.length),
      smallItems: sum(['small'], ({ items }) => items.length),
      dummyItems: sum(['large', 'dummy'], ({ demand, items }) => demand - items.length),
      groups: sum(['large', 'dummy'], () => 1),
      columns: known.length,
      ipValue: costOf(solution),
      extraBins: placed.extraBins,
    };
    this.best = { ...placed, binCount, certificate, groups, solution, known, stages, source };
  }
}
