import type { CostOptions, Oversize } from '@ooebp/core';
import { createUnitScale, jsonLine } from '@ooebp/io';
import { type Algorithm, ALGORITHMS, createBatcher } from '@ooebp/online';
import type { Command } from 'commander';
import { concerning, UsageError } from '../failure.js';
import {
  addCostFlags,
  capacity,
  choice,
  examples,
  maxItemsFlag,
  addOverflowFlags,
  milliseconds,
  unitFlag,
  wholeNumber,
} from '../flags.js';
import { printNote } from '../input.js';
import { atLine, noteSkipped } from '../stream.js';
import { stopOnSignal } from '../streaming/end-signal.js';
import { LineInput } from '../streaming/line-input.js';
import { LineOutput } from '../streaming/line-output.js';
import { type RecordFlags, RecordReader, type TextRecord } from '../streaming/records.js';

interface Flags extends CostOptions, RecordFlags {
  readonly capacity?: string;
  readonly maxOverflow?: string;
  readonly maxItems?: number;
  readonly oversize?: Oversize;
  readonly maxWait?: number;
  readonly maxOpenBatches?: number;
  readonly maxPendingItems?: number;
  readonly algorithm?: Algorithm;
  readonly unit?: string;
  readonly encoding?: string;
}

/** Far above any message, and far below the longest string. */
const MAX_LINE = 1 << 26;

async function run(file: string, flags: Flags): Promise<void> {
  if (flags.capacity === undefined && flags.maxItems === undefined && flags.maxWait === undefined) {
    throw new UsageError('Say when a batch goes out, by --capacity, --max-items or --max-wait');
  }
  const controller = new AbortController();
  if (flags.capacity === undefined && flags.maxOverflow !== undefined) {
    throw new UsageError('A limit on the overflow needs --capacity');
  }
  const scale = createUnitScale(flags);
  const records = new RecordReader(flags, scale);
  const output = new LineOutput();
  /** The items that are printed or skipped. */
  let settled = 0;
  const batcher = createBatcher<TextRecord, string | undefined>({
    ...flags,
    capacity: scale.capacity ?? Infinity,
    maxOverflow: scale.limit('maxOverflow', flags.maxOverflow),
    ...scale.costs(flags),
    onSkip() {
      noteSkipped(file, records.firstLine);
      settled++;
    },
    size: (record) => record.size,
    key: flags.key === undefined ? undefined : (record) => record.key,
    signal: controller.signal,
    async send({ bin, key, reason, closed, items }) {
      const texts = items.map(({ text }) => text);
      await output.write(`${jsonLine({ bin, key, reason, closed, items: texts })}\n`);
      settled += items.length;
    },
  });

  const take = async (lines: readonly string[]): Promise<void> => {
    for (const line of lines) {
      const record = records.read(line);
      if (record) {
        await batcher.add(record);
      }
    }
  };
  try {
    await concerning(file, async () => {
      const input = new LineInput(file, {
        encoding: flags.encoding,
        maxLength: MAX_LINE,
        loneReturn: 'is-text',
      });
      stopOnSignal(
        input,
        output,
        () => input.count - records.blankLines - settled * records.linesPerItem,
      );
      for await (const lines of input.read(() => records.isInRecord)) {
        await take(lines).catch((error: unknown) =>
          Promise.reject(atLine(error, records.firstLine)),
        );
        for (const note of scale.notes) {
          printNote(file, note);
        }
      }
      if (input.isStopped) {
        controller.abort();
      } else {
        records.end();
      }
    });
  } catch (error) {
    controller.abort();
    throw error;
  } finally {
    await batcher.close();
  }
}

export function batchCommand(program: Command): void {
  const command = program
    .command('batch')
    .summary('gather lines into batches as they come')
    .description(
      'Gathers lines into batches as they come, and prints one line of JSON for each batch. For example, "ooebp batch --capacity 16KiB --max-wait 200" prints a batch once it holds 16 KiB, or after 200 ms. Several batches are open at once, so a later line may come out before an earlier one. In the options below, a bin is a batch.',
    )
    .argument('[file]', 'the file with the lines; - is standard input', '-')
    .option(
      '-c, --capacity <size>',
      'print a batch once its lines add up to this size, such as 16KiB',
      capacity,
    );
  addCostFlags(addOverflowFlags(command))
    .addOption(maxItemsFlag())
    .option(
      '--max-wait <ms>',
      'print a batch, full or not, once its oldest line has waited this long, such as 200 or 5s',
      milliseconds,
    )
    .option(
      '--lines-per-item <count>',
      'treat this many lines as one item, so that they stay together (default: 1)',
      wholeNumber(1),
    )
    .option(
      '--size <field>',
      'read each line as a JSON object, and take its size from this field (default: the size is the line’s bytes in UTF-8)',
    )
    .option(
      '--key <field>',
      'read each line as a JSON object; lines share a batch only if they have the same value in this field',
    )
    .option(
      '--max-open-batches <count>',
      'the most batches that are open at once for each key; 1 keeps each key’s lines in order (default: 4)',
      wholeNumber(1),
    )
    .option(
      '--max-pending-items <count>',
      'when all open batches together hold more items than this, print the oldest batches',
      wholeNumber(1),
    )
    .addOption(
      choice(
        '-a, --algorithm <name>',
        'let this algorithm of "ooebp online" choose the batches',
        ALGORITHMS,
      ),
    )
    .addOption(unitFlag())
    .option('--encoding <name>', 'the text’s encoding, such as utf-8 or windows-1250')
    .addHelpText(
      'after',
      examples(
        'tail -f app.log | ooebp batch --capacity 16KiB --max-wait 200',
        'batch events.jsonl -c 1000000 --max-items 500 --key tenant',
        'batch bulk.ndjson --lines-per-item 2 -c 5MB --overhead 1B --max-overflow 0',
      ),
    )
    .action(run);
}
