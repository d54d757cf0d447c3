import { quote } from '../errors.js';
import { termsOf } from '../numbers/fraction.js';
import { readExact } from '../numbers/size.js';
import type { PriceProof, Proof } from '../proof.js';
import { recheckPrices } from './recheck-prices.js';
import { recheckSuffix } from './recheck-suffix.js';
import { relax, type Sequence } from './sequence.js';
import type { Violation } from './violation.js';

function faultOfPrices({ prices, binPrice }: PriceProof, itemCount: number): string | undefined {
  if (!Number.isSafeInteger(binPrice) || binPrice < 1) return 'binPrice is not a positive integer';
  if (!Array.isArray(prices) || prices.length !== itemCount) return 'it needs one price per item';
  const bad = prices.findIndex((price) => !Number.isSafeInteger(price) || price < 0);
  return bad < 0 ? undefined : `the price of item ${bad} is not a whole number of at least 0`;
}

/** The bound that a proof shows, or why it shows none. Proofs come from files: trust no type. */
function provenBy(sequence: Sequence, proof: Proof): number | string {
  if (proof?.kind !== 'suffix' && proof?.kind !== 'prices') {
    return `its kind ${quote(proof?.kind)} is not known`;
  }
  const unit = readExact(proof.unit);
  if (typeof unit === 'string' || unit === 0) return 'its unit is not a positive number';
  const relaxation = relax(sequence, termsOf(unit));
  if (proof.kind === 'suffix') return recheckSuffix(relaxation);
  const fault = faultOfPrices(proof, sequence.length);
  if (fault) return fault;
  const prices = proof.prices.map((_, step) => proof.prices[sequence.itemAt(step)]);
  return recheckPrices(relaxation, prices, proof.binPrice);
}

/** How much of `lowerBound` is confirmed (all, unless it rests on a search), or a violation. */
export function checkBound(
  sequence: Sequence,
  lowerBound: number,
  proof: Proof,
): number | Violation {
  const searched = proof?.kind === 'search';
  if (
    searched &&
    !(Number.isSafeInteger(proof.rootBound) && Number.isSafeInteger(proof.nodes) && proof.nodes > 0)
  ) {
    return {
      kind: 'proof',
      message: 'the proof is not valid: a search needs whole numbers for rootBound and nodes',
    };
  }
  const claimed = searched ? proof.rootBound : lowerBound;
  const proven = provenBy(sequence, searched ? proof.root : proof);
  if (typeof proven === 'string') {
    return { kind: 'proof', message: `the proof is not valid: ${proven}` };
  }
  if (claimed <= proven) return Math.min(proven, lowerBound);
  const message = `a bound of ${quote(claimed)} is claimed, but the proof shows only ${proven}`;
  return { kind: 'bound', message };
}
