import base from '../../vitest.base.js';

// These tests start last, so they would otherwise end alone on one core.
export default { test: { ...base.test, maxWorkers: 2, maxConcurrency: 2 } };
