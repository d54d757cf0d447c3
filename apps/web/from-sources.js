// A built library is one module, which a bundler must put into one chunk. From its sources, each view loads only what it runs.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath, URL } from 'node:url';

const PACKAGES = fileURLToPath(new URL('../../packages', import.meta.url));
const ENTRY = /^@ooebp\/(core|io|solver)(\/internal)?$/;

/** The solver's build makes this module, which holds the code of its threads as text. */
function builtWorker() {
  const folder = join(PACKAGES, 'solver/dist');
  return join(
    folder,
    readdirSync(folder).find((name) => /^solver-worker-\w+\.js$/.test(name)),
  );
}

export const fromSources = () => ({
  name: 'from-sources',
  enforce: 'pre',
  resolveId: {
    filter: { id: [ENTRY, /^embedded:solver-worker$/] },
    handler(id) {
      const [, name, internal] = ENTRY.exec(id) ?? [];
      const file = name
        ? join(PACKAGES, name, 'src', internal ? 'internal.ts' : 'index.ts')
        : builtWorker();
      return { id: file, moduleSideEffects: false };
    },
  },
});
