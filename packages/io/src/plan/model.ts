// A plan is a result in the form that people work from. Text, HTML, workbooks and the demo all show this one model.
import type { Variant } from '@ooebp/core';
import type { Problem } from '../problem.js';
import type { PackingResult, SplitOutcome } from '../write/result.js';
import type { StockOutcome } from '../write/stock-result.js';

/** What a plan can be made of: a packing by any algorithm, or a split. */
export type Plannable = (PackingResult & { readonly variant?: Variant }) | SplitOutcome;

/** A problem with its result. */
export interface Planned<R = Plannable | StockOutcome> {
  readonly problem: Problem;
  readonly result: R;
}

/** A load or a size in the unit that the user wrote. */
export interface Amount {
  /** In the plan's `unit`. It is a float, for spreadsheets and charts. */
  readonly value: number;
  /** With its unit. It is exact unless it starts with `≈`. */
  readonly text: string;
}

/** So many equal items in a row. */
export interface PlanItem {
  readonly name: string | undefined;
  /** As the file has it. */
  readonly size: string;
  readonly count: number;
}

/** The bins from one number to another, both included. */
export type BinRange = readonly [first: number, last: number];

/** Bins that hold the same names and sizes. */
export interface PlanPattern {
  readonly count: number;
  /** Their numbers, in increasing order. Each group's go on from those of the group before it. */
  readonly ranges: readonly BinRange[];
  /** The same one by one. They are built when they are first read, which throws past 50,000,000. */
  readonly bins: readonly number[];
  /** In the order in which they go into the bin. */
  readonly items: readonly PlanItem[];
  /** With the costs. */
  readonly load: Amount;
  /** Up to the capacity, or in a split up to the largest load. */
  readonly left: Amount;
  readonly overflow: Amount;
}

/** The figures of a plan, or of one of its groups. */
export interface PlanTotals {
  readonly binCount: number;
  readonly patternCount: number;
  /** Those that have a bin. */
  readonly itemCount: number;
  /** The items' own sizes, in percent of the bins' capacity. Overflow can take it above 100. */
  readonly usePercent: number;
  /** All that is left in the bins. */
  readonly waste: Amount;
  readonly overflow: Amount;
  /** All that the costs took. */
  readonly costs: Amount;
  /** Only in a split. */
  readonly largestLoad?: Amount;
  /** In bins, or in a split as a load. */
  readonly lowerBound: Amount;
  readonly isOptimal: boolean;
  /** Only in the totals of a plan with a stock, whose `lowerBound` is a price too. */
  readonly price?: Amount;
  /** Set where the stock has no prices. `price` is then the total capacity of the bins. */
  readonly isUnpriced?: boolean;
  /** Only where some groups were not packed: how many. All other figures are of the rest. */
  readonly unpackedGroups?: number;
}

/** A list beside the patterns, such as what to buy. */
export interface PlanList {
  readonly title: string;
  readonly columns: readonly string[];
  readonly rows: readonly (readonly (string | Amount)[])[];
}

/** The bins of one problem, or with a stock those of one of its types. */
export interface PlanSection {
  readonly group: string | undefined;
  /** Only with a stock: the type in words, and what such a bin is called, if it has a name. */
  readonly type?: { readonly text: string; readonly name: string | undefined };
  /** The most frequent first. In a split, or where all differ, they go by their numbers. */
  readonly patterns: readonly PlanPattern[];
  /** The items above the hard limit that got no bin. */
  readonly skipped: readonly PlanItem[];
  readonly totals: PlanTotals;
}

/** Every bin of a result, with equal ones together, and its totals. */
export interface Plan {
  readonly name: string;
  /** What was read and how, in one line. */
  readonly reading: string;
  /** What was skipped or assumed, and any group that was not packed. */
  readonly notes: readonly string[];
  /** Of all its amounts. It may be empty. */
  readonly unit: string;
  /** One for each group that was packed, or else just one. */
  readonly sections: readonly PlanSection[];
  /** Only with a stock. Before the patterns: what to buy and to take, what has moved, and what is left out. */
  readonly before?: readonly PlanList[];
  /** Likewise, after them: the offcuts to keep, and the scrap. */
  readonly after?: readonly PlanList[];
  readonly totals: PlanTotals;
}
