import { expect, test } from 'vitest';
import { cpuQuota } from '../src/cores.js';

const OWN = '/proc/self/cgroup';
const ROOT = '/sys/fs/cgroup';
const version1 = (quota: string) => ({
  [OWN]: '3:cpuset:/\n2:cpu,cpuacct:/docker/4f2a\n0::/\n',
  [`${ROOT}/cpu/cpu.cfs_quota_us`]: `${quota}\n`,
  [`${ROOT}/cpu/cpu.cfs_period_us`]: '100000\n',
});

test.each([
  ['a container', { [OWN]: '0::/\n', [`${ROOT}/cpu.max`]: '150000 100000\n' }, 1.5],
  ['no quota', { [OWN]: '0::/\n', [`${ROOT}/cpu.max`]: 'max 100000\n' }, Infinity],
  [
    'a stricter group above its own',
    {
      [OWN]: '0::/pod/job\n',
      [`${ROOT}/pod/job/cpu.max`]: '800000 100000\n',
      [`${ROOT}/pod/cpu.max`]: '200000 100000\n',
    },
    2,
  ],
  ['version 1', version1('50000'), 0.5],
  ['version 1 without a quota', version1('-1'), Infinity],
  ['a system without control groups', {}, Infinity],
])('it reads the CPU quota of %s', (_, files: Record<string, string>, cores) => {
  expect(cpuQuota((path) => files[path])).toBe(cores);
});
