// Only the compiler reads this. Under `exactOptionalPropertyTypes`, every option must still take `undefined`.
import type * as core from '@ooebp/core';
import type * as ilp from '@ooebp/ilp';
import * as online from '@ooebp/online';
import * as solver from '@ooebp/solver';

/** The optional fields of `O` that refuse `undefined`. */
type Refusing<O> = {
  [K in keyof O]-?: object extends Pick<O, K>
    ? Record<K, undefined> extends Pick<O, K>
      ? never
      : K
    : never;
}[keyof O];
type None<Fields extends never> = Fields;

// @ts-expect-error: the check finds such a field
export type Found = None<Refusing<{ limit?: number }>>;

export type Checked = [
  None<Refusing<core.Claim>>,
  None<Refusing<core.CompactClaim>>,
  None<Refusing<core.SplitClaim>>,
  None<Refusing<core.SplitRule<number>>>,
  None<Refusing<solver.SolveOptions<number>>>,
  None<Refusing<ilp.AssignmentOptions<number>>>,
  None<Refusing<ilp.HighsSource>>,
  None<Refusing<ilp.SolveOptions>>,
  None<Refusing<online.OnlineOptions<number>>>,
  None<Refusing<online.StreamOptions<number>>>,
  None<Refusing<online.BatcherOptions<number>>>,
];

declare const limit: number | undefined;
declare const signal: AbortSignal | undefined;
const items = [{ bytes: 3 }];
const size = (item: { bytes: number }) => item.bytes;
const result = await solver.solve(items, { capacity: 5, size, maxItems: limit, signal });

export const accepted = [
  solver.verify(items, result, { capacity: 5, size, maxItems: limit }),
  solver.solve(items, { ...result, capacity: 5, size, initial: result, stats: false }),
  online.createBatcher({ capacity: 5, size, maxWait: limit, signal, send() {} }),
  online.createBatcher({ maxItems: 5, maxWait: limit, send() {} }).add('text'),
];
export const bytes: number = result.contents[0].items[0].bytes + result.contents[0].leftover;
