// What the calling thread and its workers say to each other. Each worker counts its work in epochs.
// It reports after each, and takes in the merged reports at a fixed later one, so that nothing depends on timing.
import type { InstanceMessage, Proof, Variant } from '@ooebp/core';
import type { LpSolution } from '../kernel/lp-solution.js';
import type { MethodStats } from '../work/statistics.js';

/** How many epochs a worker may be ahead of the slowest. */
export const LAG = 6;

/** An epoch's work: about 25 ms, and on a long sequence several times what it takes to pass a packing on. */
export function epochWork(itemCount: number): number {
  return Math.max(1.5e7, 100 * itemCount);
}

/** A better packing or a better bound, if there is any. */
export interface News {
  readonly packing?: { readonly binOf: Int32Array; readonly value: number };
  readonly bound?: { readonly value: number; readonly proof: Proof };
}

/** The calling thread's best duals by item, the value of their relaxation, and the root LP's solution. */
export interface Guidance {
  readonly duals: Float64Array;
  readonly value: number;
  readonly guide: LpSolution | undefined;
}

export interface Job extends Required<News> {
  readonly guidance: Guidance;
  readonly instance: InstanceMessage;
  readonly variant: Variant;
  readonly seed: number;
  readonly goal: number | undefined;
  readonly secondsLeft: number;
  readonly index: number;
  readonly threads: number;
  readonly highs?: WebAssembly.Module;
}

export interface Report extends News {
  /** No report follows, since the worker's methods have ended. */
  readonly isLast: boolean;
  readonly faults: readonly string[];
  /** Totals since the job began. */
  readonly stats: readonly MethodStats[];
}

/** Each has the number of its job, since a worker goes from one job to the next without waiting. */
export type Order = { readonly id: number } & (
  | { readonly kind: 'start'; readonly job: Job }
  | { readonly kind: 'merged'; readonly news: News; readonly guidance?: Guidance }
  | { readonly kind: 'stop' }
);

export type Reply = { readonly id: number } & (
  { readonly report: Report } | { readonly failure: string }
);
