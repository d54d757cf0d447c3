import { createInstance } from '@ooebp/core';
import {
  fraction,
  positionsByBin,
  renumberBins,
  Driver,
  sumExact,
  type Task,
} from '@ooebp/core/internal';
import { loadEngine } from '@ooebp/ilp/internal';
import { fewestSets, instances, isValidPacking, type TestInstance, tries } from '@ooebp/test-kit';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { allCertificates, countCertificates, intervalsOf } from '../src/certificate.js';
import { ConfigurationIp, isIpSolution } from '../src/configuration-ip.js';
import { allConfigurations } from '../src/configuration.js';
import { dummiesFor, type Group, groupLargeItems, roundInstance } from '../src/linear-grouping.js';
import {
  type Bins,
  exceedingItem,
  isNice,
  repackSmallExceedingItems,
  shiftExceedingItems,
} from '../src/nice-solution.js';
import { placeItems } from '../src/post-processing.js';
import { resolutionOf, theoremOf } from '../src/resolution.js';
import { Shares } from '../src/shares.js';
import { costOf, separateSolution } from '../src/starting-solutions.js';

const third = resolutionOf({ epsilon: '1/3' });
/** The paper's setting at 1/3 without its dummies, which would put brute force out of reach. */
const undummied = (groups: number) => ({ ...third, groups, epsilon: undefined });
const sharesOf = ({ sizes, capacity }: Pick<TestInstance, 'sizes' | 'capacity'>) =>
  new Shares(createInstance(sizes, { capacity }));
const assignmentOf = (bins: Bins) =>
  bins.reduce(
    (all, bin, number) => (bin.forEach((item) => (all[item] = number)), all),
    [] as number[],
  );
const guessed = (maxItems: number) =>
  fc
    .tuple(
      instances(maxItems).filter(({ sizes }) => sizes.length > 0),
      fc.nat(),
      fc.nat(),
    )
    .map(([instance, a, b]) => {
      const { length } = instance.sizes;
      return {
        instance,
        shares: sharesOf(instance),
        certificate: [0, ...[1 + (a % length), 1 + (b % length)].sort((x, y) => x - y), length],
      };
    });

type Item = { size: ReturnType<typeof fraction>; interval: number };

/** OPTN for one certificate, straight from Definitions 3 and 4. */
function optimalNice(items: Item[]) {
  const sorted = [...items].sort((a, b) => a.interval - b.interval);
  return fewestSets(sorted.length, (members) => {
    const bin = members.map((i) => sorted[i]);
    const load = sumExact(bin.map(({ size }) => size));
    const last = bin.at(-1)!;
    return (
      load.lt(1) ||
      (last.size.gte(third.smallBelow) &&
        load.sub(last.size).lt(1) &&
        bin.at(-2)?.interval !== last.interval)
    );
  });
}

function roundedItems(groups: Group[], shares: Shares): Item[] {
  return groups.flatMap(({ kind, items, size, demand, interval }) =>
    kind === 'small'
      ? [...items].map((item) => ({ size: shares.exactAt(item), interval }))
      : Array(demand).fill({ size, interval }),
  );
}

async function withIp<R>(groups: Group[], use: (ip: ConfigurationIp) => Task<R>) {
  const driver = new Driver({ timeLimit: Infinity });
  const ip = new ConfigurationIp(await loadEngine(), groups, driver);
  let result!: R;
  ip.add(separateSolution(groups).map(({ configuration }) => configuration));
  await driver.drive(
    (function* () {
      result = yield* use(ip);
    })(),
  );
  ip.model.dispose();
  return result;
}

const optimalIp = (groups: Group[]) =>
  withIp(groups, function* (ip) {
    ip.add(allConfigurations(groups, Infinity));
    yield;
    const { solution, optimal } = ip.solveWhole(separateSolution(groups), Infinity);
    expect(optimal).toBe(true);
    return solution;
  });

test('certificates are counted and listed alike', () => {
  for (const [n, k] of [
    [1, 3],
    [5, 1],
    [12, 3],
    [6, 5],
  ]) {
    expect(new Set([...allCertificates(n, k)].map(String)).size).toBe(
      Number(countCertificates(n, k)),
    );
  }
  expect(countCertificates(300, 3)).toBe(45_150n);
});

test('Lemmas 2 and 5 turn any packing into a nice one at the stated cost', () => {
  fc.assert(
    fc.property(
      instances(70),
      fc.infiniteStream(fc.nat(3)),
      fc.constantFrom(3, 4, 5),
      (instance, lanes, k) => {
        const shares = sharesOf(instance);
        const smallBelow = fraction(1, k * k);
        // Next Fit in four lanes gives a valid packing whose bins interleave.
        const open = [0, 1, 2, 3].map((bin) => ({ bin, load: 0n }));
        const { assignment, binCount } = renumberBins(
          instance.units.map((size) => {
            const lane = open[lanes.next().value];
            if (lane.load >= instance.capacityUnits) {
              Object.assign(lane, { bin: lane.bin + 4, load: 0n });
            }
            lane.load += size;
            return lane.bin;
          }),
        );
        const large = repackSmallExceedingItems(
          positionsByBin(assignment, binCount),
          shares,
          smallBelow,
        );
        expect(isValidPacking(instance, assignmentOf(large))).toBe(true);
        expect(large.length).toBeLessThanOrEqual((1 + 1 / k ** 2) * binCount + 1);
        expect(
          large
            .flatMap((bin) => exceedingItem(bin, shares) ?? [])
            .every((item) => shares.exactAt(item).gte(smallBelow)),
        ).toBe(true);

        const { bins, certificate } = shiftExceedingItems(large, shares, k);
        expect(bins.flat().sort((a, b) => a - b)).toEqual([...assignment.keys()]);
        expect(isValidPacking(instance, assignmentOf(bins))).toBe(true);
        expect(isNice(bins, certificate, shares, smallBelow)).toBe(true);
        expect(bins.length).toBeLessThanOrEqual((1 + 1 / k) * large.length + k);
        if (k > 3 || shares.length > 9) {
          return;
        }
        const items = [...intervalsOf(certificate)].map((interval, item) => ({
          interval,
          size: shares.exactAt(item),
        }));
        expect(optimalNice(items)).toBeLessThanOrEqual(bins.length);
      },
    ),
    tries(70),
  );
});

