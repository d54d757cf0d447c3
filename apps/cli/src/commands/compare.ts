import {
  forEachSize,
  formatSize,
  hasLimits,
  type Instance,
  type Size,
  sortedForVariant,
  storedRule,
  type Variant,
} from '@ooebp/core';
import { jsonLine, type Problem, type ReadOptions } from '@ooebp/io';
import {
  type Algorithm,
  ALGORITHMS,
  ALGORITHMS_WITH_LIMITS,
  type Guarantee,
  packOnline,
  packStream,
} from '@ooebp/online';
import { type Progress, solve } from '@ooebp/solver';
import type { Command } from 'commander';
import { interruptibly, noteFaults, showProgress } from '../run-problems.js';
import { EXIT } from '../failure.js';
import {
  addInputFlags,
  defaultThreads,
  threadsFlag,
  examples,
  timeLimitFlag,
  variantFlag,
  wholeNumber,
} from '../flags.js';
import { loadAll } from '../input.js';
import { describeVariant, formatSeconds, heading, percentAbove } from '../summary.js';
import { print, tabulate } from '../terminal.js';
import { describeGuarantee } from './online.js';

type Flags = ReadOptions & {
  readonly json?: boolean;
  readonly timeLimit: number;
  readonly maxOpenBins?: number;
  readonly threads?: number;
  readonly variant?: Variant;
};

const ONLINE_ORDER = {
  ordered: [],
  max: ['The online algorithms keep the given order, so this is the paper’s unfair variant.'],
  min: ['The online algorithms get the items by decreasing size, which makes their bins valid.'],
};

/** Section 3: only the guarantees that rest on total weight alone hold against an optimum that reorders. */
function holdsUnfairly(algorithm: Algorithm, { decimal }: Guarantee): boolean {
  return decimal >= 2 || algorithm === 'nf2';
}

function briefGuarantee(guarantee: Guarantee): string {
  if (guarantee.applies) {
    return describeGuarantee(guarantee).replace(/,.*/, '');
  }
  return guarantee.ratio === 'none' ? 'none' : 'does not apply';
}

/** The batchers' default. */
const OPEN_BATCHES = 4;

async function runBatcher(
  instance: Instance,
  maxOpenBins: number = Infinity,
): Promise<{ binCount: number; maxOpenBatches: number; seconds: number }> {
  const sizes: Size[] = [];
  forEachSize(instance, (size) => sizes.push(size));
  const startedAt = performance.now();
  const maxOpenBatches = Math.min(maxOpenBins, OPEN_BATCHES);
  let binCount = 0;
  for await (const { bin } of packStream(sizes, {
    capacity: instance.capacity,
    ...storedRule(instance),
    maxOpenBatches,
  })) {
    binCount = Math.max(binCount, bin + 1);
  }
  return { binCount, maxOpenBatches, seconds: (performance.now() - startedAt) / 1000 };
}

/** Returns whether it ran to its end. */
async function compare(
  problem: Problem,
  { json, timeLimit, maxOpenBins, threads = defaultThreads(), variant = 'ordered' }: Flags,
): Promise<boolean> {
  const { name, instance } = problem;
  const arriving = variant === 'min' ? sortedForVariant(instance, variant) : instance;
  const online = (hasLimits(instance) ? ALGORITHMS_WITH_LIMITS : ALGORITHMS).map((algorithm) => {
    const { binCount, peakOpenBins, seconds, guarantee } = packOnline(arriving, {
      algorithm,
      maxOpenBins,
    });
    const applies = guarantee.applies && (variant !== 'max' || holdsUnfairly(algorithm, guarantee));
    return { algorithm, binCount, peakOpenBins, seconds, guarantee: { ...guarantee, applies } };
  });
  const batcher = await runBatcher(arriving, maxOpenBins);
  const onProgress = (progress: Progress): void => showProgress(problem, progress);
  const { binCount, lowerBound, status, seconds, stoppedBy, faults } = await interruptibly(
    (signal) => solve(instance, { timeLimit, threads, variant, signal, onProgress }),
  );
  noteFaults(problem, faults);
  if (json) {
    const solver = { binCount, status, seconds };
    print(
      jsonLine({
        format: 'ooebp-comparison/1',
        name,
        group: problem.group,
        capacity: formatSize(instance.capacity),
        ...storedRule(instance),
        itemCount: instance.itemCount,
        variant,
        lowerBound,
        solver,
        online,
        batcher,
      }),
    );
  } else {
    const quality = (bins: number): string[] => [String(bins), percentAbove(bins, lowerBound)];
    const rows = [
      ['algorithm', 'bins', 'over bound', 'most open', 'time', 'guarantee'],
      ...online.map((run) => [
        run.algorithm,
        ...quality(run.binCount),
        String(run.peakOpenBins),
        formatSeconds(run.seconds),
        briefGuarantee(run.guarantee),
      ]),
      [
        'batcher',
        ...quality(batcher.binCount),
        String(batcher.maxOpenBatches),
        formatSeconds(batcher.seconds),
        'none',
      ],
      [
        'solver (offline)',
        ...quality(binCount),
        '',
        formatSeconds(seconds),
        status === 'optimal' ? 'proven optimal' : '',
      ],
      ['lower bound', String(lowerBound), '', '', '', ''],
    ];
    const notes = [...describeVariant(variant), ...ONLINE_ORDER[variant]];
    print([heading(problem), ...notes, '', tabulate(rows, 'lrrrrl')].join('\n'));
  }
  return stoppedBy !== 'cancelled';
}

async function run(files: string[], flags: Flags): Promise<void> {
  let [count, goOn] = [0, true];
  for await (const { problem } of loadAll(files, flags)) {
    if (!goOn) {
      return void (process.exitCode = EXIT.interrupted);
    }
    if (count++ > 0 && !flags.json) {
      print('');
    }
    goOn = await compare(problem, flags);
  }
}

export function compareCommand(program: Command): void {
  const command = program
    .command('compare')
    .description('set every online algorithm, the batcher, the solver and the bound side by side')
    .argument('<files...>', 'instances; - is standard input')
    .addOption(timeLimitFlag())
    .addOption(variantFlag())
    .addOption(threadsFlag())
    .option('--max-open-bins <count>', 'for the online algorithms', wholeNumber(1))
    .option('--json', 'print one line of JSON for each instance')
    .addHelpText('after', examples('compare fares.csv --capacity 20'))
    .action(run);
  addInputFlags(command);
}
