// Only the compiler reads this. A line after `@ts-expect-error` must fail to type-check, and all others must pass.
import { approximate, makeNice } from '@ooebp/aptas';
import { createInstance, suffixBound, verify } from '@ooebp/core';
import { exportModel, solveAssignmentModel } from '@ooebp/ilp';
import {
  type BatchOptions,
  createBatcher,
  createBatchStream,
  packOnline,
  packStream,
} from '@ooebp/online';
import { type Items, type Size, solve, type SolveOptions, type SolveResult } from '@ooebp/solver';
import { audit } from '@ooebp/weight-analysis';

interface Trip {
  fare: number;
}
declare const trips: Trip[];
declare const arriving: AsyncIterable<Trip>;
declare const options: SolveOptions<Trip>;
declare const batching: BatchOptions<Trip>;
const capacity = 50;
const size = (trip: Trip) => trip.fare;
const send = () => {};

export const accepted: Promise<SolveResult<Trip>>[] = [
  solve(trips, { capacity, size: (trip) => trip.fare }),
  solve(trips, { capacity, size }),
  solve(trips, options),
  solve(trips, { ...options, timeLimit: 1 }),
  solve<Trip>(trips, options),
  solve(createInstance(trips, { capacity, size }), { timeLimit: 1 }),
];
export const sizes: Promise<SolveResult<number>> = solve([1, 2], { capacity });
export const others = [
  solve([1, '1/3', 2n]),
  solve(new Float64Array(2)),
  solve(JSON.parse('[]'), { capacity }),
  solve([1, 2], { capacity, size: (item) => item / 2 }),
  packStream(arriving, { capacity, size: (trip) => trip.fare, key: (trip) => trip.fare > 9 }),
  packStream(arriving, batching),
  packStream([1, 2]),
  createBatcher({ capacity, send }).add(3),
  createBatcher({ capacity, size, send: ({ items }) => items[0].fare }),
  createBatcher<Trip>({ capacity, size: (trip) => trip.fare, send }),
  createBatchStream(batching),
  createBatchStream<number>({ capacity }),
];
export const passOn = <T>(items: Items<T>, given?: SolveOptions<T>) => solve(items, given);
export const passOnSizes = <T extends Size>(items: T[]) => solve(items);

export const refused = [
  // @ts-expect-error: nothing says how to measure a trip
  solve(trips),
  // @ts-expect-error: nothing says how to measure a trip
  solve(trips, {}),
  // @ts-expect-error: nothing says how to measure a trip
  solve(trips, { capacity }),
  // @ts-expect-error: there is no such option
  solve(trips, { size, timeLimt: 1 }),
  // @ts-expect-error: nothing says how to measure a trip
  createInstance(trips, { capacity }),
  // @ts-expect-error: nothing says how to measure a trip
  suffixBound(trips, { capacity }),
  // @ts-expect-error: nothing says how to measure a trip
  verify(trips, { assignment: [] }, { capacity }),
  // @ts-expect-error: nothing says how to measure a trip
  approximate(trips, { capacity }),
  // @ts-expect-error: nothing says how to measure a trip
  makeNice(trips, [], { epsilon: '1/3' }),
  // @ts-expect-error: nothing says how to measure a trip
  exportModel(trips, { to: 'lp' }),
  // @ts-expect-error: nothing says how to measure a trip
  solveAssignmentModel(trips),
  // @ts-expect-error: nothing says how to measure a trip
  packOnline(trips, { capacity }),
  // @ts-expect-error: nothing says how to measure a trip
  packStream(arriving, { capacity }),
  // @ts-expect-error: nothing says how to measure a trip
  createBatcher<Trip>({ capacity, send }),
  // @ts-expect-error: nothing says how to measure a trip
  createBatchStream<Trip>({ capacity }),
  // @ts-expect-error: nothing says how to measure a trip
  audit(trips),
];
