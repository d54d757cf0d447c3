import { type CostOptions, FormatError, type Oversize, quote, type Size } from '@ooebp/core';
import { createUnitScale, fieldsOfLine, jsonLine, type UnitScale } from '@ooebp/io';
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
import { noteOnce } from '../terminal.js';

interface Flags extends CostOptions {
  readonly capacity?: string;
  readonly maxOverflow?: string;
  readonly maxItems?: number;
  readonly oversize?: Oversize;
  readonly maxWait?: number;
  readonly maxOpenBatches?: number;
  readonly maxPendingItems?: number;
  readonly algorithm?: Algorithm;
  readonly size?: string;
  readonly unit?: string;
  readonly key?: string;
  readonly encoding?: string;
}

interface Line {
  readonly text: string;
  readonly size: Size;
  readonly key: string | undefined;
}

/** Far above any message, and far below the longest string. */
const MAX_LINE = 1 << 26;

function lineOf(
  text: string,
  number: number,
  flags: Flags,
  sizeOf: ReturnType<UnitScale['sizeReader']>,
): Line {
  if (text.includes('\uFFFD')) {
    noteOnce('Some bytes were not valid text, and are printed as \uFFFD. See --encoding.');
  }
  const fields =
    flags.size === undefined && flags.key === undefined ? undefined : fieldsOfLine(text, number);
  const field = (name: string | undefined): string | undefined => {
    const value = name === undefined ? undefined : fields?.(name);
    if (name === undefined || value !== undefined) {
      return value;
    }
    throw new FormatError(`the object has no field ${quote(name)}`, { place: `line ${number}` });
  };
  return {
    text,
    size: sizeOf(field(flags.size) ?? Buffer.byteLength(text), number),
    key: field(flags.key),
  };
}

async function run(file: string, flags: Flags): Promise<void> {
  if (flags.capacity === undefined && flags.maxItems === undefined && flags.maxWait === undefined) {
    throw new UsageError('Say when a batch goes out, by --capacity, --max-items or --max-wait');
  }
  const controller = new AbortController();
  if (flags.capacity === undefined && flags.maxOverflow !== undefined) {
    throw new UsageError('A limit on the overflow needs --capacity');
  }
  const scale = createUnitScale(flags);
  const sizeOf = scale.sizeReader(flags.size);
  const output = new LineOutput();
  let number = 0;
  /** The lines that are printed, skipped or blank. */
  let settled = 0;
  const batcher = createBatcher<Line, string | undefined>({
    ...flags,
    capacity: scale.capacity ?? Infinity,
    maxOverflow: scale.limit('maxOverflow', flags.maxOverflow),
    ...scale.costs(flags),
    onSkip() {
      noteSkipped(file, number);
      settled++;
    },
    size: (line) => line.size,
    key: flags.key === undefined ? undefined : (line) => line.key,
    signal: controller.signal,
    async send({ bin, key, reason, closed, items }) {
      const texts = items.map(({ text }) => text);
      await output.write(`${jsonLine({ bin, key, reason, closed, items: texts })}\n`);
      settled += items.length;
    },
  });

  const isJson = flags.size !== undefined || flags.key !== undefined;
  const take = async (lines: readonly string[]): Promise<void> => {
    for (const text of lines) {
      number++;
      if (isJson && text.trim() === '') {
        settled++;
      } else {
        await batcher.add(lineOf(text, number, flags, sizeOf));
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
      stopOnSignal(input, output, () => input.count - settled);
      for await (const lines of input.read()) {
        await take(lines).catch((error: unknown) => Promise.reject(atLine(error, number)));
        for (const note of scale.notes) {
          printNote(file, note);
        }
      }
      if (input.isStopped) {
        controller.abort();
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
    .description(
      'gather lines into batches as they come, and print one line of JSON for each batch',
    )
    .argument('[file]', 'the default is standard input', '-')
    .option('-c, --capacity <size>', 'a batch goes out once its lines have this size', capacity);
  addCostFlags(addOverflowFlags(command))
    .addOption(maxItemsFlag())
    .option(
      '--max-wait <ms>',
      'a batch goes out when its oldest line has waited this long',
      milliseconds,
    )
    .option('--size <field>', 'of each line as a JSON object (default: the line’s bytes in UTF-8)')
    .option(
      '--key <field>',
      'of each line as a JSON object; lines share a batch only if it is the same',
    )
    .option(
      '--max-open-batches <count>',
      'for each key; 1 keeps all lines in order (default: 4)',
      wholeNumber(1),
    )
    .option(
      '--max-pending-items <count>',
      'past so many lines in all open batches, the oldest go out',
      wholeNumber(1),
    )
    .addOption(
      choice('-a, --algorithm <name>', 'have this online algorithm choose the batches', ALGORITHMS),
    )
    .addOption(unitFlag())
    .option('--encoding <name>', 'such as utf-8 or windows-1250')
    .addHelpText(
      'after',
      examples(
        'tail -f app.log | ooebp batch --capacity 16KiB --max-wait 200',
        'batch events.jsonl -c 1000000 --max-items 500 --key tenant',
      ),
    )
    .action(run);
}
