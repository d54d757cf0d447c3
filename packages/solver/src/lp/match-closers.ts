type Items = readonly number[];

/** Gives each closer, in order, the earliest body that ends before it. It may get none. */
export function matchClosers(
  bodies: readonly Items[],
  closers: Items,
): { bins: Items[]; unmatched: Items[] } {
  const sorted = [...bodies].sort((a, b) => a[a.length - 1] - b[b.length - 1]);
  let taken = 0;
  const bins = closers.map((closer) => {
    const body = sorted[taken];
    return body && body[body.length - 1] < closer ? [...sorted[taken++], closer] : [closer];
  });
  return { bins, unmatched: sorted.slice(taken) };
}
