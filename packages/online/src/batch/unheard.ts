// A failure that no caller has been told of must not pass in silence. It must not end a program
// either, since the next call of `add` or `close` may well be about to hear it.

interface Host {
  readonly process?: {
    exitCode?: unknown;
    emitWarning?(warning: string, options: { detail?: string }): void;
    once?(event: 'exit', listener: () => void): void;
  };
  reportError?(error: unknown): void;
}

let unheard = 0;
let isWatchingExit = false;

function complain(error: unknown): void {
  const host = globalThis as Host;
  const { process } = host;
  if (!process?.emitWarning || !process.once) {
    return host.reportError?.(error);
  }
  process.emitWarning(
    `A batcher has stopped, and holds items that were not sent: ${String(error)}`,
    {
      detail: 'Give it onError, or await its close() and take them with rest().',
    },
  );
  if (!isWatchingExit) {
    isWatchingExit = true;
    process.once('exit', () => void (unheard > 0 && (process.exitCode ||= 1)));
  }
}

/** Unless the function that it returns is called first, this warns, and makes the process exit with 1. */
export function raiseUnlessHeard(error: unknown): () => void {
  const timer = setTimeout(() => complain(error));
  let isHeard = false;
  unheard++;
  return () => {
    clearTimeout(timer);
    unheard -= isHeard ? 0 : 1;
    isHeard = true;
  };
}
