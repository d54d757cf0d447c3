import type { Order, Reply } from './messages.js';
import { type NodeThreads, nodeThreads } from './node.js';

/** A worker stays this long after a job, since HiGHS is several times faster once it is warm. */
const IDLE_MILLISECONDS = 5000;

export interface Listener {
  onReply(reply: Reply): void;
  onDeath(cause: string): void;
}

/** A worker thread, in Node or in a browser. */
export interface Thread {
  send(order: Order): void;
  terminate(): void;
}

function startInNode(
  { Worker: NodeWorker }: NodeThreads,
  source: string,
  { onReply, onDeath }: Listener,
): Thread {
  // The caller's own flags, such as `--input-type`, may not suit this script.
  const worker = new NodeWorker(source, { eval: true, execArgv: [] });
  worker.on('message', onReply);
  worker.once('error', (error) => onDeath(String(error)));
  worker.once('exit', (code) => onDeath(`it ended with code ${code}`));
  // A run's own timers keep the program alive while it needs the worker.
  worker.unref();
  return { send: (order) => worker.postMessage(order), terminate: () => void worker.terminate() };
}

let sourceUrl: string | undefined;

function startInBrowser(source: string, { onReply, onDeath }: Listener): Thread {
  sourceUrl ??= URL.createObjectURL(new Blob([source], { type: 'text/javascript' }));
  const worker = new Worker(sourceUrl);
  worker.addEventListener('message', ({ data }: MessageEvent<Reply>) => onReply(data));
  worker.addEventListener('error', ({ message }) => onDeath(message || 'it could not be loaded'));
  return { send: (order) => worker.postMessage(order), terminate: () => worker.terminate() };
}

export function startThread(source: string, listener: Listener): Thread {
  const node = nodeThreads();
  return node ? startInNode(node, source, listener) : startInBrowser(source, listener);
}

/** A thread while one job has it. */
export interface Connection {
  send(order: Order): void;
  release(): void;
}

interface Entry {
  readonly thread: Thread;
  listener: Listener | undefined;
  timer?: ReturnType<typeof setTimeout>;
}

/** Keeps threads from one job to the next. */
export class Pool {
  private readonly idle = new Set<Entry>();
  private readonly start: (listener: Listener) => Thread;

  constructor(start: Pool['start']) {
    this.start = start;
  }

  acquire(listener: Listener): Connection {
    const [entry = this.addThread()] = this.idle;
    this.idle.delete(entry);
    clearTimeout(entry.timer);
    entry.listener = listener;
    const release = (): void => {
      if (entry.listener !== listener) {
        return;
      }
      entry.listener = undefined;
      this.idle.add(entry);
      entry.timer = setTimeout(() => this.remove(entry), IDLE_MILLISECONDS);
      (entry.timer as { unref?: () => void }).unref?.();
    };
    return { send: (order) => entry.thread.send(order), release };
  }

  private addThread(): Entry {
    const thread = this.start({
      onReply: (reply) => entry.listener?.onReply(reply),
      onDeath: (cause) => {
        entry.listener?.onDeath(cause);
        this.remove(entry);
      },
    });
    const entry: Entry = { thread, listener: undefined };
    return entry;
  }

  private remove(entry: Entry): void {
    entry.listener = undefined;
    this.idle.delete(entry);
    entry.thread.terminate();
  }
}

let shared: Pool | undefined;

/** The pool of the whole program. The workers' code is loaded only now. */
export async function sharedPool(): Promise<Pool> {
  const { source } = await import('embedded:solver-worker');
  return (shared ??= new Pool((listener) => startThread(source, listener)));
}
