import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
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
