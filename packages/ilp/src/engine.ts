import { OoebpError, OptionError } from '@ooebp/core';
import { checkFunction } from '@ooebp/core/internal';
import type { Highs } from 'highs';
import { binaryAt, embeddedBinary } from './binary.js';

/** Where HiGHS comes from. */
export interface HighsSource {
  /** Returns the URL or path of the file `highs/runtime`, of the package `highs` 1.15.4. By default, a copy inside this package is used. */
  readonly locateFile?: ((file: string) => string) | undefined;
  /**
   * That file as a `WebAssembly.Module`, for a runtime that cannot compile bytes, such as Cloudflare
   * Workers. It goes before `locateFile`.
   */
  readonly module?: object | undefined;
}

/** One WASM instance of HiGHS. After an abort its memory cannot be trusted, so it is dropped. */
export class Engine {
  broken = false;
  private readonly highs: Highs;

  // No signature here names a type of `highs` or of the DOM, so that users need neither.
  constructor(highs: object) {
    this.highs = highs as Highs;
  }

  createModel(): object {
    return this.call(() => this.highs.createModel());
  }

  /** Runs calls into HiGHS, and turns whatever they throw into an `engine` error. */
  call<R>(action: () => R): R {
    if (this.broken) {
      throw new OoebpError('engine', 'HiGHS has aborted, and this model is lost');
    }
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
let compiled: Promise<WebAssembly.Module> | undefined;
let current: Promise<Engine> | undefined;

/**
 * Has HiGHS load from a file or a module of yours instead of the embedded copy. A file that cannot be loaded
 * fails only when HiGHS is needed.
 * @throws `OptionError` if `locateFile` is no function, or `module` no compiled module.
 */
export function configureHighs(where: HighsSource): void {
  if (where?.locateFile) {
    checkFunction('locateFile', where.locateFile);
  }
  if (where?.module !== undefined && !(where.module instanceof WebAssembly.Module)) {
    throw new OptionError('module', 'must be a WebAssembly.Module');
  }
  source = { ...where };
  compiled = current = undefined;
}

async function compile(): Promise<WebAssembly.Module> {
  if (source.module) {
    return source.module;
  }
  const location = source.locateFile?.('highs.wasm');
  return WebAssembly.compile(
    await (location === undefined ? embeddedBinary() : binaryAt(String(location))),
  );
}

/** HiGHS's code, which can be sent to another thread. */
export function compiledHighs(): Promise<object> {
  return (compiled ??= compile().catch((error: unknown) => {
    compiled = undefined;
    throw error;
  }));
}

/** Takes the code that another thread has compiled, unless there is some already. */
export function adoptHighs(module: object): void {
  compiled ??= Promise.resolve(module);
}

async function start(): Promise<Engine> {
  try {
    const [module, { load }] = await Promise.all([
      compiledHighs(),
      import('embedded:highs-loader'),
    ]);
    const highs = await new Promise<Highs>((resolve, reject) => {
      load({
        instantiateWasm: (imports, done) =>
          void WebAssembly.instantiate(module as WebAssembly.Module, imports).then(done, reject),
      }).then(resolve, reject);
    });
    return new Engine(highs);
  } catch (cause) {
    current = undefined;
    throw new OoebpError('engine', `HiGHS could not be loaded: ${String(cause)}`, { cause });
  }
}

/** Loads HiGHS when it is first needed, and again after an abort. */
export async function loadEngine(): Promise<Engine> {
  const loading = (current ??= start());
  const engine = await loading;
  if (!engine.broken) {
    return engine;
  }
  if (current === loading) {
    current = undefined;
  }
  return loadEngine();
}
