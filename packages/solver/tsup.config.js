import { library } from '../../tsup.base.js';

// The shim gives the CommonJS build its own URL, beside which the worker lies.
export default { ...library(['src/index.ts', 'src/solver-worker.ts']), shims: true };
