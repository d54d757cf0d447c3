// `node scripts/pnpm.js ARGS` is `pnpm ARGS`, with everything installed first.
import process from 'node:process';
import { installDependencies, pnpm } from './workspace.js';

// Type declarations take most of a build's time, and a first argument of --no-types leaves them out.
// With OOEBP_KEEP_TYPES, a build that has them is used instead.
const needsTypes = process.argv[2] !== '--no-types';
const hasTypes = needsTypes || process.env.OOEBP_KEEP_TYPES;
const args = process.argv.slice(needsTypes ? 2 : 3);
if (!['install', 'add', 'remove', 'update'].includes(args[0])) {
  installDependencies();
}
pnpm(args, { variables: hasTypes ? {} : { OOEBP_SKIP_TYPES: '1' } });
