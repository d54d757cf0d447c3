/** How many cases a property test tries. `TEST_DEPTH` multiplies them, for a longer search. */
export function tries(count: number): { numRuns: number } {
  return { numRuns: count * Number(process.env.TEST_DEPTH ?? 1) };
}
