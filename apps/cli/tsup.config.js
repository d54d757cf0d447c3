import { collectInto, writeNotices } from '../../scripts/notices.js';
import { keepConstants } from '../../tsup.base.js';

const bundled = new Set();

export default {
  entry: ['src/cli.ts', 'src/solve-worker.ts'],
  format: 'esm',
  target: 'node20',
  // Everything is bundled. Splitting keeps HiGHS and the workbook reader out until they are needed.
  noExternal: [/./],
  splitting: true,
  clean: true,
  plugins: [keepConstants],
  esbuildPlugins: [collectInto(bundled)],
  onSuccess: async () => writeNotices(bundled),
  banner: {
    js: "import { createRequire as requireFrom } from 'node:module';\nconst require = requireFrom(import.meta.url);",
  },
};
