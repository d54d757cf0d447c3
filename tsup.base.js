import process from 'node:process';

/** esbuild turns a top-level `const` into `var`, which V8 must load and check at every use. This turns it back. */
const keepConstants = {
  name: 'keep-constants',
  renderChunk: (code) => ({
    code: code.replace(/^var (?=\[?[A-Z][A-Z\d_]+(?: =|, .*\] =))/gm, 'const '),
  }),
};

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
    plugins: [keepConstants],
    clean: true,
  };
}
