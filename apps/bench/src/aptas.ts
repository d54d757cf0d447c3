import { approximate, type AptasOptions, verify } from '@ooebp/aptas';
import { parseSize } from '@ooebp/core';
import { randomSizes } from '@ooebp/weight-analysis';
import { printTable } from './table.js';

const RUNS: [items: number, options: AptasOptions<number>][] = [
  [1e5, { epsilon: '1/3' }],
  [1e5, { epsilon: '1/5' }],
  [1e5, { intervals: 5, groups: 10 }],
  [1e5, { intervals: 10, groups: 20 }],
  [1e5, { intervals: 20, groups: 30 }],
  [1e5, { intervals: 40, groups: 40 }],
  [1e6, { intervals: 20, groups: 30 }],
  [12, { epsilon: '1/3', exhaustive: true }],
];

export async function benchAptas({ timeLimit }: { timeLimit: number }): Promise<void> {
  const rows = [];
  for (const [count, options] of RUNS) {
    const sizes = Float64Array.from(randomSizes('uniform', { count, seed: 11 }));
    // With no time, a run does just the steps outside the IP.
    const outside = (await approximate(sizes, { ...options, timeLimit: 0 })).seconds;
    const result = await approximate(sizes, { ...options, timeLimit });
    if (!verify(sizes, result).valid) {
      throw new Error('the result is not valid');
    }
    const { stages, provenRatio, seconds, stoppedBy } = result;
    const setting = options.epsilon
      ? `epsilon ${parseSize(options.epsilon).toFraction()}${options.exhaustive ? ', exhaustive' : ''}`
      : `${options.intervals} × ${options.groups}`;
    rows.push([
      count,
      setting,
      stages.groups,
      stages.columns,
      provenRatio.toFixed(3),
      `${seconds.toFixed(1)}${stoppedBy === 'finished' ? '' : ' (limit)'}`,
      outside.toFixed(2),
    ]);
  }
  printTable([
    ['items', 'intervals × groups', 'groups', 'columns', 'over bound', 'seconds', 'outside the IP'],
    ...rows,
  ]);
}
