// The downloads. They are loaded with the first one.
import {
  compactResultToJson,
  groupsToCsv,
  hasStock,
  isCompact,
  isSplit,
  packingToCsv,
  packingToSvg,
  planToCsv,
  planToHtml,
  planToText,
  planToXlsx,
  type Problem,
  resultToJson,
  splitToJson,
  type Stock,
  stockAfter,
  stockResultToJson,
  stockToFile,
} from '@ooebp/io';
import type { Finished } from './finished.js';
import type { Solved } from './job.js';

export type FileKind = 'xlsx' | 'html' | 'txt' | 'csv' | 'json' | 'svg' | 'stock';

interface Writer {
  readonly type: string;
  readonly write: (finished: Finished) => string | Promise<string | Uint8Array>;
}

function jsonOf(problem: Problem, result: Solved, { compact, errors }: Finished): string {
  const extra = errors.length > 0 ? { notPacked: errors } : {};
  if (hasStock(result)) {
    return stockResultToJson(problem, result, { ...extra, compact });
  }
  if (isSplit(result)) {
    return splitToJson(problem, result, extra);
  }
  return (compact && isCompact(result) ? compactResultToJson : resultToJson)(
    problem,
    result,
    extra,
  );
}

/** A table has no place for an error but a comment, which must stay in one cell. */
function csvOf({ compact, plan, job: { table }, results, done, errors }: Finished): string {
  const rows = compact
    ? planToCsv(plan)
    : table
      ? groupsToCsv(table, results)
      : packingToCsv(...done[0]);
  const comments = errors.map(
    (error) => `# Not packed. ${error.replaceAll('"', "'").replace(/[,;|\s]+/g, ' ')}\n`,
  );
  return rows + comments.join('');
}

function remainingStock({ job, done }: Finished): Promise<string | Uint8Array> {
  const packings = done.flatMap(([problem, result]) =>
    hasStock(result) ? [{ problem, result }] : [],
  );
  return stockToFile(stockAfter(job.stock as Stock, packings), 'csv');
}

const WRITERS: Record<FileKind, Writer> = {
  xlsx: {
    type: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
    write: ({ plan, compact }) => planToXlsx(plan, { compact }),
  },
  html: { type: 'text/html', write: ({ plan }) => planToHtml(plan) },
  txt: { type: 'text/plain', write: ({ plan }) => planToText(plan) },
  csv: { type: 'text/csv', write: csvOf },
  json: {
    type: 'application/json',
    write: (finished) => finished.done.map((each) => jsonOf(...each, finished)).join('\n'),
  },
  svg: { type: 'image/svg+xml', write: ({ done }) => packingToSvg(...done[0]) },
  stock: { type: 'text/csv', write: remainingStock },
};

export async function fileOf(kind: FileKind, finished: Finished): Promise<File> {
  const { type, write } = WRITERS[kind];
  const ending = kind === 'stock' ? 'stock-after.csv' : `bins.${kind}`;
  const name = [finished.plan.name, ...(finished.errors.length > 0 ? ['incomplete'] : []), ending];
  return new File([(await write(finished)) as BlobPart], name.join('-'), { type });
}
