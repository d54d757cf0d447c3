// `verify` for results with a stock.
import {
  OptionError,
  type StockOptions,
  type StockVerdict,
  type Variant,
  verify,
} from '@ooebp/core';
import {
  counted,
  describeViolation,
  jsonLine,
  largestCapacityOf,
  layoutOptionsOf,
  type Problem,
  type ReadOptions,
  type Row,
  stockOptionsOf,
  type StockRow,
  type StoredStockResult,
} from '@ooebp/io';
import { asFlags, concerning, EXIT, UsageError } from '../failure.js';
import { readOptionsOf } from '../flags.js';
import { parseFile, reopenable } from '../input.js';
import { paint, plain, print, warn } from '../terminal.js';
import { loadStock, type StockFlags } from './stock-flags.js';

type Flags = StockFlags & {
  readonly json?: boolean;
  readonly strict?: boolean;
  readonly variant?: Variant;
};

const SIZES = ['maxOverflow', 'roundUp', 'overhead', 'spacing'] as const;

const inItsUnit = ({ input }: StoredStockResult, size: unknown): string =>
  `${String(size)} ${typeof input?.unit === 'string' ? input.unit : ''}`.trim();

/** What a result says of its own rule and of the file's layout. */
function ownOptionsOf(result: StoredStockResult): ReadOptions {
  const sizes = SIZES.flatMap((option) =>
    result[option] === undefined ? [] : [[option, inItsUnit(result, result[option])] as const],
  );
  const { maxItems, oversize } = result;
  return readOptionsOf({
    ...layoutOptionsOf(result.readWith ?? {}),
    ...Object.fromEntries(sizes),
    maxItems,
    oversize,
  });
}

function ownStockOf(result: StoredStockResult): StockRow[] {
  return result.stock.map((type) => ({
    ...type,
    capacity: inItsUnit(result, type?.capacity),
    ...(type?.trim !== undefined && { trim: inItsUnit(result, type.trim) }),
  }));
}

function judge(
  problem: Problem,
  result: StoredStockResult,
  options: StockOptions<Row>,
  { strict, variant }: Flags,
): StockVerdict {
  const [claimed, wanted] = [
    result.variant ?? 'ordered',
    variant ?? (strict ? 'ordered' : (result.variant ?? 'ordered')),
  ];
  return claimed === wanted
    ? verify(problem.instance, result, options)
    : {
        valid: false,
        violation: {
          kind: 'assignment',
          message: `the result is for the variant ${claimed}, not ${wanted}`,
        },
      };
}

function describe(problem: Problem, verdict: StockVerdict): string {
  if (!verdict.valid) {
    return `${paint('red', 'Rejected')}: ${plain(describeViolation(problem, verdict.violation))}.`;
  }
  const { binCount, totalPrice, checkedBound } = verdict;
  return `${paint('green', 'Valid')}: ${counted(binCount, 'bin')} at a total price of ${totalPrice}. The lower bound ${checkedBound} is confirmed${checkedBound === totalPrice ? ', so the packing is optimal' : ''}.`;
}

export async function verifyWithStock(
  file: string,
  results: readonly StoredStockResult[],
  flags: Flags,
): Promise<void> {
  const given =
    (flags.stock ?? flags.capacity) === undefined ? undefined : (await loadStock(flags)).rows;
  if (!given && (flags.strict || (flags.trim ?? flags.binPrice) !== undefined)) {
    throw new UsageError(
      'The result is for a stock. Give the --stock, or the --capacity and the prices, that it was solved with',
    );
  }
  const open = await concerning(file, () => reopenable(file));
  const known = new Map<string, Problem[]>();
  const byGroup = new WeakMap<Problem[], Map<string | undefined, Problem>>();
  const checked = new Set<string>();
  for (const [k, result] of results.entries()) {
    const taken = flags.strict
      ? {}
      : Object.fromEntries(
          Object.entries(ownOptionsOf(result)).filter(
            ([option]) => flags[option as 'column'] === undefined,
          ),
        );
    const rows = given ?? ownStockOf(result);
    const read = { ...taken, ...readOptionsOf(flags), capacity: largestCapacityOf(rows) };
    const key = JSON.stringify(read);
    const problems = known.get(key) ?? (await parseFile(file, await open(), read));
    known.set(key, problems);
    byGroup.set(
      problems,
      byGroup.get(problems) ?? new Map(problems.map((each) => [each.group, each])),
    );
    const problem =
      result.group === undefined
        ? problems[problems.length === 1 ? 0 : k]
        : byGroup.get(problems)?.get(result.group);
    if (!problem) {
      throw new OptionError('groupBy', `${file} has no problem for result ${k + 1}`);
    }
    const ownPrice =
      flags.strict || result.overflowPrice === undefined
        ? {}
        : { overflowPrice: result.overflowPrice };
    const options = { ...ownPrice, ...stockOptionsOf(problem, rows, flags) };
    const verdict = judge(problem, result, options, flags);
    const fromResult = [
      asFlags(taken),
      !given && 'the stock',
      flags.overflowPrice === undefined && 'overflowPrice' in ownPrice && 'the price of overflow',
    ]
      .filter(Boolean)
      .join(', ');
    const note =
      fromResult &&
      `\n${paint('yellow', 'Taken from the result itself')}: ${plain(fromResult)}. With --strict, nothing is.`;
    print(
      flags.json
        ? jsonLine({ name: problem.name, ...verdict, ...(fromResult && { fromResult }) })
        : `${paint('bold', plain(problem.name))}: ${describe(problem, verdict)}${note}`,
    );
    process.exitCode = verdict.valid ? process.exitCode : EXIT.rejected;
    checked.add(problem.name);
  }
  if ([...known.values()][0]?.some(({ name }) => !checked.has(name))) {
    warn(flags.strict ? 'error' : 'note', `Some problems in ${file} have no result.`);
    process.exitCode = flags.strict ? EXIT.rejected : process.exitCode;
  }
}
