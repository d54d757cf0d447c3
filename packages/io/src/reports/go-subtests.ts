// Go reports `TestA/one` beside `TestA`. The parent's time includes it, unless the subtest is parallel.
import type { Log } from '../table/log.js';
import { listAt, longest, placeOf, rounded, sum } from './run.js';

export interface GoTest {
  readonly name: string;
  readonly seconds: number;
  /** Only `go test -json` says. Otherwise, subtests are parallel if they outlast their parent. */
  readonly isParallel?: boolean;
}

/** Go prints times in hundredths, so each may be off by half of one. */
const ROUNDING = 0.005;

/** What a test took if all its parallel subtests ran at once, and if one ran at a time. */
interface Range {
  readonly least: number;
  readonly most: number;
}

/** A subtest's own name may hold slashes too. */
function parentOf(name: string, names: ReadonlySet<string>): string | undefined {
  if (!/^(Test|Fuzz)[\p{L}\p{N}_]*\//u.test(name)) {
    return undefined;
  }
  for (let end = name.lastIndexOf('/'); end > 0; end = name.lastIndexOf('/', end - 1)) {
    if (names.has(name.slice(0, end))) {
      return name.slice(0, end);
    }
  }
  return undefined;
}

function rangeOf({ name, seconds }: GoTest, subtests: ReadonlyMap<string, GoTest[]>): Range {
  const own = subtests.get(name) ?? [];
  const ranges = own.map((subtest) => rangeOf(subtest, subtests));
  const outlast = sum(ranges.map(({ least }) => least)) > seconds + ROUNDING * (own.length + 1);
  const parallel = ranges.filter((_, i) => own[i].isParallel ?? outlast);
  return {
    least: sum([seconds, longest(parallel.map(({ least }) => least))]),
    most: sum([seconds, ...parallel.map(({ most }) => most)]),
  };
}

/**
 * The tests of one package, each with the time of its subtests, which are left out. The package's time
 * tells how far parallel subtests had to wait for each other.
 */
export function withoutSubtests<T extends GoTest>(
  tests: readonly T[],
  packageSeconds: number | undefined,
  log: Log,
): T[] {
  const names = new Set(tests.map(({ name }) => name));
  const subtests = new Map<string, GoTest[]>();
  const tops = tests.filter((test) => {
    const parent = parentOf(test.name, names);
    if (parent !== undefined) {
      listAt(subtests, parent).push(test);
      log.skip('as a subtest, whose time is in its parent’s', () => placeOf(test.name));
    }
    return parent === undefined;
  });
  if (subtests.size === 0) {
    return tops;
  }
  const ranges = tops.map((test) => rangeOf(test, subtests));
  const least = sum(ranges.map((range) => range.least));
  const most = sum(ranges.map((range) => range.most));
  const unexplained = Math.max(0, (packageSeconds ?? 0) - least);
  const waited = most > least ? Math.min(1, unexplained / (most - least)) : 0;
  return tops.map((test, i) => ({
    ...test,
    seconds: rounded(ranges[i].least + waited * (ranges[i].most - ranges[i].least)),
  }));
}
