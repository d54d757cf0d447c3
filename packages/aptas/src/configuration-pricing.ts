import type { Task } from '@ooebp/core/internal';
import {
  type Configuration,
  isBelowOne,
  mostThatFit,
  sortedConfiguration,
} from './configuration.js';
import type { Group } from './linear-grouping.js';
import { MARGIN } from './shares.js';

/** A body: `count` of a group, added to a smaller body. */
interface BodyNode {
  readonly load: number;
  readonly worth: number;
  readonly group: number;
  readonly count: number;
  readonly rest: BodyNode | undefined;
}

/** Past this many bodies, those of nearly one load are merged, and pricing is no longer exact. */
const MAX_FRONTIER = 600;

function entriesOf(body: BodyNode): [number, number][] {
  const entries: [number, number][] = [];
  for (let part = body; part.rest; part = part.rest) {
    entries.push([part.group, part.count]);
  }
  return entries;
}

class Knapsack {
  /** The bodies that no lighter one matches in worth, by increasing load. */
  frontier: BodyNode[] = [{ load: 0, worth: 0, group: -1, count: 0, rest: undefined }];
  private readonly groups: readonly Group[];

  constructor(groups: readonly Group[]) {
    this.groups = groups;
  }

  /** Offers `count` of a group as one lot. Returns the best body that has it. */
  offer(group: number, count: number, price: number): BodyNode | undefined {
    const { frontier, groups } = this;
    const [size, worth] = [count * groups[group].estimate, count * price];
    const grown = (rest: BodyNode): BodyNode => ({
      load: rest.load + size,
      worth: rest.worth + worth,
      group,
      count,
      rest,
    });
    let fitting = frontier.findLastIndex(({ load }) => load + size < 1 + MARGIN) + 1;
    const fits = (rest: BodyNode): boolean =>
      rest.load + size < 1 - MARGIN || isBelowOne(entriesOf(grown(rest)), groups);
    const bases = frontier.slice(0, fitting).filter(fits);
    fitting = bases.length;
    const coarse = frontier.length > MAX_FRONTIER / 2;
    const next: BodyNode[] = [];
    for (let kept = 0, taken = 0, best = -1; kept < frontier.length || taken < fitting;) {
      const takes =
        taken < fitting &&
        (kept === frontier.length || bases[taken].load + size < frontier[kept].load);
      const source = takes ? bases[taken++] : frontier[kept++];
      if (source.worth + (takes ? worth : 0) <= best + 1e-12) {
        continue;
      }
      const body = takes ? grown(source) : source;
      best = body.worth;
      if (
        coarse &&
        next.length > 1 &&
        Math.floor(body.load * MAX_FRONTIER) ===
          Math.floor(next[next.length - 1].load * MAX_FRONTIER)
      ) {
        next.pop();
      }
      next.push(body);
    }
    this.frontier = next;
    return fitting > 0 ? grown(bases[fitting - 1]) : undefined;
  }
}

/**
 * Configurations that are dear by `prices`, the dearest among them. One knapsack pass over the
 * intervals, in order, gives the best body before each exceeding item, and a good body for each group.
 */
export function* dearConfigurations(
  groups: readonly Group[],
  prices: Float64Array,
): Task<Configuration[]> {
  // By group, the dearest exceeding item of a later interval.
  const closers = new Int32Array(groups.length);
  for (let group = groups.length - 1, best = -1, later = -1; group >= 0; group--) {
    if (groups[group].interval !== groups[group + 1]?.interval) {
      later = best;
    }
    closers[group] = later;
    if (groups[group].kind !== 'small' && (best < 0 || prices[group] > prices[best])) {
      best = group;
    }
  }
  const knapsack = new Knapsack(groups);
  const found: Configuration[] = [];
  const add = (body: BodyNode, closer: number): void =>
    void found.push(sortedConfiguration([...entriesOf(body), [closer, closer >= 0 ? 1 : 0]]));
  let bestEarlier = knapsack.frontier[0];
  for (const [group, { interval, kind, demand }] of groups.entries()) {
    if (interval !== groups[group - 1]?.interval) {
      bestEarlier = knapsack.frontier[knapsack.frontier.length - 1];
    }
    if (kind !== 'small') {
      add(bestEarlier, group);
    }
    let best: BodyNode | undefined;
    // Lots of 1, 2, 4 and so on make up any count.
    for (
      let left = prices[group] > 1e-12 ? mostThatFit([], group, demand, groups) : 0, lot = 1;
      left > 0;
      left -= lot, lot *= 2
    ) {
      const body = knapsack.offer(group, Math.min(lot, left), prices[group]);
      if (body && (!best || body.worth > best.worth)) {
        best = body;
      }
    }
    if (best) {
      add(best, closers[group]);
    }
    if (group % 64 === 63) {
      yield;
    }
  }
  add(knapsack.frontier[knapsack.frontier.length - 1], -1);
  return found.filter((configuration) => configuration.length > 0);
}
