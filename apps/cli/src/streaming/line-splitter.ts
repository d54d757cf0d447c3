import { FormatError, OptionError } from '@ooebp/core';

/** By the two bytes of a byte-order mark. */
const ENCODING_BY_MARK: Partial<Record<string, string>> = { fffe: 'utf-16le', feff: 'utf-16be' };

/** How bytes become lines. */
export interface LineFormat {
  readonly encoding: string | undefined;
  /** In characters. */
  readonly maxLength: number;
  /** In a list of sizes, a lone CR ends a line too. In a message, it is text. */
  readonly loneReturn: 'ends-line' | 'is-text';
}

/** Turns chunks of bytes into lines, wherever the chunks end. */
export class LineSplitter {
  private readonly format: LineFormat;
  private decoder: TextDecoder | undefined;
  /** A first byte that may be half of a byte-order mark waits for the second. */
  private halfMark = Buffer.alloc(0);
  private rest = '';
  private afterReturn = false;
  private mayBeInCharacter = false;

  constructor(format: LineFormat) {
    this.format = format;
  }

  /** Whether some of a line has come, and not its end. */
  get isInLine(): boolean {
    return this.rest !== '' || this.mayBeInCharacter;
  }

  /** The lines that this chunk completes. */
  push(given: Buffer): string[] {
    const { maxLength, loneReturn } = this.format;
    const chunk = this.decoder ? given : Buffer.concat([this.halfMark, given]);
    this.mayBeInCharacter = chunk[chunk.length - 1] >= 0x80;
    if (!this.decoder && chunk.length < 2 && chunk[0] >= 0xfe) {
      this.halfMark = Buffer.from(chunk);
      return [];
    }
    const text = (this.decoder ??= this.decoderFor(chunk)).decode(chunk, { stream: true });
    const fresh = this.afterReturn && text.startsWith('\n') ? text.slice(1) : text;
    const splitsAtReturns = loneReturn === 'ends-line' && fresh.includes('\r');
    this.afterReturn = text === '' ? this.afterReturn : splitsAtReturns && fresh.endsWith('\r');
    const lines = fresh.split(splitsAtReturns ? /\r\n?|\n/ : '\n');
    lines[0] = this.rest + lines[0];
    this.rest = lines.pop() as string;
    // A chunk is far shorter than the limit, so none that completes a line gets here.
    if (this.rest.length > maxLength) {
      throw new FormatError(`a line is longer than the limit of ${maxLength} characters`);
    }
    return loneReturn === 'is-text' ? lines.map((line) => line.replace(/\r$/, '')) : lines;
  }

  /** The last line, if it has no line end. */
  end(): string[] {
    const { decoder, halfMark } = this;
    const last = this.rest + (decoder?.decode() ?? this.decoderFor(halfMark).decode(halfMark));
    this.rest = '';
    this.mayBeInCharacter = false;
    return last === '' ? [] : [last];
  }

  private decoderFor(start: Buffer): TextDecoder {
    try {
      return new TextDecoder(
        this.format.encoding ?? ENCODING_BY_MARK[start.toString('hex', 0, 2)] ?? 'utf-8',
      );
    } catch {
      throw new OptionError('encoding', 'is not a known encoding');
    }
  }
}
