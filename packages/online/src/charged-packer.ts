import type { Size } from '@ooebp/core';
import { Charge, checkDefaultCapacity, formatExact, NO_BIN, parseSize } from '@ooebp/core/internal';
import { BasePacker, type GuaranteeTerms } from './base-packer.js';
import type { Guarantee, Placement, Snapshot } from './packer.js';
import { chargedSettings, type Settings } from './settings.js';

interface State {
  readonly inner: Snapshot;
  readonly numbers: [number, number][];
  readonly gaveUp: number | null;
  readonly wasOversize: boolean;
}

/** Any packer under costs. It gets the sizes with their costs, and never sees an item above the hard limit. */
export class ChargedPacker extends BasePacker<State> {
  private readonly charge: Charge;
  private readonly inner: BasePacker;
  /** By its number in the inner packer, each open bin's own. Items that are alone take numbers in between. */
  private numbers = new Map<number, number>();
  private gaveUp: number | undefined = undefined;
  private wasOversize = false;

  constructor(settings: Settings, build: (settings: Settings) => BasePacker) {
    super(settings);
    this.charge = new Charge(settings.capacity, settings.rule);
    this.inner = build(chargedSettings(settings, this.charge));
  }

  override get justGaveUp(): number | undefined {
    return this.gaveUp;
  }

  override get guarantee(): Guarantee {
    const { guarantee } = this.inner;
    const { maxSize } = this.settings;
    return guarantee.maxSize === undefined || maxSize === undefined
      ? guarantee
      : { ...guarantee, maxSize: formatExact(maxSize) };
  }

  add(given: Size): number {
    const { ledger, inner, numbers, settings } = this;
    const own = parseSize(given, ledger.itemCount);
    if (!settings.capacityGiven) {
      checkDefaultCapacity(own, ledger.itemCount);
    }
    const size = this.charge.admit(own, ledger.itemCount);
    ledger.countItem();
    this.gaveUp = undefined;
    this.wasOversize = size === undefined;
    if (size === undefined) {
      const isAlone = settings.rule.oversize === 'alone';
      ledger.closeIf(Number(isAlone));
      return isAlone ? ledger.openBin() : NO_BIN;
    }
    const innerBin = inner.add(size);
    const bin = numbers.get(innerBin) ?? ledger.openBin();
    if (inner.justGaveUp !== undefined) {
      this.gaveUp = numbers.get(inner.justGaveUp);
      numbers.delete(inner.justGaveUp);
      ledger.closedCount++;
    }
    if (inner.justClosed) {
      numbers.delete(innerBin);
      ledger.closeIf(1);
    } else {
      numbers.set(innerBin, bin);
    }
    return bin;
  }

  guaranteeTerms(): GuaranteeTerms {
    return this.inner.guaranteeTerms();
  }

  protected listBins(): number[] {
    return [...this.numbers.values()];
  }

  protected lastPlacement(): Placement {
    return this.wasOversize ? { rule: 'oversize' } : (this.inner.explain() as Placement);
  }

  protected saveState(): State {
    const { inner, numbers, gaveUp = null, wasOversize } = this;
    return { inner: inner.snapshot(), numbers: [...numbers], gaveUp, wasOversize };
  }

  protected restoreState({ inner, numbers, gaveUp, wasOversize }: State): void {
    this.inner.resume(inner);
    this.numbers = new Map(numbers);
    this.gaveUp = gaveUp ?? undefined;
    this.wasOversize = wasOversize;
  }
}
