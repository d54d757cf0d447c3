import { quote } from '../errors.js';
import { termsOf } from '../numbers/fraction.js';
import { readExact } from '../numbers/size.js';
import type { Proof } from '../proof.js';
import { isPastLimit, MAX_LEVELS, MAX_UNITS, TOO_FINE } from './budget.js';
import { groupsOf } from './priced-groups.js';
import { recheckDualFeasible } from './recheck-dual-feasible.js';
import { boundOf, worthsOf } from './recheck-prices.js';
import { recheckSuffix } from './recheck-suffix.js';
import { RoundedRule } from './rounded-rule.js';
import type { Sequence } from './sequence.js';
import { checkTree } from './tree/check-tree.js';
import type { Violation } from './violation.js';

const DIRECT_KINDS = ['suffix', 'dual-feasible', 'prices', 'groups', 'curves'];

/** The bound that a proof shows, or why it shows none. Proofs come from files: trust no type. */
function provenBy(sequence: Sequence, proof: Proof): number | string {
  if (proof?.kind === 'search' || !DIRECT_KINDS.includes(proof?.kind)) {
    return `its kind ${quote(proof?.kind)} is not known`;
  }
  const unit = readExact(proof.unit);
  if (typeof unit === 'string' || unit === 0) {
    return 'its unit is not a positive number';
  }
  const rounded = new RoundedRule(sequence, termsOf(unit));
  if (rounded.room >= MAX_UNITS) {
    return TOO_FINE;
  }
  if (proof.kind === 'suffix') {
    return recheckSuffix(sequence, rounded);
  }
  if (proof.kind === 'dual-feasible') {
    return recheckDualFeasible(sequence, rounded, proof);
  }
  const { binPrice } = proof;
  if (!Number.isSafeInteger(binPrice) || binPrice < 1) {
    return 'binPrice is not a positive integer';
  }
  const priced = groupsOf(sequence, rounded, proof);
  if (typeof priced === 'string') {
    return priced;
  }
  if (proof.kind === 'curves' && priced.room >= MAX_LEVELS) {
    return TOO_FINE;
  }
  const worths = worthsOf(priced);
  return typeof worths === 'string' ? worths : boundOf(priced, worths, binPrice);
}

function refusal(fault: string): Violation {
  const verdict = isPastLimit(fault) ? 'the bound is not confirmed' : 'the proof is not valid';
  return { kind: 'proof', message: `${verdict}: ${fault}` };
}

/** How much of `lowerBound` is confirmed (all, unless it rests on a search without its tree), or a violation. */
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
    return refusal('a search needs whole numbers for rootBound and nodes');
  }
  const claimed = searched ? proof.rootBound : lowerBound;
  const proven = provenBy(sequence, searched ? proof.root : proof);
  if (typeof proven === 'string') {
    return refusal(proven);
  }
  if (claimed <= proven && searched && proof.tree !== undefined) {
    const fault = checkTree(sequence, proof.tree, lowerBound);
    return fault ? refusal(fault) : lowerBound;
  }
  if (claimed <= proven) {
    return Math.min(proven, lowerBound);
  }
  const message = `a bound of ${quote(claimed)} is claimed, but the proof shows only ${proven}`;
  return { kind: 'bound', message };
}
