import { constants, createReadStream, openSync, statSync } from 'node:fs';
import { Socket } from 'node:net';
import { isatty, ReadStream } from 'node:tty';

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
