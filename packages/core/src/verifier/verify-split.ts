import type { CostOptions } from '../costs.js';
import { quote } from '../errors.js';
import type { Instance, Items, SizedItems } from '../instance.js';
import { termsOf } from '../numbers/fraction.js';
import { readExact, readLoad, type Size } from '../numbers/size.js';
import { checkObject, isList } from '../options.js';
import type { AnySize, SizeOf, WithSize } from '../sized.js';
import { instanceToSplit, type SplitProof, type SplitRule } from '../split.js';
import { checkBound } from './check-bound.js';
import { checkBin, checkLength, ownLevel } from './check-packing.js';
import { ceilDivide, isBelow, plus, type Ratio, times, totalOf, ZERO } from './ratio.js';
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

/** The instance in the verifier's terms. A level is a load with one spacing. */
class SplitCheck {
  private readonly instance: Instance;
  private readonly bins: number;

  constructor(instance: Instance, bins: number) {
    this.instance = instance;
    this.bins = bins;
  }

  verdictOn(claim: SplitClaim): SplitVerdict {
    const loads = this.loadsOf(claim.assignment);
    if (!isList(loads)) {
      return { valid: false, violation: loads };
    }
    const largest = loads.reduce((a, b) => (isBelow(a, b) ? b : a));
    const checked = this.contradiction(claim, loads, largest) ?? this.checkedBound(claim, largest);
    return typeof checked === 'string'
      ? { valid: true, largestLoad: this.show(largest), checkedBound: checked }
      : { valid: false, violation: checked };
  }

  private loadsOf(assignment: ArrayLike<number>): readonly Ratio[] | Violation {
    const { length, maxItems, sizeAt } = sequenceOf(this.instance, 'ordered');
    const mismatch = checkLength(assignment, length);
    if (mismatch) {
      return mismatch;
    }
    const contents = Array.from({ length: this.bins }, (): number[] => []);
    for (let item = 0; item < length; item++) {
      const bin = assignment[item];
      const stray = checkBin(item, bin, this.bins);
      if (stray) {
        return stray;
      }
      if (contents[bin].push(item) > maxItems) {
        const message = `item ${item} goes to bin ${bin}, which already holds the most items, ${maxItems}`;
        return { kind: 'item-count', item, bin, message };
      }
    }
    // An empty bin has no item to bring its one spacing.
    const empty = this.levelOf(0) as Ratio;
    return contents.map((items) => (items.length === 0 ? empty : totalOf(items.map(sizeAt))));
  }

  private contradiction(
    claim: SplitClaim,
    loads: readonly Ratio[],
    largest: Ratio,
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

  private checkedBound(
    { lowerBound = 0, proof = { kind: 'counting' } }: SplitClaim,
    largest: Ratio,
  ): string | Violation {
    if (proof?.kind !== 'counting' && proof?.kind !== 'packing') {
      return { kind: 'proof', message: 'the proof is not valid: its kind is not known' };
    }
    const unit = proof.unit === undefined ? undefined : readExact(proof.unit);
    if (typeof unit === 'string' || unit === 0) {
      return { kind: 'proof', message: 'the proof is not valid: its unit is no size above 0' };
    }
    const { bins, instance } = this;
    const level = this.levelOf(lowerBound) as Ratio;
    const confirmed = this.show(isBelow(level, largest) ? level : largest);
    if (this.needsNoProof(level)) {
      return confirmed;
    }
    const sizes = new WholeSizes(instance, unit === undefined ? undefined : termsOf(unit));
    const inUnits = (units: bigint): string => {
      const reached = times([units, 1n], sizes.unit);
      return isBelow(reached, this.levelOf(0) as Ratio) ? '0' : this.show(reached);
    };
    const [claimed, counted] = [ceilDivide(level, sizes.unit), sizes.countingBound(bins)];
    if (claimed <= counted) {
      return confirmed;
    }
    if (proof.kind === 'counting' || counted === 0n) {
      const message = `a bound of ${quote(lowerBound)} is claimed, but counting shows only ${inUnits(counted)}`;
      return { kind: 'bound', message };
    }
    const packing = sequenceOf(sizes.packingWithin(claimed - 1n), 'ordered');
    const needed = checkBound(packing, bins + 1, proof.proof);
    if (typeof needed !== 'number') {
      const message = `bins of ${inUnits(claimed - 1n)} are not shown to be too few: ${needed.message}`;
      return { ...needed, message };
    }
    return needed > bins ? confirmed : inUnits(counted);
  }

  /** For a level up to the largest: there is no other split, or one item alone reaches it. */
  private needsNoProof(level: Ratio): boolean {
    const { length, sizeAt } = sequenceOf(this.instance, 'ordered');
    for (let item = 0; item < length; item++) {
      if (!isBelow(sizeAt(item), level)) {
        return true;
      }
    }
    return this.bins === 1 || length === 0;
  }

  /** A claimed load with one spacing, if it is a size at all. */
  private levelOf(load: unknown): Ratio | undefined {
    const { spacing } = this.instance;
    const exact = readLoad(load);
    return typeof exact === 'string'
      ? undefined
      : plus(termsOf(exact), spacing ? termsOf(spacing) : ZERO);
  }

  /** Of a claimed load with a true one. It is `NaN` if the claim is no size. */
  private compare(load: unknown, level: Ratio): number {
    const claimed = this.levelOf(load);
    return claimed ? Number(isBelow(level, claimed)) - Number(isBelow(claimed, level)) : NaN;
  }

  private show(level: Ratio): string {
    return ownLevel(level, this.instance);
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
