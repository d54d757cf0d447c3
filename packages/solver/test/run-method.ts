// Runs one method on its own: in `solve`, the cheap ones would hide the faults of the others.
import { createInstance, verify } from '@ooebp/core';
import { GridSequence, Random, renumberBins, Run, type Task } from '@ooebp/core/internal';
import { loadEngine } from '@ooebp/ilp/internal';
import { expect } from 'vitest';
import { fluidRelaxation, startingPrices } from '../src/bounds/fluid.js';
import { Effort } from '../src/effort.js';
import { Incumbent } from '../src/incumbent.js';
import type { Search } from '../src/search.js';

export const newEffort = () => new Effort(new Run({ timeLimit: Infinity }), new Random(1));

export function newSearch({ sizes, ...options }: any): Search {
  const sequence = new GridSequence(createInstance(sizes, options));
  const incumbent = new Incumbent(sequence);
  const { down, rule } = sequence;
  const { prices, bins } = startingPrices(down, rule, fluidRelaxation(down, rule));
  incumbent.offerPrices(prices, bins);
  return { sequence, incumbent, effort: newEffort() };
}

/** Returns the packing and the bound that the method ends with, which the verifier has accepted. */
export async function runMethod(
  problem: any,
  method: (search: Search, engine: any) => Task<unknown>,
) {
  const search = newSearch(problem);
  const { sequence, incumbent, effort } = search;
  if (sequence.length > 0) {
    await effort.run.drive(method(search, await loadEngine()) as Task);
  }
  const { lowerBound, proof } = incumbent;
  const claim = { ...renumberBins(incumbent.binOf), lowerBound, proof };
  const verdict = verify(sequence.instance, claim);
  expect(verdict).toMatchObject({ valid: true });
  if (!('treeLimit' in proof)) {
    expect(verdict).toMatchObject({ checkedBound: lowerBound });
  }
  return claim;
}
