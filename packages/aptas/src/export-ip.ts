// Section 2.3: (ConfIP) as a file for any other solver.
import type { Fraction } from '@ooebp/core';
import { formatExact } from '@ooebp/core/internal';
import { writeModelFile } from '@ooebp/ilp/internal';
import { type Configuration, listIfWithinReach } from './configuration.js';
import type { Best } from './scheme.js';

/** The configuration IP of the result's certificate. */
export interface ExportedIp {
  /** The file's content. Row `g3` is the explanation's group 3, and column `c3` its configuration 3. */
  readonly text: string;
  readonly columns: number;
  /**
   * Whether it has every configuration that no other contains. If those are too many to list, it has
   * the ones that the run met, and its optimum may be above the whole IP's.
   */
  readonly isComplete: boolean;
}

/** This keeps a file to some megabytes. */
const MAX_STEPS = 200_000;
/** Readers of these formats take no long lines, not even as comments. */
const LONGEST_SIZE = 100;
const KINDS = { large: 'items rounded up to', dummy: 'dummy items of', small: 'small units of' };

export function exportIp(
  { certificate, groups, solution, known }: Best,
  capacity: Fraction,
  format: 'lp' | 'mps',
): ExportedIp {
  const all = listIfWithinReach(groups, MAX_STEPS);
  const chosen = solution.map(({ configuration }) => configuration);
  const others = new Map((all ?? known).map((each) => [each.join(' '), each]));
  chosen.forEach((each) => others.delete(each.join(' ')));
  const columns: Configuration[] = [...chosen, ...others.values()];

  const constraints = groups.map(({ demand }, group) => ({
    name: `g${group}`,
    indices: [] as number[],
    values: [] as number[],
    relation: '>=' as const,
    bound: demand,
  }));
  for (const [column, configuration] of columns.entries()) {
    for (const [group, count] of configuration) {
      constraints[group].indices.push(column);
      constraints[group].values.push(count);
    }
  }
  const notes = [
    'The configuration IP of ordered open-end bin packing. Each c counts the bins of one configuration.',
    all
      ? 'It has every configuration that no other contains.'
      : 'There are too many configurations to list, so it has only those that the run met.',
    ...groups.map(({ kind, interval, size }, group) => {
      const shown = formatExact(size.mul(capacity)).slice(0, LONGEST_SIZE);
      const positions = `${certificate[interval]} to ${certificate[interval + 1] - 1}`;
      return `g${group}: ${KINDS[kind]} ${shown}, in interval ${interval} (positions ${positions}).`;
    }),
  ];
  const variables = columns.map((_, column) => ({ name: `c${column}`, cost: 1, isBinary: false }));
  return {
    text: writeModelFile({ notes, objective: 'bins', variables, constraints }, format),
    columns: columns.length,
    isComplete: all !== undefined,
  };
}
