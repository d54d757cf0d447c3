import { Command, InvalidArgumentError, Option } from 'commander';
import { benchAptas } from './aptas.js';
import { benchBatching } from './batching.js';
import { benchClassical } from './classical.js';
import { benchStock } from './stock.js';
import { benchCounts } from './counts.js';
import { benchInstances } from './instances.js';
import { benchBigTable } from './big-table.js';
import { benchOnline } from './online.js';
import { benchOnlineLimits } from './online-limits.js';
import { benchPatterns } from './patterns.js';
import { benchPlot } from './plot.js';
import { benchReading } from './reading.js';
import { benchScale } from './scale.js';
import { benchHardLimits, benchShapes, benchSorted } from './sequences.js';
import { benchShards } from './shards.js';
import { benchSplit } from './split.js';
import { benchSplitSpeed } from './split-speed.js';
import { benchState } from './state.js';
import { benchThroughput } from './throughput.js';

function number(text: string): number {
  if (text.trim() !== '' && Number(text) >= 0) {
    return Number(text);
  }
  throw new InvalidArgumentError('It must be a number of at least 0.');
}

const only = (): Option => new Option('--only <case>').hideHelp();
const program = new Command('npm run bench --');

/** A command that solves many instances in worker threads. */
function solverCommand(name: string): Command {
  return program
    .command(name)
    .option('--time-limit <seconds>', 'for each instance', number, 10)
    .option('--seed <number>', 'for the solver, and for whatever is drawn', number, 0)
    .option('--jobs <count>', 'instances at once', number, 1)
    .option('--threads <count>', 'for each instance', number, 1)
    .option('--cold', 'run the command line in a new process for each instance')
    .option(
      '--baseline <cli.js>',
      'run each instance cold in this other build too, and compare the two',
    )
    .option('--stats', 'show what each of the solver’s methods took and earned')
    .option('--log <file>', 'write a line of JSON for each run');
}

solverCommand('instances')
  .description('the solver on a folder of published instances, beside the published results')
  .argument('<folder>', 'it holds data/OOEBPP and results/OOEBPP')
  .option('--sample <count>', 'this many instances of each set, drawn by the seed', number)
  .option('--sets <names>', 'such as 2DPackLib,R50,R1000')
  .option('--open', 'only the instances without a published proof, listed one by one')
  .option('--textbook <count>', 'also run the textbook model, on this many of each set', number)
  .action(benchInstances);

program
  .command('plot')
  .description(
    'the share proven against time, and the times of runs over one another, from logs of "instances"',
  )
  .argument('<logs...>', 'the first is the baseline')
  .requiredOption('--output <file>', 'the SVG file to write')
  .action(benchPlot);

solverCommand('shapes')
  .description('the solver on random sequences in the shapes of real data')
  .option(
    '--items <counts>',
    'such as 200,2000',
    (text) => text.split(',').map(number),
    [200, 2000, 20_000, 200_000],
  )
  .option('--variants <names>', 'such as ordered,max,min', (text) => text.split(','), ['ordered'])
  .option(
    '--limits <names>',
    'of none, classical, classical-items, overflow, items and both',
    (text) => text.split(','),
    ['none'],
  )
  .action(benchShapes);

solverCommand('classical')
  .description('the solver without any overflow, beside the published results')
  .argument('<folder>', 'it holds BPPLIB files, which published.csv lists')
  .option('--peers', 'also run Best Fit Decreasing, and the arc-flow model in HiGHS')
  .action(benchClassical);

solverCommand('hard-limits')
  .description('the solver on random inputs that are hard under a hard limit')
  .action(benchHardLimits);

solverCommand('sorted')
  .description('the solver on classical instances, each read as a sequence in line order')
  .argument('<folder>', 'it holds BPPLIB files, at any depth')
  .option('--classical', 'allow no overflow, and check against the optima in classical.csv')
  .action(benchSorted);

