import { copyFile } from 'node:fs/promises';
import { library } from '../../tsup.base.js';

export default {
  ...library(),
  // saxen has no CommonJS build, so it is bundled.
  noExternal: ['saxen'],
  onSuccess: () => copyFile('node_modules/saxen/LICENSE', 'dist/saxen.LICENSE'),
};
