import { fraction, toFloat } from '@ooebp/core/internal';
import type { Row } from '@ooebp/ilp';
import {
  type BinKind,
  classWeight,
  type HarmonicParameters,
  type HeaviestBin,
} from '@ooebp/online/internal';

/**
 * Both weights of a class are linear in v = 1 / (i + 1 - beta). Column i of the LP is how far v has
 * moved from its value at beta = 1 to that at beta = 0, and column 0 is the ratio.
 */
export class BetaLp {
  private readonly classes: number;
  private readonly oneItems: boolean;
  private readonly ends: [HarmonicParameters, HarmonicParameters];

  constructor(classes: number, oneItems: boolean) {
    this.classes = classes;
    this.oneItems = oneItems;
    const zeros = new Map(Array.from({ length: classes }, (_, i) => [i + 1, fraction(0)]));
    this.ends = [
      { classes, oneItems, beta: new Map() },
      { classes, oneItems, beta: zeros },
    ];
  }

  /** The ratio is at least this bin's weight. */
  rowOf(kind: BinKind, { body, closer }: HeaviestBin): Row {
    const { classes } = this;
    const amounts = new Map([[classes, toFloat(body.tiny)]]);
    let constant = 0;
    for (const { size, weight, justBelow } of [...body.items, closer]) {
      const sizeClass = Math.round(1 / toFloat(size)) - (justBelow ? 0 : 1);
      if (sizeClass <= (this.oneItems ? 0 : 1)) {
        constant += toFloat(weight);
      } else {
        amounts.set(
          sizeClass,
          (amounts.get(sizeClass) ?? 0) + (sizeClass === classes ? 1 / classes : 1),
        );
      }
    }
    const [indices, values] = [[0], [1]];
    for (const [sizeClass, amount] of amounts) {
      const [from, to] = this.ends.map((end) =>
        classWeight(end, kind === 'w' ? 'w' : 'v', sizeClass),
      );
      constant += amount * toFloat(from);
      indices.push(sizeClass);
      values.push(amount * toFloat(from.sub(to)));
    }
    return { lower: constant, indices, values };
  }

  /** The beta of a solution, rounded to this many decimals. */
  parametersAt(values: Float64Array, decimals: number): HarmonicParameters {
    const { classes, oneItems } = this;
    const beta = new Map();
    for (let i = oneItems ? 1 : 2; i <= classes; i++) {
      const moved = Math.min(1, Math.max(0, values[i]));
      const items = i === classes ? classes : i + 1;
      const digits = Math.round(((items * (1 - moved)) / (items - moved)) * 10 ** decimals);
      if (digits < 10 ** decimals) {
        beta.set(i, fraction(digits, 10 ** decimals));
      }
    }
    return { classes, oneItems, beta };
  }
}
