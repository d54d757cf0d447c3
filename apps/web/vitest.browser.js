import base from '../../vitest.base.js';

export default {
  test: {
    ...base.test,
    include: ['browser/*.test.ts'],
    // A test mostly waits for its browser, so two files run at once even on two cores.
    maxWorkers: 2,
    expect: { poll: { timeout: 30_000 } },
  },
};
