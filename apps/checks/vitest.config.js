import base from '../../vitest.base.js';

// These tests start last and take longest, so they would otherwise end alone on one core.
export default { test: { ...base.test, maxWorkers: 2 } };
