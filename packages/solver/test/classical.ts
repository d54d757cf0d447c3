// The textbook definitions, on whole sizes.

export function bestFitDecreasing(
  sizes: number[],
  capacity: number,
  overflow = 0,
  maxItems = Infinity,
) {
  const bins: { load: number; count: number }[] = [];
  for (const size of sizes.toSorted((a, b) => b - a)) {
    const [bin = bins[bins.push({ load: 0, count: 0 }) - 1]] = bins
      .filter(
        ({ load, count }) =>
          load < capacity && load + size <= capacity + overflow && count < maxItems,
      )
      .sort((a, b) => b.load - a.load);
    bin.load += size;
    bin.count++;
  }
  return bins.length;
}

/** Martello and Toth's bound, which is at least the volume. */
export function l2(sizes: number[], limit: number) {
  const sum = (list: number[]) => list.reduce((a, b) => a + b, 0);
  const withThreshold = (least: number) => {
    const large = sizes.filter((size) => 2 * size > limit);
    const shared = large.filter((size) => size <= limit - least);
    const small = sizes.filter((size) => size >= least && 2 * size <= limit);
    return (
      large.length +
      Math.max(0, Math.ceil((sum(small) - shared.length * limit + sum(shared)) / limit))
    );
  };
  return Math.max(
    ...Array.from({ length: Math.floor(limit / 2) + 1 }, (_, least) => withThreshold(least)),
  );
}
