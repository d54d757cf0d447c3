// Only the compiler reads this. Under `exactOptionalPropertyTypes`, every option must still take `undefined`.
import type * as aptas from '@ooebp/aptas';
import type * as core from '@ooebp/core';
import type * as ilp from '@ooebp/ilp';
import type * as io from '@ooebp/io';
import * as online from '@ooebp/online';
import * as solver from '@ooebp/solver';
import type * as analysis from '@ooebp/weight-analysis';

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
  None<Refusing<core.BinType>>,
  None<Refusing<core.Place>>,
  None<Refusing<core.StockOptions<number>>>,
  None<Refusing<core.StockClaim>>,
  None<Refusing<core.FormatErrorDetails>>,
  None<Refusing<solver.SolveOptions<number>>>,
  None<Refusing<solver.SplitOptions<number>>>,
  None<Refusing<solver.StockSolveOptions<number>>>,
  None<Refusing<ilp.ExportOptions<number>>>,
  None<Refusing<ilp.StockExportOptions<number>>>,
  None<Refusing<ilp.AssignmentOptions<number>>>,
  None<Refusing<ilp.HighsSource>>,
  None<Refusing<ilp.SolveOptions>>,
  None<Refusing<online.OnlineOptions<number>>>,
  None<Refusing<online.StreamOptions<number>>>,
  None<Refusing<online.BatcherOptions<number>>>,
  None<Refusing<aptas.AptasOptions<number>>>,
  None<Refusing<aptas.NiceOptions<number>>>,
  None<Refusing<io.ReadOptions>>,
  None<Refusing<io.MergeOptions>>,
  None<Refusing<io.ShardOptions>>,
  None<Refusing<io.DrawingOptions>>,
  None<Refusing<io.Marks>>,
  None<Refusing<io.PlanView>>,
  None<Refusing<io.LinePlot>>,
  None<Refusing<io.PlotPoint>>,
  None<Refusing<io.TextTable>>,
  None<Refusing<NonNullable<Parameters<typeof io.planOf>[2]>>>,
  None<Refusing<NonNullable<Parameters<typeof io.planToText>[1]>>>,
  None<Refusing<NonNullable<Parameters<typeof io.planToXlsx>[1]>>>,
  None<Refusing<NonNullable<Parameters<typeof io.timesToJson>[1]>>>,
  None<Refusing<analysis.AdversaryOptions>>,
  None<Refusing<analysis.AnalysisOptions>>,
  None<Refusing<analysis.EntrantOptions>>,
  None<Refusing<analysis.ExperimentOptions>>,
  None<Refusing<analysis.Generated>>,
  None<Refusing<analysis.HardInputOptions>>,
  None<Refusing<analysis.LowerBoundOptions>>,
  None<Refusing<analysis.RandomOptions>>,
  None<Refusing<analysis.RunPackerOptions<number>>>,
  None<Refusing<analysis.TuneOptions>>,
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
