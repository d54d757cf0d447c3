import {
  type AnySize,
  createInstance,
  type Fraction,
  type Instance,
  type InstanceOptions,
  type Items,
  OptionError,
  type Size,
  type SizedItems,
  type SizeOf,
  type WithSize,
} from '@ooebp/core';
import {
  chargedOf,
  checkObject,
  fraction,
  refuseLimits,
  sizesOf,
  sumExact,
  toFloat,
} from '@ooebp/core/internal';
import { createPacker, type Placement } from '@ooebp/online';
import { betaOf, classWeight, type HarmonicParameters, settingsFrom } from '@ooebp/online/internal';
import type { AnalysisOptions } from './ratio.js';

/** Whether the claims of the paper's analysis hold on one run. */
export interface Audit {
  readonly holds: boolean;
  /** The position of the paper's item x, or -1 if there is none. */
  readonly split: number;
  /** The positions in I_1 and I_2. The other items are in bins that the analysis removes. */
  readonly first: readonly number[];
  readonly second: readonly number[];
  readonly claims: readonly {
    readonly claim: number;
    readonly holds: boolean;
    readonly detail: string;
  }[];
}

export type Step = Placement & { readonly bin: number };

interface Bin {
  readonly items: number[];
  /** 0 for a bin that only items on top went to. */
  readonly sizeClass: number;
  readonly small: boolean;
  /** When it got all that was planned for it. */
  completedAt: number;
  /** When a small bin got its item on top. */
  usedAt: number;
  load: Fraction;
}

/** Follows the bins through a run. When a bin is complete is worked out here, not taken from the packer. */
function binsOf(
  instance: Instance,
  steps: readonly Step[],
  { classes, oneItems }: HarmonicParameters,
): Bin[] {
  const bins: Bin[] = [];
  steps.forEach(({ bin: number, rule, sizeClass = 0 }, item) => {
    const onTop = sizeClass <= (oneItems ? 0 : 1);
    const fresh = {
      items: [],
      sizeClass: onTop ? 0 : sizeClass,
      small: rule === 'small-bin',
      completedAt: Infinity,
      usedAt: Infinity,
      load: fraction(0),
    };
    const bin: Bin = (bins[number] ??= fresh);
    const count = bin.items.push(item);
    if (onTop && bin.sizeClass > 0) {
      return void (bin.usedAt = item);
    }
    if (sizeClass === classes) {
      bin.load = bin.load.add(instance.sizeAt(item).div(instance.capacity));
    }
    const tinyDone = bin.small ? bin.load.gt(fraction(classes - 1, classes)) : bin.load.gte(1n);
    const done =
      sizeClass === classes
        ? tinyDone
        : count === sizeClass + (bin.small ? 0 : 1) || sizeClass === 0;
    if (done) {
      bin.completedAt = Math.min(bin.completedAt, item);
    }
  });
  return bins;
}

/** Claim 16: the most by which a class's small bins differ from beta times all its bins. */
function imbalance(bins: readonly Bin[], parameters: HarmonicParameters): Fraction {
  const leads = new Map<number, Fraction>();
  for (const { sizeClass, small } of bins.filter((bin) => bin.sizeClass > 0)) {
    leads.set(
      sizeClass,
      (leads.get(sizeClass) ?? fraction(0)).add(BigInt(small)).sub(betaOf(parameters, sizeClass)),
    );
  }
  return [...leads.values()].reduce(
    (most, lead) => (lead.abs().gt(most) ? lead.abs() : most),
    fraction(0),
  );
}

function weightOf(
  bins: readonly Bin[],
  steps: readonly Step[],
  parameters: HarmonicParameters,
  kind: 'w' | 'v',
): Fraction {
  const counts = new Map<number, number>();
  for (const { sizeClass = 0 } of bins.flatMap((bin) => bin.items).map((item) => steps[item])) {
    counts.set(sizeClass, (counts.get(sizeClass) ?? 0) + 1);
  }
  const weights = [...counts].map(([sizeClass, count]) => {
    if (sizeClass === 0) {
      return fraction(kind === 'w' ? count : 0);
    }
    const amount =
      sizeClass === parameters.classes ? sumExact(bins.map((bin) => bin.load)) : fraction(count);
    return classWeight(parameters, kind, sizeClass).mul(amount);
  });
  return sumExact(weights);
}

