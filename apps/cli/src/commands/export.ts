import type { Variant } from '@ooebp/core';
import { exportModel, toleranceWarning } from '@ooebp/ilp';
import { describeReading, largestCapacityOf, stockOptionsOf } from '@ooebp/io';
import type { Command } from 'commander';
import { concerning } from '../failure.js';
import { checkWritable, writeAtomically } from '../files.js';
import { addInputFlags, choice, examples, variantFlag } from '../flags.js';
import { loadOne } from '../input.js';
import { addStockFlags, loadStock, type StockFlags, wantsStock } from '../stock/stock-flags.js';
import { warn } from '../terminal.js';

type Flags = StockFlags & {
  readonly to: 'lp' | 'mps';
  readonly variant?: Variant;
  readonly output?: string;
};

async function run(file: string, flags: Flags): Promise<void> {
  const { to, variant, output } = flags;
  if (output !== undefined) {
    checkWritable(output, [file, flags.stock ?? []].flat());
  }
  const rows = wantsStock(flags) ? (await loadStock(flags)).rows : undefined;
  const problem = await loadOne(
    file,
    rows ? { ...flags, capacity: largestCapacityOf(rows) } : flags,
  );
  const text = await concerning(file, () =>
    exportModel(problem.instance, {
      to,
      variant,
      ...(rows && stockOptionsOf(problem, rows, flags)),
    }),
  );
  warn('note', `${problem.name}: ${describeReading(problem)}`);
  const warning = toleranceWarning(problem.instance, variant);
  if (warning) {
    warn('note', warning);
  }
  if (output === undefined) {
    process.stdout.write(text);
  } else {
    await concerning(output, () => writeAtomically(output, [text]));
  }
}

export function exportCommand(program: Command): void {
  const command = program
    .command('export')
    .description('write the textbook integer program, for any other solver')
    .argument('<file>', 'the instance; - is standard input')
    .addOption(choice('--to <format>', 'the file format', ['lp', 'mps']).makeOptionMandatory())
    .addOption(variantFlag())
    .option('-o, --output <file>', 'instead of standard output')
    .addHelpText('after', examples('export fares.csv --capacity 20 --to lp --output fares.lp'))
    .action(run);
  addStockFlags(addInputFlags(command));
}
