// Runs the pinned pnpm on a machine that has only node and npm.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import process from 'node:process';
import { fileURLToPath, URL } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));
const toolchain = join(root, 'scripts', 'toolchain');
const pnpmEntry = join(toolchain, 'node_modules', 'pnpm', 'bin', 'pnpm.cjs');

// An outer `npm install --global` or `--omit=dev` must not steer the installs below.
const OUTER_SETTING = /^npm_config_(global|prefix|local_prefix|location|omit|include|dry_run)$/i;
const pathName = Object.keys(process.env).find((name) => name.toUpperCase() === 'PATH') ?? 'PATH';
const env = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !OUTER_SETTING.test(name))),
  // turbo looks for pnpm on the PATH.
  [pathName]: [join(toolchain, 'node_modules', '.bin'), process.env[pathName]].join(delimiter),
  // `npm start --silent` is meant to hide npm's banner, and not pnpm's errors.
  npm_config_loglevel: 'info',
  TURBO_TELEMETRY_DISABLED: '1',
  TURBO_NO_UPDATE_NOTIFIER: '1',
};

/** Exits if the command fails. A quiet command shows its output only then, on standard error. */
function run(command, args, { cwd = root, quiet = false, shell = false, variables } = {}) {
  const stdio = quiet ? ['ignore', 'pipe', 'pipe'] : 'inherit';
  const options = { cwd, env: { ...env, ...variables }, stdio, shell, maxBuffer: Infinity };
  const result = spawnSync(command, args, options);
  if (result.error) {
    throw result.error;
  }
  if (result.status === 0) {
    return;
  }
  if (quiet) {
    process.stderr.write(`${result.stdout}${result.stderr}`);
  }
  process.exit(result.status ?? 1);
}

/** Runs `install` unless the folder's node_modules came from this very lockfile. */
function installOnce(folder, lockfile, install) {
  const stamp = join(folder, 'node_modules', '.installed-from');
  const lock = readFileSync(join(folder, lockfile));
  const digest = createHash('sha256').update(lock).digest('hex');
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === digest) {
    return;
  }
  install();
  writeFileSync(stamp, digest);
}

export function pnpm(args, options) {
  installOnce(toolchain, 'package-lock.json', () => {
    const shell = process.platform === 'win32';
    run('npm', ['ci', '--no-audit', '--no-fund'], { cwd: toolchain, quiet: true, shell });
  });
  run(process.execPath, [pnpmEntry, ...args], options);
}

export function installDependencies() {
  installOnce(root, 'pnpm-lock.yaml', () => {
    process.stderr.write('Installing and building; the first run takes a minute.\n');
    const flags = ['--frozen-lockfile', '--prod=false', '--config.confirmModulesPurge=false'];
    pnpm(['install', ...flags], { quiet: true });
  });
}

export function buildApp(name, { types = true } = {}) {
  installDependencies();
  const variables = types ? {} : { OOEBP_SKIP_TYPES: '1' };
  pnpm(['turbo', 'run', 'build', `--filter=@ooebp/${name}`], { quiet: true, variables });
}
