// The worker's code is embedded as text, so that no bundler has to be told of a second entry point.
import { collectInto, writeNotices } from '../../scripts/notices.js';
import { embed, keepConstants, library } from '../../tsup.base.js';

const bundled = new Set();

/** A worker gets HiGHS compiled from the calling thread, and needs no copy of the binary. */
const withoutBinary = {
  name: 'without-binary',
  setup: (build) =>
    build.onLoad({ filter: /highs-binary-\w+\.js$/ }, () => ({
      contents: 'export const text = "";',
    })),
};

async function workerSource(esbuild) {
  const { outputFiles } = await esbuild.build({
    entryPoints: ['src/threads/worker.ts'],
    bundle: true,
    format: 'esm',
    target: 'es2022',
    plugins: [withoutBinary, collectInto(bundled)],
    write: false,
  });
  const { code } = keepConstants.renderChunk(outputFiles[0].text);
  const script = await esbuild.transform(code, { minifyWhitespace: true });
  // The function keeps its names out of the worker's global scope, where they are slower to reach.
  const source = `(() => {"use strict";${script.code}})();`;
  return `export const source = ${JSON.stringify(source)};`;
}

export default {
  ...library(),
  esbuildPlugins: [embed('solver-worker', workerSource)],
  onSuccess: async () => writeNotices(bundled),
};
