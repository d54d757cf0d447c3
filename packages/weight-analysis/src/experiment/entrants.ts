// The algorithms of an experiment, each as a function from an instance to its packing.
import { hasLimits, type Instance, OptionError, storedRule } from '@ooebp/core';
import {
  checkChoice,
  checkObject,
  checkText,
  isList,
  NO_BIN,
  ownSizesOf,
  quote,
  optionNameCheck,
} from '@ooebp/core/internal';
import {
  type Algorithm,
  ALGORITHMS,
  ALGORITHMS_WITH_LIMITS,
  createPacker,
  type Guarantee,
  type PackerOptions,
  packOnline,
  packStream,
} from '@ooebp/online';
import type { OwnAlgorithm } from '../own/referee.js';
import { playInstance } from '../own/run-packer.js';

/** An algorithm with its settings. Only ours take `classes`, `beta` and `maxSize`. */
export interface EntrantOptions extends Pick<
  PackerOptions,
  'classes' | 'beta' | 'maxOpenBins' | 'maxSize'
> {
  /** `batcher` is `packStream`, which holds 4 bins open unless `maxOpenBins` says otherwise. */
  readonly algorithm: Algorithm | 'batcher' | OwnAlgorithm;
  /** What the results call it. The default is its own name, with any settings but `beta`. */
  readonly name?: string | undefined;
}

/** An algorithm to try: one of our names, a factory of your own, or either with settings. */
export type Entrant = EntrantOptions['algorithm'] | EntrantOptions;

export interface Packed {
  readonly binOf: ArrayLike<number>;
  readonly peakOpenBins: number;
  readonly guarantee?: Guarantee;
  readonly sizesRounded?: boolean;
}

export interface Runner {
  readonly name: string;
  pack(instance: Instance, instanceName: string): Packed | Promise<Packed>;
}

/** The batchers' default. */
const OPEN_BATCHES = 4;
const SETTINGS = ['classes', 'maxOpenBins', 'maxSize'] as const;

function packByName(instance: Instance, options: PackerOptions): Packed {
  const { assignment, peakOpenBins, guarantee } = packOnline(instance, options);
  return { binOf: assignment, peakOpenBins, guarantee };
}

async function packByBatcher(instance: Instance, maxOpenBatches: number): Promise<Packed> {
  const sizes = ownSizesOf(instance);
  const binOf = new Int32Array(sizes.length).fill(NO_BIN);
  const batches = packStream(binOf.keys(), {
    capacity: instance.capacity,
    ...storedRule(instance),
    size: (item) => sizes.at(item),
    maxOpenBatches,
  });
  for await (const { bin, items } of batches) {
    items.forEach((item) => (binOf[item] = bin));
  }
  // A batcher does not say how many it holds, so this is its cap.
  return { binOf, peakOpenBins: maxOpenBatches };
}

const checkNames = /* @__PURE__ */ optionNameCheck<EntrantOptions>([
  'algorithm',
  'name',
  'classes',
  'beta',
  'maxOpenBins',
  'maxSize',
]);

function defaultName(options: EntrantOptions): string {
  const { algorithm } = options;
  const settings = SETTINGS.flatMap((setting) =>
    options[setting] === undefined ? [] : `${setting}=${quote(options[setting])}`,
  );
  const name = typeof algorithm === 'function' ? algorithm.name || 'own' : algorithm;
  return settings.length > 0 ? `${name}:${settings.join(',')}` : name;
}

function runnerOf(entrant: Entrant, cap: number | undefined): Runner {
  const options =
    typeof entrant === 'object' ? checkObject('algorithm', entrant) : { algorithm: entrant };
  checkNames(options);
  const { algorithm, classes, beta, maxSize, maxOpenBins = cap } = options;
  if (typeof algorithm !== 'function') {
    checkChoice('algorithm', algorithm, [...ALGORITHMS, 'batcher']);
  }
  const { name = defaultName(options) } = options;
  checkText('name', name);
  if (typeof algorithm !== 'function' && algorithm !== 'batcher') {
    const settings = { algorithm, classes, beta, maxSize, maxOpenBins };
    // Bad settings are better reported before any work is done.
    createPacker(settings);
    return { name, pack: (instance) => packByName(instance, settings) };
  }
  const stray = (['classes', 'beta', 'maxSize'] as const).find((key) => options[key] !== undefined);
  if (stray) {
    throw new OptionError(stray, `does not apply to ${name}`);
  }
  if (algorithm === 'batcher') {
    const batches = options.maxOpenBins ?? Math.min(cap ?? Infinity, OPEN_BATCHES);
    return { name, pack: (instance) => packByBatcher(instance, batches) };
  }
  return {
    name,
    pack: (instance, instanceName) =>
      playInstance(algorithm, instance, { name: `On ${instanceName}, ${name}`, maxOpenBins }),
  };
}

/** Without entrants, an instance gets all of ours that take its limits. */
export function fieldOf(
  entrants: readonly Entrant[] | undefined,
  maxOpenBins: number | undefined,
): (instance: Instance) => Runner[] {
  const runnersOf = (list: readonly Entrant[]): Runner[] =>
    list.map((entrant) => runnerOf(entrant, maxOpenBins));
  if (entrants === undefined) {
    return (instance) =>
      runnersOf([...(hasLimits(instance) ? ALGORITHMS_WITH_LIMITS : ALGORITHMS), 'batcher']);
  }
  if (!isList(entrants) || entrants.length === 0) {
    throw new OptionError('algorithms', 'must be a list of at least one algorithm');
  }
  const runners = runnersOf(entrants);
  const names = runners.map(({ name }) => name);
  const twin = names.find((name, k) => names.indexOf(name) < k);
  if (twin !== undefined) {
    throw new OptionError(
      'algorithm',
      `two are called ${quote(twin)}. Give one of them the setting name`,
    );
  }
  return () => runners;
}
