// Solutions of the configuration IP that need no solver. They start it, and stand in if time runs out.
import type { Task } from '@ooebp/core/internal';
import { type Configuration, mostThatFit, sortedConfiguration } from './configuration.js';
import type { Group } from './linear-grouping.js';

/** So many bins of each configuration. */
export type IpSolution = readonly {
  readonly configuration: Configuration;
  readonly bins: number;
}[];

export function costOf(solution: IpSolution): number {
  return solution.reduce((sum, { bins }) => sum + bins, 0);
}

/** Each group in bins of its own. */
export function separateSolution(groups: readonly Group[]): IpSolution {
  return groups.map(({ demand }, group) => {
    const count = Math.max(1, mostThatFit([], group, demand, groups));
    return { configuration: [[group, count]], bins: Math.ceil(demand / count) };
  });
}

/** First Fit Decreasing, a configuration at a time, with `closers` of each group set aside to exceed. */
export function* greedySolution(
  groups: readonly Group[],
  demands: readonly number[],
  closers: readonly number[],
): Task<IpSolution> {
  const left = demands.map((demand, group) => demand - closers[group]);
  let waiting = [...groups.keys()].sort((a, b) => groups[b].estimate - groups[a].estimate);
  const solution: IpSolution[number][] = [];
  /** Makes up to `most` bins around a closer, or around none, and returns how many. */
  const fill = (closer: number, most: number): number => {
    const body: [number, number][] = [];
    let room = 1.001;
    waiting = waiting.filter((group) => left[group] > 0);
    for (const group of waiting) {
      if (
        groups[group].estimate > room ||
        (closer >= 0 && groups[group].interval >= groups[closer].interval)
      ) {
        continue;
      }
      const count = mostThatFit(body, group, left[group], groups);
      if (count > 0) {
        body.push([group, count]);
      }
      room -= count * groups[group].estimate;
    }
    if (body.length === 0 && closer >= 0 && groups[closer].size.lt(1n)) {
      // With nothing before it, it is of more use in a later body.
      left[closer] += most;
      if (!waiting.includes(closer)) {
        waiting = [...waiting, closer].sort((a, b) => groups[b].estimate - groups[a].estimate);
      }
      return most;
    }
    const bins = body.reduce(
      (least, [group, count]) => Math.min(least, Math.floor(left[group] / count)),
      most,
    );
    for (const [group, count] of body) {
      left[group] -= bins * count;
    }
    if (body.length > 0 || closer >= 0) {
      solution.push({
        configuration: sortedConfiguration([...body, [closer, closer >= 0 ? 1 : 0]]),
        bins,
      });
    }
    return bins;
  };
  for (const [closer, { size }] of groups.entries()) {
    let count = size.lt(1n) ? closers[closer] : demands[closer];
    if (size.gte(1n)) {
      left[closer] = 0;
    }
    for (; count > 0; yield) {
      count -= fill(closer, count);
    }
  }
  while (fill(-1, Infinity) < Infinity) {
    yield;
  }
  return solution;
}
