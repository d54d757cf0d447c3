import base from '../../vitest.base.js';

export default {
  test: { ...base.test, include: ['browser/*.test.ts'], expect: { poll: { timeout: 30_000 } } },
};
