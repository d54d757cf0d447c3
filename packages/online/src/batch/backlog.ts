import { OoebpError, OptionError } from '@ooebp/core';
import { checkChoice, checkFunction } from '@ooebp/core/internal';
import { checkBound } from './batch-settings.js';
import type { Amount } from './partition.js';

/** What a batcher does with a new item when it holds all that it may. */
export type WhenFull = 'wait' | 'refuse' | 'drop-oldest';

const WHEN_FULL: readonly WhenFull[] = ['wait', 'refuse', 'drop-oldest'];

/** Why an item will never be sent. */
export type DropReason =
  /** It came while the batcher was full, and was not taken. */
  | 'refused'
  /** Its batch made way for a newer item. */
  | 'oldest'
  /** `send` failed on it, and `onError` let it go. */
  | 'failed';

/** A bound on all that a batcher holds: its open batches, the finished ones, and those that are being sent. */
export interface BacklogOptions<T> {
  /** It holds at most so many items. By default there is no bound. */
  readonly maxHeldItems?: number | undefined;
  /** The same for their total size. A larger item is taken only while nothing else is held. */
  readonly maxHeldSize?: number | undefined;
  /**
   * What `add` does with an item that has no room. `wait`, the default, resolves once there is room, so it bounds only a caller that awaits it.
   * `refuse` rejects with a `BatcherFullError`. `drop-oldest` drops the oldest batch that is not being sent, and needs `onDrop`.
   */
  readonly whenFull?: WhenFull | undefined;
  /** Gets each item that is refused, dropped, or let go by `onError`. If it throws, the batcher stops. By default there is none. */
  readonly onDrop?: ((item: T, reason: DropReason) => void) | undefined;
}

/** An item was refused or dropped, because the batcher held as much as it may. */
export class BatcherFullError extends OoebpError {
  constructor() {
    super('unsent', 'The batcher holds as much as it may, and this item will not be sent');
    this.name = 'BatcherFullError';
  }
}

/** Checked `BacklogOptions`. */
export class Backlog<T> {
  readonly most: Readonly<Amount>;
  readonly whenFull: WhenFull;
  readonly onDrop: BacklogOptions<T>['onDrop'];
  readonly isBounded: boolean;

  constructor({ maxHeldItems, maxHeldSize, whenFull, onDrop }: BacklogOptions<T>) {
    this.most = {
      items: checkBound('maxHeldItems', maxHeldItems),
      size: checkBound('maxHeldSize', maxHeldSize),
    };
    this.isBounded = this.most.items < Infinity || this.most.size < Infinity;
    this.whenFull = checkChoice('whenFull', whenFull ?? 'wait', WHEN_FULL);
    this.onDrop = onDrop;
    if (onDrop !== undefined) {
      checkFunction('onDrop', onDrop);
    }
    if (whenFull !== undefined && maxHeldItems === undefined && maxHeldSize === undefined) {
      throw new OptionError('whenFull', 'needs maxHeldItems or maxHeldSize');
    }
    if (whenFull === 'drop-oldest' && !onDrop) {
      throw new OptionError(
        'onDrop',
        'must be given with "drop-oldest", so that no item is lost in silence',
      );
    }
  }

  /** Whether one more item of this size may be held beside these. */
  hasRoom(held: Amount, size: number): boolean {
    const { most } = this;
    return held.items === 0 || (held.items + 1 <= most.items && held.size + size <= most.size);
  }
}
