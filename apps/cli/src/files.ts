import {
  accessSync,
  closeSync,
  constants,
  fstatSync,
  fsyncSync,
  openSync,
  realpathSync,
  renameSync,
  rmSync,
  type Stats,
  statSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { UsageError } from './failure.js';

function statOf(file: string): Stats | undefined {
  try {
    return file === '-' ? fstatSync(0) : statSync(file);
  } catch {
    return undefined;
  }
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
  if (target && !target.isFile()) throw new UsageError(`${path} is not a regular file`);
  try {
    if (!statSync(dirname(path)).isDirectory()) throw new Error('not a folder');
    accessSync(dirname(path), constants.W_OK);
  } catch {
    throw new UsageError(`${path} cannot be written: its folder is missing or read-only`);
  }
}

/** Whatever happens, the file holds its old content or all of the new. It is synchronous, for use on exit. */
export function writeAtomically(
  path: string,
  chunks: Iterable<string>,
  tag: string = String(process.pid),
): void {
  const old = statOf(path);
  const target = old ? realpathSync(path) : path;
  const temporary = join(dirname(target), `.${basename(target).slice(0, 100)}.${tag}.tmp`);
  try {
    const descriptor = openSync(temporary, 'w', old?.mode);
    try {
      for (const chunk of chunks) writeFileSync(descriptor, chunk);
      fsyncSync(descriptor);
    } finally {
      closeSync(descriptor);
    }
    renameSync(temporary, target);
  } finally {
    rmSync(temporary, { force: true });
  }
}
