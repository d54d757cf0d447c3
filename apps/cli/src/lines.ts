import { constants, createReadStream, openSync, statSync } from 'node:fs';
import { Socket } from 'node:net';
import { constants as system } from 'node:os';
import { isatty, ReadStream } from 'node:tty';
import { FormatError, OptionError } from '@ooebp/core';
import { warn } from './terminal.js';

/** By the two bytes of a byte-order mark. */
const ENCODING_BY_MARK: Partial<Record<string, string>> = { fffe: 'utf-16le', feff: 'utf-16be' };

/** A file stream waits for a pipe or a terminal in a thread, and the program cannot end until that returns. */
export function openInput(file: string): AsyncIterable<Buffer> {
  if (file === '-') {
    return process.stdin;
  }
  const status = statSync(file);
  if (process.platform === 'win32' || !(status.isFIFO() || status.isCharacterDevice())) {
    return createReadStream(file);
  }
  const fd = openSync(file, constants.O_RDONLY | (status.isFIFO() ? constants.O_NONBLOCK : 0));
  if (status.isFIFO()) {
    return new Socket({ fd, readable: true, writable: false });
  }
  return isatty(fd) ? new ReadStream(fd) : createReadStream('', { fd });
}

/** A first byte that may be half of a byte-order mark waits for the second. */
async function* withWholeMark(chunks: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  let first: Buffer | undefined = Buffer.alloc(0);
  for await (const chunk of chunks) {
    const joined: Buffer = first ? Buffer.concat([first, chunk]) : chunk;
    first = first && joined.length < 2 && joined[0] >= 0xfe ? joined : undefined;
    yield* first ? [] : [joined];
  }
  yield* first ? [first] : [];
}

/** The lines of each chunk as it arrives. In a list of sizes, a lone CR ends a line too. In a message, it is text. */
export async function* linesOf(
  file: string,
  encoding: string | undefined,
  maxLength: number,
  loneReturn: 'ends-line' | 'is-text',
): AsyncGenerator<string[]> {
  let decoder: TextDecoder | undefined;
  let rest = '';
  let afterReturn = false;
  for await (const chunk of withWholeMark(openInput(file))) {
    try {
      decoder ??= new TextDecoder(
        encoding ?? ENCODING_BY_MARK[chunk.toString('hex', 0, 2)] ?? 'utf-8',
      );
    } catch {
      throw new OptionError('encoding', 'is not a known encoding');
    }
    const text = decoder.decode(chunk, { stream: true });
    const fresh: string = afterReturn && text.startsWith('\n') ? text.slice(1) : text;
    const splitsAtReturns = loneReturn === 'ends-line' && fresh.includes('\r');
    afterReturn = splitsAtReturns && fresh.endsWith('\r');
    const lines = fresh.split(splitsAtReturns ? /\r\n?|\n/ : '\n');
    lines[0] = rest + lines[0];
    rest = lines.pop() as string;
    yield loneReturn === 'is-text' ? lines.map((line) => line.replace(/\r$/, '')) : lines;
    if (rest.length > maxLength) {
      throw new FormatError(`a line is longer than the limit of ${maxLength} characters`);
    }
  }
  rest += decoder?.decode() ?? '';
  if (rest !== '') {
    yield [rest];
  }
}

/** After a signal, the program waits this long for each write, in case nobody reads. */
const GRACE_MILLISECONDS = 2000;
let grace: NodeJS.Timeout | undefined;

/** Resolves once the text has left the program. A failed write never does, and ends the program elsewhere. */
export async function write(text: string): Promise<void> {
  if (text !== '') {
    await new Promise<void>((resolve) => process.stdout.write(text, (error) => error ?? resolve()));
  }
  grace?.refresh();
}

/** On a signal that asks the program to end, it does so once `finish` resolves. `loss` says what is lost otherwise. */
export function onEndSignal(finish: () => Promise<unknown>, loss: () => string): void {
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
    process.on(signal, () => {
      const exit = (): never => process.exit(128 + system.signals[signal]);
      void finish().then(exit, exit);
      grace ??= setTimeout(() => {
        warn('error', `Standard output is not being read. ${loss()}`);
        exit();
      }, GRACE_MILLISECONDS);
    });
  }
}
