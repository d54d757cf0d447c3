// A job once it is solved: what the page and the downloads are made from.
import { type Plan, planOf, planOfGroups } from '@ooebp/io';
import type { Job } from './job.js';
import { failureOf } from './outcome.js';
import { withLabels } from './source.js';
import { rewordedForStock } from './stock.js';
import type { Results } from './turns.js';
import type { Done } from './why.js';

export interface Finished extends Pick<Results, 'results'> {
  readonly job: Job;
  readonly done: Done;
  readonly plan: Plan;
  /** Why each group that is missing was not packed. */
  readonly errors: readonly string[];
  /** The field that would settle the first of those. */
  readonly invalid?: string;
  /** Whether the downloads have equal bins once, and not the bin of each item. */
  readonly compact: boolean;
}

/** A sheet of a workbook has about so many rows. */
const MOST_LISTED = 1_000_000;

export function finish(job: Job, solved: Results): Finished {
  const { results } = solved;
  const done = job.problems.flatMap((problem, k) =>
    problem && results[k] ? [[problem, results[k]] as const] : [],
  );
  const failures = solved.errors.flatMap((error) =>
    error ? [failureOf(job.stock ? rewordedForStock(error) : error)] : [],
  );
  const errors = failures.map(({ error }) => error);
  const plan = job.table ? planOfGroups(job.table, results) : planOf(...done[0]);
  // The notes go into the downloads, and should name the fields of this page.
  const notes = [
    ...errors.map((error) => `Not packed. ${error}`),
    ...plan.notes.filter((note) => !note.startsWith('Not packed')).map(withLabels),
    ...(job.stock?.notes ?? []),
  ];
  const compact = plan.totals.itemCount > MOST_LISTED;
  return {
    job,
    results,
    done,
    errors,
    invalid: failures[0]?.field,
    compact,
    plan: Object.assign(plan, { notes }),
  };
}
