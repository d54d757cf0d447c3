// Builds dist/: the manual and the API reference by TypeDoc, and the demo under demo/.
import { cpSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import process from 'node:process';
import { Application, Converter, IndexEvent, ReflectionKind } from 'typedoc';
import { brokenLinks, pagesIn, undocumented } from './faults.js';

const ROOT = '../..';
const OUT = 'dist';
/** In the order of the menu. The first that exports a type gets its page. */
const LIBRARIES = ['core', 'solver', 'online', 'io', 'weight-analysis', 'aptas', 'ilp'];
/** Browsers would download these instead of showing them. */
const SOURCE_FILE = /\.(ts|js|csv|md)$/;

/** The pages that the README lists under Manual, in that order, so that there is one table of contents. */
function manualPages() {
  const readme = readFileSync(join(ROOT, 'README.md'), 'utf8');
  const manual = readme.slice(readme.indexOf('\n## Manual\n'));
  const listed = [...manual.matchAll(/^\|.*?\]\(([\w/-]+\.md)\)/gm)].map(([, page]) => page);
  const packages = [...LIBRARIES.map((name) => `packages/${name}`), 'apps/cli'];
  return [...listed, ...packages.map((folder) => `${folder}/README.md`)].map((page) =>
    join(ROOT, page),
  );
}

/**
 * The search shows ten results, and favours short texts and exact names. Unweighted, the many fields that are
 * called `spacing` would fill them all. These put the manual first, and keep a function in view for its own name.
 */
function searchWeightOf(reflection) {
  if (reflection.isDocument()) {
    return 1000;
  }
  if (reflection.kindOf([ReflectionKind.Function, ReflectionKind.Class])) {
    return 10;
  }
  return reflection.parent?.kindOf(ReflectionKind.Module) ? 1 : 0.1;
}

async function createApplication() {
  const app = await Application.bootstrap({
    name: 'ooebp',
    tsconfig: 'tsconfig.json',
    readme: join(ROOT, 'README.md'),
    entryPoints: LIBRARIES.map((name) => join(ROOT, 'packages', name, 'src/index.ts')),
    projectDocuments: manualPages(),
    sortEntryPoints: false,
    navigationLinks: { Demo: '/demo/index.html', Reference: '/modules.html' },
    headings: { readme: false, document: false },
    customCss: 'style.css',
    favicon: '../web/public/icon.svg',
    highlightLanguages: ['javascript', 'typescript', 'json', 'sh', 'console', 'yaml', 'python'],
    searchInDocuments: true,
    searchInComments: true,
    disableSources: true,
    excludeInternal: true,
    excludeExternals: true,
    hideGenerator: true,
    validation: { notExported: false },
  });
  app.converter.on(Converter.EVENT_CREATE_DOCUMENT, (_, page) => {
    const title = /^# (.*)/.exec(page.content[0].text)[1];
    page.name = title.startsWith('@') ? `About ${title.slice('@ooebp/'.length)}` : title;
  });
  app.converter.on(Converter.EVENT_RESOLVE_BEGIN, ({ project }) => {
    for (const library of project.children) {
      library.name = `@ooebp/${library.name.split('/')[0]}`;
    }
  });
  app.renderer.on(IndexEvent.PREPARE_INDEX, ({ searchResults }) => {
    for (const reflection of searchResults) {
      reflection.relevanceBoost = searchWeightOf(reflection);
    }
  });
  return app;
}

/** Makes the site work under any path, and lets linked source files open as text. */
function mendLinks() {
  const media = join(OUT, 'media');
  for (const name of readdirSync(media).filter((each) => SOURCE_FILE.test(each))) {
    renameSync(join(media, name), join(media, `${name}.txt`));
  }
  for (const page of pagesIn(OUT)) {
    const up = '../'.repeat(page.split(/[/\\]/).length - 1);
    const html = readFileSync(join(OUT, page), 'utf8')
      .replaceAll('href="/', `href="${up}`)
      .replace(/(?<=href=")[./]*media\/[^"]+/g, (link) =>
        SOURCE_FILE.test(link) ? `${link}.txt` : link,
      );
    writeFileSync(join(OUT, page), html);
  }
}

/** The demo links back to the manual where it finds this tag. */
function addDemo() {
  cpSync('../web/dist', join(OUT, 'demo'), { recursive: true });
  const page = join(OUT, 'demo/index.html');
  writeFileSync(
    page,
    readFileSync(page, 'utf8').replace(
      '</head>',
      '<link rel="help" href="../index.html" /></head>',
    ),
  );
}

const app = await createApplication();
const project = await app.convert();
if (!project) {
  process.exit(1);
}
app.validate(project);
await app.generateDocs(project, OUT);
mendLinks();
addDemo();
const faults = [...undocumented(project), ...brokenLinks(OUT)];
for (const fault of faults) {
  app.logger.error(fault);
}
process.exitCode = app.logger.hasErrors() || app.logger.hasWarnings() ? 1 : 0;
