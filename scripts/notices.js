// The licences of other people's code in a bundle, found from the files that the bundler read.
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';

export const NOTICES = 'THIRD-PARTY-NOTICES.txt';
const RULE = `\n\n${'-'.repeat(78)}\n\n`;

function manifestAbove(file) {
  for (let folder = dirname(file); folder !== dirname(folder); folder = dirname(folder)) {
    const path = join(folder, 'package.json');
    // A package's subfolders may have a manifest of their own, whose name then has their path.
    const manifest = existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')) : {};
    if (manifest.version && /^(@[^/]+\/)?[^/]+$/.test(manifest.name)) {
      return { folder, ...manifest };
    }
  }
  throw new Error(`${file} is in no package`);
}

function noticesOf({ folder, name, version }) {
  if (name.startsWith('@ooebp/')) {
    // One of ours passes on the notices of what it has bundled itself.
    const own = join(folder, 'dist', NOTICES);
    const isOther = folder !== resolve('.') && existsSync(own);
    return isOther ? readFileSync(own, 'utf8').trim().split(RULE) : [];
  }
  const licence = readdirSync(folder).find((file) => /^licen[cs]e/i.test(file));
  if (!licence) {
    throw new Error(`${name} is bundled, but has no licence file`);
  }
  return [`${name} ${version}\n\n${readFileSync(join(folder, licence), 'utf8').trim()}`];
}

/** Writes the notices of these bundled files into `dist`. A bundler's made-up modules are passed over. */
export function writeNotices(files) {
  const real = [...files].filter((file) => !file.includes('\0') && existsSync(file));
  const notices = new Set(real.flatMap((file) => noticesOf(manifestAbove(resolve(file)))));
  mkdirSync('dist', { recursive: true });
  writeFileSync(join('dist', NOTICES), `${[...notices].sort().join(RULE)}\n`);
}

/** An esbuild plugin that adds each file that is bundled to the set `files`. */
export function collectInto(files) {
  return {
    name: 'collect-files',
    setup(build) {
      build.initialOptions.metafile = true;
      build.onEnd(({ metafile }) => {
        for (const file of Object.keys(metafile?.inputs ?? {})) {
          files.add(file);
        }
      });
    },
  };
}
