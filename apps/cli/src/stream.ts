import { createReadStream } from 'node:fs';
import { constants } from 'node:os';
import { FormatError, OptionError, SizeError } from '@ooebp/core';
import type { ReadOptions } from '@ooebp/io';
import { LineReader } from '@ooebp/io/internal';
import type { Packer } from '@ooebp/online';
import { concerning, report } from './failure.js';
import { saveState } from './state-file.js';
import { warn } from './terminal.js';

const MAX_LINE = 1_000_000;

/** The lines of each chunk as it arrives. */
async function* linesOf(file: string, encoding: string | undefined): AsyncGenerator<string[]> {
  let decoder: TextDecoder | undefined;
  let rest = '';
  let afterReturn = false;
  for await (const chunk of file === '-' ? process.stdin : createReadStream(file)) {
    try {
      decoder ??= new TextDecoder(
        encoding ?? (chunk[0] === 0xff ? 'utf-16le' : chunk[0] === 0xfe ? 'utf-16be' : 'utf-8'),
      );
    } catch {
      throw new OptionError('encoding', 'is not a known encoding');
    }
    const text = decoder.decode(chunk, { stream: true });
    const fresh: string = afterReturn && text.startsWith('\n') ? text.slice(1) : text;
    afterReturn = fresh.endsWith('\r');
    const lines = (rest + fresh).split(fresh.includes('\r') ? /\r\n?|\n/ : '\n');
    rest = lines.pop() as string;
    yield lines;
    if (rest.length > MAX_LINE)
      throw new FormatError(`a line is longer than the limit of ${MAX_LINE} characters`);
  }
  yield [rest];
}

/** However the program ends, even by a signal or a closed pipe, it does so between two items. */
function saveOnExit(file: string, packer: Packer): void {
  process.on('exit', () => {
    try {
      saveState(file, packer);
    } catch (error) {
      report(error, file);
    }
  });
}

/** Resolves once the text has left the program. A failed write ends the program elsewhere. */
function write(text: string): Promise<void> {
  return new Promise((resolve) =>
    text === '' ? resolve() : process.stdout.write(text, () => resolve()),
  );
}

/** Answers each line with its bin. Nothing is kept of an item once it is answered. */
export async function streamLines(
  file: string,
  packer: Packer,
  flags: ReadOptions & { json?: boolean; state?: string },
): Promise<void> {
  const reader = new LineReader(flags);
  let answered = Promise.resolve();
  let stopping = false;
  if (flags.state !== undefined) saveOnExit(flags.state, packer);
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
    process.on(signal, () => {
      // The state must not hold items whose answers were never sent, unless nobody reads them.
      const exit = (): never => process.exit(128 + constants.signals[signal]);
      stopping = true;
      void answered.then(exit);
      setTimeout(exit, 2000);
    });
  }

  const answer = (line: string): string => {
    const size = reader.read(line);
    if (size === undefined) return '';
    const bin = packer.add(size);
    const { itemCount, justClosed, justGaveUp } = packer;
    if (!flags.json) return `${bin}\n`;
    const gaveUp = justGaveUp === undefined ? '' : `,"gaveUp":${justGaveUp}`;
    return `{"item":${itemCount - 1},"bin":${bin},"closed":${justClosed}${gaveUp}}\n`;
  };

  await concerning(file, async () => {
    for await (const lines of linesOf(file, flags.encoding)) {
      if (stopping) return;
      let answers = '';
      try {
        for (const line of lines) answers += answer(line);
      } catch (error) {
        if (error instanceof SizeError)
          throw new FormatError(error.reason, { place: `line ${reader.line}` });
        if (!(error instanceof OptionError) || error.option !== 'capacity') throw error;
        const remedy = { option: 'capacity', advice: 'to the load at which a bin closes' };
        throw new FormatError('the size is above 1, and no capacity is given', {
          place: `line ${reader.line}`,
          remedy,
        });
      } finally {
        await (answered = write(answers));
      }
    }
  });
  if (packer.algorithm.match(/nf2|no-ones/) && !packer.guarantee.applies) {
    warn(
      'note',
      `The guarantee of ${packer.algorithm} does not apply: some sizes were at or above the capacity.`,
    );
  }
}
