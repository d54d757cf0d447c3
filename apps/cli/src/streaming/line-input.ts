import { setTimeout as sleep } from 'node:timers/promises';
import { ChunkReader } from './chunk-reader.js';
import { type LineFormat, LineSplitter } from './line-splitter.js';

/** In milliseconds: how long the end of a line is waited for after `stop`, and how often it is looked for. */
const LINE_END = { wait: 500, poll: 10 };

/** The lines of a stream. Once it is stopped, it still yields all that it has taken, and leaves the rest where it is. */
export class LineInput {
  isStopped = false;
  /** Whether it was stopped in the middle of an item, whose end did not come. */
  isCutOff = false;
  /** The lines that have been yielded. */
  count = 0;
  private readonly chunks: ChunkReader;
  private readonly splitter: LineSplitter;

  constructor(file: string, format: LineFormat) {
    this.chunks = new ChunkReader(file);
    this.splitter = new LineSplitter(format);
  }

  /** 1 if only the beginning of a line has been read, and else 0. */
  get begunLines(): number {
    return this.splitter.isInLine ? 1 : 0;
  }

  get isAtEnd(): boolean {
    return this.chunks.isAtEnd;
  }

  stop(): void {
    this.isStopped = true;
    this.chunks.stop();
  }

  /**
   * Yields the lines of each chunk as it arrives.
   * @param needsMore After `stop`, whether another line is needed to complete those before it.
   */
  async *read(needsMore: () => boolean = () => false): AsyncGenerator<string[]> {
    const { chunks, splitter } = this;
    try {
      for (let chunk = await chunks.next(); chunk.length > 0; chunk = await chunks.next()) {
        yield this.counted(splitter.push(chunk));
      }
      let deadline = performance.now() + LINE_END.wait;
      // Byte by byte, so that the next reader of the pipe begins with a whole line.
      while (
        !chunks.isAtEnd &&
        (splitter.isInLine || needsMore()) &&
        performance.now() < deadline
      ) {
        const byte = chunks.nextByte();
        const lines = byte.length > 0 ? splitter.push(byte) : await sleep(LINE_END.poll, []);
        if (lines.length > 0) {
          const pausedAt = performance.now();
          yield this.counted(lines);
          deadline += performance.now() - pausedAt;
        }
      }
      if (chunks.isAtEnd) {
        yield this.counted(splitter.end());
      }
      this.isCutOff = splitter.isInLine || needsMore();
    } finally {
      chunks.close();
    }
  }

  private counted(lines: string[]): string[] {
    this.count += lines.length;
    return lines;
  }
}
