// What `--shard` prints, and how machines can tell that they agree on it.
import { createHash } from 'node:crypto';
import { quote } from '@ooebp/core';
import type { Problem } from '@ooebp/io';
import { UsageError } from '../failure.js';
import { plain } from '../terminal.js';

/** Two different splits share a fingerprint once in four billion. */
const FINGERPRINT_DIGITS = 8;

/** Every machine checks all names, so that no shard runs while another one fails. */
export function namesOf({ instance }: Problem): string[] {
  return Array.from({ length: instance.itemCount }, (_, item) => {
    const { name, size } = instance.itemAt(item);
    if (name === undefined) {
      throw new UsageError(
        `--shard prints names, but item ${item}, of size ${quote(size)}, has none. See --name-column`,
      );
    }
    if (plain(name) !== name) {
      throw new UsageError(
        `--shard prints a name a line, but ${quote(name)} has a line break or another control character`,
      );
    }
    return name;
  });
}

/** A runner runs all tests of one name together, so a name goes only to the first bin that has it. */
export function binsByName(
  names: readonly string[],
  assignment: readonly number[],
): Map<string, number> {
  const bins = new Map<string, number>();
  names.forEach((name, item) => bins.set(name, bins.get(name) ?? assignment[item]));
  return bins;
}

/** The folder that all paths share, which differs from machine to machine. */
function sharedFolderOf(paths: readonly string[]): string {
  let folder = paths.at(0)?.replace(/[^/]*$/, '') ?? '';
  for (const path of paths) {
    while (!path.startsWith(folder)) {
      folder = folder.replace(/[^/]*\/$/, '');
    }
  }
  return folder;
}

/** The same wherever the same tests are in the same shards. */
export function fingerprintOf(names: readonly string[], assignment: readonly number[]): string {
  const paths = names.map((name) => name.replaceAll('\\', '/').replace(/^\.\//, ''));
  const { length } = sharedFolderOf(paths);
  const lines = paths.map((path, item) => `${assignment[item]} ${path.slice(length)}`);
  return createHash('sha256')
    .update(lines.sort().join('\n'))
    .digest('hex')
    .slice(0, FINGERPRINT_DIGITS);
}
