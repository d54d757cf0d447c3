import { fileURLToPath, URL } from 'node:url';

export default {
  test: {
    include: ['test/**/*.test.{ts,tsx}'],
    setupFiles: [fileURLToPath(new URL('vitest.setup.js', import.meta.url))],
    tags: [{ name: 'long', description: 'Takes seconds, so `npm test` leaves it to `test:long`.' }],
    testTimeout: 120_000,
    hookTimeout: 120_000,
    isolate: false,
    // Built packages run as Node loads them for a user, and need no transform.
    server: { deps: { external: [/\/dist\//] } },
  },
};
