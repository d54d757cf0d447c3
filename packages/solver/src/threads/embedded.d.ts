declare module 'embedded:solver-worker' {
  /** worker.ts with all that it imports, as tsup.config.js bundles it. */
  export const source: string;
}
