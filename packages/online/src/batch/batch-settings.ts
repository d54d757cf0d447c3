import { OptionError } from '@ooebp/core';
import {
  checkFunction,
  checkInteger,
  checkObject,
  checkSignal,
  type Exact,
  optionNameCheck,
  quote,
  sizeReader,
} from '@ooebp/core/internal';
import { checkPackerNames, PACKER_OPTIONS, plainSettingsFrom, type Settings } from '../settings.js';
import type { BatchOptions, StreamOptions } from './batch.js';
import type { Amount, NamedPackers } from './partition.js';

/** More save hardly any batches, and make items wait much longer. */
const USUAL_OPEN_BATCHES = 4;
/** More would soon be overdue anyway. */
const MOST_OPEN_BATCHES = 32;
/** Of a bound on all that is held, the share that open batches may take. New items then find room while those are sent. */
const OPEN_SHARE = 0.5;
/** A timer that is set for longer fires at once. */
export const LONGEST_WAIT = 2 ** 31 - 1;

const checkNames = /* @__PURE__ */ optionNameCheck<StreamOptions<unknown>>([
  'size',
  'maxWait',
  'key',
  'maxOpenBatches',
  'ordered',
  'maxPendingItems',
  'maxPendingSize',
  'onSkip',
  'signal',
  'keepOnError',
]);

/** A batcher's checked options. */
export interface BatchSettings<T> {
  readonly packing: Settings;
  /** Whether the caller has named a packer to choose the batches. */
  readonly isNamed: boolean;
  /** Whether no size ends a batch. */
  readonly isByCount: boolean;
  readonly sizeOf: (item: T, index: number) => Exact;
  readonly maxOpen: number;
  readonly maxWait: number;
  readonly maxPendingItems: number;
  readonly maxPendingSize: number;
}

export function checkMilliseconds(option: string, value: number): number {
  if (typeof value === 'number' && value >= 0 && (value <= LONGEST_WAIT || value === Infinity)) {
    return value;
  }
  throw new OptionError(
    option,
    `must be from 0 to ${LONGEST_WAIT} milliseconds, not ${quote(value)}`,
  );
}

export function checkBound(option: string, value: number = Infinity): number {
  if (typeof value === 'number' && value > 0) {
    return value;
  }
  throw new OptionError(option, `must be a number above 0, not ${quote(value)}`);
}

function maxOpenOf<T>(options: BatchOptions<T, unknown>, isNamed: boolean): number {
  const { ordered = false, maxOpenBatches, algorithm, maxOpenBins } = options;
  if (typeof ordered !== 'boolean') {
    throw new OptionError('ordered', `must be true or false, not ${quote(ordered)}`);
  }
  if (isNamed && maxOpenBatches !== undefined) {
    throw new OptionError(
      'maxOpenBatches',
      'does not apply to a named algorithm, which has maxOpenBins',
    );
  }
  const usual = ordered ? 1 : USUAL_OPEN_BATCHES;
  const maxOpen = checkInteger('maxOpenBatches', maxOpenBatches ?? usual, 1, MOST_OPEN_BATCHES);
  if (ordered && (isNamed ? algorithm !== 'next-fit' && maxOpenBins !== 1 : maxOpen > 1)) {
    throw new OptionError('ordered', 'allows only one open batch for each key');
  }
  return maxOpen;
}

export function batchSettingsFrom<T>(
  options: BatchOptions<T, unknown>,
  packers: NamedPackers | undefined,
  mostHeld: Amount = { items: Infinity, size: Infinity },
): BatchSettings<T> {
  const {
    capacity,
    maxItems = Infinity,
    maxOverflow,
    size,
    maxWait = Infinity,
  } = checkObject('options', options);
  checkPackerNames(options);
  checkNames(options);
  const named = PACKER_OPTIONS.find((option) => options[option] !== undefined);
  if (named && !packers) {
    throw new OptionError(
      named,
      'needs the batchers of @ooebp/online, and not of its light entry point',
    );
  }
  const isNamed = named !== undefined;
  const settingsFrom = packers && isNamed ? packers.settingsFrom : plainSettingsFrom;
  const isCountAlone =
    capacity === undefined && maxItems !== Infinity && maxOverflow === undefined && !isNamed;
  const isByCount = capacity === Infinity || isCountAlone;
  for (const option of ['key', 'onSkip'] as const) {
    if (options[option] !== undefined) {
      checkFunction(option, options[option]);
    }
  }
  checkSignal(options.signal);
  const maxOpen = maxOpenOf(options, isNamed);
  const maxPendingSize = Math.min(
    checkBound('maxPendingSize', options.maxPendingSize),
    OPEN_SHARE * mostHeld.size,
  );
  // Where no size ends a batch, one that is given is still checked, and counts towards the bound.
  const needsSizes = !isByCount || size !== undefined || maxPendingSize < Infinity;
  return {
    packing: settingsFrom(
      isByCount ? { ...options, capacity: 1, maxOverflow: undefined } : options,
    ),
    isNamed: isNamed && !isByCount,
    isByCount,
    sizeOf: needsSizes ? sizeReader(size) : () => 0,
    maxOpen: isByCount ? 1 : maxOpen,
    maxWait: checkMilliseconds('maxWait', maxWait),
    maxPendingItems: Math.min(
      checkBound('maxPendingItems', options.maxPendingItems),
      OPEN_SHARE * mostHeld.items,
    ),
    maxPendingSize,
  };
}
