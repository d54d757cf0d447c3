/** How a solve ended. A limit may still leave a feasible solution. */
export type Status =
  | 'optimal'
  | 'infeasible'
  | 'unbounded'
  | 'infeasible-or-unbounded'
  | 'time-limit'
  | 'iteration-limit'
  | 'solution-limit'
  | 'objective-limit'
  | 'memory-limit'
  | 'interrupted'
  | 'failed';

/** By the code of `HighsModelStatus`. */
const STATUSES: Readonly<Record<number, Status>> = {
  7: 'optimal',
  8: 'infeasible',
  9: 'infeasible-or-unbounded',
  10: 'unbounded',
  11: 'objective-limit',
  12: 'objective-limit',
  13: 'time-limit',
  14: 'iteration-limit',
  16: 'solution-limit',
  17: 'interrupted',
  18: 'memory-limit',
  19: 'interrupted',
};

/** "Not set", the five error codes, "unknown" and any code of a later HiGHS are failures. */
export function statusOf(code: number): Status {
  return STATUSES[code] ?? 'failed';
}
