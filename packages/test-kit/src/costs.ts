// Costs by their plain definition, which charges nothing to the capacity.
import fc from 'fast-check';
import { fewestSets } from './brute-force.js';

/** Whole numbers. A cost of 0 is none. */
export interface CostedInstance {
  readonly sizes: readonly number[];
  readonly capacity: number;
  readonly roundUp: number;
  readonly overhead: number;
  readonly spacing: number;
  readonly maxOverflow: number;
  readonly maxItems: number;
  readonly oversize: 'skip' | 'alone';
}

export function costedInstances(length: number): fc.Arbitrary<CostedInstance> {
  const upTo = (most: number): fc.Arbitrary<number> => fc.noBias(fc.nat(most));
  return fc.record({
    sizes: fc.array(fc.oneof(upTo(8), upTo(24)), { maxLength: length, size: 'max' }),
    capacity: fc.constantFrom(10, 20, 21),
    roundUp: fc.constantFrom(0, 0, 2, 5),
    overhead: upTo(2),
    spacing: upTo(3),
    maxOverflow: fc.constantFrom(0, 0, 4, Infinity),
    maxItems: fc.constantFrom(2, 3, Infinity, Infinity),
    oversize: fc.constantFrom('skip', 'alone'),
  });
}

/** Ways to write whole numbers such that all sizes keep their ratios. */
export const scalings: fc.Arbitrary<(units: number) => number | string> = fc.constantFrom(
  (units: number) => units,
  (units: number) => Number(`${units}e-2`),
  (units: number) => `${units}/3`,
  (units: number) => `${units}e-40`,
);

/** The sizes, and the options for them. */
export function spellCosted(
  { sizes, maxItems, oversize, ...amounts }: CostedInstance,
  spell: (units: number) => number | string,
): [(number | string)[], object] {
  const given = Object.entries(amounts).filter(
    ([option, value]) => value < Infinity && (value > 0 || option === 'maxOverflow'),
  );
  const spelled = Object.fromEntries(given.map(([option, value]) => [option, spell(value)]));
  return [sizes.map(spell), { ...spelled, maxItems, oversize }];
}

export function loadWithCosts(
  sizes: readonly number[],
  { roundUp, overhead, spacing }: Pick<CostedInstance, 'roundUp' | 'overhead' | 'spacing'>,
): number {
  const rounded = sizes.map((size) => (roundUp ? Math.ceil(size / roundUp) * roundUp : size));
  return rounded.reduce((load, size, k) => load + (k > 0 ? spacing : 0) + size + overhead, 0);
}

export function isOversize(instance: CostedInstance, size: number): boolean {
  return loadWithCosts([size], instance) > instance.capacity + instance.maxOverflow;
}

function isValidCostedBin(instance: CostedInstance, sizes: readonly number[]): boolean {
  const { capacity, maxOverflow, maxItems, oversize } = instance;
  if (sizes.some((size) => isOversize(instance, size))) {
    return oversize === 'alone' && sizes.length === 1;
  }
  return (
    sizes.length <= maxItems &&
    loadWithCosts(sizes.slice(0, -1), instance) < capacity &&
    loadWithCosts(sizes, instance) <= capacity + maxOverflow
  );
}

export function isValidWithCosts(instance: CostedInstance, assignment: readonly number[]): boolean {
  const { sizes, oversize } = instance;
  return [...new Set(assignment)].every((bin) => {
    const held = sizes.filter((_, item) => assignment[item] === bin);
    return bin < 0
      ? oversize === 'skip' && held.every((size) => isOversize(instance, size))
      : isValidCostedBin(instance, held);
  });
}

export function optimumWithCosts(instance: CostedInstance): number {
  const sizes = instance.sizes.filter(
    (size) => instance.oversize === 'alone' || !isOversize(instance, size),
  );
  return fewestSets(sizes.length, (items) =>
    isValidCostedBin(
      instance,
      items.map((item) => sizes[item]),
    ),
  );
}

/** The least largest load over so many bins, by trying every split. */
export function leastLargestLoad(instance: CostedInstance, bins: number): number {
  const { sizes, maxItems } = instance;
  const held: number[][] = [];
  const best = (item: number): number => {
    if (item === sizes.length) {
      return Math.max(0, ...held.map((bin) => loadWithCosts(bin, instance)));
    }
    let least = Infinity;
    for (const bin of held.filter(({ length }) => length < maxItems)) {
      bin.push(sizes[item]);
      least = Math.min(least, best(item + 1));
      bin.pop();
    }
    if (held.length < bins) {
      held.push([sizes[item]]);
      least = Math.min(least, best(item + 1));
      held.pop();
    }
    return least;
  };
  return best(0);
}
