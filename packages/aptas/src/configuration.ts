// Section 2.3: configurations.
import { OoebpError } from '@ooebp/core';
import { fraction, sumExact } from '@ooebp/core/internal';
import type { Group } from './linear-grouping.js';
import { MARGIN } from './shares.js';

/** The content of one bin: a count above 0 for some groups, by increasing group. */
export type Configuration = readonly (readonly [group: number, count: number])[];

export function sortedConfiguration(entries: Configuration): Configuration {
  const counts = new Map<number, number>();
  for (const [group, count] of entries) {
    if (count > 0) {
      counts.set(group, (counts.get(group) ?? 0) + count);
    }
  }
  return [...counts].sort((a, b) => a[0] - b[0]);
}

export function loadOf(entries: Configuration, groups: readonly Group[]): number {
  return entries.reduce((sum, [group, count]) => sum + count * groups[group].estimate, 0);
}

export function isBelowOne(entries: Configuration, groups: readonly Group[]): boolean {
  const load = loadOf(entries, groups);
  if (Math.abs(load - 1) > MARGIN) {
    return load < 1;
  }
  return sumExact(entries.map(([group, count]) => groups[group].size.mul(fraction(count)))).lt(1n);
}

/** Its load is below 1, or is so without one large item that is alone in the last interval. */
export function isFeasible(configuration: Configuration, groups: readonly Group[]): boolean {
  if (isBelowOne(configuration, groups)) {
    return true;
  }
  const body = configuration.slice(0, -1);
  const [last, count] = configuration[configuration.length - 1];
  const isAlone =
    count === 1 && body.every(([group]) => groups[group].interval < groups[last].interval);
  return isAlone && groups[last].kind !== 'small' && isBelowOne(body, groups);
}

/** The most of a group, up to `available`, that keep `body` below 1. */
export function mostThatFit(
  body: Configuration,
  group: number,
  available: number,
  groups: readonly Group[],
): number {
  const count = Math.min(
    available,
    Math.floor((1 + MARGIN - loadOf(body, groups)) / groups[group].estimate),
  );
  return count > 0 && !isBelowOne([...body, [group, count]], groups) ? count - 1 : count;
}

/** The bodies of these groups that have no room for anything more. */
function maximalBodies(
  members: readonly number[],
  groups: readonly Group[],
  step: () => void,
): Configuration[] {
  const order = members
    .filter((group) => groups[group].size.lt(1n))
    .sort((a, b) => groups[b].estimate - groups[a].estimate);
  const bodies: Configuration[] = [];
  // `spare` is the smallest group that was not used up.
  const extend = (body: Configuration, from: number, spare: number): void => {
    step();
    if (from === order.length) {
      return void ((spare < 0 || mostThatFit(body, spare, 1, groups) === 0) && bodies.push(body));
    }
    const group = order[from];
    const most = mostThatFit(body, group, groups[group].demand, groups);
    for (let count = most; count >= (from === order.length - 1 ? most : 0); count--) {
      const isSmaller =
        count < groups[group].demand && (spare < 0 || groups[group].size.lt(groups[spare].size));
      extend(count > 0 ? [...body, [group, count]] : body, from + 1, isSmaller ? group : spare);
    }
  };
  extend([], 0, -1);
  return bodies;
}

/**
 * Lemma 8's set, less those that another contains: the IP asks to cover each group, and what is
 * covered twice is dropped later. It throws once it has taken `maxSteps` steps.
 */
export function allConfigurations(groups: readonly Group[], maxSteps: number): Configuration[] {
  let steps = 0;
  const step = (): void => {
    if (++steps > maxSteps || groups.length > 2000) {
      throw new OoebpError(
        'out-of-reach',
        `over ${maxSteps.toLocaleString('en')} steps to list the configurations of one`,
      );
    }
  };
  const all = [...groups.keys()];
  const intervals = [
    ...new Set(groups.filter(({ kind }) => kind !== 'small').map(({ interval }) => interval)),
  ];
  const exceeding = intervals.flatMap((interval) => {
    const bodies = maximalBodies(
      all.filter((group) => groups[group].interval < interval),
      groups,
      step,
    );
    const closers = all.filter(
      (group) => groups[group].interval === interval && groups[group].kind !== 'small',
    );
    return closers.flatMap((closer) =>
      bodies.map((body): Configuration => (step(), [...body, [closer, 1]])),
    );
  });
  return exceeding
    .concat(maximalBodies(all, groups, step).filter((body) => body.length > 0))
    .map(sortedConfiguration);
}

/** The same, or nothing if that takes too many steps. */
export function listIfWithinReach(
  groups: readonly Group[],
  maxSteps: number,
): Configuration[] | undefined {
  try {
    return allConfigurations(groups, maxSteps);
  } catch (error) {
    if (error instanceof OoebpError) {
      return undefined;
    }
    throw error;
  }
}
