// Any packing's bins must have gains that add up to the duals of its items. This asks what such bins cost.

export interface Offer {
  /** Both are in the same unit. */
  readonly price: bigint;
  readonly gain: bigint;
  readonly least: bigint;
  readonly most: bigint;
}

/**
 * Whether some choice of bins covers `need` and costs at most `limit`. It also says yes once the budget is spent.
 * With `mayPay`, what is not covered can be paid for instead, as overflow and values are.
 */
export function hasCover(
  all: readonly Offer[],
  need: bigint,
  limit: bigint,
  mayPay: boolean,
  budget: { steps: number },
): boolean {
  const offers = all
    .filter(({ price, gain }) => gain > (mayPay ? price : 0n))
    .sort((a, b) => Math.sign(Number(a.price * b.gain - b.price * a.gain)));
  /** The same question where the offers from this one on can be bought in fractions. */
  const mayDo = (from: number, wanted: bigint, money: bigint): boolean => {
    for (const { price, gain, least, most } of offers.slice(from)) {
      if (wanted <= gain * (most - least)) {
        return money >= 0n && wanted * price <= money * gain;
      }
      [wanted, money] = [wanted - gain * (most - least), money - price * (most - least)];
    }
    return money >= 0n && (wanted <= 0n || (mayPay && wanted <= money));
  };
  const search = (at: number, wanted: bigint, money: bigint): boolean => {
    if (at === offers.length || wanted <= 0n) {
      return true;
    }
    const { price, gain, least, most } = offers[at];
    const enough = (wanted + gain - 1n) / gain;
    for (let count = enough < most - least ? enough : most - least; count >= 0n; count--) {
      const [rest, change] = [wanted - count * gain, money - count * price];
      const isOpen = mayDo(at + 1, rest, change);
      if (--budget.steps < 0 || (isOpen && search(at + 1, rest, change))) {
        return true;
      }
      // Fewer of the best offer only cost more.
      if (!isOpen && rest >= 0n) {
        break;
      }
    }
    return false;
  };
  const wanted = all.reduce((rest, { gain, least }) => rest - gain * least, need);
  const money = all.reduce((rest, { price, least }) => rest - price * least, limit);
  return (
    all.every(({ least, most }) => least <= most) &&
    mayDo(0, wanted, money) &&
    search(0, wanted, money)
  );
}
