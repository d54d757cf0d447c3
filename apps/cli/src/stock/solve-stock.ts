// `solve` with a stock.
import { FormatError, quote, rowAt, SizeError } from '@ooebp/core';
import {
  counted,
  formatCount,
  groupsToCsv,
  type GroupedTable,
  largestCapacityOf,
  layoutOptionsOf,
  packingToCsvChunks,
  type Plan,
  planOfStock,
  planToText,
  type Problem,
  shortened,
  stockOptionsOf,
  type StockOutcome,
  stockResultToJson,
  type StockRow,
} from '@ooebp/io';
import { ShortageError, solve, type StockResult, type StockSolveOptions } from '@ooebp/solver';
import { concerning, EXIT, report, UsageError } from '../failure.js';
import { checkWritable, writeAtomically } from '../files.js';
import type { OutputFlags } from '../flags.js';
import { loadAll } from '../input.js';
import { kindOf, OUTPUT_KINDS, planWriterFor } from '../output-kind.js';
import { interruptibly, noteFaults } from '../run-problems.js';
import { describeStats, formatSeconds, STOPS } from '../summary.js';
import { paint, plain, print, showStatus, warn } from '../terminal.js';
import { loadStock, type StockFlags } from './stock-flags.js';

type Settings = Pick<
  StockSolveOptions<unknown>,
  'timeLimit' | 'workLimit' | 'target' | 'stats' | 'seed' | 'variant'
>;
type Flags = StockFlags & OutputFlags & { readonly initial?: string };
type Solved = StockOutcome & { readonly result: StockResult<unknown> };

/** A summary cuts its list of the items that are left out to this length. */
const LONGEST_LIST = 300;

function summarise(
  { name, reading, totals }: Plan,
  results: readonly StockResult<unknown>[],
): string {
  const { price, lowerBound, isOptimal, take = '', leftOut, overflow, binCount } = totals;
  const gap = (100 * ((price?.value ?? 0) - lowerBound.value)) / (price?.value || 1);
  const verdict = isOptimal
    ? paint('green', 'proven optimal')
    : `lower bound ${plain(lowerBound.text)}, ${paint('yellow', `gap ${Number(gap.toPrecision(2))}%`)}`;
  const seconds = formatSeconds(results.reduce((sum, each) => sum + each.seconds, 0));
  const stop =
    STOPS[results.find(({ stoppedBy }) => stoppedBy !== 'finished')?.stoppedBy ?? 'finished'];
  return [
    `${paint('bold', plain(shortened(name, 80)))}: ${plain(reading)}`,
    `Total price ${plain(price?.text ?? '')} for ${counted(binCount, 'bin')}, ${verdict}, ${seconds}${stop}`,
    ...take.split('; ').map((line) => `  ${plain(line)}`),
    ...(overflow.value > 0 ? [`Overflow: ${plain(overflow.text)}`] : []),
    ...(leftOut ? [`Left out: ${plain(shortened(leftOut, LONGEST_LIST))}`] : []),
    ...results.flatMap(({ stats }) => describeStats(stats)),
  ].join('\n');
}

/** An error names the group, and an item by its name. */
function explained(error: unknown, { instance, group }: Problem): unknown {
  const place = group === undefined ? undefined : `group ${quote(group)}`;
  if (error instanceof SizeError) {
    const item = `item ${quote(rowAt(instance, error.index).name ?? error.index)}`;
    return new FormatError(error.reason, {
      place: place ? `${place}, ${item}` : item,
      remedy: {
        option: 'oversize',
        advice: 'to "skip" to leave such items out, or add a larger bin to the stock',
      },
    });
  }
  if (error instanceof ShortageError) {
    const finding = error.isProven
      ? 'the stock is too small, and that is proven'
      : 'the stock may be too small: no packing of all items was found in the time, and none is ruled out';
    const help =
      'Add bins, raise --max-overflow, or give --value-column so that the least valuable items can wait';
    return new FormatError(
      `${finding}. The best packing leaves out ${formatCount(error.leftOut)} of the items. ${help}`,
      { place },
    );
  }
  return error;
}

async function solveOne(
  problem: Problem,
  rows: readonly StockRow[],
  flags: Flags,
  settings: Settings,
  signal: AbortSignal,
): Promise<Solved> {
  const options = stockOptionsOf(problem, rows, flags.overflowPrice);
  const onProgress: StockSolveOptions<unknown>['onProgress'] = ({
    totalPrice,
    priceBound,
    seconds,
  }) =>
    showStatus(
      `price ${totalPrice}, bound ${priceBound}, ${formatSeconds(seconds)}  ${problem.name}  (Ctrl-C keeps the best so far)`,
    );
  const result = await solve(problem.instance, {
    ...options,
    ...settings,
    signal,
    onProgress,
  }).catch((error: unknown) => {
    throw explained(error, problem);
  });
  noteFaults(problem, result.faults);
  return { problem, options, result };
}

