/**
 * 0, 1, 2, 1, 4, 1, 2, 1, 8, …: the largest power of two that divides the count, like the marks on a
 * ruler. As the length of a retreat, it spends about equal work on each length.
 */
export function rulerSequence(count: number): number {
  return count & -count;
}
