/** So many items of a group. */
export type Lot = readonly [group: number, copies: number];

export const NO_CLOSER = -1;

/** A body, a closer or a whole bin, by groups. */
export interface Pattern {
  /** By increasing group. */
  readonly body: readonly Lot[];
  /** `NO_CLOSER` for a body that any later closer may take, unless that is tight. */
  readonly closer: number;
}

/** A pattern, and how many times it is used. */
export interface Use extends Pattern {
  readonly times: number;
}

/** Where each group is one item. The items come in order. */
export function patternOfItems(body: readonly number[], closer: number = NO_CLOSER): Pattern {
  return { body: body.map((item) => [item, 1]), closer };
}

/** The same for a bin, whose last item is its closer. */
export function patternOfBin(bin: readonly number[]): Pattern {
  return patternOfItems(bin.slice(0, -1), bin[bin.length - 1]);
}

/** The closer's group may occur twice. */
export function lotsOf({ body, closer }: Pattern): readonly Lot[] {
  return closer === NO_CLOSER ? body : [...body, [closer, 1]];
}

/** A hash of 53 bits. If two patterns ever share one, an LP does without the second, which costs no bound its truth. */
export function keyOf({ body, closer }: Pattern): number {
  let [low, high] = [closer, Math.imul(closer, 0x27d4eb2f)];
  for (let k = 0; k < body.length; k++) {
    low =
      Math.imul(Math.imul(low ^ (low >>> 15), 0x85ebca6b) + body[k][0], 0x9e3779b1) + body[k][1];
    high =
      Math.imul(Math.imul(high ^ (high >>> 13), 0xc2b2ae35) + body[k][1], 0x165667b1) + body[k][0];
  }
  return (high & 0x1fffff) * 2 ** 32 + (low >>> 0);
}

export function groupsIn(lots: readonly Lot[]): number[] {
  return lots.map(([group]) => group);
}

export function lastOf({ body, closer }: Pattern): number {
  return closer === NO_CLOSER ? body[body.length - 1][0] : closer;
}

/** How many times there are items for it. */
export function mostTimes({ body, closer }: Pattern, left: Int32Array): number {
  let most = closer === NO_CLOSER ? Infinity : left[closer];
  for (let k = 0; k < body.length && most > 0; k++) {
    const group = body[k][0];
    most = Math.min(most, Math.floor(left[group] / (body[k][1] + (group === closer ? 1 : 0))));
  }
  return most;
}

/** As much of it as there are items for. If its closer is gone, the last item that is left closes it. */
export function trimmed({ body, closer }: Pattern, left: Int32Array): Pattern {
  const isClosed = closer === NO_CLOSER || left[closer] > 0;
  const last = isClosed ? closer : (body.findLast(([group]) => left[group] > 0)?.[0] ?? NO_CLOSER);
  const lots = body.map(([group, copies]): Lot => {
    const kept = Math.min(copies + (isClosed && group === last ? 1 : 0), left[group]);
    return [group, group === last ? kept - 1 : kept];
  });
  return { body: lots.filter(([, copies]) => copies > 0), closer: last };
}

/** The same with other numbers for its groups, in the same order. It is nothing if any has none. */
export function renumbered(
  { body, closer, times }: Use,
  numberOf: (group: number) => number | undefined,
): Use | undefined {
  const lots: Lot[] = [];
  for (const [group, copies] of body) {
    const number = numberOf(group);
    if (number === undefined) {
      return undefined;
    }
    lots.push([number, copies]);
  }
  const last = closer === NO_CLOSER ? closer : numberOf(closer);
  return last === undefined ? undefined : { body: lots, closer: last, times };
}
