import process from 'node:process';
import fc from 'fast-check';

// A method that fails must fail the test, also in the processes that a test starts.
process.env.OOEBP_STRICT = '1';

// Seeded, so that a failure repeats. Set TEST_SEED to try other cases, and TEST_DEPTH to try more.
fc.configureGlobal({
  seed: Number(process.env.TEST_SEED ?? 1),
  numRuns: 40 * Number(process.env.TEST_DEPTH ?? 1),
});
