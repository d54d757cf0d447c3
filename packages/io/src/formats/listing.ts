// Lists that programs write: `ls -l`, `aws s3 ls` and playlists. Their names may hold anything.
import { FormatError } from '@ooebp/core';
import { BYTE, SECOND } from '../quantity/units.js';
import { isQuantity } from '../table/cell.js';
import type { Layout } from './layout.js';

const MODE = String.raw`[-bcdlps][-rwxsStT]{9}[.+@]?`;
const TIME = String.raw`\d\d?:\d\d(?::[\d.]+(?: [-+]\d{4})?)?`;
const MONTH_AND_DAY = String.raw`\S*\p{L}\S* +\d\d?\.? |\d\d?\.? +\p{L}`;
/** `May  1 12:00`, `1. Mai 2023` or `2024-05-01 12:00`, with the size before it. */
const LS = new RegExp(
  String.raw`^(${MODE}) +(\d+) +(?:(\S+) +)??(?:(\S.*?) +)??(\d[\d.,]*[a-zA-Z]{0,3}|\d+, +\d+) +` +
    String.raw`(?:(?=${MONTH_AND_DAY})(\S+) +(\S+) +(${TIME}|\d{4})|((?:\d{4}-)?\d\d-\d\d)(?: +(${TIME}))?) +(.+)$`,
  'u',
);
const S3 = /^(\d{4}-\d\d-\d\d) (\d\d:\d\d:\d\d) +(\d+(?:\.\d+)? (?:Bytes?|[KMGTP]iB)|\d+) +(.+)$/;
const S3_OTHER = /^(PRE .*\/|Total (Objects|Size): .*)$/;
/** It pads a size to ten places. */
const S3_PADDED = /^.{19} [ \d]{9}\d \S/;

function whyNoFile(line: string): string | undefined {
  if (line === '') {
    return '';
  }
  if (/^\p{L}+:? [\d.,]+\p{L}?$/u.test(line)) {
    return 'as the listing’s total';
  }
  if (line.endsWith(':') && !LS.test(line)) {
    return 'as a folder’s heading';
  }
  return line.startsWith('d') ? 'as a folder, whose size is not that of its files' : undefined;
}

function lsLayout(isIso: boolean): Layout {
  const when = isIso ? ['date', 'time'] : ['month', 'day', 'time'];
  return {
    format: 'tsv',
    shape: {
      header: ['mode', 'links', 'owner', 'group', 'size', ...when, 'name'],
      unit: BYTE,
    },
    whyNoItem: (line) => whyNoFile(line.trim()),
    split: (given) => {
      const match = LS.exec(given.trim());
      if (!match) {
        return [given];
      }
      const cells = match.slice(1).map((cell) => cell ?? '');
      const modified = isIso ? cells.slice(8, 10) : cells.slice(5, 8);
      return [...cells.slice(0, 5), ...modified, cells[10]];
    },
  };
}

function s3Layout(isInBytes: boolean): Layout {
  return {
    format: 'tsv',
    shape: { header: ['date', 'time', 'size', 'name'], unit: isInBytes ? BYTE : undefined },
    whyNoItem: (given) => {
      const line = given.trim();
      if (line === '') {
        return '';
      }
      if (!S3_OTHER.test(line)) {
        return undefined;
      }
      return line.startsWith('PRE') ? 'as a folder, which has no size' : 'as the listing’s total';
    },
    split: (line) => S3.exec(line.trim())?.slice(1) ?? [line],
  };
}

/** `lines` are trimmed, and not empty. */
export function lsLike(lines: readonly string[]): Layout | undefined {
  const first = lines.find((line) => LS.test(line));
  const known = first ? lines.filter((line) => LS.test(line) || whyNoFile(line)) : [];
  return first && 2 * known.length >= lines.length
    ? lsLayout(LS.exec(first)?.[9] !== undefined)
    : undefined;
}

export function s3Like(lines: readonly string[]): Layout | undefined {
  const objects = lines.filter((line) => S3.test(line));
  const isPadded = objects.every((line) => S3_PADDED.test(line));
  // With a number after the size, it is some other log.
  const isLog =
    !isPadded &&
    !objects.some((line) => / (Bytes?|.iB) /.test(line)) &&
    objects.some((line) => S3.exec(line)?.[4].split(' ').some(isQuantity));
  const others = lines.filter((line) => S3_OTHER.test(line));
  if (isLog || objects.length + others.length < Math.max(1, lines.length)) {
    return undefined;
  }
  return s3Layout(isPadded || others.length > 0);
}

const TRACK = /^#EXTINF: *([^,\s]*)[^,]*,?(.*)$/i;

/** An M3U playlist, in which a line with its seconds and its title comes before each track's path. */
export function playlistLike(
  lines: readonly string[],
  placeOf: (line: string) => string,
): Layout | undefined {
  if (!lines.some((line) => /^#EXT(M3U|INF)/i.test(line))) {
    return undefined;
  }
  const own = lines.filter((line) => TRACK.test(line) || /^[^#]/.test(line));
  const untimed = own.find((line, k) => !TRACK.test(line) && !TRACK.test(own[k - 1] ?? ''));
  if (untimed !== undefined) {
    throw new FormatError('this track has no #EXTINF line with its length', {
      place: placeOf(untimed),
    });
  }
  return {
    format: 'tsv',
    shape: { header: ['duration', 'name'], unit: SECOND },
    whyNoItem: (line) => (TRACK.test(line.trim()) ? undefined : ''),
    split: (line) => TRACK.exec(line.trim())?.slice(1) ?? [],
  };
}
