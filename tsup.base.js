import process from 'node:process';

/** esbuild turns a top-level `const` into `var`, which V8 must load and check at every use. This turns it back. */
export const keepConstants = {
  name: 'keep-constants',
  renderChunk: (code) => ({
    code: code.replace(/^var (?=\[?[A-Z][A-Z\d_]+(?: =|, .*\] =))/gm, 'const '),
  }),
};

/** Jest runs CommonJS where `import()` fails, so lazy chunks are loaded by `require`. */
const requireLazily = {
  name: 'require-lazily',
  renderChunk(code) {
    if (this.format !== 'cjs') {
      return undefined;
    }
    return {
      code: code.replace(/\bimport\(("\.\/[^"]+")\)/g, 'Promise.resolve().then(() => require($1))'),
    };
  },
};

/** An esbuild plugin for `import('embedded:NAME')`. `load` gives that module's code, which must have no default export: CommonJS would lose it. */
export function embed(name, load) {
  return {
    name: `embed-${name}`,
    setup(build) {
      build.onResolve({ filter: new RegExp(`^embedded:${name}$`) }, () => ({
        path: name,
        namespace: name,
      }));
      build.onLoad({ filter: /./, namespace: name }, async () => ({
        contents: await load(build.esbuild),
      }));
    },
  };
}

/** Build settings of a library. Splitting gives its entry points one copy of each class. */
export function library(entry = ['src/index.ts']) {
  return {
    entry,
    format: ['esm', 'cjs'],
    target: 'es2022',
    dts: !process.env.OOEBP_SKIP_TYPES,
    splitting: true,
    // This has Rollup make the CJS build, where the default converter would slow down `?.` and trip on `yield`.
    treeshake: true,
    plugins: [keepConstants, requireLazily],
    clean: true,
  };
}