program
  .command('split')
  .description('splits of 20,000 test times and of published instances, beside simpler rules')
  .argument('[folder]', 'it holds files of `n`, `bins` and n sizes, which published.csv lists')
  .option('--time-limit <seconds>', 'for each published instance', number, 10)
  .option('--seed <number>', 'for the search, and for the test times', number, 0)
  .option('--threads <count>', 'for each instance', number, 1)
  .option('--every <count>', 'run only one in so many of the published instances', number, 1)
  .action(benchSplit);

program
  .command('shards')
  .description('the slowest shard on times that vary, beside the rules of test runners')
  .option('--suites <count>', 'drawn for each size', number, 10)
  .option('--seed <number>', 'for the times', number, 0)
  .action(benchShards);

program
  .command('split-speed')
  .description('the command split on a large suite and on fractions, each in a new process')
  .option('--rounds <count>', 'for each case', number, 5)
  .option('--baseline <cli.js>', 'run each case in this other build too')
  .option('--only <pattern>', 'of the cases to run', '')
  .action(benchSplitSpeed);

program
  .command('patterns')
  .description('the different bins of random cut lists, with and without tidying')
  .option('--lists <count>', 'for each number of rows', number, 27)
  .option('--seed <number>', 'for the solver, and for the lists', number, 0)
  .action(benchPatterns);

program
  .command('scale')
  .description('the solver on very long random sequences')
  .option('--items <count>', 'in each sequence', number, 1e6)
  .option('--time-limit <seconds>', 'for each sequence', number, 10)
  .addOption(only())
  .action(benchScale);

program
  .command('throughput')
  .description('each online algorithm beside a bare floating-point Next Fit loop')
  .option('--items <count>', 'in each sequence', number, 1e7)
  .addOption(only())
  .action(benchThroughput);

program
  .command('reading')
  .description('the command line on a long list, beside a script that splits and sums it')
  .option('--items <count>', 'lines in the list', number, 1e7)
  .action(benchReading);

program
  .command('counts')
  .description('lists with large counts, each in a new process')
  .argument('<folder>', 'with wikipedia.csv, squad.csv and two-parts.csv')
  .option('--seed <number>', 'for the lists that are drawn', number, 0)
  .action(benchCounts);

program
  .command('stock')
  .description('packings into a stock of bins, each in a new process')
  .argument('<folder>', 'with the folders instances, users and jobs')
  .option('--seed <number>', 'for the solver, and the jobs that are drawn', number, 0)
  .option('--time-limit <seconds>', 'for each instance', number, 10)
  .option('--only <pattern>', 'of the names to run', '')
  .option('--peers <folder>', 'in which stock-cutting is installed; the peers then run too')
  .option('--peers-every <count>', 'the peers run on one instance in so many', number, 1)
  .action(benchStock);

program
  .command('table')
  .description('a big table packed and written as CSV, beside a script that appends a column')
  .option('--rows <count>', 'rows in each table', number, 1e6)
  .option('--at-limit', 'one table of the most rows that are read')
  .action(benchBigTable);

program
  .command('online')
  .description(
    'the online algorithms over the suffix bound, by kind of stream and by cap on open bins',
  )
  .argument('[folder]', 'of published instances, for a row with the mean on R1000')
  .option('--items <count>', 'in each stream', number, 1e5)
  .action(benchOnline);

program
  .command('online-limits')
  .description('the learner and the batcher beside Best Fit, under limits')
  .argument('[folder]', 'of OR-Library files, each read as streams in line order')
  .option('--items <count>', 'in each stream', number, 20_000)
  .option('--seed <number>', 'for the streams', number, 0)
  .action(benchOnlineLimits);

program
  .command('batching')
  .description('the batchers beside hand-written ones, and their batches and waits by open batches')
  .option('--items <count>', 'in each timed round', number, 2e6)
  .addOption(only())
  .action(benchBatching);

program
  .command('state')
  .description('a stream that keeps every answer in a state file, beside one that keeps none')
  .option('--items <count>', 'lines in the stream', number, 3e6)
  .action(benchState);

program
  .command('aptas')
  .description('the approximation scheme on uniform sizes, by resolution')
  .option('--time-limit <seconds>', 'for each run', number, 30)
  .action(benchAptas);

await program.parseAsync().catch((error: Error) => program.error(`error: ${error.message}`));
