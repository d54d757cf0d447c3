// The files that `compare --output` writes.
import { extname } from 'node:path';
import { plotToSvg, tableToCsv, tableToLatex, tableToMarkdown } from '@ooebp/io';
import { type Experiment, ratioPlot, runsTable, summaryTable } from '@ooebp/weight-analysis';
import { concerning, UsageError } from '../failure.js';
import { checkWritable, writeAtomically } from '../files.js';

export const PLOTS = ['length', 'sequence'] as const;

export interface ExperimentOutputFlags {
  readonly output?: readonly string[];
  readonly plot?: (typeof PLOTS)[number];
  readonly title?: string;
}

type Writer = (experiment: Experiment, flags: ExperimentOutputFlags) => string;

/** By the ending of a file. */
const WRITERS: Readonly<Record<string, Writer>> = {
  '.csv': (experiment) => tableToCsv(runsTable(experiment)),
  '.md': (experiment, { title }) => tableToMarkdown({ ...summaryTable(experiment), title }),
  '.tex': (experiment, { title }) => tableToLatex({ ...summaryTable(experiment), title }),
  '.svg': (experiment, { title, plot }) => plotToSvg({ ...ratioPlot(experiment, plot), title }),
};

/** Enough for a smooth line. Each costs a suffix bound. */
const CHECKPOINTS = 50;

const kindOf = (path: string): string => extname(path).toLowerCase();

export function checkOutputs(flags: ExperimentOutputFlags, inputs: readonly string[]): void {
  const { output: paths = [], plot, title } = flags;
  const kinds = paths.map(kindOf);
  if (!kinds.every((kind) => kind in WRITERS)) {
    throw new UsageError(
      '--output must end in .csv for every run, .md or .tex for the summary, or .svg for a plot',
    );
  }
  if (plot !== undefined && !kinds.includes('.svg')) {
    throw new UsageError('--plot needs an --output that ends in .svg');
  }
  if (title !== undefined && kinds.every((kind) => kind === '.csv')) {
    throw new UsageError('--title needs an --output that ends in .md, .tex or .svg');
  }
  for (const path of paths) {
    checkWritable(path, inputs);
  }
}

/** How many checkpoints the plot may need. Several lengths are plotted against the length by default. */
export function checkpointsFor(
  flags: ExperimentOutputFlags,
  lengths: readonly number[] = [],
): number {
  const { output: paths = [], plot = lengths.length > 1 ? 'length' : 'sequence' } = flags;
  return plot === 'sequence' && paths.map(kindOf).includes('.svg') ? CHECKPOINTS : 0;
}

export async function writeOutputs(
  experiment: Experiment,
  flags: ExperimentOutputFlags,
): Promise<void> {
  for (const path of flags.output ?? []) {
    await concerning(path, () => writeAtomically(path, [WRITERS[kindOf(path)](experiment, flags)]));
  }
}
