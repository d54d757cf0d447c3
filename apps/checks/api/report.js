// Compares each library's public API with its public.api.md, and fails on any difference.
// With --update, it rewrites those files instead. The libraries must be built.
import { readFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import process from 'node:process';
import { CompilerState, Extractor, ExtractorConfig } from '@microsoft/api-extractor';

const LIBRARIES = ['core', 'io', 'online', 'ilp', 'aptas', 'solver', 'weight-analysis'];
/** Only `withModel` makes a model, so the type in its constructor is no API. */
const PRIVATE_TYPES = /"Engine"/;

const folderOf = (name) => resolve('../../packages', name);
const entryOf = (name) => join(folderOf(name), 'dist/index.d.ts');

function configOf(name) {
  const off = { default: { logLevel: 'none' } };
  const compilerOptions = {
    strict: true,
    target: 'es2022',
    module: 'node16',
    types: [],
    skipLibCheck: true,
  };
  return ExtractorConfig.prepare({
    configObject: {
      projectFolder: folderOf(name),
      mainEntryPointFilePath: entryOf(name),
      compiler: { overrideTsconfig: { compilerOptions, files: [entryOf(name)] } },
      newlineKind: 'lf',
      apiReport: {
        enabled: true,
        reportFileName: 'public',
        reportFolder: folderOf(name),
        reportTempFolder: join(tmpdir(), `ooebp-api-${name}`),
      },
      messages: {
        extractorMessageReporting: { ...off, 'ae-forgotten-export': { logLevel: 'error' } },
        tsdocMessageReporting: off,
      },
    },
    packageJsonFullPath: join(folderOf(name), 'package.json'),
  });
}

/** The types that a report takes from a sibling package without passing them on. */
function borrowedTypes(report) {
  const imported = [...report.matchAll(/^import \{ (\w+).* \} from '@ooebp\//gm)].map(
    ([, name]) => name,
  );
  // A name that is also a global, such as `Algorithm`, is passed on under an alias.
  return imported.filter(
    (name) => !new RegExp(`^export \\{ (\\w+ as )?${name} \\}`, 'm').test(report),
  );
}

function faultsOf(config, compilerState) {
  const faults = [];
  const { apiReportChanged } = Extractor.invoke(config, {
    localBuild: process.argv.includes('--update'),
    compilerState,
    messageCallback(message) {
      message.handled = true;
      if (message.logLevel === 'error' && !PRIVATE_TYPES.test(message.text)) {
        faults.push(message.text);
      }
    },
  });
  if (apiReportChanged && !process.argv.includes('--update')) {
    return [
      ...faults,
      'Its API differs from public.api.md. Run "npm run api:update", and check that the diff only adds.',
    ];
  }
  const report = readFileSync(join(config.projectFolder, 'public.api.md'), 'utf8');
  return [
    ...faults,
    ...borrowedTypes(report).map((name) => `It uses the type ${name}, and must export it too.`),
  ];
}

const configs = LIBRARIES.map(configOf);
const compilerState = CompilerState.create(configs[0], {
  additionalEntryPoints: LIBRARIES.map(entryOf),
});
for (const [k, config] of configs.entries()) {
  for (const fault of faultsOf(config, compilerState)) {
    process.stderr.write(`@ooebp/${LIBRARIES[k]}: ${fault}\n`);
    process.exitCode = 1;
  }
}
