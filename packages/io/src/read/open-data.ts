// From text, bytes or a stream to an opened file. A big table is never held whole.
import { Chunks } from '../formats/chunks.js';
import { checkData } from '../formats/decode.js';
import { checkLimit, LIMITS } from '../limits.js';
import type { Data, ReadOptions } from '../problem.js';
import { detectJson } from '../sniff/detect-json.js';
import { isWorkbook, type OpenedFile, openFile } from '../sniff/sniff.js';

/** So many bytes decide the dialect of a file that is not read whole. */
const SAMPLE_BYTES = 1 << 22;
/** In lines this long on average, most is of no use to a caller who does not keep the columns. */
const LONG_LINE = 256;
const TELLING_LINES = 200;
const NEWLINE = 10;

export class Source {
  /** All of a small file, or else its start. */
  readonly sample: Uint8Array | string;
  readonly isCut: boolean;
  private readonly chunks: Chunks | undefined;

  private constructor(sample: Uint8Array | string, chunks?: Chunks) {
    this.chunks = chunks;
    this.isCut = sample.length > SAMPLE_BYTES;
    this.sample =
      this.isCut && typeof sample !== 'string' ? sample.subarray(0, SAMPLE_BYTES) : sample;
  }

  static async of(data: Data): Promise<Source> {
    if (
      typeof (data as Partial<AsyncIterable<unknown>> | undefined)?.[Symbol.asyncIterator] !==
      'function'
    ) {
      checkData(data as string);
    }
    if (typeof data === 'string') {
      checkLimit(data.length, LIMITS.bytes, 'bytes');
      return new Source(data);
    }
    const chunks = await Chunks.of(data);
    return new Source(await chunks.start(SAMPLE_BYTES + 1), chunks);
  }

  /** By the first rows, where the format has rows. */
  async openSample(options: ReadOptions): Promise<OpenedFile | undefined> {
    const { sample, isCut } = this;
    const start =
      typeof sample === 'string' ? sample.slice(0, SAMPLE_BYTES) : new TextDecoder().decode(sample);
    const hasRows =
      !isWorkbook(sample, options) &&
      detectJson(start) !== 'json' &&
      !/^\s*(<|\d+\s*\n)/.test(start);
    return !isCut || hasRows
      ? openFile(typeof sample === 'string' && isCut ? start : sample, options, isCut)
      : undefined;
  }

  /** For a big table, it can be called once. */
  async open(options: ReadOptions): Promise<OpenedFile> {
    const { sample, chunks } = this;
    if (!chunks || !this.isCut) {
      return openFile(sample, options);
    }
    const lineEnds = (sample as Uint8Array)
      .subarray(0, LONG_LINE * TELLING_LINES)
      .filter((byte) => byte === NEWLINE);
    const isWasteful = options.keepColumns === false && lineEnds.length < TELLING_LINES;
    if (isWasteful || (await chunks.start(LIMITS.tableBytes + 1)).length > LIMITS.tableBytes) {
      const { canReadInPieces, openBigTable } = await import('./big-table.js');
      const first = await this.openSample(options);
      const [part, ...others] = first?.parts ?? [];
      if (first && others.length === 0 && canReadInPieces(part.dialect)) {
        return {
          ...first,
          parts: [await openBigTable(chunks, part.dialect, first.encoding ?? 'utf-8', options)],
        };
      }
    }
    const bytes = await chunks.start(LIMITS.bytes + 1);
    checkLimit(bytes.length, LIMITS.bytes, 'bytes');
    return openFile(bytes, options);
  }

  async close(): Promise<void> {
    await this.chunks?.close();
  }
}
