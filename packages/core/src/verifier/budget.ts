// What a recheck may cost. A short proof can ask for any amount of work, so each limit is set a little
// above what the solver writes. docs/solver.md states them.

/** A bin holds fewer units than this. Every size becomes a number of that length. */
export const MAX_UNITS = 2n ** 1024n;

/**
 * Steps of a price proof's table: three times what the solver allows itself. They are counted as they
 * come, since the number of bodies that matter cannot be told beforehand.
 */
export const MAX_STEPS = 1e8;

/** The levels of a bin in `curves`. The solver has half as many at most. */
export const MAX_LEVELS = 2n ** 18n;

/** Half a gigabyte, and twice what the solver's own table takes at most. */
export const MAX_TREE_CELLS = 2 ** 26;

/** A tree fills its table at each leaf. The solver's is a quarter as wide at most. */
export const maxTreeWidth = (itemCount: number): number => Math.max(4096, 512 * itemCount);

/** For all searches of a tree's leaves together. The solver's trees that we measured took under 100 a price. */
export const TREE_STEPS = { base: 1e7, perPrice: 1000 };

export const TOO_FINE = 'its unit is too fine to recheck within the limit on work';
export const TOO_LONG = 'its tree takes too long to recheck within the limit on work';

/** Unlike every other fault of a proof, these do not say that the proof is wrong. */
export const isPastLimit = (fault: string): boolean => fault === TOO_FINE || fault === TOO_LONG;

/** For a stock. Below these sizes, duals and gains, no sum that is compared with a gain loses a digit in a double. */
export const STOCK_LIMITS = {
  steps: 5e8,
  depth: 500,
  units: 2 ** 48,
  dual: 2 ** 48,
  gain: 2 ** 52,
};
