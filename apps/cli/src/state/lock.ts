// The lock is a listening socket, because the system takes that away from a process however it dies.
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { rmSync, statSync } from 'node:fs';
import { connect, createServer } from 'node:net';
import { basename, dirname } from 'node:path';

/** Node 20 pads a shorter name to this length and Node 22 does not, so each would lock another name. */
const SOCKET_NAME_LENGTH = 108;

/** Linux and Windows have socket names that are no files. `path` must have no links in it. */
export function lockAddressOf(path: string): string {
  const { dev, ino } = statSync(dirname(path), { bigint: true });
  const name = `ooebp-${createHash('sha256')
    .update(`${dev}/${ino}/${basename(path)}`)
    .digest('hex')
    .slice(0, 32)}`;
  if (process.platform === 'linux') {
    return `\0${name}`.padEnd(SOCKET_NAME_LENGTH, '\0');
  }
  return process.platform === 'win32' ? `\\\\.\\pipe\\${name}` : `/tmp/${name}.lock`;
}

async function listen(address: string): Promise<boolean> {
  const server = createServer((socket) => socket.destroy()).unref();
  try {
    await once(server.listen(address), 'listening');
    return true;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'EADDRINUSE') {
      return false;
    }
    throw error;
  }
}

async function isAbandoned(address: string): Promise<boolean> {
  const socket = connect(address);
  try {
    await once(socket, 'connect');
    return false;
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'ECONNREFUSED';
  } finally {
    socket.destroy();
  }
}

/** Takes the lock for the life of this process, or returns false if another process has it. */
export async function takeLock(address: string): Promise<boolean> {
  if (await listen(address)) {
    return true;
  }
  // A socket that is a file outlives its process, but then refuses connections.
  if (!address.startsWith('/') || !(await isAbandoned(address))) {
    return false;
  }
  rmSync(address, { force: true });
  return listen(address);
}
