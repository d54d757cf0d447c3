import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import { expect, test } from 'vitest';

const root = resolve('../..');
const moduleOf = (path: string) => path.replace(/\.(tsx?|js)$/, '');

function importsByModule() {
  const folders = ['packages', 'apps'].flatMap((kind) =>
    readdirSync(join(root, kind))
      .map((name) => join(root, kind, name))
      .filter((folder) => readdirSync(folder).includes('src')),
  );
  const files = folders.flatMap((folder) =>
    readdirSync(join(folder, 'src'), { recursive: true })
      .map((name) => join(folder, 'src', String(name)))
      .filter((file) => /\.tsx?$/.test(file)),
  );
  const importsOf = (file: string) =>
    [...readFileSync(file, 'utf8').matchAll(/(?:from |import\()'(\.[^']+)'/g)].map(([, path]) =>
      moduleOf(join(dirname(file), path)),
    );
  return new Map(files.map((file) => [moduleOf(file), importsOf(file)]));
}

test('no source files import each other in a circle, not even for types', () => {
  const imports = importsByModule();
  const done = new Set<string>();
  const cycles: string[][] = [];
  const visit = (module: string, path: string[]) => {
    if (path.includes(module)) {
      cycles.push(path.slice(path.indexOf(module)));
    }
    if (done.has(module)) {
      return;
    }
    done.add(module);
    for (const next of imports.get(module) ?? []) {
      visit(next, [...path, module]);
    }
  };
  for (const module of imports.keys()) {
    visit(module, []);
  }
  expect(imports.size).toBeGreaterThan(200);
  expect(cycles).toEqual([]);
});

/** Each folder may import only from those before it. The solver's own files come last, and io's serve all its folders. */
const LAYERS = {
  solver:
    'work store lp kernel search bounds heuristics groups relaxation repair dive tree schedule threads tidy runs stock split .',
  io: 'quantity table formats reports workbook sniff read write plan figures shards',
};

test.each(Object.entries(LAYERS))(
  'no import in %s runs from a lower folder back up',
  (name, folders) => {
    const source = join(root, 'packages', name, 'src');
    const layers = folders.split(' ');
    const folderOf = (module: string) => dirname(relative(source, module));
    const layerOf = (module: string) => layers.indexOf(folderOf(module));
    const modules = [...importsByModule()].filter(
      ([module]) => module.startsWith(source) && folderOf(module) !== '.',
    );
    expect(modules.length).toBeGreaterThan(50);
    expect(modules.filter(([module]) => layerOf(module) < 0)).toEqual([]);
    const upwards = modules.flatMap(([module, imports]) =>
      imports.filter((other) => layerOf(other) > layerOf(module)).map((other) => [module, other]),
    );
    expect(upwards).toEqual([]);
  },
);

/** All that the verifier takes from the rest of core. */
const SHARED_WITH_VERIFIER = {
  'reading its input':
    'createInstance checkInstance instanceFromSizes instanceToSplit ownSizesOf ownPatternsOf rowsOf SizeList readExact readLoad parseOption termsOf fraction storedRule loneBinsOf stockProblemOf',
  'checking options': 'checkChoice checkObject isList OptionError optionNameCheck',
  'wording messages': 'quote formatExact longFraction',
  constants: 'COST_OPTIONS LIMIT_OPTIONS MOST_COUNTED_ITEMS NO_BIN VARIANTS',
  'suggesting a unit or an order, where any is sound': 'gridOf suffixProofOf chargedOf isClassical',
};

test('the verifier shares no arithmetic or bound code with the packers', () => {
  const verifier = join(root, 'packages/core/src/verifier') + sep;
  const modules = [...importsByModule()];
  const users = modules.filter(
    ([module, imports]) =>
      !module.startsWith(verifier) && imports.some((other) => other.startsWith(verifier)),
  );
  expect(users.map(([module]) => module)).toEqual(
    ['index', 'internal'].map((entry) => join(root, 'packages/core/src', entry)),
  );

  const taken = modules
    .filter(([module]) => module.startsWith(verifier))
    .flatMap(([module]) =>
      [...readFileSync(`${module}.ts`, 'utf8').matchAll(/import \{([^}]*)\} from '([^']+)'/g)]
        .filter(
          ([, , path]) => path[0] !== '.' || !join(dirname(module), path).startsWith(verifier),
        )
        .flatMap(([, names]) => names.split(',').map((name) => name.trim()))
        .filter((name) => name && !name.startsWith('type ')),
    );
  expect(new Set(taken)).toEqual(new Set(Object.values(SHARED_WITH_VERIFIER).join(' ').split(' ')));
});
