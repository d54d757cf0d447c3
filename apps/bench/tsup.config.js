export default {
  entry: ['src/bench.ts', 'src/worker.ts'],
  format: 'esm',
  target: 'node20',
  clean: true,
};