test('a bin of load exactly 1 needs its last item from a later interval', () => {
  const shares = sharesOf({ sizes: [5, 5], capacity: 10 });
  expect(
    [
      [0, 1, 2],
      [0, 2, 2],
    ].map((certificate) => isNice([[0, 1]], certificate, shares, third.smallBelow)),
  ).toEqual([true, false]);
});

test('Lemmas 6 and 7: grouping costs at most the first group of each interval', () => {
  fc.assert(
    fc.property(guessed(6), fc.constantFrom(2, 3), ({ shares, certificate }, count) => {
      const [original, rounded, trimmed]: Item[][] = [[], [], []];
      let firstGroups = 0;
      for (const interval of [0, 1, 2]) {
        const members = [...shares.sorted]
          .reverse()
          .filter((item) => intervalsOf(certificate)[item] === interval);
        const large = Int32Array.from(
          members.filter((item) => shares.exactAt(item).gte(third.smallBelow)),
        );
        const dummies = dummiesFor(large.length, count);
        const up = roundedItems(groupLargeItems(large, dummies, count, interval, shares), shares);
        const small = members
          .slice(large.length)
          .map((item) => ({ size: shares.exactAt(item), interval }));
        expect([up.length, up.length % count]).toEqual([large.length + dummies, 0]);
        original.push(
          ...Array(dummies).fill({ size: fraction(1), interval }),
          ...members.map((item) => ({ size: shares.exactAt(item), interval })),
        );
        rounded.push(...up, ...small);
        trimmed.push(...up.slice(up.length / count), ...small);
        firstGroups += up.length / count;
      }
      fc.pre(original.length <= 10);
      const costs = [trimmed, original, rounded].map(optimalNice);
      costs.push(costs[0] + firstGroups);
      expect(costs).toEqual([...costs].sort((a, b) => a - b));
    }),
    tries(50),
  );
});

test('Lemma 9, with its fillers rounded up, and Corollary 10', async () => {
  await fc.assert(
    fc.asyncProperty(
      guessed(9),
      fc.constantFrom(1, 2, 27),
      async ({ instance, shares, certificate }, count) => {
        const groups = roundInstance(shares, certificate, undummied(count));
        const solution = await optimalIp(groups);
        const nice = optimalNice(roundedItems(groups, shares));
        const withSmall = groups.filter(({ kind }) => kind === 'small').length;
        expect(isIpSolution(solution, groups)).toBe(true);
        expect(costOf(solution)).toBeLessThanOrEqual(nice + withSmall * Math.ceil((2 * nice) / 27));
        if (withSmall === 0) {
          expect(costOf(solution)).toBe(nice);
        }

        const { binOf } = placeItems(solution, groups, shares, third.smallBelow);
        expect(Math.min(...binOf) >= 0 && isValidPacking(instance, binOf)).toBe(true);
        expect(new Set(binOf).size).toBeLessThanOrEqual((4 / 3) * costOf(solution) + 3);
      },
    ),
    tries(70),
  );
});

test('Lemma 9 as printed fails on ten items of 0.099', async () => {
  const shares = sharesOf({ sizes: Array(10).fill(0.099), capacity: 1 });
  const groups = roundInstance(shares, [0, 10, 10, 10], third);
  expect([optimalNice(roundedItems(groups, shares)), costOf(await optimalIp(groups))]).toEqual([
    1, 2,
  ]);
});

test('column generation reaches the LP over all configurations', async () => {
  await fc.assert(
    fc.asyncProperty(
      guessed(12),
      fc.constantFrom(third, undummied(2), undummied(27)),
      async ({ instance, shares, certificate }, resolution) => {
        fc.pre(instance.capacityUnits <= 10n ** 15n);
        const groups = roundInstance(shares, certificate, resolution);
        const valueOf = (enumerate: boolean) =>
          withIp(groups, function* (ip) {
            if (enumerate) {
              ip.add(allConfigurations(groups, Infinity));
            }
            yield* ip.generateColumns(enumerate ? 0 : Infinity);
            return ip.relaxed.objective;
          });
        expect(await valueOf(false)).toBeCloseTo(await valueOf(true), 4);
      },
    ),
    tries(50),
  );
});

test.each([
  [3, 5.26749, 310.41],
  [10, 1.747603, 15_768.46],
])('the theorem at 1/%i', (k, a, b) => {
  const theorem = theoremOf(fraction(1, k));
  expect([+theorem.a, +theorem.b]).toEqual([expect.closeTo(a, 5), expect.closeTo(b, 1)]);
});
