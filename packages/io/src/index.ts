export {
  type BinType,
  type BoundedPacking,
  type Claim,
  type CompactClaim,
  type CompactPacking,
  type CostOptions,
  FormatError,
  type Instance,
  type LimitOptions,
  OoebpError,
  OptionError,
  type Packing,
  type Place,
  type Proof,
  type Rival,
  type RuleOptions,
  type Size,
  SizeError,
  type Split,
  type SplitClaim,
  type SplitProof,
  type StockClaim,
  type StockOptions,
  type StockPacking,
  type StockProof,
  type StopReason,
  type StoredCosts,
  type Variant,
  type Violation,
} from '@ooebp/core';
export {
  asWritten,
  counted,
  describeCosts,
  describeReading,
  formatCount,
  shortened,
  withOptionNames,
} from './describe.js';
export { type Format, FORMATS } from './format-names.js';
export { LIMITS } from './limits.js';
export { isCompact } from './packed.js';
export { planToCsv } from './plan/csv.js';
export { planMarkup, planToHtml, type PlanView } from './plan/html.js';
export type {
  Amount,
  BinRange,
  Plan,
  PlanItem,
  PlanList,
  Plannable,
  Planned,
  PlanPattern,
  PlanSection,
  PlanTotals,
} from './plan/model.js';
export { planOf, planOfGroups } from './plan/plan.js';
export { listToText, planToText } from './plan/text.js';
export { planToXlsx } from './plan/workbook.js';
export {
  type ColumnRole,
  type Data,
  type Dialect,
  type DialectColumn,
  type LayoutName,
  type LayoutOptions,
  LAYOUTS,
  type Group,
  type GroupedTable,
  type Preview,
  type Problem,
  type Reading,
  type ReadOptions,
  type Row,
} from './problem.js';
export { inUnitOf, restated, showSize, unitSuffixOf } from './read/restate.js';
export { checkQuantity, createUnitScale, type UnitScale } from './read/unit-scale.js';
export { decodeText } from './formats/decode.js';
export { fieldsOfLine } from './formats/json-value.js';
export { inspect, type Inspection } from './read/inspect.js';
export { createLineReader, type LineReader } from './read/line-reader.js';
export { layoutOptionsOf, READ_CHOICES } from './options.js';
export { readGroups, readProblems, sniff } from './read/read-problems.js';
export {
  compactResultToJson,
  readAnyResults,
  type StoredCompactResult,
  withoutItems,
} from './write/compact.js';
export { groupsToCsv, type OnProgress, packingToCsv, packingToCsvChunks } from './write/csv.js';
export {
  type BinShape,
  type Drawable,
  hardLineOf,
  type Segment,
  shapeBins,
} from './write/drawing.js';
export { plainText } from './write/plain-text.js';
export {
  jsonLine,
  type PackingResult,
  readResults,
  resultToJson,
  type SplitOutcome,
  type StoredResult,
  withoutBins,
} from './write/result.js';
export { isSplit, readResultsAndSplits, splitToJson, type StoredSplit } from './write/split.js';
export {
  type Describe,
  drawBins,
  DRAWING_DEFINITIONS,
  type Marks,
  type Picture,
} from './write/svg-bins.js';
export { packingToSvg } from './write/svg.js';
export { checkRoomForPlan } from './plan/room.js';
export { stockAfter, type StockTable, stockToFile } from './plan/stock-after.js';
export {
  describeOutcome,
  describeSource,
  describeStop,
  describeViolation,
} from './plan/verdict.js';
export { readStock, type Stock, stockOfCapacities, type StockRow } from './read/read-stock.js';
export { largestCapacityOf, stockOptionsOf, type StockTerms } from './read/stock-options.js';
export type { Numbering } from './write/bin-columns.js';
export {
  hasStock,
  type StockOutcome,
  stockResultToJson,
  type StoredStockResult,
} from './write/stock-result.js';
export * from './figures/index.js';
export * from './shards/index.js';
