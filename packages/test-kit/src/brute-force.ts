// Plain definitions on whole numbers, which use nothing from the packages that they test.

export type Rule = 'ordered' | 'max' | 'min';

/** An instance as whole numbers. */
export interface WholeInstance {
  readonly units: readonly bigint[];
  readonly capacityUnits: bigint;
  readonly overflowUnits?: bigint;
  readonly maxItems?: number;
}

export function isValidBin(sizes: readonly bigint[], capacity: bigint, rule: Rule): boolean {
  const overflowing = sizes.reduce((chosen, size) => {
    if (rule === 'ordered') {
      return size;
    }
    return size > chosen === (rule === 'max') ? size : chosen;
  });
  return sizes.reduce((sum, size) => sum + size) - overflowing < capacity;
}

function keepsAllRules(sizes: readonly bigint[], instance: WholeInstance, rule: Rule): boolean {
  const { capacityUnits, overflowUnits, maxItems = Infinity } = instance;
  const overflow = sizes.reduce((sum, size) => sum + size) - capacityUnits;
  return (
    isValidBin(sizes, capacityUnits, rule) &&
    sizes.length <= maxItems &&
    overflow <= (overflowUnits ?? overflow)
  );
}

export function isValidPacking(
  instance: WholeInstance,
  assignment: ArrayLike<number>,
  rule: Rule = 'ordered',
): boolean {
  const { units } = instance;
  const bins = new Map<number, bigint[]>();
  units.forEach((size, item) => {
    if (!bins.get(assignment[item])?.push(size)) {
      bins.set(assignment[item], [size]);
    }
  });
  return (
    assignment.length === units.length &&
    [...bins.values()].every((bin) => keepsAllRules(bin, instance, rule))
  );
}

/** The fewest valid sets that `count` items split into, by trying every split. Sets are bit masks. */
export function fewestSets(count: number, isValid: (items: number[]) => boolean): number {
  const positions = Array.from({ length: count }, (_, item) => item);
  const valid = new Uint8Array(1 << count);
  const fewest = new Float64Array(1 << count);
  for (let set = 1; set < 1 << count; set++) {
    valid[set] = Number(isValid(positions.filter((item) => (set >> item) & 1)));
    fewest[set] = Infinity;
    for (let bin = set; bin > 0; bin = (bin - 1) & set) {
      if (valid[bin]) {
        fewest[set] = Math.min(fewest[set], fewest[set ^ bin] + 1);
      }
    }
  }
  return fewest[(1 << count) - 1];
}

export function optimum(instance: WholeInstance, rule: Rule = 'ordered'): number {
  const { units } = instance;
  return fewestSets(units.length, (items) => {
    const sizes = items.map((item) => units[item]);
    return keepsAllRules(sizes, instance, rule);
  });
}

/** Every valid packing, as lists of positions. */
export function allPackings(instance: WholeInstance): number[][][] {
  let packings: number[][][] = [[]];
  for (const item of instance.units.keys()) {
    const fits = (bin: number[]): boolean =>
      keepsAllRules(
        [...bin, item].map((member) => instance.units[member]),
        instance,
        'ordered',
      );
    packings = packings.flatMap((bins) => [
      [...bins, [item]],
      ...bins.flatMap((bin, k) => (fits(bin) ? [bins.with(k, [...bin, item])] : [])),
    ]);
  }
  return packings;
}
