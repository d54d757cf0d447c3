// What is read from a pipe is gone from it. So nothing is read ahead here, as Node's streams would.
import { closeSync, constants, fstatSync, openSync, read, readSync, statSync } from 'node:fs';
import { Socket, type SocketConstructorOpts } from 'node:net';
import { setImmediate } from 'node:timers/promises';
import { isatty, ReadStream } from 'node:tty';
import { promisify } from 'node:util';

/** What a pipe holds on Linux. */
const CHUNK_BYTES = 1 << 16;

function open(file: string): number {
  if (file === '-') {
    return 0;
  }
  // Opening a FIFO would otherwise wait for its writer.
  return openSync(file, constants.O_RDONLY | (statSync(file).isFIFO() ? constants.O_NONBLOCK : 0));
}

/** Reads a file, a pipe or a terminal, and only while a chunk is asked for. A chunk is valid until the next one is. */
export class ChunkReader {
  isAtEnd = false;
  private readonly fd: number;
  private readonly buffer = Buffer.allocUnsafe(CHUNK_BYTES);
  /** Not for a file. A plain read would wait in a thread, and the program could not end until that returned. */
  private readonly socket: Socket | undefined;
  private isStopped = false;
  private failure: Error | undefined;
  private onRead: (length: number) => void = () => {};

  constructor(file: string) {
    const fd = (this.fd = open(file));
    const status = fstatSync(fd);
    const callback = (length: number): boolean => {
      this.onRead(length);
      return false;
    };
    const options = { onread: { buffer: this.buffer, callback } } as SocketConstructorOpts;
    if (isatty(fd)) {
      this.socket = new ReadStream(fd, options);
    } else if (status.isFIFO() || status.isSocket()) {
      this.socket = new Socket({ ...options, fd, readable: true, writable: false });
    }
    const end = (error?: Error): void => {
      this.failure = error;
      this.isAtEnd = true;
      this.onRead(0);
    };
    this.socket?.pause().on('end', end).on('error', end);
  }

  /** It is empty at the end of the input, and after `stop`. */
  async next(): Promise<Buffer> {
    // Node reads on from a full pipe without a look at signals and timers.
    await setImmediate();
    const length = this.isStopped || this.isAtEnd ? 0 : await this.fill();
    if (this.failure) {
      throw this.failure;
    }
    return this.buffer.subarray(0, length);
  }

  stop(): void {
    this.isStopped = true;
    this.socket?.pause();
    this.onRead(0);
  }

  /** After `stop`, one more byte. It is empty unless one is there at once. */
  nextByte(): Buffer {
    // These would block.
    const mayWait = this.socket && (isatty(this.fd) || process.platform === 'win32');
    try {
      const length = mayWait ? 0 : readSync(this.fd, this.buffer, 0, 1, null);
      this.isAtEnd = length === 0 && !mayWait;
      return this.buffer.subarray(0, length);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code === 'EAGAIN') {
        return Buffer.alloc(0);
      }
      throw error;
    }
  }

  close(): void {
    if (this.socket) {
      this.socket.destroy();
    } else if (this.fd !== 0) {
      closeSync(this.fd);
    }
  }

  private async fill(): Promise<number> {
    const { socket, fd, buffer } = this;
    if (socket) {
      return new Promise((resolve) => {
        this.onRead = resolve;
        socket.resume();
      });
    }
    const { bytesRead } = await promisify(read)(fd, buffer, 0, buffer.length, null);
    this.isAtEnd = bytesRead === 0;
    return bytesRead;
  }
}
