import { OptionError } from '../errors.js';
import { chargedOf, checkInstance, type Instance, isClassical, loneBinsOf } from '../instance.js';
import { termsOf } from '../numbers/fraction.js';
import { parseOption } from '../numbers/size.js';
import { checkChoice, checkObject } from '../options.js';
import type { CurveProof, GroupProof, PriceProof } from '../proof.js';
import { VARIANTS } from '../variant.js';
import { checkBound } from './check-bound.js';
import { groupsOf } from './priced-groups.js';
import { type PricedGroup, type PricedGroups, worthsOf } from './recheck-prices.js';
import { RoundedRule } from './rounded-rule.js';
import { type Sequence, sequenceOf } from './sequence.js';
import type { Claim } from './verify.js';

/** An item's price, less whatever the best bin that it can close is worth above a bin. The proof has been checked. */
function weightsBy(sequence: Sequence, proof: PriceProof | GroupProof | CurveProof): number[] {
  const rounded = new RoundedRule(sequence, termsOf(parseOption('unit', proof.unit)));
  const members: [number, PricedGroup, bigint][] = [];
  const priced = groupsOf(sequence, rounded, proof, (...member) =>
    members.push(member),
  ) as PricedGroups;
  const worths = worthsOf(priced) as number[];
  const { binPrice } = proof;
  const excess = new Map(
    priced.groups.map((group, k) => [group, Math.max(0, worths[k] - binPrice)]),
  );
  const weights = new Array<number>(sequence.length + sequence.setAside.length).fill(0);
  for (const [step, group, part] of members) {
    const weight = (group.price - (excess.get(group) as number)) / binPrice;
    weights[sequence.itemAt(step)] += (weight * Number(part)) / Number(priced.wholeItem);
  }
  return weights;
}

/**
 * A price proof as a weight for each item, such that no valid bin weighs more than 1. Their sum, rounded up, is then a lower bound.
 * The weights are floats, for showing; `verify` is the exact check.
 * @returns Nothing unless the proof is of the kind `prices`, `groups` or `curves`.
 * @throws `OptionError` if it is not an instance, or the proof does not show the claimed bound.
 */
export function proofWeights(
  instance: Instance,
  claim: Pick<Claim, 'proof' | 'lowerBound' | 'variant'>,
): number[] | undefined {
  checkInstance(instance);
  const { proof, lowerBound = 0, variant = 'ordered' } = checkObject('claim', claim);
  if (proof?.kind !== 'prices' && proof?.kind !== 'groups' && proof?.kind !== 'curves') {
    return undefined;
  }
  const own = checkChoice('variant', variant, VARIANTS);
  // Where order does not matter, a proof may go by increasing size.
  for (const order of isClassical(chargedOf(instance).instance) ? ([own, 'max'] as const) : [own]) {
    const sequence = sequenceOf(instance, order);
    if (typeof checkBound(sequence, lowerBound - loneBinsOf(instance), proof) === 'number') {
      const weights = weightsBy(sequence, proof);
      for (const item of instance.oversize === 'alone' ? sequence.setAside : []) {
        weights[item] = 1;
      }
      return weights;
    }
  }
  throw new OptionError('claim', 'its proof does not show its bound; verify says why');
}