/** Section 5, "Properties of the partition of the input". In Section 6, class 1 stands for the 1-items. */
export function auditSteps(
  instance: Instance,
  steps: readonly Step[],
  parameters: HarmonicParameters,
): Audit {
  const { classes } = parameters;
  const bins = binsOf(instance, steps, parameters);
  const split = steps.findLastIndex(({ bin }) => bins[bin].sizeClass === 0);
  const kept = bins.filter(
    ({ items, completedAt }) =>
      completedAt < Infinity && !(items[0] <= split && completedAt > split),
  );
  const [early, late] = [
    kept.filter(({ items }) => items[0] <= split),
    kept.filter(({ items }) => items[0] > split),
  ];
  const count = (list: readonly Bin[], test: (bin: Bin) => boolean): number =>
    list.filter(test).length;
  const none = (claim: number, found: number, what: string): Audit['claims'][number] => ({
    claim,
    holds: found === 0,
    detail: `${found} ${what}`,
  });
  const weighs = (
    claim: number,
    list: readonly Bin[],
    kind: 'w' | 'v',
    slack: number,
  ): Audit['claims'][number] => {
    const weight = weightOf(list, steps, parameters, kind);
    return {
      claim,
      holds: weight.gte(fraction(list.length - slack)),
      detail: `${list.length} bins weigh ${toFloat(weight).toFixed(3)} under ${kind}, and may be ${slack} short`,
    };
  };
  const [leadEarly, leadLate] = [imbalance(early, parameters), imbalance(late, parameters)];
  const mixed = count(early, ({ items }) => items[items.length - 1] > split);
  const removed = bins.length - kept.length;
  const claims = [
    {
      claim: 14,
      holds: mixed === 0 && removed <= 4 * classes,
      detail: `${mixed} bins mix I_1 and I_2, and ${removed} were removed`,
    },
    none(
      15,
      count(bins, (bin) => bin.small && bin.completedAt < split && bin.usedAt > split),
      'bins were ready when x arrived',
    ),
    {
      claim: 16,
      holds: leadEarly.lte(1n) && leadLate.lte(3n),
      detail: `small bins are off their share by ${toFloat(leadEarly).toFixed(3)} in I_1 and ${toFloat(leadLate).toFixed(3)} in I_2`,
    },
    none(
      17,
      count(early, (bin) => bin.small && bin.usedAt === Infinity),
      'small bins of I_1 are not used',
    ),
    none(
      18,
      count(late, (bin) => bin.sizeClass === 0),
      'bins of I_2 hold only items on top',
    ),
    weighs(19, early, 'w', 3 * classes),
    weighs(20, late, 'v', 9 * classes),
  ];
  const items = kept.flatMap((bin) => bin.items).sort((a, b) => a - b);
  const [first, second] = [
    items.filter((item) => item <= split),
    items.filter((item) => item > split),
  ];
  return { holds: claims.every(({ holds }) => holds), split, first, second, claims };
}

/**
 * Runs a harmonic algorithm, `harmonic` by default, splits the input into I_1 and I_2, and checks
 * Claims 14 to 20 on that run.
 * @throws `SizeError` for an item whose size cannot be used, and `OptionError` for a bad option.
 */
export function audit<T, S extends Size = AnySize>(
  items: SizedItems<T, S>,
  options?: AnalysisOptions & InstanceOptions<T>,
): Audit;
/** The same for items of your own, with the option `size` to measure them. */
export function audit<T, F extends SizeOf<T> = never>(
  items: Items<T>,
  options: WithSize<AnalysisOptions & InstanceOptions<T>, T, F>,
): Audit;
export function audit<T>(
  items: Items<T>,
  options: AnalysisOptions & InstanceOptions<T> = {},
): Audit {
  checkObject('options', options);
  const { algorithm = 'harmonic', classes, beta } = options;
  const { parameters } = settingsFrom({ algorithm, classes, beta });
  if (!parameters || algorithm === 'adaptive') {
    throw new OptionError('algorithm', 'must be one of the harmonic algorithms');
  }
  const { instance } = chargedOf(createInstance(items, options));
  refuseLimits(instance, algorithm, 'adaptive or next-fit');
  const packer = createPacker({ algorithm, classes, beta, capacity: instance.capacity });
  const sizes = sizesOf(instance);
  const steps = Array.from({ length: sizes.length }, (_, i): Step => ({
    bin: packer.add(sizes.at(i)),
    ...(packer.explain() as Placement),
  }));
  if (!parameters.oneItems && steps.some(({ sizeClass }) => sizeClass === 0)) {
    throw new OptionError(
      'algorithm',
      `${algorithm} is analysed only for sizes below the capacity`,
    );
  }
  return auditSteps(instance, steps, parameters);
}
