// HiGHS's own loader imports Node's modules and looks for a file beside itself, and bundlers stumble
// on both. So the loader is bundled without those parts, and the binary is embedded. Both load lazily.
import { readFile } from 'node:fs/promises';
import { gzipSync } from 'node:zlib';
import { writeNotices } from '../../scripts/notices.js';
import { embed, library } from '../../tsup.base.js';

const HIGHS = 'node_modules/highs';

/** Handed a compiled module, the loader needs neither Node nor its own address. */
const EDITS = [
  ['if(ENVIRONMENT_IS_NODE)', 'if(false)'],
  ['import.meta.url', '""'],
  ['export default Module', 'export { Module as load }'],
];

async function loader() {
  let contents = await readFile(`${HIGHS}/build/highs.mjs`, 'utf8');
  for (const [text, replacement] of EDITS) {
    if (!contents.includes(text)) {
      throw new Error(`HiGHS's loader no longer has ${text}`);
    }
    contents = contents.replaceAll(text, replacement);
  }
  return contents;
}

async function binary() {
  const zipped = gzipSync(await readFile(`${HIGHS}/build/highs.wasm`));
  return `export const text = "${zipped.toString('base64')}";`;
}

export default {
  ...library(['src/index.ts', 'src/internal.ts']),
  esbuildPlugins: [embed('highs-loader', loader), embed('highs-binary', binary)],
  onSuccess: async () => writeNotices([`${HIGHS}/build/highs.wasm`]),
};
