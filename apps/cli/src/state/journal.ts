// While a stream runs, its state file is a snapshot on one line, and then a line for each lot of items
// since: `ooebp-journal/1 CHECKSUM FIRST SIZE SIZE …`, where FIRST is the number of items before them.
// If the capacity has a unit, the line `ooebp-unit/1 CHECKSUM UNIT` always follows the snapshot.
import { crc32 } from 'node:zlib';
import { FormatError, formatSize, type Size } from '@ooebp/core';
import { type Packer, restorePacker } from '@ooebp/online';

const FORMAT = 'ooebp-journal/1';

const UNIT_FORMAT = 'ooebp-unit/1';

/** No double is spelled any longer, so longer sizes have no exponent. */
const LONGEST_NUMBER = 25;

export function unitLine(unit: string | undefined): string {
  return unit === undefined ? '' : `${UNIT_FORMAT} ${crc32(unit)} ${unit}\n`;
}

export function journalLine(first: number, sizes: readonly Size[]): string {
  const content = sizes.length === 0 ? `${first}` : `${first} ${sizes.map(formatSize).join(' ')}`;
  return `${FORMAT} ${crc32(content)} ${content}\n`;
}

/** Spelled out, a size may have more digits than text is allowed, so a long one becomes a fraction first. */
function sizeOf(text: string): Size {
  if (text.length <= LONGEST_NUMBER) {
    return text;
  }
  const [numerator, denominator = '1'] = text.split('/');
  const [whole, decimals = ''] = numerator.split('.');
  return {
    s: 1n,
    n: BigInt(whole + decimals),
    d: BigInt(denominator) * 10n ** BigInt(decimals.length),
  };
}

/** The sizes of a line that should come after so many items. */
function sizesIn(line: string, itemCount: number, number: number): Size[] {
  const [format, checksum, first, ...sizes] = line.split(' ');
  const content = line.slice(`${format} ${checksum} `.length);
  if (format !== FORMAT || checksum !== String(crc32(content)) || first !== String(itemCount)) {
    throw new FormatError(
      'the state is damaged: this line does not match its checksum, or the lines before it',
      {
        place: `line ${number}`,
      },
    );
  }
  return sizes.map(sizeOf);
}

/** The packer of a state file, and whether the run that wrote it died before it could tidy up. */
export function replayState(text: string): { packer: Packer; unit?: string; wasCutOff: boolean } {
  const [snapshot, ...lines] = text.split(/\r?\n/);
  const unit = lines[0]?.startsWith(UNIT_FORMAT) ? (lines[0].split(' ')[2] ?? '') : undefined;
  if (unit !== undefined && `${lines.shift()}\n` !== unitLine(unit)) {
    throw new FormatError('the state is damaged: its unit does not match its checksum', {
      place: 'line 2',
    });
  }
  // A snapshot alone may be laid out over many lines.
  const isJournal =
    lines.length > 0 && lines[0] !== '' && FORMAT.startsWith(lines[0].slice(0, FORMAT.length - 1));
  const packer = restorePacker(isJournal || unit !== undefined ? snapshot : text);
  if (unit === undefined && !isJournal) {
    return { packer, wasCutOff: false };
  }
  const firstNumber = unit === undefined ? 2 : 3;
  // A last line without its end was never answered.
  let { itemCount } = packer;
  const since = lines.slice(0, -1).flatMap((line, k) => {
    const sizes = sizesIn(line, itemCount, firstNumber + k);
    itemCount += sizes.length;
    return sizes;
  });
  return { packer: restorePacker(snapshot, since), unit, wasCutOff: isJournal };
}
