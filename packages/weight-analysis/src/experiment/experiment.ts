import { type Instance, OptionError, quote, type Variant, VARIANTS } from '@ooebp/core';
import {
  checkChoice,
  checkFunction,
  checkInteger,
  checkObject,
  checkSignal,
  pause,
  optionNameCheck,
} from '@ooebp/core/internal';
import { type Entrant, fieldOf } from './entrants.js';
import { type Generated, instancesOf, type NamedInstance } from './inputs.js';
import { type SetSummary, setsOf, type Summary, summaryOf } from './summary.js';
import { runTrial, type Trial, type TrialOptions } from './trial.js';

/** Which algorithms to run, and on what. */
export interface ExperimentOptions extends TrialOptions {
  /** Instances, and generators of them. They are taken one at a time. It has no default. */
  readonly inputs: Iterable<NamedInstance | Generated> | AsyncIterable<NamedInstance | Generated>;
  /** The default is each of ours that takes the instance's limits, and the batcher. */
  readonly algorithms?: readonly Entrant[] | undefined;
  /** For each algorithm that has no such setting itself. By default there is no cap. */
  readonly maxOpenBins?: number | undefined;
  /** Called before each instance with its name, by default never. */
  readonly onStart?: ((name: string) => void) | undefined;
  /** Called after each instance, by default never. */
  readonly onTrial?: ((trial: Trial, instance: Instance) => void) | undefined;
}

/** Every run of an experiment, and their summaries. It is plain data. */
export interface Experiment {
  readonly variant: Variant;
  /** One for each instance. */
  readonly trials: readonly Trial[];
  /** Over all instances. */
  readonly summary: Summary;
  readonly sets: readonly SetSummary[];
  /** `cancelled` if the signal kept some instances from being started. */
  readonly stoppedBy: 'finished' | 'cancelled';
}

/** Each checkpoint costs a suffix bound. */
const MOST_CHECKPOINTS = 10_000;

const checkNames = /* @__PURE__ */ optionNameCheck<ExperimentOptions>([
  'inputs',
  'algorithms',
  'maxOpenBins',
  'solve',
  'timeLimit',
  'signal',
  'variant',
  'checkpoints',
  'onStart',
  'onTrial',
]);

function checkOptions(options: ExperimentOptions): void {
  checkNames(checkObject('options', options));
  const { inputs, checkpoints = 0, solve, onStart, onTrial, signal } = options;
  const isIterable =
    typeof inputs === 'object' &&
    inputs !== null &&
    (Symbol.iterator in inputs || Symbol.asyncIterator in inputs);
  if (!isIterable) {
    throw new OptionError('inputs', `must be an array or another iterable, not ${quote(inputs)}`);
  }
  checkInteger('checkpoints', checkpoints, 0, MOST_CHECKPOINTS);
  checkChoice('variant', options.variant ?? 'ordered', VARIANTS);
  checkSignal(signal);
  for (const [option, callback] of Object.entries({ solve, onStart, onTrial })) {
    if (callback !== undefined) {
      checkFunction(option, callback);
    }
  }
  if (!solve && options.timeLimit !== undefined) {
    throw new OptionError('timeLimit', 'is for the solver, so it needs the option solve');
  }
}

/**
 * Runs online algorithms, ours or your own, on many instances. For each it gives the mean ratio with
 * its 95% interval, the worst ratio with its instance, and the open bins.
 * @throws `OptionError` for a bad option, and whatever an algorithm of your own throws.
 * @throws `OoebpError` with the code `option` for an illegal move, which names the item and the bin.
 */
export async function runExperiment(options: ExperimentOptions): Promise<Experiment> {
  checkOptions(options);
  const {
    inputs,
    algorithms,
    maxOpenBins,
    onStart,
    onTrial,
    signal,
    variant = 'ordered',
  } = options;
  const runnersFor = fieldOf(algorithms, maxOpenBins);
  const trials: Trial[] = [];
  const resultOf = (stoppedBy: Experiment['stoppedBy']): Experiment => ({
    variant,
    trials,
    summary: summaryOf(trials),
    sets: setsOf(trials),
    stoppedBy,
  });
  for await (const input of inputs) {
    for (const subject of instancesOf(input)) {
      await pause();
      if (signal?.aborted) {
        return resultOf('cancelled');
      }
      onStart?.(subject.name);
      const trial = await runTrial(subject, runnersFor(subject.instance), options);
      trials.push(trial);
      onTrial?.(trial, subject.instance);
    }
  }
  return resultOf('finished');
}
