import base from '../../vitest.base.js';

export default {
  test: {
    ...base.test,
    include: ['install/*.test.ts'],
    globalSetup: 'install/pack-tarballs.ts',
    maxWorkers: 2,
    testTimeout: 600_000,
    hookTimeout: 600_000,
  },
};
