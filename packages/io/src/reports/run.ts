// What every reader of a test report returns.
import { formatExact, quote, sumExact } from '@ooebp/core/internal';

/** What one item of a report is. */
export type Per = 'test' | 'file' | 'class';

/** One test's time in one run. Its names are empty where the report has none. */
export interface Timing extends Readonly<Record<Per, string>> {
  /** What the runner's own list calls the test, where that is not `test`. */
  readonly id?: string;
  readonly seconds: number;
  /** The time of a skipped test says nothing about its next run. */
  readonly isSkipped?: boolean;
}

/** The time that some neighbouring tests took together. Their set-up adds to it, and running side by side cuts it. */
export interface Suite {
  /** Positions in the run's `timings`, of which `to` is the first after the suite. */
  readonly from: number;
  readonly to: number;
  readonly seconds: number;
}

/** One start of a runner. */
export interface Run {
  readonly timings: readonly Timing[];
  /** They may nest, but do not overlap otherwise. */
  readonly suites: readonly Suite[];
}

/** Suites inside suites are read by recursion. */
export const MOST_NESTED = 200;

export const NO_TIME = 'A test has no time, and counts as 0.';

export const placeOf = (name: string): string => `test ${quote(name)}`;

export const joined = (...parts: readonly (string | undefined)[]): string =>
  parts.filter(Boolean).join(' ');

const NANOSECONDS = 1e9;
/** Up to this, a double counts nanoseconds exactly, with room to spare. */
const MOST_NANOSECONDS = 1e15;

/** Adds up the decimals as they are written, so that the order of the terms cannot matter. */
export function sum(seconds: readonly number[]): number {
  let total = 0;
  for (const each of seconds) {
    const whole = Math.round(each * NANOSECONDS);
    total += whole;
    if (whole / NANOSECONDS !== each || Math.abs(total) > MOST_NANOSECONDS) {
      return Number(formatExact(sumExact(seconds)));
    }
  }
  return total / NANOSECONDS;
}

export function longest(seconds: readonly number[]): number {
  return seconds.reduce((a, b) => Math.max(a, b), 0);
}

/** No runner measures more finely than nanoseconds. */
export const rounded = (seconds: number): number => Number(seconds.toFixed(9));

export function mean(seconds: readonly number[]): number {
  return seconds.length === 1 ? seconds[0] : rounded(sum(seconds) / seconds.length);
}

/** The list under a key, which is added if need be. */
export function listAt<K, V>(lists: Map<K, V[]>, key: K): V[] {
  let list = lists.get(key);
  if (!list) {
    lists.set(key, (list = []));
  }
  return list;
}
