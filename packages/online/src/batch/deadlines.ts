// Holds a batcher with `maxWait` to the number of batches that Next Fit would send.
//
// Say that an item opens a batch because no open one takes it. Then the items since the last opening do not
// make one batch either, and Next Fit has opened one among them. So only a batch that is opened by choice
// can put the batcher behind Next Fit, and that choice is refused where it would pass the allowance.
import type { Gate } from '../limited/gate.js';
import { NextFitShadow } from '../limited/next-fit-shadow.js';
import { Pace } from './pace.js';

const PARAMETERS = {
  /** The batcher may be one batch behind, or this share of Next Fit's batches, which keeps the promise of 1%. */
  earlyShare: 0.009,
  /** In the long run, it may be so many behind, plus this share. */
  batches: 4,
  share: 0.001,
  /** While no larger share of the batches runs out of time, keys may count on each other's lead. Else many keys would take long to start saving. */
  calmShare: 0.01,
  /** Of the keys without an open batch, from this many to twice as many are remembered. */
  idleKeys: 1024,
};

/** What is known of one key: its pace, and the one batch that Next Fit would have open. */
export class KeyHistory {
  readonly pace: Pace;
  readonly nextFit = new NextFitShadow();
  /** Of Next Fit's batch. */
  dueAt = -Infinity;
  /** The batches that Next Fit has opened since the batcher last did. This key may yet need as many. */
  unmatched = 0;

  constructor(pace: Pace) {
    this.pace = pace;
  }
}

/** What the keys of one batcher share. */
export class Deadlines {
  readonly maxWait: number;
  /** The batches that each side has opened, up to the batcher's latest one of each key. */
  private ownBatches = 0;
  private nextFitBatches = 0;
  /** Of all keys. */
  private unmatched = 0;
  /** The batches that ran out of time. */
  timedOut = 0;
  private readonly gate: Gate;
  private idle = new Map<unknown, KeyHistory>();
  private longerIdle = new Map<unknown, KeyHistory>();

  constructor(gate: Gate, maxWait: number) {
    this.gate = gate;
    this.maxWait = maxWait;
  }

  /** Whether one more batch for this key is within the allowance. */
  mayOpen({ unmatched }: KeyHistory): boolean {
    const { earlyShare, batches, share } = PARAMETERS;
    const isCalm = this.timedOut <= PARAMETERS.calmShare * this.ownBatches;
    const rival = this.nextFitBatches + (isCalm ? this.unmatched : unmatched);
    const allowance = Math.min(earlyShare * rival, batches + share * rival);
    return this.ownBatches + 1 <= rival + Math.max(1, allowance);
  }

  noteOpening(history: KeyHistory): void {
    this.ownBatches++;
    this.nextFitBatches += history.unmatched;
    this.unmatched -= history.unmatched;
    history.unmatched = 0;
  }

  /** Gives the item in hand, which has come at this time, to its key's pace and to Next Fit. */
  observe(history: KeyHistory, now: number): void {
    history.pace.observe(now);
    if (now >= history.dueAt) {
      history.nextFit.dropOldest();
    }
    if (history.nextFit.add(this.gate)) {
      history.unmatched++;
      this.unmatched++;
      history.dueAt = now + this.maxWait;
    }
  }

  /** For a key that had no open batch. */
  takeHistory(key: unknown): KeyHistory {
    const history = this.idle.get(key) ?? this.longerIdle.get(key);
    this.idle.delete(key);
    this.longerIdle.delete(key);
    return history ?? new KeyHistory(new Pace(this.gate, this.maxWait));
  }

  /** For a key that has no open batch left. */
  keepHistory(key: unknown, history: KeyHistory, now: number): void {
    if (this.idle.size >= PARAMETERS.idleKeys) {
      // A batch of Next Fit's that is forgotten while open may be counted a second time.
      for (const { unmatched, nextFit, dueAt } of this.longerIdle.values()) {
        this.nextFitBatches += unmatched - (nextFit.isOpen && dueAt > now ? 1 : 0);
        this.unmatched -= unmatched;
      }
      this.longerIdle = this.idle;
      this.idle = new Map();
    }
    this.idle.set(key, history);
  }
}
