// Modules that tsup.config.js makes from the package `highs`.
declare module 'embedded:highs-loader' {
  import type { Highs } from 'highs';

  export function load(options: {
    instantiateWasm(
      imports: WebAssembly.Imports,
      done: (instance: WebAssembly.Instance) => void,
    ): void;
  }): Promise<Highs>;
}

declare module 'embedded:highs-binary' {
  /** `highs.wasm`, gzipped and in base64. */
  export const text: string;
}
