import { constants, createReadStream, openSync, statSync } from 'node:fs';
import { Socket } from 'node:net';
import { constants as system } from 'node:os';
import { isatty, ReadStream } from 'node:tty';
import { FormatError, OptionError } from '@ooebp/core';
import { warn } from './terminal.js';

/** By the first byte of a byte-order mark. */
const ENCODING_BY_MARK: Partial<Record<number, string>> = { 0xff: 'utf-16le', 0xfe: 'utf-16be' };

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

/** The lines of each chunk as it arrives. */
export async function* linesOf(
  file: string,
  encoding: string | undefined,
  maxLength: number,
): AsyncGenerator<string[]> {
  let decoder: TextDecoder | undefined;
  let rest = '';
  let afterReturn = false;
  for await (const chunk of openInput(file)) {
    try {
      decoder ??= new TextDecoder(encoding ?? ENCODING_BY_MARK[chunk[0]] ?? 'utf-8');
    } catch {
      throw new OptionError('encoding', 'is not a known encoding');
    }
    const text = decoder.decode(chunk, { stream: true });
    const fresh: string = afterReturn && text.startsWith('\n') ? text.slice(1) : text;
    afterReturn = fresh.endsWith('\r');
    const lines = fresh.split(fresh.includes('\r') ? /\r\n?|\n/ : '\n');
    lines[0] = rest + lines[0];
    rest = lines.pop() as string;
    yield lines;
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

/** Resolves once the text has left the program. A failed write ends the program elsewhere. */
export async function write(text: string): Promise<void> {
  if (text !== '') {
    await new Promise((resolve) => process.stdout.write(text, resolve));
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
