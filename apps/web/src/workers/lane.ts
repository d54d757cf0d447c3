import { type Batch, type Batcher, type BatchReason, createBatcher } from '@ooebp/online';

export interface Message {
  readonly bytes: number;
  readonly arrivedAt: number;
}

export interface Rule {
  readonly capacity: number;
  readonly maxOverflow: number | undefined;
  readonly maxWait: number;
}

export interface SentBatch {
  readonly bin: number;
  readonly sizes: readonly number[];
  readonly reason: BatchReason;
}

/** Times are in milliseconds. */
export interface LaneFigures {
  readonly batchCount: number;
  /** As a share of the capacity. */
  readonly meanFill: number;
  readonly meanWait: number;
  readonly longestWait: number;
  /** Newest first. */
  readonly latest: readonly SentBatch[];
}

const BATCHES_KEPT = 8;

/** One real batcher, and what it has sent. */
export class Lane {
  private batchCount = 0;
  private longestWait = 0;
  private latest: SentBatch[] = [];
  private readonly batcher: Batcher<Message>;
  private readonly capacity: number;
  private readonly sent = { messages: 0, bytes: 0, wait: 0 };

  constructor(rule: Rule, maxOpenBatches: number | undefined) {
    this.capacity = rule.capacity;
    this.batcher = createBatcher<Message>({
      ...rule,
      maxOpenBatches,
      oversize: 'alone',
      size: ({ bytes }) => bytes,
      send: (batch) => this.record(batch),
    });
  }

  get figures(): LaneFigures {
    const { batchCount, longestWait, latest, sent, capacity } = this;
    const meanFill = sent.bytes / capacity / (batchCount || 1);
    return {
      batchCount,
      meanFill,
      meanWait: sent.wait / (sent.messages || 1),
      longestWait,
      latest,
    };
  }

  add(message: Message): void {
    void this.batcher.add(message);
  }

  close(): void {
    void this.batcher.close();
  }

  private record({ bin, items, reason }: Batch<Message>): void {
    const now = performance.now();
    for (const { bytes, arrivedAt } of items) {
      this.sent.messages++;
      this.sent.bytes += bytes;
      this.sent.wait += now - arrivedAt;
    }
    const wait = now - items[0].arrivedAt;
    this.batchCount++;
    this.longestWait = Math.max(this.longestWait, wait);
    this.latest = [{ bin, sizes: items.map(({ bytes }) => bytes), reason }, ...this.latest].slice(
      0,
      BATCHES_KEPT,
    );
  }
}
