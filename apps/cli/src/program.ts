import { Command } from 'commander';
import { version } from '../package.json';
import { analyzeCommand } from './commands/analyze.js';
import { aptasCommand } from './commands/aptas.js';
import { batchCommand } from './commands/batch.js';
import { compareCommand } from './commands/compare.js';
import { exportCommand } from './commands/export.js';
import { generateCommand } from './commands/generate.js';
import { inspectCommand } from './commands/inspect.js';
import { onlineCommand } from './commands/online.js';
import { solveCommand } from './commands/solve.js';
import { splitCommand } from './commands/split.js';
import { timesCommand } from './commands/times.js';
import { verifyCommand } from './commands/verify.js';
import { examples, refuseRepeatedFlags } from './flags.js';
import { refuseStock } from './stock/stock-flags.js';
import { plain } from './terminal.js';

const WITHOUT_STOCK = ['online', 'batch', 'aptas', 'split', 'compare'];

export function createProgram(): Command {
  const program = new Command('ooebp')
    .description(
      'Packs a sequence of items into bins. For example, a ticket worth 50 pays for a ride of 30, and then for one of 45, since it still had money left. A bin takes an item while its load is below its capacity, so its last item may overflow. This is called ordered open-end bin packing. For ordinary bin packing, give --no-overflow.',
    )
    .version(version)
    .exitOverride()
    .configureOutput({
      outputError: (text, write) => write(text.split('\n').map(plain).join('\n')),
    })
    .addHelpText(
      'after',
      examples(
        'solve fares.csv --capacity 20',
        'online sizes.txt --algorithm next-fit',
        'solve --help',
      ),
    );
  for (const add of [
    solveCommand,
    inspectCommand,
    splitCommand,
    timesCommand,
    onlineCommand,
    batchCommand,
    aptasCommand,
    verifyCommand,
    compareCommand,
    exportCommand,
    generateCommand,
    analyzeCommand,
  ]) {
    add(program);
  }
  program.commands.filter((command) => WITHOUT_STOCK.includes(command.name())).forEach(refuseStock);
  refuseRepeatedFlags(program);
  return program;
}
