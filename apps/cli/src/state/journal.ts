// While a stream runs, its state file is a snapshot on one line, and then a line for each lot of items
// since: `ooebp-journal/1 CHECKSUM FIRST SIZE SIZE …`, where FIRST is the number of items before them.
import { crc32 } from 'node:zlib';
import { FormatError } from '@ooebp/core';
import { type Exact, formatExact, parseFormatted, readExact } from '@ooebp/core/internal';
import { type Packer, restorePacker } from '@ooebp/online';

const FORMAT = 'ooebp-journal/1';

export function journalLine(first: number, sizes: readonly Exact[]): string {
  const content = sizes.length === 0 ? `${first}` : `${first} ${sizes.map(formatExact).join(' ')}`;
  return `${FORMAT} ${crc32(content)} ${content}\n`;
}

function replayLine(packer: Packer, line: string, number: number): void {
  const [format, checksum, first, ...sizes] = line.split(' ');
  const content = line.slice(`${format} ${checksum} `.length);
  if (
    format !== FORMAT ||
    checksum !== String(crc32(content)) ||
    first !== String(packer.itemCount)
  ) {
    throw new FormatError(
      'the state is damaged: this line does not match its checksum, or the lines before it',
      {
        place: `line ${number}`,
      },
    );
  }
  for (const text of sizes) {
    // Spelled out, a size may have more digits than input is allowed.
    const size = readExact(text);
    packer.add(typeof size === 'string' ? parseFormatted(text) : size);
  }
}

/** The packer of a state file, and whether the run that wrote it died before it could tidy up. */
export function replayState(text: string): { packer: Packer; wasCutOff: boolean } {
  const [snapshot, ...lines] = text.split(/\r?\n/);
  // A snapshot alone may be laid out over many lines.
  const isJournal =
    lines.length > 0 && lines[0] !== '' && FORMAT.startsWith(lines[0].slice(0, FORMAT.length - 1));
  if (!isJournal) return { packer: restorePacker(text), wasCutOff: false };
  const packer = restorePacker(snapshot);
  // A last line without its end was never answered.
  for (const [k, line] of lines.slice(0, -1).entries()) replayLine(packer, line, k + 2);
  return { packer, wasCutOff: true };
}
