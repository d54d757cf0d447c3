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
    .summary('write the problem as an integer program, for another solver')
    .description(
      'Writes the packing problem as an integer program, which a solver such as HiGHS or Gurobi can read. This is the textbook model, with a variable for each item and each item that could be the last in its bin.',
    )
    .argument('<file>', 'the file with the items; - is standard input')
    .addOption(choice('--to <format>', 'the format to write', ['lp', 'mps']).makeOptionMandatory())
    .addOption(variantFlag())
    .option('-o, --output <file>', 'write to this file instead of standard output')
    .addHelpText('after', examples('export fares.csv --capacity 20 --to lp --output fares.lp'))
    .action(run);
  addStockFlags(addInputFlags(command));
}
