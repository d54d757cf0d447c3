import { FormatError, OptionError, type Size, SizeError } from '@ooebp/core';
import { createLineReader, type ReadOptions } from '@ooebp/io';
import type { Packer } from '@ooebp/online';
import { concerning, labelOf } from './failure.js';
import { printNote } from './input.js';
import type { StateFile } from './state/state-file.js';
import { stopOnSignal } from './streaming/end-signal.js';
import { LineInput } from './streaming/line-input.js';
import { LineOutput } from './streaming/line-output.js';
import { warn } from './terminal.js';

const MAX_LINE = 1_000_000;

/** A packer's error, at its line and in the words of a file. */
export function atLine(error: unknown, line: number): unknown {
  const place = `line ${line}`;
  if (error instanceof SizeError) {
    return new FormatError(error.reason, { place, remedy: error.remedy });
  }
  if (!(error instanceof OptionError) || error.option !== 'capacity') {
    return error;
  }
  const remedy = { option: 'capacity', advice: 'to the load at which a bin closes' };
  return new FormatError('the size is above 1, and no capacity is given', { place, remedy });
}

export function noteSkipped(file: string, line: number): void {
  warn('note', `${labelOf(file)}: line ${line} is above the hard limit, and is skipped.`);
}

function jsonAnswer({ itemCount, justClosed, justGaveUp }: Packer, bin: number): string {
  const gaveUp = justGaveUp === undefined ? '' : `,"gaveUp":${justGaveUp}`;
  return `{"item":${itemCount - 1},"bin":${bin},"closed":${justClosed}${gaveUp}}\n`;
}

function noteVoidGuarantee({ algorithm, guarantee }: Packer): void {
  if (guarantee.applies || guarantee.ratio === 'none') {
    return;
  }
  const cause = guarantee.maxSize === undefined ? 'at or above the capacity' : 'above --max-size';
  warn('note', `The guarantee of ${algorithm} does not apply: some sizes were ${cause}.`);
}

/** Answers each line with its bin. Nothing is kept of an item once it is answered. */
export async function streamLines(
  file: string,
  packer: Packer,
  flags: ReadOptions & { json?: boolean },
  state?: StateFile,
): Promise<void> {
  const reader = createLineReader(flags, (note) => printNote(file, note));
  const hasMaxSize = 'maxSize' in packer.snapshot();

  await concerning(file, async () => {
    const input = new LineInput(file, {
      encoding: flags.encoding,
      maxLength: MAX_LINE,
      loneReturn: 'ends-line',
    });
    const output = new LineOutput();
    stopOnSignal(input, output, () => output.unwrittenLines);
    for await (const lines of input.read()) {
      const sizes: Size[] = [];
      let answers = '';
      try {
        for (const line of lines) {
          const size = reader.read(line);
          if (size === undefined) {
            continue;
          }
          const bin = packer.add(size);
          sizes.push(size);
          if (bin < 0) {
            noteSkipped(file, reader.line);
          }
          answers += flags.json ? jsonAnswer(packer, bin) : `${bin}\n`;
        }
      } catch (error) {
        throw atLine(error, reader.line);
      } finally {
        if (state) {
          await concerning(state.file, () => state.record(sizes));
        }
        await output.write(answers);
        state?.markAnswered();
      }
    }
    if (input.isAtEnd) {
      reader.end();
    }
  });
  // Of the others, working out the exact ratio would only take time.
  if (hasMaxSize || /nf2|no-ones/.test(packer.algorithm)) {
    noteVoidGuarantee(packer);
  }
}
