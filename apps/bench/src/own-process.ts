import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

const BENCH = fileURLToPath(new URL('bench.js', import.meta.url));

/** Runs one case of a benchmark in a fresh process, and returns the JSON that it prints. */
export function inOwnProcess<Figures>(command: readonly string[], only: string): Figures {
  const args = [BENCH, ...command, '--only', only];
  return JSON.parse(execFileSync(process.execPath, args, { encoding: 'utf8' })) as Figures;
}
