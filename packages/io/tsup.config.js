import { collectInto, writeNotices } from '../../scripts/notices.js';
import { library } from '../../tsup.base.js';

const bundled = new Set();

export default {
  ...library(),
  // saxen has no CommonJS build, so it is bundled.
  noExternal: ['saxen'],
  esbuildPlugins: [collectInto(bundled)],
  onSuccess: async () => writeNotices(bundled),
};
