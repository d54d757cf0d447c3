// A file's bytes as they arrive, unpacked if need be.
import { FormatError, OptionError } from '@ooebp/core';
import { quote } from '@ooebp/core/internal';
import { startsWith } from './decode.js';

async function* gunzipped(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  const { readable, writable } = new DecompressionStream('gzip');
  const [reader, writer] = [readable.getReader(), writable.getWriter()];
  let failure: { error: unknown } | undefined;
  const feed = async (): Promise<void> => {
    for await (const chunk of chunks) {
      // A write fails only where the reader does too.
      if (await writer.write(chunk as Uint8Array<ArrayBuffer>).catch(() => true)) {
        return;
      }
    }
    await writer.close().catch(() => undefined);
  };
  void feed().catch(
    (error: unknown) => ((failure = { error }), writer.abort().catch(() => undefined)),
  );
  try {
    for (let step; !(step = await reader.read()).done;) {
      yield step.value;
    }
  } catch {
    throw failure ? failure.error : new FormatError('the gzip file is damaged or cut short');
  } finally {
    await reader.cancel().catch(() => undefined);
  }
}

/** The start of a stream, which grows on demand, and then the rest. */
export class Chunks {
  length = 0;
  isWhole = false;
  private held: Uint8Array[] = [];
  private readonly source: AsyncIterator<Uint8Array> | Iterator<Uint8Array>;

  private constructor(source: AsyncIterable<Uint8Array> | Uint8Array[]) {
    this.source = Array.isArray(source) ? source.values() : source[Symbol.asyncIterator]();
  }

  static async of(data: Uint8Array | AsyncIterable<Uint8Array>): Promise<Chunks> {
    const chunks = new Chunks(ArrayBuffer.isView(data) ? [data] : data);
    const start = await chunks.start(2);
    return startsWith(start, 0x1f, 0x8b) ? new Chunks(gunzipped(chunks.all())) : chunks;
  }

  /** At least so many bytes, unless the stream is shorter. */
  async start(length: number): Promise<Uint8Array> {
    while (this.length < length && !this.isWhole) {
      const chunk = await this.next();
      this.length += chunk?.length ?? 0;
      this.held.push(...(chunk ? [chunk] : []));
    }
    if (this.held.length !== 1) {
      const joined = new Uint8Array(this.length);
      this.held.reduce((at, chunk) => (joined.set(chunk, at), at + chunk.length), 0);
      this.held = [joined];
    }
    return this.held[0];
  }

  /** From the first byte on. It can be gone through once. */
  async *all(): AsyncGenerator<Uint8Array> {
    try {
      yield* this.held.splice(0);
      for (let chunk; (chunk = await this.next());) {
        yield chunk;
      }
    } finally {
      await this.close();
    }
  }

  async close(): Promise<void> {
    await this.source.return?.();
  }

  private async next(): Promise<Uint8Array | undefined> {
    const step = await this.source.next();
    this.isWhole = step.done === true;
    if (!step.done && !ArrayBuffer.isView(step.value)) {
      throw new OptionError('data', `must yield bytes, not ${quote(step.value)}`);
    }
    return step.done ? undefined : step.value;
  }
}
