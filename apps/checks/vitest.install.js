import base from '../../vitest.base.js';

export default { test: { ...base.test, include: ['install/*.test.ts'], testTimeout: 400_000 } };
