export {
  type AnySize,
  type Fraction,
  type Instance,
  type InstanceOptions,
  type Items,
  type LimitOptions,
  OoebpError,
  OptionError,
  type RunOptions,
  type Size,
  type SizedItems,
  SizeError,
  type BoundedPacking,
  type RuleOptions,
  type SizeOf,
  type Variant,
  type WithContents,
  type StopReason,
  type WithSize,
} from '@ooebp/core';
export type { Algorithm, Guarantee, PackerOptions } from '@ooebp/online';
export {
  type AdversaryOptions,
  type Game,
  type PackerFactory,
  playAdversary,
  type Prefix,
} from './adversary.js';
export { type Audit, audit } from './audit.js';
export type { Entrant, EntrantOptions } from './experiment/entrants.js';
export { type Experiment, type ExperimentOptions, runExperiment } from './experiment/experiment.js';
export type { Generated, NamedInstance } from './experiment/inputs.js';
export { type RatioPlot, ratioPlot } from './experiment/plot.js';
export type { SetSummary, Standing, Summary } from './experiment/summary.js';
export { type ExperimentTable, runsTable, summaryTable } from './experiment/tables.js';
export type { Run, Solved, Trial, TrialOptions } from './experiment/trial.js';
export {
  HARD_INPUTS,
  hardInput,
  type HardInputName,
  type HardInputOptions,
} from './hard-inputs/catalogue.js';
export type { Batch, BinPattern, HardInput } from './hard-inputs/hard-input.js';
export { type LowerBound, lowerBound, type LowerBoundOptions } from './lower-bound.js';
export type { OwnAlgorithm, PackerLimits } from './own/referee.js';
export { type CheckedPacking, runPacker, type RunPackerOptions } from './own/run-packer.js';
export { checkPaper, type Figure } from './paper.js';
export {
  type Distribution,
  DISTRIBUTIONS,
  type RandomOptions,
  randomSizes,
} from './random-input.js';
export {
  type Analysis,
  type AnalysisOptions,
  analyzeRatio,
  type Ratio,
  type WeightFunction,
  weightFunctions,
  type WeightPiece,
  type WitnessItem,
  type WorstBin,
  worstBin,
} from './ratio.js';
export { tune, type Tuned, type TuneOptions } from './tune/tune.js';
