export default {
  // A relative base lets the site live under any path.
  base: './',
  worker: { format: 'es' },
  build: {
    target: 'es2022',
    // The page itself reads no CSV, but Papa Parse does not say that it can be left out.
    rolldownOptions: {
      treeshake: { moduleSideEffects: [{ test: /papaparse/, sideEffects: false }] },
    },
  },
};
