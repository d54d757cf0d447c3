import type { CostOptions } from '../costs.js';
import { quote } from '../errors.js';
import type { Instance, Items, SizedItems } from '../instance.js';
import { termsOf } from '../numbers/fraction.js';
import { readExact, type Size } from '../numbers/size.js';
import { checkObject, isList } from '../options.js';
import type { AnySize, SizeOf, WithSize } from '../sized.js';
import { instanceToSplit, type SplitProof, type SplitRule } from '../split.js';
import { checkBound } from './check-bound.js';
import { checkBin, checkLength, ownLevel } from './check-packing.js';
import { ceilDivide, isBelow, plus, type Ratio, ZERO } from './ratio.js';
import { sequenceOf } from './sequence.js';
import { otherRule } from './verify.js';
import type { Violation } from './violation.js';
import { WholeSizes } from './whole-sizes.js';

/** A split, and whatever is claimed about it. Any result of `split` is one. */
export interface SplitClaim extends CostOptions {
  readonly assignment: ArrayLike<number>;
  readonly binCount?: number | undefined;
  readonly maxItems?: number | undefined;
  readonly loads?: readonly Size[] | undefined;
  readonly largestLoad?: Size | undefined;
  readonly lowerBound?: Size | undefined;
  readonly status?: string | undefined;
  /** Without one, the bound must follow from counting. */
  readonly proof?: SplitProof | undefined;
}

/** What `verifySplit` found: the figures that it confirmed, exactly, or the first violation. */
export type SplitVerdict =
  | {
      readonly valid: true;
      readonly largestLoad: string;
      /** The bound confirmed. It is below the claimed one only if that rests on a search whose tree is left out. */
      readonly checkedBound: string;
    }
  | { readonly valid: false; readonly violation: Violation };

/** The instance in the verifier's terms. Levels are in units, and include one spacing. */
class SplitCheck {
  private readonly instance: Instance;
  private readonly bins: number;
  private readonly sizes: WholeSizes;

  constructor(instance: Instance, bins: number) {
    this.instance = instance;
    this.bins = bins;
    this.sizes = new WholeSizes(instance);
  }

  verdictOn(claim: SplitClaim): SplitVerdict {
    const loads = this.loadsOf(claim.assignment);
    if (!isList(loads)) {
      return { valid: false, violation: loads };
    }
    const largest = loads.reduce((a, b) => (a > b ? a : b));
    const checked = this.contradiction(claim, loads, largest) ?? this.checkedBound(claim);
    return typeof checked === 'string'
      ? { valid: true, largestLoad: this.show(largest), checkedBound: checked }
      : { valid: false, violation: checked };
  }

  private loadsOf(assignment: ArrayLike<number>): readonly bigint[] | Violation {
    const { units, maxItems } = this.sizes;
    const mismatch = checkLength(assignment, units.length);
    if (mismatch) {
      return mismatch;
    }
    const loads = new Array<bigint>(this.bins).fill(0n);
    const counts = new Int32Array(this.bins);
    for (const [item, size] of units.entries()) {
      const bin = assignment[item];
      const stray = checkBin(item, bin, this.bins);
      if (stray) {
        return stray;
      }
      if (++counts[bin] > maxItems) {
        const message = `item ${item} goes to bin ${bin}, which already holds the most items, ${maxItems}`;
        return { kind: 'item-count', item, bin, message };
      }
      loads[bin] += size;
    }
    return loads;
  }

