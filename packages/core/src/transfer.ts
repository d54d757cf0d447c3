import { restoredRule, type StoredRule, storedRule } from './costs.js';
import { Counts } from './counts.js';
import { OptionError } from './errors.js';
import {
  checkInstance,
  type Instance,
  instanceFromRows,
  instanceFromSizes,
  ownSizesOf,
  rowsOf,
} from './instance.js';
import { formatRatio, parseFormatted } from './numbers/fraction.js';
import { SizeList } from './numbers/size-list.js';
import { isList } from './options.js';
import type { Task } from './task.js';

/** An instance's sizes and rule as plain data, for `postMessage`. It is not a format to store, and its fields are not an API. */
export interface InstanceMessage extends StoredRule {
  readonly capacity: string;
  readonly floats: Float64Array;
  /** In slices, `position:p/q` for each size that no number spells. */
  readonly fractions: readonly string[];
  /** By size, if the list has counts. */
  readonly counts?: Float64Array;
}

const ITEMS_PER_SLICE = 4096;

/** `toMessage` in slices. */
export function* buildMessage(instance: Instance): Task<InstanceMessage> {
  const { rows, counts } = rowsOf(instance);
  const sizes = ownSizesOf(rows);
  const fractions = [];
  for (let start = 0; start < sizes.fractions.length; start += ITEMS_PER_SLICE) {
    const slice = sizes.fractions.slice(start, start + ITEMS_PER_SLICE);
    fractions.push(
      slice
        .flatMap((size, k) => (typeof size === 'object' ? `${start + k}:${formatRatio(size)}` : []))
        .join(),
    );
    yield;
  }
  return {
    capacity: formatRatio(instance.capacity),
    ...storedRule(instance),
    floats: sizes.floats.subarray(0, sizes.length),
    fractions,
    ...(counts && { counts: counts.byRow }),
  };
}

/**
 * Prepares an instance for another thread, where `fromMessage` restores it. The items stay behind.
 * @throws `OptionError` if it is not an instance.
 */
export function toMessage(instance: Instance): InstanceMessage {
  const task = buildMessage(checkInstance(instance));
  for (;;) {
    const step = task.next();
    if (step.done) {
      return step.value;
    }
  }
}

/**
 * The instance that `toMessage` was given, with its positions as its items.
 * @throws `OptionError` if the message did not come from `toMessage`.
 */
export function fromMessage(message: InstanceMessage): Instance<number> {
  if (!ArrayBuffer.isView(message?.floats) || !isList(message.fractions)) {
    throw new OptionError('message', 'must come from toMessage');
  }
  const { capacity, floats, fractions }: InstanceMessage = message;
  const sizes = new SizeList(floats.length);
  for (const size of floats) {
    sizes.push(size);
  }
  for (const entry of fractions.flatMap((slice) => slice.split(',')).filter(Boolean)) {
    const [position, ratio] = entry.split(':');
    sizes.fractions[Number(position)] = parseFormatted(ratio);
  }
  const rows = instanceFromSizes(
    sizes,
    parseFormatted(capacity),
    (item) => item,
    restoredRule(message),
  );
  return message.counts ? instanceFromRows(rows, new Counts(message.counts), (item) => item) : rows;
}
