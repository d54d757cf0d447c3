// `node scripts/launch.js APP ARGS` builds an app and runs it in the caller's folder.
import { join } from 'node:path';
import process from 'node:process';
import { pathToFileURL } from 'node:url';
import { buildApp, root } from './workspace.js';

const EXAMPLE = ['solve', join(root, 'examples', 'fares.csv'), '--capacity', '20'];

const [app, ...given] = process.argv.slice(2);
const entry = join(root, 'apps', app, 'dist', `${app}.js`);
buildApp(app);
process.chdir(process.env.INIT_CWD ?? process.cwd());
process.argv = [process.execPath, entry, ...(app === 'cli' && !given.length ? EXAMPLE : given)];
await import(pathToFileURL(entry).href);