  private contradiction(
    claim: SplitClaim,
    loads: readonly bigint[],
    largest: bigint,
  ): Violation | undefined {
    const { binCount = this.bins, largestLoad, lowerBound = 0, status } = claim;
    if (binCount !== this.bins) {
      return {
        kind: 'bin-count',
        message: `the split is for ${quote(binCount)} bins, not ${this.bins}`,
      };
    }
    if (largestLoad !== undefined && this.compare(largestLoad, largest) !== 0) {
      const message = `the largest load is given as ${quote(largestLoad)}, but is ${this.show(largest)}`;
      return { kind: 'load', message };
    }
    const bin = claim.loads
      ? loads.findIndex((load, k) => this.compare(claim.loads?.[k], load) !== 0)
      : -1;
    if (bin >= 0) {
      const message = `the load of bin ${bin} is given as ${quote(claim.loads?.[bin])}, but is ${this.show(loads[bin])}`;
      return { kind: 'load', bin, message };
    }
    const order = this.compare(lowerBound, largest);
    if (!(order <= 0)) {
      const message = `the bound ${quote(lowerBound)} is not a size from 0 to the largest load, ${this.show(largest)}`;
      return { kind: 'bound', message };
    }
    if (status !== undefined && status !== (order === 0 ? 'optimal' : 'feasible')) {
      const message = `the status ${quote(status)} does not fit a largest load of ${this.show(largest)} and a bound of ${quote(lowerBound)}`;
      return { kind: 'status', message };
    }
    return undefined;
  }

  private checkedBound({
    lowerBound = 0,
    proof = { kind: 'counting' },
  }: SplitClaim): string | Violation {
    const { sizes, bins, instance } = this;
    if (proof?.kind !== 'counting' && proof?.kind !== 'packing') {
      return { kind: 'proof', message: 'the proof is not valid: its kind is not known' };
    }
    const level = this.levelOf(lowerBound) as Ratio;
    const [claimed, counted] = [ceilDivide(level, sizes.unit), sizes.countingBound(bins)];
    if (claimed <= counted || instance.itemCount === 0) {
      return ownLevel(level, instance);
    }
    if (proof.kind === 'counting') {
      const message = `a bound of ${quote(lowerBound)} is claimed, but counting shows only ${this.show(counted)}`;
      return { kind: 'bound', message };
    }
    const packing = sequenceOf(sizes.packingWithin(claimed - 1n), 'ordered');
    const needed = checkBound(packing, bins + 1, proof.proof);
    if (typeof needed !== 'number') {
      const message = `bins of ${this.show(claimed - 1n)} are not shown to be too few: ${needed.message}`;
      return { ...needed, message };
    }
    return needed > bins ? ownLevel(level, instance) : this.show(counted);
  }

  /** A claimed load with one spacing, if it is a size at all. */
  private levelOf(load: unknown): Ratio | undefined {
    const { spacing } = this.instance;
    const exact = readExact(load);
    return typeof exact === 'string'
      ? undefined
      : plus(termsOf(exact), spacing ? termsOf(spacing) : ZERO);
  }

  /** The level of so many units. An empty bin has none, and so lacks its one spacing. */
  private levelAt(units: bigint): Ratio {
    const [top, bottom] = this.sizes.unit;
    return units === 0n ? (this.levelOf(0) as Ratio) : [units * top, bottom];
  }

  /** Of a claimed load with a true one. It is `NaN` if the claim is no size. */
  private compare(load: unknown, units: bigint): number {
    const [claimed, level] = [this.levelOf(load), this.levelAt(units)];
    return claimed ? Number(isBelow(level, claimed)) - Number(isBelow(claimed, level)) : NaN;
  }

  private show(units: bigint): string {
    return ownLevel(this.levelAt(units), this.instance);
  }
}

/**
 * Rechecks a split and its bound in exact arithmetic. A false claim is no error: the verdict names the first violation.
 * @throws `SizeError` for an item whose size cannot be used, and `OptionError` for a bad option.
 */
export function verifySplit<T, S extends Size = AnySize>(
  items: SizedItems<T, S>,
  claim: SplitClaim,
  options: SplitRule<T>,
): SplitVerdict;
/** The same for items of your own, with the option `size` to measure them. */
export function verifySplit<T, F extends SizeOf<T> = never>(
  items: Items<T>,
  claim: SplitClaim,
  options: SplitRule<T> & WithSize<unknown, T, F>,
): SplitVerdict;
export function verifySplit<T>(
  items: Items<T>,
  claim: SplitClaim,
  options: SplitRule<T>,
): SplitVerdict {
  checkObject('claim', claim);
  const instance = instanceToSplit(items, options);
  const violation = otherRule(claim, instance);
  return violation
    ? { valid: false, violation }
    : new SplitCheck(instance, options.bins).verdictOn(claim);
}
