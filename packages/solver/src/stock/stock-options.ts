// What `solve` takes and gives with a stock. The search itself is loaded only when it is needed.
import {
  type InstanceOptions,
  OoebpError,
  type RunOptions,
  type Size,
  type StockOptions,
  type StockPacking,
  type StopReason,
  type Variant,
  type WithContents,
} from '@ooebp/core';
import type { MethodStats } from '../work/statistics.js';

/** Where a search for the least price stands. Prices are exact, as a decimal or `p/q`. */
export interface StockProgress {
  readonly binCount: number;
  readonly totalPrice: string;
  readonly priceBound: string;
  readonly seconds: number;
}

/** A stock, the rule of its bins, and how long to search. */
export interface StockSolveOptions<T> extends InstanceOptions<T>, StockOptions<T>, RunOptions {
  /** Which item of a bin may overflow: its last (`ordered`, the default), largest or smallest. */
  readonly variant?: Variant | undefined;
  /** Unless the clock ends the run, the same seed gives the same result. The default is 0. */
  readonly seed?: number | undefined;
  /** A limit in counted work, where 1 is about a second. With it, there is no time limit by default. */
  readonly workLimit?: number | undefined;
  /** The run ends once this price is reached, or shown to be impossible. By default, it ends at a proven optimum. */
  readonly target?: Size | undefined;
  /** At the same price, it leaves few and long offcuts. This is the shortest that is worth keeping. By default, it does not look for any. */
  readonly minOffcut?: Size | undefined;
  /** Whether to go on, at the same price, to less overflow. `minOffcut` does that too. The default is false. */
  readonly tidy?: boolean | undefined;
  /** They are used only where the stock has one type, and the price goes by the number of bins alone. The default is 1. */
  readonly threads?: number | undefined;
  /** Whether the result has `stats`. The default is false. */
  readonly stats?: boolean | undefined;
  /** Called several times a second once there is a packing, and at the end. By default, nothing is. */
  readonly onProgress?: ((progress: StockProgress) => void) | undefined;
}

/** The cheapest packing into a stock that `solve` found, and the best bound. */
export interface StockResult<T> extends StockPacking<T>, WithContents<T> {
  readonly variant: Variant;
  /** `finished` means proven optimal, and `target` that the target is reached or shown to be impossible. */
  readonly stoppedBy: StopReason;
  /** Only if a method failed: what went wrong. The packing and the bound are valid all the same. */
  readonly faults?: readonly string[];
  /** Only with the option `stats`: the methods that ran, in the order in which they began. */
  readonly stats?: readonly MethodStats[];
}

/** No packing of all items into the stock was found. */
export class ShortageError extends OoebpError {
  /** Whether there is none. If not, more time may find one. */
  readonly isProven: boolean;
  /** The items that the best packing found leaves out. */
  readonly leftOut: number;

  constructor(leftOut: number, isProven: boolean) {
    const finding = isProven
      ? 'The stock is too small, and that is proven'
      : 'The stock may be too small: no packing of all items was found, and none is ruled out';
    super(
      'out-of-reach',
      `${finding}. The best one leaves out ${leftOut} ${leftOut === 1 ? 'item' : 'items'}. Add bins, allow more overflow, or give the items values so that some can be left out`,
    );
    this.name = 'ShortageError';
    this.isProven = isProven;
    this.leftOut = leftOut;
  }
}
