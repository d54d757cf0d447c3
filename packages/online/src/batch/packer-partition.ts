import type { Exact } from '@ooebp/core/internal';
import { buildPacker } from '../create-packer.js';
import type { Packer } from '../packer.js';
import { type Settings, settingsFrom } from '../settings.js';
import type { BatchReason } from './batch.js';
import type { HeldBatch, NamedPackers, Outlet, Partition } from './partition.js';

/** Batches that are the bins of a packer which the caller has named. */
class PackerPartition<T> implements Partition<T> {
  readonly key: unknown;
  private readonly settings: Settings;
  private readonly outlet: Outlet<T>;
  /** By the packer's own numbers. */
  private readonly open = new Map<number, HeldBatch<T>>();
  private packer: Packer | undefined;

  constructor(key: unknown, settings: Settings, outlet: Outlet<T>) {
    this.key = key;
    this.settings = settings;
    this.outlet = outlet;
  }

  get isEmpty(): boolean {
    return this.open.size === 0;
  }

  add(size: Exact): void {
    const packer = (this.packer ??= buildPacker(this.settings));
    const bin = packer.add(size);
    let batch = this.open.get(bin);
    if (!batch) {
      batch = this.outlet.open(this);
      this.open.set(bin, batch);
    }
    this.outlet.put(batch);
    if (packer.justGaveUp !== undefined) {
      this.finish(packer.justGaveUp, 'no-fit');
    }
    if (packer.justClosed) {
      this.finish(bin, batch.items.length === this.settings.rule.maxItems ? 'max-items' : 'full');
    }
  }

  keepOrder(): void {
    const { algorithm, maxOpenBins } = this.settings;
    for (const batch of algorithm === 'next-fit' || maxOpenBins === 1 ? this.open.values() : []) {
      this.release(batch, 'no-fit');
    }
  }

  /** A packer counts on all its open bins, so they go together, and it starts afresh. */
  release(_batch: HeldBatch<T>, reason: BatchReason): void {
    for (const bin of this.open.keys()) {
      this.finish(bin, reason);
    }
    this.packer = undefined;
  }

  private finish(bin: number, reason: BatchReason): void {
    const batch = this.open.get(bin) as HeldBatch<T>;
    this.open.delete(bin);
    this.outlet.finish(batch, reason);
  }
}

export const NAMED_PACKERS: NamedPackers = {
  settingsFrom,
  createPartition: (key, settings, outlet) => new PackerPartition(key, settings, outlet),
};
