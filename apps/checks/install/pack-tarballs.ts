import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export default function packTarballs({ provide }) {
  const scratch = mkdtempSync(join(tmpdir(), 'ooebp-'));
  const filters = [
    '--filter',
    './packages/*',
    '--filter',
    '@ooebp/cli',
    '--filter',
    '!@ooebp/test-kit',
  ];
  execFileSync('pnpm', [...filters, 'pack', '--pack-destination', scratch], { cwd: '../..' });
  provide('scratch', scratch);
  return () => rmSync(scratch, { recursive: true });
}
