import type { Problem, ReadOptions } from '@ooebp/io';
import { formatExact } from '@ooebp/core/internal';
import { jsonLine } from '@ooebp/io/internal';
import { ALGORITHMS, packOnline } from '@ooebp/online';
import { type Progress, solve } from '@ooebp/solver';
import type { Command } from 'commander';
import { interruptibly, showProgress } from '../batch.js';
import { EXIT } from '../failure.js';
import { addInputFlags, examples, timeLimitFlag, wholeNumber } from '../flags.js';
import { loadAll } from '../input.js';
import { formatSeconds, heading, percentAbove } from '../summary.js';
import { print, tabulate } from '../terminal.js';
import { describeGuarantee } from './online.js';

type Flags = ReadOptions & {
  readonly json?: boolean;
  readonly timeLimit: number;
  readonly maxOpenBins?: number;
};

/** Returns whether it ran to its end. */
async function compare(
  problem: Problem,
  { json, timeLimit, maxOpenBins }: Flags,
): Promise<boolean> {
  const { name, instance } = problem;
  const online = ALGORITHMS.map((algorithm) => {
    const { binCount, peakOpenBins, seconds, guarantee } = packOnline(instance, {
      algorithm,
      maxOpenBins,
    });
    return { algorithm, binCount, peakOpenBins, seconds, guarantee };
  });
  const onProgress = (progress: Progress): void => showProgress(problem, progress);
  const { binCount, lowerBound, status, seconds, stoppedBy } = await interruptibly((signal) =>
    solve(instance, { timeLimit, signal, onProgress }),
  );
  if (json) {
    const solver = { binCount, status, seconds };
    print(
      jsonLine({
        format: 'ooebp-comparison/1',
        name,
        capacity: formatExact(instance.capacity),
        itemCount: instance.itemCount,
        lowerBound,
        solver,
        online,
      }),
    );
  } else {
    const quality = (bins: number): string[] => [String(bins), percentAbove(bins, lowerBound)];
    const rows = [
      ['algorithm', 'bins', 'over bound', 'most open', 'time', 'guarantee'],
      ...online.map((run) => {
        const guarantee = !run.guarantee.applies
          ? 'does not apply'
          : describeGuarantee(run.guarantee).replace(/,.*/, '');
        return [
          run.algorithm,
          ...quality(run.binCount),
          String(run.peakOpenBins),
          formatSeconds(run.seconds),
          guarantee,
        ];
      }),
      [
        'solver (offline)',
        ...quality(binCount),
        '',
        formatSeconds(seconds),
        status === 'optimal' ? 'proven optimal' : '',
      ],
      ['lower bound', String(lowerBound), '', '', '', ''],
    ];
    print(`${heading(problem)}\n\n${tabulate(rows, 'lrrrrl')}`);
  }
  return stoppedBy !== 'cancelled';
}

async function run(files: string[], flags: Flags): Promise<void> {
  let [count, goOn] = [0, true];
  for await (const { problem } of loadAll(files, flags)) {
    if (!goOn) return void (process.exitCode = EXIT.interrupted);
    if (count++ > 0 && !flags.json) print('');
    goOn = await compare(problem, flags);
  }
}

export function compareCommand(program: Command): void {
  const command = program
    .command('compare')
    .description('set every online algorithm, the solver and the bound side by side')
    .argument('<files...>', 'instances; - is standard input')
    .addOption(timeLimitFlag())
    .option('--max-open-bins <count>', 'for the online algorithms', wholeNumber(1))
    .option('--json', 'print one line of JSON for each instance')
    .addHelpText('after', examples('compare fares.csv --capacity 20'))
    .action(run);
  addInputFlags(command);
}