function checkFlags(files: readonly string[], flags: Flags): void {
  const { output, initial, oversize, stock } = flags;
  if (initial !== undefined || oversize === 'alone') {
    throw new UsageError(
      `${initial === undefined ? '--oversize alone' : '--initial'} cannot be given with a stock`,
    );
  }
  if (output === undefined) {
    return;
  }
  if (kindOf(flags) === '.svg' || !OUTPUT_KINDS.includes(kindOf(flags))) {
    throw new UsageError(
      'With a stock, --output must end in .json or .csv, or for a plan in .txt, .html or .xlsx',
    );
  }
  if (files.length > 1 && kindOf(flags) !== '.json') {
    throw new UsageError('With a stock, only a .json file holds the results of several files');
  }
  checkWritable(output, [...files, stock ?? []].flat());
}

async function contentOf(
  solved: readonly Solved[],
  table: GroupedTable | undefined,
  flags: Flags,
): Promise<(string | Uint8Array)[]> {
  const writePlan = planWriterFor(flags);
  if (writePlan) {
    return [await writePlan(planOfStock(solved), { ...flags, compact: true })];
  }
  const resultOf = (problem?: Problem): Solved['result'] | undefined =>
    solved.find((each) => each.problem === problem)?.result;
  return table
    ? [
        groupsToCsv(
          table,
          table.groups.map(({ problem }) => resultOf(problem)),
        ),
      ]
    : packingToCsvChunks(solved[0].problem, solved[0].result);
}

/** Each file, and each of its groups, may draw on the whole stock that is for it. */
export async function solveWithStock(
  files: readonly string[],
  flags: Flags,
  settings: Settings,
): Promise<void> {
  checkFlags(files, flags);
  const { json, plan, output, compact, groupBy } = flags;
  const rows = await loadStock(flags);
  if (
    groupBy !== undefined &&
    rows.some(({ group, count }) => group === undefined && count !== undefined)
  ) {
    throw new UsageError(
      'Groups cannot share bins that are counted. Give the stock the columns of --group-by, which say whose each row is',
    );
  }
  const lines: string[] = [];
  for (const file of files) {
    const solved: Solved[] = [];
    let table: GroupedTable | undefined;
    let isInterrupted = false;
    for await (const { problem } of loadAll(
      [file],
      { ...flags, capacity: largestCapacityOf(rows) },
      (read) => (table = read),
    )) {
      if (isInterrupted) {
        warn('note', `Interrupted: ${problem.name} and any later instances were not started.`);
        process.exitCode = EXIT.interrupted;
        break;
      }
      await interruptibly(async (signal) => {
        solved.push(
          ...(await solveOne(problem, rows, flags, settings, signal).then(
            (each) => [each],
            (error: unknown) => (report(error, file), []),
          )),
        );
        isInterrupted = signal.aborted;
      });
    }
    const own =
      json || kindOf(flags) === '.json'
        ? solved.map((each) =>
            stockResultToJson(each, { compact, readWith: layoutOptionsOf(flags) }),
          )
        : [];
    lines.push(...own);
    // A file of several problems has a plan for each, and a table of groups one for all.
    for (const outcomes of json || solved.length === 0
      ? []
      : table
        ? [solved]
        : solved.map((each) => [each])) {
      const whole = planOfStock(outcomes);
      print(
        summarise(
          whole,
          outcomes.map(({ result }) => result),
        ) + (plan ? `\n\n${planToText(whole, { heading: false }).trimEnd()}` : ''),
      );
    }
    (json ? own : []).forEach(print);
    if (output !== undefined && kindOf(flags) !== '.json' && solved.length > 0) {
      if (!table && solved.length > 1) {
        throw new UsageError(
          'With a stock, only a .json file holds the results of several problems',
        );
      }
      await concerning(output, async () =>
        writeAtomically(output, await contentOf(solved, table, flags)),
      );
    }
    if (isInterrupted) {
      break;
    }
  }
  if (output !== undefined && kindOf(flags) === '.json' && lines.length > 0) {
    await concerning(output, () =>
      writeAtomically(
        output,
        lines.map((line) => `${line}\n`),
      ),
    );
  }
}
