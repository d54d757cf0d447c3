// `node scripts/pnpm.js ARGS` is `pnpm ARGS`, with everything installed first.
import process from 'node:process';
import { installDependencies, pnpm } from './workspace.js';

const args = process.argv.slice(2);
if (!['install', 'add', 'remove', 'update'].includes(args[0])) {
  installDependencies();
}
pnpm(args);
