// The bins of a packing must have gains that add up to the duals of its items. The cheapest such bins bound its price.

/** A price and a gain are in one unit. */
export interface Offer {
  readonly price: bigint;
  readonly gain: bigint;
  readonly least: bigint;
  readonly most: bigint;
}

export interface Cover {
  readonly offers: readonly Offer[];
  readonly need: bigint;
  /** Whether what is not covered can be paid for instead, as overflow and values are. */
  readonly mayPay: boolean;
  /** Every total is a multiple of this. */
  readonly unit: bigint;
}

const ceiling = (top: bigint, bottom: bigint): bigint => (top + bottom - 1n) / bottom;

/**
 * The least price of a cover, in its `unit`s, or `enough` if that is lower. It searches the counts of the types for
 * so many steps, and failing that answers for bins that can be bought in fractions.
 */
export function leastCover(
  { offers: all, need, mayPay, unit }: Cover,
  enough: bigint,
  steps: number,
): bigint {
  const offers = all.filter(({ price, gain }) => gain > (mayPay ? price : 0n));
  offers.sort((a, b) => Math.sign(Number(a.price * b.gain - b.price * a.gain)));
  const inFractions = (from: number, wanted: bigint, paid: bigint): bigint => {
    for (let at = from; at < offers.length && wanted > 0n; at++) {
      const { price, gain, least, most } = offers[at];
      if (wanted <= gain * (most - least)) {
        return ceiling(paid * gain + wanted * price, gain * unit);
      }
      wanted -= gain * (most - least);
      paid += price * (most - least);
    }
    return wanted <= 0n || mayPay ? ceiling(paid + (wanted > 0n ? wanted : 0n), unit) : enough;
  };
  const wantedFirst = all.reduce((rest, { gain, least }) => rest - gain * least, need);
  const paidFirst = all.reduce((sum, { price, least }) => sum + price * least, 0n);
  const lowest = all.some(({ least, most }) => least > most)
    ? enough
    : inFractions(0, wantedFirst, paidFirst);
  let best = enough;
  const search = (at: number, wanted: bigint, paid: bigint): void => {
    if (at === offers.length || wanted <= 0n) {
      best = inFractions(at, wanted, paid);
      return;
    }
    const { price, gain, least, most } = offers[at];
    const filling = ceiling(wanted, gain);
    for (
      let count = filling < most - least ? filling : most - least;
      count >= 0n && best > lowest && steps-- > 0;
      count--
    ) {
      const rest = wanted - count * gain;
      if (inFractions(at + 1, rest, paid + count * price) < best) {
        search(at + 1, rest, paid + count * price);
      } else if (rest >= 0n) {
        return;
      }
    }
  };
  if (lowest < enough) {
    search(0, wantedFirst, paidFirst);
  }
  return steps <= 0 && lowest < enough ? lowest : best;
}
