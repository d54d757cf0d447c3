import { writeNotices } from '../../scripts/notices.js';
import { fromSources } from './from-sources.js';

const bundled = new Set();

/** The page and each worker are bundles of their own. */
const collectFiles = () => ({
  name: 'collect-files',
  generateBundle(_options, bundle) {
    for (const file of Object.values(bundle).flatMap(({ moduleIds = [] }) => moduleIds)) {
      bundled.add(file);
    }
  },
});

export default {
  // A relative base lets the site live under any path.
  base: './',
  plugins: [
    fromSources(),
    collectFiles(),
    { name: 'notices', writeBundle: () => writeNotices(bundled) },
  ],
  worker: { format: 'es', plugins: () => [fromSources(), collectFiles()] },
  build: { target: 'es2022' },
};
