import {
  accessSync,
  closeSync,
  constants,
  existsSync,
  fchmodSync,
  fchownSync,
  fstatSync,
  fsyncSync,
  lstatSync,
  openSync,
  readlinkSync,
  realpathSync,
  renameSync,
  rmSync,
  type Stats,
  statSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { UsageError } from './failure.js';
import { noteOnce } from './terminal.js';

function statOf(file: string): Stats | undefined {
  try {
    return file === '-' ? fstatSync(0) : statSync(file);
  } catch {
    return undefined;
  }
}

/** Standard output or error, if the file is one of them under another name. */
function ownStreamOf(file: Stats | undefined): NodeJS.WriteStream | undefined {
  return [process.stdout, process.stderr].find(({ fd }) => {
    const own = fstatSync(fd);
    return file?.ino === own.ino && file.dev === own.dev;
  });
}

/** Where the file is, or will be, with all links followed. */
export function realPathOf(file: string): string {
  if (existsSync(file)) {
    return realpathSync(file);
  }
  const path = join(realpathSync(dirname(file)), basename(file));
  if (!lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) {
    return path;
  }
  // A loop of links fails here, where `existsSync` only said no.
  statSync(path, { throwIfNoEntry: false });
  return realPathOf(resolve(dirname(path), readlinkSync(path)));
}

/** Fails before any work is done if `path` cannot be written, or is one of the inputs under any name. */
export function checkWritable(path: string, inputs: readonly string[]): void {
  const target = statOf(path);
  if (
    target &&
    inputs.map(statOf).some((input) => input?.ino === target.ino && input.dev === target.dev)
  ) {
    throw new UsageError(`${path} is an input, and will not be overwritten. Choose another file`);
  }
  if (ownStreamOf(target)) {
    return;
  }
  if (target && !target.isFile()) {
    throw new UsageError(`${path} is not a regular file`);
  }
  try {
    const folder = dirname(realPathOf(path));
    if (!statSync(folder).isDirectory()) {
      throw new Error('not a folder');
    }
    accessSync(folder, constants.W_OK);
  } catch {
    throw new UsageError(`${path} cannot be written: its folder is missing or read-only`);
  }
}

/** As far as this user may: only root can give a file away, but its owner can choose among their groups. */
function inherit(descriptor: number, { uid, gid, mode }: Stats, path: string): void {
  const mayChown = (owner: number): boolean => {
    try {
      fchownSync(descriptor, owner, gid);
      return true;
    } catch {
      return false;
    }
  };
  if (!mayChown(uid)) {
    mayChown(-1);
    noteOnce(`${path} could not keep its owner.`);
  }
  // After the owner, whose change clears some bits, and not through `open`, which applies the umask.
  fchmodSync(descriptor, mode & 0o7777);
}

/** Whatever happens, the file holds its old content or all of the new. It is synchronous, for use on exit. */
export function writeAtomically(
  path: string,
  chunks: Iterable<string | Uint8Array>,
  tag: string = String(process.pid),
): void {
  const old = statOf(path);
  const stream = ownStreamOf(old);
  if (stream) {
    for (const chunk of chunks) {
      stream.write(chunk);
    }
    return;
  }
  const target = realPathOf(path);
  const temporary = join(dirname(target), `.${basename(target).slice(0, 100)}.${tag}.tmp`);
  try {
    const descriptor = openSync(temporary, 'w', old?.mode);
    try {
      if (old) {
        inherit(descriptor, old, path);
      }
      for (const chunk of chunks) {
        writeFileSync(descriptor, chunk);
      }
      fsyncSync(descriptor);
    } finally {
      closeSync(descriptor);
    }
    renameSync(temporary, target);
  } finally {
    rmSync(temporary, { force: true });
  }
}
