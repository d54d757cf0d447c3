import base from '../../vitest.base.js';

// These tests start last, so the docs' examples would otherwise end alone on one core.
export default { test: { ...base.test, maxConcurrency: 2 } };
