import { type Fraction, OoebpError, type RunOptions, type StopReason } from '@ooebp/core';
import {
  checkInteger,
  checkObject,
  Driver,
  type Task,
  toFloat,
  optionNameCheck,
} from '@ooebp/core/internal';
import type { Row } from '@ooebp/ilp';
import { loadEngine, Model } from '@ooebp/ilp/internal';
import {
  type BinKind,
  formatBeta,
  type HeaviestBin,
  MAX_NODES,
  searchBodies,
  type HarmonicParameters,
  heaviestBins,
  largest,
  PARAMETERS_FORMAT,
  provenRatio,
} from '@ooebp/online/internal';
import { type Ratio, ratioOf } from '../ratio.js';
import { algorithmSideHolds } from './algorithm-side.js';
import { BetaLp } from './beta-lp.js';

/** Which algorithm to tune, and for how long. */
export interface TuneOptions extends RunOptions {
  /** Section 5 if true, which is the default, and Section 6 if not. */
  readonly oneItems?: boolean | undefined;
  /** The paper's M. The default is 500 with 1-items, and 100 without. */
  readonly classes?: number | undefined;
  /**
   * Called after each LP, by default never. `ratio` is the best so far, and by the LP none is below
   * `bound`.
   */
  readonly onProgress?:
    | ((progress: {
        readonly ratio: number;
        readonly bound: number;
        readonly rows: number;
      }) => void)
    | undefined;
}

/** It is also a parameter file, for `readParameters`. The ratio is certified exactly for these beta. */
export interface Tuned extends Ratio {
  readonly format: string;
  readonly classes: number;
  readonly oneItems: boolean;
  /** A class left out has 1. */
  readonly beta: Readonly<Record<string, string>>;
  readonly stoppedBy: StopReason;
}

const MAX_CLASSES = 5000;
const TOLERANCE = 1e-9;
const FINEST = 12;

/**
 * The LP's early solutions have wild beta, under which millions of bins nearly tie. Any bin that is
 * too heavy serves as a row, so a short search comes first. This one takes some milliseconds.
 */
const QUICK_NODES = 100_000;

interface Weighing {
  readonly bins: readonly [BinKind, HeaviestBin][];
  /** Only if every search reached its end, so that no bin is heavier. */
  readonly ratio: Fraction | undefined;
}

function weigh(parameters: HarmonicParameters, maxNodes: number): Weighing {
  let isComplete = true;
  const bins = heaviestBins(parameters, (pieces, limit) => {
    const body = searchBodies(pieces, limit, maxNodes);
    isComplete &&= body.obstacle === undefined;
    return body;
  });
  return { bins, ratio: isComplete ? largest(bins.map(([, bin]) => bin.weight)) : undefined };
}

const checkNames = /* @__PURE__ */ optionNameCheck<TuneOptions>([
  'oneItems',
  'classes',
  'timeLimit',
]);

/**
 * Finds the beta with the least ratio, by an LP with a row for each bin that turns out too heavy.
 * The time limit is 60 seconds by default.
 * @throws `OptionError` for a bad option.
 * @throws `OoebpError` with the code `engine` if HiGHS cannot be loaded, or aborts.
 */
export async function tune(options: TuneOptions = {}): Promise<Tuned> {
  checkNames(checkObject('options', options));
  const driver = new Driver({ ...options, timeLimit: options.timeLimit ?? 60 });
  const { oneItems = true, onProgress } = options;
  const classes = checkInteger(
    'classes',
    options.classes ?? (oneItems ? 500 : 100),
    2,
    MAX_CLASSES,
  );
  const lp = new BetaLp(classes, oneItems);
  let best = lp.parametersAt(new Float64Array(classes + 1), FINEST);
  let ratio = provenRatio(best);
  let bound = 1;
  /** No bin was found too heavy, but none could be ruled out either. */
  let isStuck = false;
  const known = new Set<string>();

  /** Keeps these beta if they are the best so far. Returns the new rows, for the bins above the LP's bound. */
  function takeIn(parameters: HarmonicParameters, weighing: Weighing): Row[] {
    if (weighing.ratio?.lt(ratio)) {
      [best, ratio] = [parameters, weighing.ratio];
    }
    return weighing.bins
      .filter(([, bin]) => toFloat(bin.weight) > bound + TOLERANCE / 10)
      .map(([kind, bin]) => lp.rowOf(kind, bin))
      .filter((row) => !known.has(JSON.stringify(row)) && known.add(JSON.stringify(row)));
  }

  /** Rounds beta to the fewest decimals that cost next to nothing. */
  function* shorten(values: Float64Array): Task {
    for (let decimals = 2; decimals < FINEST; decimals++, yield) {
      const rounded = lp.parametersAt(values, decimals);
      const certified = weigh(rounded, QUICK_NODES).ratio;
      if (certified && toFloat(certified.sub(ratio)) < TOLERANCE) {
        return void ([best, ratio] = [rounded, certified]);
      }
    }
  }

  function* search(model: Model): Task {
    model.addColumns(
      Array.from({ length: classes + 1 }, (_, i) =>
        i === 0 ? { cost: 1, lower: 1 } : { cost: 0, upper: 1 },
      ),
    );
    for (; ; yield) {
      const { status, values, objective } = model.solve();
      if (status !== 'optimal') {
        throw new OoebpError('engine', `HiGHS ended with the status ${status}`);
      }
      bound = objective;
      const parameters = lp.parametersAt(values, FINEST);
      const quick = weigh(parameters, QUICK_NODES);
      let rows = takeIn(parameters, quick);
      if (rows.length === 0 && !quick.ratio) {
        const full = weigh(parameters, MAX_NODES);
        rows = takeIn(parameters, full);
        isStuck = rows.length === 0 && !full.ratio;
      }
      if (rows.length === 0) {
        return yield* shorten(values);
      }
      model.addRows(rows);
    }
  }

  const model = new Model(await loadEngine(), {
    primal_feasibility_tolerance: 1e-10,
    dual_feasibility_tolerance: 1e-10,
    small_matrix_value: 1e-12,
  });
  try {
    const stoppedBy = await driver.drive(search(model), undefined, () =>
      onProgress?.({ ratio: toFloat(ratio), bound, rows: model.rowCount }),
    );
    if (!algorithmSideHolds(best)) {
      throw new Error('the tuned weights do not pay for the bins');
    }
    return {
      ...ratioOf(ratio),
      format: PARAMETERS_FORMAT,
      classes,
      oneItems,
      beta: formatBeta(best.beta),
      stoppedBy: isStuck ? 'fault' : stoppedBy,
    };
  } finally {
    model.dispose();
  }
}
