// Node 20 counts the machine's cores even in a container that may use only some of their time.
import { readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { posix } from 'node:path';

const CGROUPS = '/sys/fs/cgroup';

/** A file's text, or nothing where there is no such file, as on any system but Linux. */
export type ReadText = (path: string) => string | undefined;

function readIfThere(path: string): string | undefined {
  try {
    return readFileSync(path, 'utf8');
  } catch {
    return undefined;
  }
}

/** In cores. Version 2 of control groups has both numbers in one file. "max" and -1 mean no quota. */
function quotaIn(folder: string, read: ReadText): number {
  const [quota, period] = read(`${folder}/cpu.max`)?.split(' ') ?? [
    read(`${folder}/cpu.cfs_quota_us`),
    read(`${folder}/cpu.cfs_period_us`),
  ];
  const cores = Number(quota) / Number(period);
  return cores > 0 ? cores : Infinity;
}

/** The least CPU quota, in cores, of this process's control groups and those above them. */
export function cpuQuota(read: ReadText = readIfThere): number {
  let least = Infinity;
  for (const line of read('/proc/self/cgroup')?.split('\n') ?? []) {
    const [, controllers, path] = /^\d+:([^:]*):(\/.*)$/.exec(line) ?? [];
    if (!path || (controllers !== '' && !controllers.split(',').includes('cpu'))) {
      continue;
    }
    const root = controllers === '' ? CGROUPS : `${CGROUPS}/cpu`;
    // A container often has its own group mounted as the root, under the path that the host knows.
    for (let group = path, isTop = false; !isTop; group = posix.dirname(group)) {
      isTop = group === '/';
      least = Math.min(least, quotaIn(isTop ? root : root + group, read));
    }
  }
  return least;
}

/** The threads for each of so many jobs. A fraction of a core gets none, since it would slow the others. */
export function defaultThreads(jobs: number = 1): number {
  return Math.max(1, Math.floor(Math.min(availableParallelism(), cpuQuota()) / jobs));
}
