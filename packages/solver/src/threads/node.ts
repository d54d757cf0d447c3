import { builtinModule } from '@ooebp/core/internal';

interface Port {
  on<M>(event: 'message', listener: (message: M) => void): void;
  postMessage(message: unknown): void;
}

interface NodeWorker extends Port {
  once(event: 'error' | 'exit', listener: (cause: Error | number) => void): void;
  unref(): void;
  terminate(): unknown;
}

/** The part of `node:worker_threads` that is used here. */
export interface NodeThreads {
  readonly parentPort: Port | null;
  readonly Worker: new (source: string, options: { eval: true; execArgv: string[] }) => NodeWorker;
}

export function nodeThreads(): NodeThreads | undefined {
  return builtinModule('node:worker_threads') as NodeThreads | undefined;
}
