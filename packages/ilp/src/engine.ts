import { OoebpError } from '@ooebp/core';
import type { Highs } from 'highs';

export interface HighsSource {
  /** Returns the URL or path of `highs.wasm`, for bundlers that move it. */
  readonly locateFile?: (file: string) => string;
}

/** One WASM instance of HiGHS. After an abort its memory cannot be trusted, so it is dropped. */
export class Engine {
  readonly highs: Highs;
  broken = false;

  constructor(highs: Highs) {
    this.highs = highs;
  }

  /** Runs calls into HiGHS, and turns whatever they throw into an `engine` error. */
  call<R>(action: () => R): R {
    if (this.broken) throw new OoebpError('engine', 'HiGHS has aborted, and this model is lost');
    try {
      return action();
    } catch (cause) {
      // Its own errors are orderly refusals. Anything else unwound through native code.
      this.broken = !(cause instanceof this.highs.errors.HighsError);
      const reason = cause instanceof Error ? cause.message : 'a native exception';
      throw new OoebpError('engine', `HiGHS ${this.broken ? 'aborted' : 'refused'}: ${reason}`, {
        cause,
      });
    }
  }
}

let source: HighsSource = {};
let current: Promise<Engine> | undefined;

/** Says where `highs.wasm` is. Only bundles for the browser need this. */
export function configureHighs(where: HighsSource): void {
  source = { ...where };
  current = undefined;
}

/** What `configureHighs` was told, in a form that can be sent to another thread. */
export function configuredWasm(): string | undefined {
  return source.locateFile?.('highs.wasm');
}

async function start(): Promise<Engine> {
  try {
    const { default: load } = await import('highs');
    return new Engine(await load({ ...source }));
  } catch (cause) {
    current = undefined;
    throw new OoebpError('engine', `HiGHS could not be loaded: ${String(cause)}`, { cause });
  }
}

/** Loads HiGHS when it is first needed, and again after an abort. */
export async function loadEngine(): Promise<Engine> {
  const loading = (current ??= start());
  const engine = await loading;
  if (!engine.broken) return engine;
  if (current === loading) current = undefined;
  return loadEngine();
}
