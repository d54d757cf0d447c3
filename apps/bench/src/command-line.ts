import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export const CLI = createRequire(import.meta.url).resolve('@ooebp/cli/dist/cli.js');

/** The time of a Node process with these arguments, which must succeed. */
export function secondsOf(args: readonly string[]): number {
  const startedAt = performance.now();
  execFileSync(process.execPath, args, { stdio: ['ignore', 'ignore', 'pipe'] });
  return (performance.now() - startedAt) / 1000;
}

/** With these flags, a Node process notes the most memory that it held. */
export function peakProbe(pathOf: (name: string) => string): {
  flags: string[];
  peakMegabytes: () => number;
} {
  const [peak, probe] = ['peak', 'probe.cjs'].map(pathOf);
  const write = `require('node:fs').writeFileSync(${JSON.stringify(peak)}, String(process.resourceUsage().maxRSS))`;
  writeFileSync(probe, `process.on('exit', () => ${write});`);
  return {
    flags: ['-r', probe],
    peakMegabytes: () => Math.round(Number(readFileSync(peak, 'utf8')) / 1e3),
  };
}

/** `work` gets the paths of files in a folder that is removed afterwards. */
export function inScratchFolder(work: (pathOf: (name: string) => string) => void): void {
  const folder = mkdtempSync(join(tmpdir(), 'ooebp-'));
  try {
    work((name) => join(folder, name));
  } finally {
    rmSync(folder, { recursive: true });
  }
}
