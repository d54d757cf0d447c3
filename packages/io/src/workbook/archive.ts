import { FormatError, OoebpError } from '@ooebp/core';
import CRC32 from 'crc-32';
import { unzipSync } from 'fflate';
import { checkLimit, LIMITS } from '../limits.js';
import { decode } from '../formats/decode.js';

export function damaged(how: string): FormatError {
  return new FormatError(`the workbook is damaged (${how.slice(0, 120)})`);
}

/** The signatures of a zip file's records, and the offsets in an entry of its directory. */
const [END, ENTRY] = [0x06054b50, 0x02014b50];
const [CRC_AT, LENGTHS_AT, NAME_AT] = [16, 28, 46];

/** The checksums of the archive's directory, in its order. fflate does not check them. */
function checksumsOf(bytes: Uint8Array): number[] {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const [u16, u32] = [
    (at: number): number => view.getUint16(at, true),
    (at: number): number => view.getUint32(at, true),
  ];
  let end = bytes.length - 22;
  while (u32(end) !== END) {
    end--;
  }
  // In Zip64, the record before this one leads to one with the true offset.
  let at = u32(end + 16) === 0xffffffff ? u32(u32(end - 12) + 48) : u32(end + 16);
  const checksums = [];
  for (
    ;
    u32(at) === ENTRY;
    at += NAME_AT + u16(at + LENGTHS_AT) + u16(at + LENGTHS_AT + 2) + u16(at + LENGTHS_AT + 4)
  ) {
    checksums.push(u32(at + CRC_AT));
  }
  return checksums;
}

function orDamaged<R>(action: () => R): R {
  try {
    return action();
  } catch (error) {
    if (error instanceof OoebpError) {
      throw error;
    }
    throw damaged(error instanceof RangeError ? 'it is cut short' : (error as Error).message);
  }
}

/** Writers differ in the case and the slashes of a part's name. */
const keyOf = (name: string): string => name.replaceAll('\\', '/').replace(/^\//, '').toLowerCase();

/** The parts of a workbook. Each is unpacked when it is asked for, within the limits, and checked. */
export class Archive {
  private readonly bytes: Uint8Array;
  private readonly entries = new Map<string, { name: string; size: number; checksum: number }>();
  private unpacked = 0;

  constructor(bytes: Uint8Array) {
    this.bytes = bytes;
    orDamaged(() => {
      const checksums = checksumsOf(bytes);
      let index = 0;
      unzipSync(bytes, {
        filter: ({ name, originalSize }) => {
          this.entries.set(keyOf(name), { name, size: originalSize, checksum: checksums[index++] });
          return false;
        },
      });
    });
  }

  has(path: string): boolean {
    return this.entries.has(keyOf(path));
  }

  text(path: string): string {
    const entry = this.entries.get(keyOf(path));
    if (!entry) {
      throw damaged(`its part ${path} is missing`);
    }
    checkLimit((this.unpacked += entry.size), LIMITS.tableBytes, 'bytes in the unpacked workbook');
    const filter = ({ name, originalSize }: { name: string; originalSize: number }): boolean =>
      name === entry.name && originalSize === entry.size;
    const content = orDamaged(() => unzipSync(this.bytes, { filter })[entry.name]);
    if (CRC32.buf(content) >>> 0 !== entry.checksum) {
      throw damaged(`its part ${path} does not match its checksum`);
    }
    return decode(content, undefined).text;
  }
}
