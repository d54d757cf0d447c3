// What a recheck may cost. A short proof can ask for any amount of work, so each limit is set a little
// above what the solver writes. docs/solver.md states them.

/** A bin holds fewer units than this. Every size becomes a number of that length. */
export const MAX_UNITS = 2n ** 1024n;

/** Steps of a price proof's table: three times what the solver allows itself. */
export const MAX_STEPS = 1e8;

/** The levels of a bin in `curves`. The solver has half as many at most. */
export const MAX_LEVELS = 2n ** 18n;

/** Half a gigabyte, and twice what the solver's own table takes at most. */
export const MAX_TREE_CELLS = 2 ** 26;

/** A tree fills its table at each leaf. The solver's is a quarter as wide at most. */
export const maxTreeWidth = (itemCount: number): number => Math.max(4096, 512 * itemCount);

/** Unlike every other fault of a proof, this one does not say that the proof is wrong. */
export const TOO_FINE = 'its unit is too fine to recheck within the limit on work';
