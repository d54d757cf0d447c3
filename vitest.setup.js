import process from 'node:process';
import fc from 'fast-check';

// Seeded, so that a failure repeats. Set TEST_SEED to try other cases.
fc.configureGlobal({ seed: Number(process.env.TEST_SEED ?? 1) });
