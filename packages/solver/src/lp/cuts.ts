// Subset-row cuts: of any three items, at most one body holds two. A fractional packing may break that.

/** Three items, in order. */
export type Triple = readonly [number, number, number];

export interface PricedCut {
  readonly items: Triple;
  readonly price: number;
}

/** Whether the body holds at least two of the three. */
export function countsIn(body: readonly number[], [a, b, c]: Triple): boolean {
  return body.includes(a)
    ? body.includes(b) || body.includes(c)
    : body.includes(b) && body.includes(c);
}
