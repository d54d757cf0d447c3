// What `compare` prints: one instance's runs, and the summary of all.
import { formatSize, type Instance, storedRule, type Variant } from '@ooebp/core';
import { jsonLine } from '@ooebp/io';
import type { Guarantee } from '@ooebp/online';
import { type Experiment, type Solved, summaryTable, type Trial } from '@ooebp/weight-analysis';
import { describeGuarantee } from '../commands/online.js';
import { describeVariant, formatSeconds, percentAbove } from '../summary.js';
import { paint, plain, tabulate } from '../terminal.js';

const ONLINE_ORDER = {
  ordered: [],
  max: ['The online algorithms keep the given order, so this is the paper’s unfair variant.'],
  min: ['The online algorithms get the items by decreasing size, which makes their bins valid.'],
};

export function variantNotes(variant: Variant): string[] {
  return [...describeVariant(variant), ...ONLINE_ORDER[variant]];
}

function briefGuarantee(guarantee: Guarantee | undefined): string {
  if (guarantee?.applies) {
    return describeGuarantee(guarantee).replace(/,.*/, '');
  }
  return guarantee && guarantee.ratio !== 'none' ? 'does not apply' : 'none';
}

export function trialTable({ runs, lowerBound, solver }: Trial): string {
  const { binCount, seconds } = solver as Solved;
  const quality = (bins: number): string[] => [String(bins), percentAbove(bins, lowerBound)];
  const rows = [
    ['algorithm', 'bins', 'over bound', 'most open', 'time', 'guarantee'],
    ...runs.map((run) => [
      plain(run.algorithm),
      ...quality(run.binCount),
      String(run.peakOpenBins),
      formatSeconds(run.seconds),
      briefGuarantee(run.guarantee),
    ]),
    [
      'solver (offline)',
      ...quality(binCount),
      '',
      formatSeconds(seconds),
      binCount === lowerBound ? 'proven optimal' : '',
    ],
    ['lower bound', String(lowerBound), '', '', '', ''],
  ];
  return tabulate(rows, 'lrrrrl');
}

export function trialJson(
  trial: Trial,
  instance: Instance,
  variant: Variant,
  group?: string,
): string {
  const { name, generator, seed, itemCount, lowerBound, ratioTo, runs } = trial;
  const { binCount, seconds } = trial.solver as Solved;
  const batcher = runs.find(({ algorithm }) => algorithm === 'batcher');
  return jsonLine({
    format: 'ooebp-comparison/1',
    name,
    group,
    generator,
    seed,
    capacity: formatSize(instance.capacity),
    ...storedRule(instance),
    itemCount,
    variant,
    lowerBound,
    ratioTo,
    solver: { binCount, status: binCount === lowerBound ? 'optimal' : 'feasible', seconds },
    online: runs
      .filter((run) => run !== batcher)
      .map((run) => ({ ...run, checkpoints: undefined })),
    batcher: batcher && {
      binCount: batcher.binCount,
      maxOpenBatches: batcher.peakOpenBins,
      seconds: batcher.seconds,
    },
  });
}

export function summaryText(experiment: Experiment): string {
  const { columns, sections } = summaryTable(experiment);
  const align = columns.map((column) => column.align[0]).join('');
  const header = columns.map(({ title }) => title);
  const tables = sections.map(({ heading = '', rows }) =>
    [
      paint('bold', plain(heading)),
      tabulate([header, ...rows.map((row) => row.map(plain))], align),
    ].join('\n'),
  );
  return tables.join('\n\n');
}

export function summaryJson({ variant, summary, sets }: Experiment): string {
  return jsonLine({ format: 'ooebp-summary/1', variant, ...summary, sets });
}
