// Runs one method on its own: in `solve`, the cheap ones would hide the faults of the others.
import { createInstance, verify } from '@ooebp/core';
import { renumberBins, sequenceFor, type Task } from '@ooebp/core/internal';
import { expect } from 'vitest';
import { offerFluidDuals } from '../src/bounds/starting-duals.js';
import { Lps } from '../src/schedule/lps.js';
import { Search } from '../src/search/search.js';
import { finish, newEffort } from './kernel/masters.js';

export function newSearch({ sizes, variant, goal, ...options }: any): Search {
  const search = new Search(sequenceFor(createInstance(sizes, options), variant), newEffort(), {
    goal,
  });
  finish(offerFluidDuals(search));
  return search;
}

/** Returns the packing and the bound that the method ends with, which the verifier has accepted. */
export async function runMethod(
  problem: any,
  method: (search: Search, roots: { lps: Lps }) => Task<unknown>,
) {
  const search = newSearch(problem);
  const { sequence, incumbent, effort } = search;
  if (sequence.length > 0) {
    const lps = new Lps(search);
    await effort.driver.drive(method(search, { lps }) as Task);
    lps.runs.dispose();
  }
  const { bound: lowerBound, proof } = incumbent;
  const packing = renumberBins(sequence.byOrigin(incumbent.binOf));
  const claim = { ...packing, lowerBound, proof, variant: problem.variant };
  const verdict = verify(sequence.instance, claim);
  expect(verdict).toMatchObject({ valid: true });
  if (!('treeLimit' in proof)) {
    expect(verdict).toMatchObject({ checkedBound: lowerBound });
  }
  return claim;
}
