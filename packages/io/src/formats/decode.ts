import { FormatError, OptionError } from '@ooebp/core';
import { quote } from '@ooebp/core/internal';

export function startsWith(bytes: Uint8Array, ...signature: number[]): boolean {
  return signature.every((byte, i) => bytes[i] === byte);
}

function decodeAs(bytes: Uint8Array, encoding: string): string | undefined {
  let decoder: TextDecoder;
  try {
    decoder = new TextDecoder(encoding, { fatal: true });
  } catch {
    throw new OptionError('encoding', `${quote(encoding)} is not a known encoding`);
  }
  try {
    if (decoder.encoding === 'utf-8') {
      return decoder.decode(bytes);
    }
    // Without `stream`, Node 20 reads Windows-1252 as Latin-1 and loses the euro sign.
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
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

export function decode(bytes: Uint8Array, given: string | undefined, notes: string[]): string {
  if (startsWith(bytes, 0x1f, 0x8b)) {
    throw new FormatError('the file is compressed with gzip; unpack it first');
  }
  if (startsWith(bytes, 0xd0, 0xcf, 0x11, 0xe0)) {
    throw new FormatError('this is an old or encrypted Excel file; save it as plain .xlsx or CSV');
  }
  const encoding = given ?? utf16Of(bytes);
  let text = decodeAs(bytes, encoding ?? 'utf-8');
  if (text === undefined && encoding === undefined) {
    text = decodeAs(bytes, 'windows-1252');
    notes.push('The file is not UTF-8, so it was read as Windows-1252.');
  }
  if (text !== undefined && !text.includes('\0')) {
    return text;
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
  return typeof data === 'string' ? data : decode(data, undefined, []);
}

/** One kind of line end, no byte-order mark, and skipped lines left empty so that the rest keep their numbers. */
export function normalise(given: string, skipLines: number): string {
  let text = given.startsWith('\uFEFF') ? given.slice(1) : given;
  if (text.endsWith('\u001a')) {
    text = text.slice(0, -1);
  }
  if (text.includes('\r')) {
    text = text.replace(/\r\n?/g, '\n');
  }
  let [start, skipped] = [0, 0];
  for (; skipped < skipLines && start < text.length; skipped++) {
    start = text.indexOf('\n', start) + 1 || text.length;
  }
  return skipped === 0 ? text : '\n'.repeat(skipped) + text.slice(start);
}
