// `node scripts/pnpm.js ARGS` is `pnpm ARGS`, with everything installed first.
import process from 'node:process';
import { installDependencies, pnpm } from './workspace.js';

// Type declarations take most of a build's time, and a first argument of --no-types leaves them out.
const hasTypes = process.argv[2] !== '--no-types';
const args = process.argv.slice(hasTypes ? 2 : 3);
if (!['install', 'add', 'remove', 'update'].includes(args[0])) {
  installDependencies();
}
pnpm(args, { variables: hasTypes ? {} : { OOEBP_SKIP_TYPES: '1' } });
