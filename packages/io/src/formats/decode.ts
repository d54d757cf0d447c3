import { FormatError, OptionError } from '@ooebp/core';
import { quote } from '@ooebp/core/internal';
import { refuseForeign } from './foreign.js';

export function startsWith(bytes: Uint8Array, ...signature: number[]): boolean {
  return signature.every((byte, i) => bytes[i] === byte);
}

function decodeAs(bytes: Uint8Array, encoding: string, isCut: boolean): string | undefined {
  let decoder: TextDecoder;
  try {
    decoder = new TextDecoder(encoding, { fatal: true });
  } catch {
    throw new OptionError('encoding', `${quote(encoding)} is not a known encoding`);
  }
  try {
    if (decoder.encoding === 'utf-8') {
      return decoder.decode(bytes, { stream: isCut });
    }
    // Without `stream`, Node 20 reads Windows-1252 as Latin-1 and loses the euro sign.
    return decoder.decode(bytes, { stream: true }) + (isCut ? '' : decoder.decode());
  } catch {
    return undefined;
  }
}

/** By the byte-order mark, or else by the zero byte that UTF-16 puts beside each digit. */
function utf16Of(bytes: Uint8Array): string | undefined {
  if (startsWith(bytes, 0xff, 0xfe)) {
    return 'utf-16le';
  }
  if (startsWith(bytes, 0xfe, 0xff)) {
    return 'utf-16be';
  }
  const zeros = [0, 0];
  const sample = bytes.subarray(0, 4096);
  for (const [i, byte] of sample.entries()) {
    if (byte === 0) {
      zeros[i % 2]++;
    }
  }
  if (zeros[0] + zeros[1] <= sample.length / 10) {
    return undefined;
  }
  return zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be';
}

/** `isCut` says that the bytes may end within a character. */
export function decode(
  bytes: Uint8Array,
  given: string | undefined,
  isCut: boolean = false,
): { text: string; encoding: string } {
  if (startsWith(bytes, 0x1f, 0x8b)) {
    throw new FormatError('the file is compressed with gzip; unpack it first');
  }
  refuseForeign(bytes);
  const encoding = given ?? utf16Of(bytes);
  for (const each of encoding === undefined ? ['utf-8', 'windows-1252'] : [encoding]) {
    const text = decodeAs(bytes, each, isCut);
    if (text?.includes('\0') === false) {
      return { text, encoding: each };
    }
  }
  const remedy = { option: 'encoding', advice: 'if it is text in another encoding' };
  throw new FormatError(`the file is not text in ${encoding ?? 'UTF-8 or Windows-1252'}`, {
    remedy,
  });
}

export function checkData(data: Uint8Array | string): void {
  if (typeof data === 'string' || (ArrayBuffer.isView(data) && data.BYTES_PER_ELEMENT === 1)) {
    return;
  }
  throw new OptionError('data', `must be a string or a Uint8Array, not ${quote(data)}`);
}

/**
 * A file's text, from UTF-8, UTF-16 or Windows-1252.
 * @throws `FormatError` if it is not text.
 */
export function decodeText(data: Uint8Array | string): string {
  checkData(data);
  return typeof data === 'string' ? data : decode(data, undefined).text;
}

/** One kind of line end, and no byte-order mark. */
export function normalise(given: string): string {
  let text = given.startsWith('\uFEFF') ? given.slice(1) : given;
  if (text.endsWith('\u001a')) {
    text = text.slice(0, -1);
  }
  if (text.includes('\r')) {
    text = text.replace(/\r\n?/g, '\n');
  }
  return text;
}

/** They are left empty, so that the rest keep their numbers. */
export function withoutFirstLines(text: string, skipLines: number): string {
  let [start, skipped] = [0, 0];
  for (; skipped < skipLines && start < text.length; skipped++) {
    start = text.indexOf('\n', start) + 1 || text.length;
  }
  return skipped === 0 ? text : '\n'.repeat(skipped) + text.slice(start);
}

const FENCE = /^ {0,3}(```|~~~)[\w+-]* *$/gm;
/** A fence opens within so many characters of the top. */
const FENCE_WITHIN = 2000;

export function isFence(line: string): boolean {
  return line.search(FENCE) === 0;
}

/** What stands in the one Markdown code block of a text, on its own lines, and whether anything stood outside. */
export function unfenced(text: string): { text: string; hasProse: boolean } {
  const fences = text.slice(0, FENCE_WITHIN).search(FENCE) < 0 ? [] : [...text.matchAll(FENCE)];
  if (fences.length === 0 || fences.length > 2) {
    return { text, hasProse: false };
  }
  const [start, end] = [fences[0].index + fences[0][0].length, fences[1]?.index ?? text.length];
  const outside = text.slice(0, fences[0].index) + text.slice(end).replace(FENCE, '');
  // Numbers on more lines than a sentence or two may be items too.
  if (
    outside.split('\n').filter((line) => /\d/.test(line)).length > 2 ||
    /^\W*\d[\d.,]*\W*$/m.test(outside)
  ) {
    return { text, hasProse: false };
  }
  return {
    text: text.slice(0, start).replace(/[^\n]/g, '') + text.slice(start, end),
    hasProse: outside.trim() !== '',
  };
}
